import { existsSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { UsageError } from "../book/errors.ts";
import { EDITIONS, unknownEditionMessage } from "../book/settings/editions.ts";
import { errorCode } from "../system/errors.ts";
import { makeFolder } from "../system/make-folder.ts";
import { isFolder } from "../system/paths.ts";
import type { SharedFlags } from "./flags.ts";
import { starterFiles } from "./starter.ts";

const DEFAULT_EDITION = "2024";
const MARKS_OF_A_BOOK = ["doc.toml", "book.toml", "SUMMARY.md", "order"];

const REASONS = new Map([
  ["EEXIST", "a part of that path is a file"],
  ["ENOTDIR", "a part of that path is a file"],
  ["ENOENT", "no folder can be made there"],
  ["EACCES", "you may not write there"],
  ["EPERM", "you may not write there"],
  ["EROFS", "that disk is read-only"],
  ["ENAMETOOLONG", "that name is too long"],
  ["ELOOP", "its symbolic links lead in a circle"],
]);

function writeStarter(folder: string, files: Map<string, string>): void {
  try {
    makeFolder(folder);
    for (const [name, text] of files) writeFileSync(join(folder, name), text, { flag: "wx" });
  } catch (error) {
    const reason = REASONS.get(errorCode(error) ?? "");
    throw reason ? new UsageError(`cannot make the book in \`${folder}\`: ${reason}; name another folder`) : error;
  }
}

export function initCommand(given: string | undefined, { edition = DEFAULT_EDITION }: SharedFlags): number {
  if (!EDITIONS.includes(edition)) throw new UsageError(unknownEditionMessage(edition));
  const folder = given ?? ".";
  if (existsSync(folder) && !isFolder(folder))
    throw new UsageError(`\`${folder}\` is a file; name a folder for the book`);
  const files = starterFiles(basename(resolve(folder)) || "A book", edition);
  const inTheWay = [...MARKS_OF_A_BOOK, ...files.keys()].find((name) => existsSync(join(folder, name)));
  if (inTheWay !== undefined) {
    throw new UsageError(`\`${join(folder, inTheWay)}\` exists already, so nothing was written; name another folder`);
  }
  writeStarter(folder, files);
  const argument = given === undefined ? "" : ` ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`;
  process.stdout.write(`Wrote ${[...files.keys()].map((name) => join(folder, name)).join(", ")}.

  doc test${argument}    checks the examples
  doc serve${argument}   previews the book while you write
  doc build${argument}   renders the site
`);
  return 0;
}
