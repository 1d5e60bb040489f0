import { copyFileSync, mkdirSync, mkdtempSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "../../system/cache-folder.ts";
import { makeFolder } from "../../system/make-folder.ts";

/** A file of the site that held someone's own work when a build replaced it. Both paths are absolute. */
export interface KeptCopy {
  file: string;
  copy: string;
}

/** Copies these files of the site to a new folder outside it, since a site gets published. */
export function keepCopies(site: string, addresses: string[]): KeptCopy[] {
  if (addresses.length === 0) return [];
  const parent = join(cacheFolder(), "replaced");
  makeFolder(parent);
  const folder = mkdtempSync(join(parent, `${new Date().toISOString().slice(0, "2011-10-31".length)}-`));
  return addresses.map((address) => {
    const [file, copy] = [join(site, address), join(folder, address)];
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(file, copy);
    return { file, copy };
  });
}
