/** Gets each job's result from the cache or from its runner. */

import type { Book } from "../book/book.ts";
import { buildId } from "../installation.ts";
import {
  allText,
  failure,
  type Job,
  type JobResult,
  type Runner,
  TOOLCHAIN_KIND,
  ToolchainError,
} from "../runners/job.ts";
import { BOOK_VARIABLE } from "../runners/process/example-process.ts";
import { digest } from "../system/digest.ts";
import type { ResultCache } from "./cache.ts";

export interface Completion {
  result: JobResult;
  /** Null when the result must not be cached. */
  key: string | null;
  cached: boolean;
}

/** A project's folder has another name on every run, and a job whose result is cached never looks into it. */
export function jobKey({ settings }: Book, { workFolder: _, ...job }: Job): string {
  return digest(JSON.stringify([job, settings.timeoutSeconds, settings.rust, settings.languages.get(job.language)]));
}

interface QueuedJob {
  job: Job;
  settle: (completion: Completion) => void;
}

export interface JobBatch {
  /** Queues a job. The promise settles only after `run` has been called. */
  add: (job: Job) => Promise<Completion>;
  run: () => Promise<void>;
}

/** Gathers jobs, so that each runner gets all of its own at once, and the same job only once. */
export function createJobBatch(book: Book, runnerFor: (job: Job) => Runner, cache: ResultCache | null): JobBatch {
  const completions = new Map<string, Promise<Completion>>();
  const queues = new Map<Runner, Map<string, QueuedJob>>();

  const cacheKey = async (runner: Runner, key: string, job: Job): Promise<string | null> => {
    if (cache === null || allText(job).includes(BOOK_VARIABLE)) return null;
    // If the toolchain cannot even be named, running the job says why.
    const fingerprint = await runner.fingerprint(job).catch(() => null);
    return fingerprint === null
      ? null
      : digest([buildId(), process.platform, process.arch, fingerprint, key].join("\n"));
  };

  const runQueue = async (runner: Runner, queue: Map<string, QueuedJob>): Promise<void> => {
    const keyed = await Promise.all(
      [...queue].map(async ([key, queued]) => ({ ...queued, key: await cacheKey(runner, key, queued.job) })),
    );
    const uncached = keyed.filter(({ key, settle }) => {
      const result = key === null ? undefined : cache?.get(key);
      if (result) settle({ result, key, cached: true });
      return !result;
    });
    const results = uncached.length > 0 ? runner.run(uncached.map(({ job }) => job)) : [];
    for (const [index, { key, settle }] of uncached.entries()) {
      void results[index]
        ?.catch(resultOfError)
        .then((result) => settle({ result, key: result.isVolatile ? null : key, cached: false }));
    }
  };

  return {
    add: (job) => {
      const key = jobKey(book, job);
      const runner = runnerFor(job);
      const queue = queues.get(runner) ?? new Map<string, QueuedJob>();
      const completion = completions.get(key) ?? new Promise<Completion>((settle) => queue.set(key, { job, settle }));
      queues.set(runner, queue);
      completions.set(key, completion);
      return completion;
    },
    run: async () => void (await Promise.all([...queues].map(([runner, queue]) => runQueue(runner, queue)))),
  };
}

export function resultOfError(error: unknown): JobResult {
  if (error instanceof ToolchainError) return failure("unsupported", TOOLCHAIN_KIND, error.message);
  return failure("internal-error", "internal", error instanceof Error ? error.message : String(error));
}
