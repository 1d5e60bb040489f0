/** Addresses that cannot lie side by side in a folder, here or on another system. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "../../collections/group-by.ts";
import { foldersAbove } from "../site-files.ts";

/** A file name in the form in which the file systems of macOS and Windows compare names. */
export function foldedName(address: string): string {
  return address.normalize().toLowerCase();
}

/** Pairs of a file and of a file below a folder of that name. */
export function filesAtFolders(addresses: string[], fold: (address: string) => string = String): [string, string][] {
  const files = new Map(addresses.map((address) => [fold(address), address]));
  return addresses.flatMap((inner) =>
    foldersAbove(fold(inner)).flatMap((folder): [string, string][] => {
      const file = files.get(folder);
      return file === undefined ? [] : [[file, inner]];
    }),
  );
}

/** Pairs that collide only where letter case is ignored. */
export function caseCollisions(addresses: string[]): [string, string][] {
  const twins = [...groupBy(addresses, foldedName).values()].flatMap(([first = "", ...others]) =>
    others.map((other): [string, string] => [first, other]),
  );
  return [...twins, ...filesAtFolders(addresses, foldedName).filter(([file, inner]) => !inner.startsWith(file))];
}

/** Whether the file system ignores case, probed with `name`, which exists in `folder` and has lower-case letters. */
export function ignoresCase(folder: string, name: string): boolean {
  return existsSync(join(folder, name.toUpperCase()));
}
