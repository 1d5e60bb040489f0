/** The files of a project's `from` folder. */
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Project } from "../../book/book.ts";
import { filesBelow } from "../../book/files-below.ts";
import { repositoryAround } from "../../book/locate.ts";
import { memoize } from "../../collections/memoize.ts";
import { relativeName } from "../../system/paths.ts";
import type { ShownLine } from "../example.ts";
import { linesOfText } from "../files/file-blocks.ts";

/** Absolute paths by name. A symbolic link stands for its file, so that nothing is ever written through it. */
export const fixturesOf = memoize(({ settings: { from } }: Project): Map<string, string> => {
  if (from === null) return new Map();
  const paths = filesBelow(from, repositoryAround(from) ?? dirname(from), (name) => name === ".git");
  return new Map(paths.map((path) => [relativeName(from, path), path]));
});

/** `root` is the book's folder, from which places are named. */
export function fixtureLines(root: string, project: Project, name: string): ShownLine[] | null {
  const path = fixturesOf(project).get(name);
  if (path === undefined) return null;
  const file = relativeName(root, path);
  return linesOfText(readFileSync(path, "utf8")).map((text, index) => ({
    text,
    hidden: false,
    place: { file, line: index + 1, column: 1 },
  }));
}
