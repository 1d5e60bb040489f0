import { lstatSync, type Stats, statSync } from "node:fs";
import { delimiter, isAbsolute, join, relative, sep } from "node:path";

export const MARKDOWN_EXTENSION = /\.(md|markdown|mdx)$/i;

/** A relative path that needs no normalising. */
export const PLAIN_NAMES = /^\w[\w.-]*(?:\/\w[\w.-]*)*$/;

/** The path from `folder` with `/` separators, as places and addresses spell it on every system. */
export function relativeName(folder: string, path: string): string {
  // `relative` is slow, and most paths are the folder's followed by plain names.
  const rest = path.startsWith(folder + sep) ? path.slice(folder.length + 1) : "";
  if (PLAIN_NAMES.test(rest) && folder !== "") return rest;
  return relative(folder, path).split(sep).join("/");
}

export function isInside(folder: string, path: string): boolean {
  const name = relativeName(folder, path);
  return name !== ".." && !name.startsWith("../") && !isAbsolute(name);
}

function statIfPresent(path: string, stat: typeof statSync = statSync): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    // A cycle of links, a file where a folder should be, a name that is too long: nothing is there.
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statIfPresent(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statIfPresent(path)?.isDirectory() ?? false;
}

/**
 * Whether a file or a dangling symbolic link is at the path. Counting the link lets the later read report what is
 * wrong.
 */
export function isMeantAsFile(path: string): boolean {
  const stats = statIfPresent(path);
  return stats ? stats.isFile() : statIfPresent(path, lstatSync) !== undefined;
}

/** The file of that name, whether its accents are stored composed or, as macOS once did, decomposed. */
export function existingFile(path: string): string | null {
  if (isFile(path)) return path;
  return [path.normalize("NFC"), path.normalize("NFD")].find((other) => other !== path && isFile(other)) ?? null;
}

/** The first file on the `PATH` that has one of these names. */
export function findProgram(...names: string[]): string | null {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(isFile) ?? null;
}
