/** A project's folder, and the steps that have passed in it. A preview keeps one between saves. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Project } from "../../book/book.ts";
import type { Verdict } from "../../examples/example.ts";
import type { JobResult } from "../../runners/job.ts";
import { createScratch } from "../../runners/process/scratch.ts";
import { dropSnapshots, restoreSnapshot, type Snapshot, takeSnapshot } from "./snapshots.ts";
import { copyFixtures } from "./work-folder.ts";

export interface DoneStep {
  key: string;
  verdict: Verdict;
  /** The step's result, kept for a later example that continues it. */
  result: JobResult | null;
  /** A fingerprint of the project's files when the last check ran. */
  checked: string;
}

export interface Session {
  folder: string;
  /**
   * Keeps the finished steps whose keys are unchanged, drops those from the first changed one on, and returns the kept
   * ones.
   */
  keep: (keys: string[]) => DoneStep[];
  /** Makes the folder what it was after the last step that is kept. Call it before running a step. */
  enter: (project: Project) => void;
  add: (step: DoneStep) => void;
  close: () => void;
}

/** Without `canResume`, it serves one run and takes no copies. */
export function createSession(name: string, canResume: boolean): Session {
  const scratch = createScratch();
  const [folder, store] = [join(scratch.path, "work", name), join(scratch.path, "copies")];
  mkdirSync(folder, { recursive: true });
  mkdirSync(store);
  const done: { step: DoneStep; snapshot: Snapshot }[] = [];

  let isResumable = canResume;

  const keep: Session["keep"] = (keys) => {
    const changed = done.findIndex(({ step }, index) => step.key !== keys[index]);
    if (changed >= 0) {
      const dropped = done.splice(changed);
      dropSnapshots(
        dropped.map(({ snapshot }) => snapshot),
        done.map(({ snapshot }) => snapshot),
      );
    }
    return done.map(({ step }) => step);
  };

  const enter: Session["enter"] = (project) => {
    const last = done.at(-1);
    restoreSnapshot(folder, last?.snapshot ?? new Map());
    if (!last) {
      mkdirSync(folder, { recursive: true });
      copyFixtures(project, folder);
    }
    isResumable = canResume;
  };

  const add: Session["add"] = (step) => {
    try {
      if (isResumable) done.push({ step, snapshot: takeSnapshot(folder, store, done.at(-1)?.snapshot) });
    } catch {
      // A file cannot be read, or the disk is full. The next run then starts from the step before.
      isResumable = false;
    }
  };
  return { folder, keep, enter, add, close: scratch.remove };
}
