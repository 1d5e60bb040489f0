/**
 * Runs Rust in the bundled compilers. `pool.ts` keeps processes warm; in each, `compiler-thread.ts` hands a request to
 * `historic.ts` or `modern.ts`, which a reader's page also uses.
 */
import { posix } from "node:path";
import type { Problem } from "../../rust/api.ts";
import { isModernEdition } from "../../rust/common/editions.ts";
import type { Location } from "../../rust/common/span.ts";
import {
  isOwnFile,
  type Job,
  type JobProblem,
  type JobResult,
  type Position,
  type RunContext,
  type Runner,
} from "../job.ts";
import { MAX_OUTPUT_BYTES, stoppedAt } from "../limits.ts";
import { runtimeProblem, tidyOutput } from "../rust-panics.ts";
import type { RunSettings } from "../settings.ts";
import { type Ending, EXAMPLE_SEED, type Stream } from "./execution.ts";
import { createPacer, JOBS_THAT_REPAY_A_WARM_UP } from "./pacing.ts";
import type { CompilerPool } from "./pool.ts";
import type { Task } from "./protocol.ts";

/** `RUST_LOG`, the only variable of our environment that a program sees. */
export function loggingEnvironment(): Record<string, string> {
  const { RUST_LOG } = process.env;
  return RUST_LOG === undefined ? {} : { RUST_LOG };
}

export function bundledRunner({ settings, slots, signal }: RunContext, pool: CompilerPool): Runner {
  const environment = loggingEnvironment();
  const runJob = async (job: Job): Promise<JobResult> => {
    const chunks: Record<Stream, Uint8Array[]> = { stdout: [], stderr: [] };
    let outputBytes = 0;
    const ending = await pool.execute({
      task: taskFor(job, environment),
      seconds: settings.timeoutSeconds,
      signal,
      write: (stream, bytes) => {
        chunks[stream].push(bytes);
        outputBytes += bytes.length;
        return outputBytes <= MAX_OUTPUT_BYTES;
      },
    });
    const printed = {
      stdout: Buffer.concat(chunks.stdout).toString(),
      stderr: Buffer.concat(chunks.stderr).toString(),
    };
    if ("limit" in ending) return stoppedAt(ending.limit, settings.timeoutSeconds, printed);
    const { outcome, whyIncomplete } = ending;
    const result = {
      outcome,
      problems: problemsOf(ending, posix.dirname(job.main.name)),
      ...(whyIncomplete && { whyIncomplete }),
      ...printed,
    };
    return isModernEdition(job.edition) ? asFromRustc(result, job, settings) : result;
  };
  const paced = createPacer(slots.count);
  const runAll = (jobs: Job[]): Promise<JobResult>[] => {
    const usesEveryCore = jobs.length >= JOBS_THAT_REPAY_A_WARM_UP * slots.count;
    return jobs.map((job) => {
      const start = (): Promise<JobResult> => slots.use(() => runJob(job));
      return usesEveryCore || !isModernEdition(job.edition) ? start() : paced(start);
    });
  };
  return {
    fingerprint: async () => JSON.stringify(environment),
    run: runAll,
  };
}

function taskFor({ edition, main, files, testHarness, goal }: Job, environment: Record<string, string>): Task {
  return {
    request: {
      edition: String(edition),
      source: main.text,
      fileName: posix.basename(main.name),
      testHarness,
      isExample: true,
      environment,
      run: goal === "run" ? { args: ["main"], seed: EXAMPLE_SEED } : null,
    },
    sources: files.map(({ name, text }) => ({ name: posix.relative(posix.dirname(main.name), name), text })),
    files: new Map(files.map(({ name, text }) => [name, new TextEncoder().encode(text)])),
  };
}

/** Gives a result of today's Rust the form that the rustc runner's has, so that a book passes with either. */
function asFromRustc(result: JobResult, job: Job, { rust }: RunSettings): JobResult {
  const { outcome, problems, stdout, stderr } = result;
  const unresolved = problems.find(mayNameAnotherCrate);
  if (unresolved && (rust.manifest !== null || rust.libraryPaths.length > 0)) {
    const message = `the bundled compiler does not support other crates, which this may need: ${unresolved.message}`;
    const problem = { kind: "unsupported", message, position: unresolved.position, help: "use `--engine rustc`" };
    return { outcome: "unsupported", problems: [problem], stdout, stderr };
  }
  const printed = job.testHarness ? stdout + stderr : stderr;
  const cause = outcome === "runtime-failure" ? runtimeProblem(printed, (file) => isOwnFile(job, file)) : null;
  return { ...result, problems: cause ? [cause] : problems, ...tidyOutput(stdout, stderr, job.testHarness) };
}

/** An unresolved import or path, or an `extern crate` that was not found. */
export function mayNameAnotherCrate({ code, message }: Pick<JobProblem, "code" | "message">): boolean {
  return code === "E0432" || code === "E0463" || (code === "E0433" && /\bcrate\b/.test(message));
}

function positionOf({ line, column, endLine, endColumn, ...location }: Location, folder: string): Position {
  const file = posix.join(folder, location.file);
  return endLine === line ? { file, line, column, endColumn } : { file, line, column };
}

/** `folder` is that of the main file, from which the compiler names every file. */
export function problemsOf({ problem, laterProblems = [] }: Ending, folder = "."): JobProblem[] {
  return problem ? [problem, ...laterProblems].map((each) => jobProblem(each, folder)) : [];
}

function jobProblem({ kind, code, message, location, label, help, notes }: Problem, folder: string): JobProblem {
  return {
    kind,
    message,
    position: location && positionOf(location, folder),
    code,
    label,
    help,
    notes: notes.map((note) => ({ position: positionOf(note.location, folder), text: note.text })),
  };
}
