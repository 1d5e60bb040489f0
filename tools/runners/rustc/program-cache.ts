/**
 * Keeps the executables of examples whose runs cannot be cached, so that they are run again without being compiled.
 * An executable lies under its own digest, and a small file for each example points to it.
 */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { lazy } from "../../collections/lazy.ts";
import { cacheFolder } from "../../system/cache-folder.ts";
import { makeFolder } from "../../system/make-folder.ts";
import { MEGABYTE } from "../../system/sizes.ts";
import { writeWhole } from "../../system/write-whole.ts";
import type { Job } from "../job.ts";

export interface KeptProgram {
  /** The same object for all examples of one executable. */
  bytes: Buffer;
  /** The example's number in a merged crate; null if it was compiled alone. */
  member: number | null;
}

export interface ProgramCache {
  get: (job: Job) => KeptProgram | null;
  /** `members` has the examples in the executable that are worth keeping, each with its number. */
  keep: (executable: string, members: [Job, number | null][]) => void;
}

/** The most bytes of executables to keep for one book. The least recently used are dropped first. */
const MAX_BYTES = 512 * MEGABYTE;
const BYTES_PER_FILE = 4096;

function digest(content: string | Buffer): string {
  return createHash("sha1").update(content).digest("hex");
}

function evict(folder: string): void {
  const files = readdirSync(folder).map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }));
  let total = 0;
  for (const { path, stats } of files.sort((left, right) => right.stats.mtimeMs - left.stats.mtimeMs)) {
    total += stats.size + BYTES_PER_FILE;
    if (total > MAX_BYTES) rmSync(path, { force: true });
  }
}

/** A damaged, read-only or full cache costs a compilation, and nothing else. */
function attempt<Result>(action: () => Result): Result | null {
  try {
    return action();
  } catch {
    return null;
  }
}

/** `toolchain` stands for all that a compilation depends on besides the job. */
export function createProgramCache(bookFolder: string, toolchain: string): ProgramCache {
  const folder = join(cacheFolder(), "programs", digest(bookFolder));
  const loaded = new Map<string, Buffer | null>();
  const evictOnce = lazy(() => evict(folder));
  const keyOf = ({ edition, main, files, testHarness, standalone }: Job): string =>
    digest(JSON.stringify([toolchain, edition, main, files, testHarness, standalone]));
  const read = (name: string): Buffer => {
    const bytes = readFileSync(join(folder, name));
    attempt(() => utimesSync(join(folder, name), new Date(), new Date()));
    return bytes;
  };
  const load = (name: string): Buffer | null => {
    const bytes = read(name);
    return digest(bytes) === name ? bytes : null;
  };

  const get = (job: Job): KeptProgram | null => {
    const key = keyOf(job);
    const [name = "", member = "", checksum] = read(key).toString().split(" ");
    if (checksum !== digest(key + name + member)) return null;
    if (!loaded.has(name)) loaded.set(name, load(name));
    const bytes = loaded.get(name);
    return bytes ? { bytes, member: member === "" ? null : Number(member) } : null;
  };

  const keep: ProgramCache["keep"] = (executable, members) => {
    const bytes = readFileSync(executable);
    const name = digest(bytes);
    makeFolder(folder);
    evictOnce();
    writeWhole(join(folder, name), bytes);
    for (const [job, number] of members) {
      const [key, member] = [keyOf(job), String(number ?? "")];
      writeWhole(join(folder, key), [name, member, digest(key + name + member)].join(" "));
    }
  };
  return {
    get: (job) => attempt(() => get(job)),
    keep: (executable, members) => void (members.length > 0 && attempt(() => keep(executable, members))),
  };
}
