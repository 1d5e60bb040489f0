import { posix } from "node:path";
import { MARKDOWN_EXTENSION, relativeName } from "../system/paths.ts";
import { lineOf } from "./errors.ts";
import type { Reading } from "./text/read-text.ts";

export interface ChapterFile {
  path: string;
  /** Relative to the source folder. */
  name: string;
  address: string;
}

const ANY_EXTENSION = /(?<=[^/])\.[^./]*$/;

/** `func.md` becomes `func.html`, and `README.md` its folder's `index.html` unless an `index.md` is there. */
export function assignAddresses(
  reading: Reading,
  sourceFolder: string,
  paths: string[],
  isMdBook: boolean,
): ChapterFile[] {
  const extension = isMdBook ? ANY_EXTENSION : MARKDOWN_EXTENSION;
  const files = paths.map((path) => {
    const name = relativeName(sourceFolder, path);
    // A chapter above the source folder must still land inside the site.
    return { path, name, address: `${name.replace(/^(\.\.\/)+/, "").replace(extension, "")}.html` };
  });
  const addresses = new Set(files.map(({ address }) => address));
  const owners = new Map<string, string>();
  for (const file of files) {
    const index = posix.join(posix.dirname(file.address), "index.html");
    if (/(^|\/)readme\.html$/i.test(file.address) && !addresses.has(index)) file.address = index;
    const owner = owners.get(file.address);
    if (owner !== undefined) {
      const message = `this file and \`${owner}\` would both become \`${file.address}\`; rename one`;
      reading.errors.push({ place: lineOf(relativeName(reading.root, file.path), 1), message });
    }
    owners.set(file.address, file.name);
  }
  return files;
}

/** Names that the site needs for pages of its own. */
const RESERVED = ["index", "print", "404"];

/** A file name for each section of a single-file book, from its heading's id. */
export function sectionAddresses(ids: string[]): string[] {
  const taken = new Set(RESERVED);
  return ids.map((id) => {
    const stem = [...id.toLowerCase().replace(/[^\p{Alphabetic}\p{N}_-]/gu, "-")].slice(0, 60).join("");
    let name = stem;
    for (let count = 1; taken.has(name); count++) name = `${stem}-${count}`;
    taken.add(name);
    return `${name}.html`;
  });
}
