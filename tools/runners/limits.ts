/** What one example may use, and what we say when it takes more. */
import { MEGABYTE } from "../system/sizes.ts";
import type { JobProblem, JobResult } from "./job.ts";

export const MAX_OUTPUT_BYTES = 4 * MEGABYTE;
export const MAX_MEMORY_BYTES = 1024 * MEGABYTE;
export const COMPILER_LIMITS = { memoryBytes: 4096 * MEGABYTE, outputBytes: 64 * MEGABYTE };
/** A compiler gets this much on top of the example's time limit, which is meant for the example's own work. */
export const COMPILER_GRACE_SECONDS = 20;

/** Of a runaway's output, this much is kept for the report. */
const KEPT_CHARACTERS = 16 * 1024;

/** On a slow machine, growing memory can reach the time limit first. That is `time-with-memory`. */
export type Limit = "time" | "compile-time" | "time-with-memory" | "output" | "memory";

function describe(limit: Limit, seconds: number): { message: string; help: string } {
  if (limit === "time") {
    return {
      message: `timed out: still running at the time limit of ${seconds} s`,
      help: "look for an endless loop, mark the block `no_run`, or raise `--timeout`",
    };
  }
  if (limit === "compile-time") {
    return {
      message: `timed out: still compiling after ${seconds + COMPILER_GRACE_SECONDS} s`,
      help: "look for a macro or a constant that never ends, or raise `--timeout`",
    };
  }
  if (limit === "output") {
    return {
      message: `stopped at the output limit of ${MAX_OUTPUT_BYTES / MEGABYTE} MB`,
      help: "look for an endless loop that prints, or mark the block `no_run`",
    };
  }
  const memoryLimit = `the memory limit of ${MAX_MEMORY_BYTES / MEGABYTE} MB`;
  return {
    message:
      limit === "memory" ? `stopped at ${memoryLimit}` : `timed out after ${seconds} s, over halfway to ${memoryLimit}`,
    help: "look for data that grows for ever, or mark the block `no_run`",
  };
}

export function limitProblem(limit: Limit, seconds: number): JobProblem {
  return { kind: "limit", position: null, ...describe(limit, seconds) };
}

/** Any limit ends as `timeout`: we stopped the program, so it has not failed in the way that `should_fail` means. */
export function stoppedAt(limit: Limit, seconds: number, printed: { stdout: string; stderr: string }): JobResult {
  return {
    outcome: "timeout",
    problems: [limitProblem(limit, seconds)],
    stdout: printed.stdout.slice(0, KEPT_CHARACTERS),
    stderr: printed.stderr.slice(0, KEPT_CHARACTERS),
  };
}
