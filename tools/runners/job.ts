/** What runners are asked and what they answer. They know programs and nothing of books. */

import type { Slots } from "./process/slots.ts";
import type { Engine, RunSettings } from "./settings.ts";

export type Outcome = "ok" | "compile-error" | "runtime-failure" | "timeout" | "unsupported" | "internal-error";

export interface JobFile {
  /** `/`-separated, and relative to the program's own folder. */
  name: string;
  text: string;
}

/** One of several examples that run in one process, each with the names that those before it left. */
export interface Cell {
  /** Its lines in the job's main file, from 1. */
  first: number;
  last: number;
  /** Whether it is a `>>>` session. */
  isSession: boolean;
  runs: boolean;
  mustFail: boolean;
  /** Whether later cells know the types of its names. */
  isKept: boolean;
}

export interface Job {
  language: string;
  edition: string | null;
  /** Null for any language but Rust. */
  engine: Engine | null;
  main: JobFile;
  files: JobFile[];
  goal: "compile" | "run";
  /** A runner may use this to choose a faster way, but never to change its answer. */
  expected: "ok" | "compile-error" | "runtime-failure";
  testHarness: boolean;
  /** Never compile it together with others. */
  standalone: boolean;
  /** Absolute path of the folder that imports start from. */
  importFolder: string;
  /** Absolute path of a folder to run in, which already holds `files`. Without it, the job gets a fresh one. */
  workFolder?: string;
  /** Seconds added to the time limit, for a command that runs a compiler. */
  extraSeconds?: number;
  /** For Python, JavaScript and TypeScript. cells.ts cuts the result into one for each. */
  cells?: Cell[];
  /** Whether comments such as `//=> 3` are checked. */
  checksValues?: boolean;
  /** For TypeScript, on top of the project's. */
  compilerOptions?: Record<string, unknown>;
}

/** In one of a job's files. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  /** Null when the tool names only the line. */
  column: number | null;
  /** Just past the end, if that is on the same line. */
  endColumn?: number;
}

export interface JobProblem {
  kind: string;
  message: string;
  position: Position | null;
  /** Such as `E0382`. */
  code?: string;
  label?: string;
  help?: string;
  notes?: { position: Position; text: string }[];
}

export interface JobResult {
  outcome: Outcome;
  problems: JobProblem[];
  /** Why a rejected program may have more errors than `problems`, as a clause. */
  whyIncomplete?: string;
  /** Warnings about a run that succeeded but looks wrong. */
  warnings?: JobProblem[];
  /** Whether it turned out to depend on more than the runner's fingerprint covers, so that it must not be cached. */
  isVolatile?: boolean;
  /** For TypeScript whose types were only removed. */
  hasUncheckedTypes?: boolean;
  stdout: string;
  stderr: string;
}

export interface RunContext {
  settings: RunSettings;
  slots: Slots;
  /** Whether a runner may keep what it compiles in the cache folder. */
  keepsPrograms?: boolean;
  /** Stops a program as its time limit would, when nobody wants its result any more. */
  signal?: AbortSignal | undefined;
}

export interface Runner {
  /** All that can change a job's result besides the job, or null when that cannot be known. */
  fingerprint: (job: Job) => Promise<string | null>;
  /** A result for each job. They come together so that they can be compiled together. */
  run: (jobs: Job[]) => Promise<JobResult>[];
}

export const COMPILED: JobResult = { outcome: "ok", problems: [], stdout: "", stderr: "" };

export function failure(outcome: Outcome, kind: string, message: string): JobResult {
  return { outcome, problems: [{ kind, message, position: null }], stdout: "", stderr: "" };
}

/** The kind of a problem that every example of a language shares, and that a report tells once. */
export const TOOLCHAIN_KIND = "toolchain";

export class ToolchainError extends Error {}

export function missingToolchain(program: string, advice: string): ToolchainError {
  return new ToolchainError(`\`${program}\` was not found; ${advice}`);
}

export function allText(job: Job): string {
  return [job.main, ...job.files].map(({ text }) => text).join("\n");
}

export function isOwnFile(job: Job, file: string): boolean {
  return file === job.main.name || job.files.some(({ name }) => name === file);
}
