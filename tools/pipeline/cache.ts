/** The results of passing examples, in one file for each book. Whatever is wrong with that file, it counts as empty. */

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { JobResult } from "../runners/job.ts";
import { cacheFolder } from "../system/cache-folder.ts";
import { digest } from "../system/digest.ts";
import { makeFolder } from "../system/make-folder.ts";
import { writeWhole } from "../system/write-whole.ts";

export interface ResultCache {
  get: (key: string) => JobResult | undefined;
  set: (key: string, result: JobResult) => void;
  save: () => void;
}

/** Entries that this run did not use are kept too, for other branches and filters, up to this number. */
const MAX_UNUSED_ENTRIES = 2000;
const MAX_ENTRY_CHARACTERS = 256 * 1024;

export function diskCache(bookFolder: string): ResultCache {
  const path = join(cacheFolder(), "verdicts", digest(bookFolder));
  const stored = readEntries(path);
  const used = new Map<string, JobResult>();
  let hasNews = false;
  return {
    get: (key) => {
      const result = used.get(key) ?? stored.get(key);
      if (result) used.set(key, result);
      return result;
    },
    set: (key, result) => {
      if (used.has(key) || result.stdout.length + result.stderr.length > MAX_ENTRY_CHARACTERS) return;
      used.set(key, result);
      hasNews = true;
    },
    save: () => {
      if (!hasNews) return;
      hasNews = false;
      // Read again, since another shard may have finished meanwhile.
      const others = [...readEntries(path)].filter(([key]) => !used.has(key));
      writeEntries(path, [...others.slice(-MAX_UNUSED_ENTRIES), ...used]);
    },
  };
}

/** The file is a line with a checksum, then the entries as JSON. */
function readEntries(path: string): Map<string, JobResult> {
  try {
    const [checksum, json = ""] = readFileSync(path, "utf8").split("\n");
    return new Map(checksum === digest(json) ? JSON.parse(json) : []);
  } catch {
    return new Map();
  }
}

function writeEntries(path: string, entries: [string, JobResult][]): void {
  try {
    const json = JSON.stringify(entries);
    makeFolder(dirname(path));
    writeWhole(path, `${digest(json)}\n${json}\n`);
  } catch {
    // A read-only or full disk costs the next run some time, and nothing else.
  }
}
