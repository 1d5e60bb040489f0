import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { atExit } from "../../system/clean-up.ts";
import { makeFolder } from "../../system/make-folder.ts";

const STAGING_PREFIX = ".proofbook-build-";

/** A running build adds files all the time, so a folder this idle is abandoned even if its process id is in use. */
const ABANDONED_AFTER_MS = 120_000;

/** Several builds can run in one process through the API. */
const stagingOfThisProcess = new Set<string>();

function isRunning(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isInUse(staging: string): boolean {
  const owner = Number.parseInt(basename(staging).slice(STAGING_PREFIX.length), 10);
  if (owner === process.pid) return stagingOfThisProcess.has(staging);
  const changedAt = statSync(staging, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return owner > 0 && isRunning(owner) && Date.now() - changedAt < ABANDONED_AFTER_MS;
}

function remove(staging: string): void {
  stagingOfThisProcess.delete(staging);
  rmSync(staging, { recursive: true, force: true });
}

/** Each build makes its own folder and then looks for others', so of two that start together at most one goes on. */
function tryToClaim(folder: string): string | null {
  const own = mkdtempSync(join(folder, `${STAGING_PREFIX}${process.pid}-`));
  stagingOfThisProcess.add(own);
  const others = readdirSync(folder)
    .filter((name) => name.startsWith(STAGING_PREFIX) && name !== basename(own))
    .map((name) => join(folder, name));
  if (others.some(isInUse)) {
    remove(own);
    return null;
  }
  others.forEach(remove);
  return own;
}

/**
 * Gives `work` an empty folder inside `folder`, from which files can be renamed into place. It doubles as the lock:
 * while it exists, other builds into `folder` wait.
 */
export async function withStagingFolder<T>(folder: string, work: (staging: string) => Promise<T>): Promise<T> {
  makeFolder(folder);
  let staging = tryToClaim(folder);
  while (staging === null) {
    await sleep(20 + Math.random() * 100);
    staging = tryToClaim(folder);
  }
  const cleanUp = remove.bind(null, staging);
  const cancelCleanUp = atExit(cleanUp);
  try {
    return await work(staging);
  } finally {
    cancelCleanUp();
    cleanUp();
  }
}
