import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { isFolder } from "./paths.ts";

/**
 * Makes a folder that the user named, and those above it. Node's own `recursive` option tries for ever where a file
 * system answers "no such file" for a parent that exists.
 */
export function makeFolder(path: string): void {
  const parent = dirname(path);
  if (parent !== path && !existsSync(parent)) makeFolder(parent);
  try {
    mkdirSync(path);
  } catch (error) {
    if (!isFolder(path)) throw error;
  }
}
