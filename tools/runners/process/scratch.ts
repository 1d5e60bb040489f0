import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { atExit } from "../../system/clean-up.ts";
import { errorCode } from "../../system/errors.ts";
import { type Job, type JobFile, ToolchainError } from "../job.ts";

export interface Scratch {
  path: string;
  remove: () => void;
}

/** A fresh temporary folder, which is gone at the latest when this process ends. */
export function createScratch(): Scratch {
  let path = "";
  const removeFolder = (): void => {
    try {
      if (path) rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // An example has left something that we may not delete. That is no reason to lose its verdict.
    }
  };
  const forget = atExit(removeFolder);
  try {
    path = realpathSync.native(mkdtempSync(join(tmpdir(), "proofbook-")));
  } catch (error) {
    forget();
    const advice = "set TMPDIR to a folder that can be written";
    throw new ToolchainError(`no temporary folder can be made in ${tmpdir()} (${errorCode(error)}); ${advice}`);
  }
  return {
    path,
    remove: () => {
      forget();
      removeFolder();
    },
  };
}

export function writeFiles(folder: string, files: JobFile[]): void {
  for (const { name, text } of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/** Calls `task` with the folder that a job runs in. `extra` lies there for that time. */
export async function inFolderOf<Result>(
  { workFolder, files }: Job,
  extra: JobFile[],
  task: (folder: string) => Promise<Result>,
): Promise<Result> {
  if (workFolder === undefined) return withFiles([...extra, ...files], task);
  writeFiles(workFolder, extra);
  try {
    return await task(workFolder);
  } finally {
    for (const { name } of extra) rmSync(join(workFolder, name), { force: true });
  }
}

/** Calls `task` with a fresh folder that holds `files`. */
export async function withFiles<Result>(files: JobFile[], task: (folder: string) => Promise<Result>): Promise<Result> {
  const scratch = createScratch();
  try {
    writeFiles(scratch.path, files);
    return await task(scratch.path);
  } finally {
    scratch.remove();
  }
}
