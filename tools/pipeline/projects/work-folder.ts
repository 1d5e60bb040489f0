/** A project's real folder: what its steps see of it, and how a block changes it. */
import { lstatSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { diffArrays } from "diff";
import type { Project } from "../../book/book.ts";
import { filesBelow } from "../../book/files-below.ts";
import { lazy } from "../../collections/lazy.ts";
import type { Origins, WorkFolder } from "../../examples/assemble.ts";
import type { Diagnostic, Example, ShownLine } from "../../examples/example.ts";
import { applyBlock, linesOfText, writesWholeFile } from "../../examples/files/file-blocks.ts";
import { textOfLines } from "../../examples/files/reach.ts";
import { fixtureLines, fixturesOf } from "../../examples/projects/fixtures.ts";
import { isExecutable } from "../../examples/projects/project-files.ts";
import { errorCode } from "../../system/errors.ts";
import { isFile, isInside, relativeName } from "../../system/paths.ts";

const MAX_DIFFERENT_LINES = 2000;

function writeFile(path: string, content: string | Buffer, executable: boolean): void {
  mkdirSync(dirname(path), { recursive: true });
  // A command may have made it a link to a file elsewhere, which must stay as it is.
  rmSync(path, { force: true });
  writeFileSync(path, content, { mode: executable ? 0o777 : 0o666 });
}

export function copyFixtures(project: Project, folder: string): void {
  for (const [name, source] of fixturesOf(project))
    writeFile(join(folder, name), readFileSync(source), isExecutable(source, ""));
}

/** A command may have changed the file since the book wrote `written`. The lines that it kept are still the page's. */
function originsIn(texts: string[], written: ShownLine[]): Origins {
  const changes =
    diffArrays(
      written.map(({ text }) => text),
      texts,
      { maxEditLength: MAX_DIFFERENT_LINES },
    ) ?? [];
  let position = 0;
  return changes.flatMap(({ added, removed, count }): Origins => {
    if (added) return Array(count).fill(null);
    position += count;
    return removed ? [] : written.slice(position - count, position);
  });
}

/** `files` are what the blocks have written so far. `root` is the book's folder. */
export function viewOf(path: string, root: string, project: Project, files: Example["files"] | undefined): WorkFolder {
  const textOf = (name: string): string => (isFile(join(path, name)) ? readFileSync(join(path, name), "utf8") : "");
  const writtenAs = (name: string): ShownLine[] | null => files?.get(name)?.lines ?? fixtureLines(root, project, name);
  /** A tool that runs in a folder of the project names files from there. */
  const fullName = (name: string): string => {
    if (isFile(join(path, name))) return name;
    const candidates = [...(files?.keys() ?? []), ...fixturesOf(project).keys()].filter((full) =>
      full.endsWith(`/${name}`),
    );
    return (new Set(candidates).size === 1 && candidates[0]) || name;
  };
  const known = new Map<string, Origins | undefined>();
  const trace = (name: string): Origins | undefined => {
    const written = writtenAs(name);
    return written ? originsIn(linesOfText(textOf(name)), written) : undefined;
  };
  return {
    path,
    names: lazy(() => filesBelow(path).map((file) => relativeName(path, file))),
    has: (name) => lstatSync(join(path, name), { throwIfNoEntry: false }) !== undefined,
    textOf,
    originsOf: (name) => {
      if (!known.has(name)) known.set(name, trace(fullName(name)));
      return known.get(name);
    },
  };
}

function realFolderOf(path: string): string {
  const parent = dirname(path);
  return lstatSync(parent, { throwIfNoEntry: false }) ? realpathSync(parent) : realFolderOf(parent);
}

function change({ listing }: Example, name: string, folder: WorkFolder): Diagnostic | null {
  const { place } = listing.block;
  const path = join(folder.path, name);
  if (!isInside(folder.path, realFolderOf(path))) {
    return {
      ...place,
      kind: "file",
      message: `${name} is not written, since a symbolic link leads it out of the project's folder`,
    };
  }
  const exists = isFile(path);
  const linesNow = (): ShownLine[] =>
    linesOfText(folder.textOf(name)).map(
      (text, index) => folder.originsOf(name)?.[index] ?? { text, hidden: false, place },
    );
  const applied = applyBlock(name, listing, exists && !writesWholeFile(listing) ? linesNow() : null);
  if ("problem" in applied) return applied.problem;
  const text = applied.lines && textOfLines(applied.lines);
  if (text === null) rmSync(path, { force: true });
  else writeFile(path, text, isExecutable(exists ? path : undefined, text));
  return null;
}

/** Does what a `file=` block says. `folder` is as it stands before the block. */
export function applyChange(step: Example, folder: WorkFolder): Diagnostic | null {
  const name = step.listing.annotations.file ?? "";
  try {
    return change(step, name, folder);
  } catch (error) {
    if (errorCode(error) === null) throw error;
    const message = `${name} cannot be written (${errorCode(error)}); is it a folder, or is one of its folders a file?`;
    return { ...step.listing.block.place, kind: "file", message };
  }
}
