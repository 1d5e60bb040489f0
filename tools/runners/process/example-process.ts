/** Running an example's own process, for every runner but the bundled interpreter. */

import { delimiter, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { failure, type JobProblem, type JobResult, missingToolchain, type RunContext, ToolchainError } from "../job.ts";
import { COMPILER_LIMITS, stoppedAt } from "../limits.ts";
import type { RunSettings } from "../settings.ts";
import { describeExit, type Finished, runProcess } from "./run-process.ts";

/** Tells an example where its book is, since it runs in an empty folder. */
export const BOOK_VARIABLE = "PROOFBOOK_BOOK";

/**
 * The message for a process that was killed from outside. That is not the example's own failure, so it cannot satisfy
 * `should_fail`.
 */
const KILLED = "it was killed from outside, as happens when the machine runs out of memory";

export type Failed = Pick<Finished, "stdout" | "stderr" | "exitCode">;

export interface ExampleProcess {
  command: string[];
  folder: string;
  /** The folder of the program's file, if that is not the working folder. */
  programFolder?: string;
  env?: Record<string, string>;
  extraSeconds?: number;
  restartsAt?: string | undefined;
  /** Finds the cause of a failure in what was printed. */
  explain: (failed: Failed) => JobProblem | null;
}

/** `PATH` with the book's own folders in front; nothing if it has none. */
export function pathVariable({ path }: RunSettings, rest = process.env.PATH): Record<string, string> {
  return path.length === 0 ? {} : { PATH: [...path, ...(rest ? [rest] : [])].join(delimiter) };
}

export async function runExampleProcess(
  { settings, signal }: Pick<RunContext, "settings" | "signal">,
  example: ExampleProcess,
): Promise<JobResult> {
  const { command, folder, programFolder = folder } = example;
  const path = pathVariable(settings, example.env?.PATH);
  const env = { [BOOK_VARIABLE]: settings.folder, NO_COLOR: "1", ...example.env, ...path };
  const seconds = settings.timeoutSeconds + (example.extraSeconds ?? 0);
  const memoryBytes = example.extraSeconds ? COMPILER_LIMITS.memoryBytes : undefined;
  const finished = await runProcess(command, {
    cwd: folder,
    seconds,
    env,
    memoryBytes,
    signal,
    restartsAt: example.restartsAt,
  });
  requireStarted(finished, command, "install it, or put it on the PATH");
  const withoutFolders = (text: string): string => withoutFolder(withoutFolder(text, programFolder), folder);
  const stdout = programFolder === folder ? finished.stdout : withoutFolder(finished.stdout, programFolder);
  const printed = { stdout, stderr: withoutFolders(finished.stderr) };
  if (finished.limit !== null) return stoppedAt(finished.limit, seconds, printed);
  if (finished.signal === "SIGKILL") return { ...failure("timeout", "limit", KILLED), ...printed };
  if (finished.exitCode === 0) return { outcome: "ok", problems: [], ...printed };
  printed.stdout = withoutFolders(printed.stdout);
  const problem = example.explain({ ...printed, exitCode: finished.exitCode });
  const fallback = { kind: "failure", message: `the example ${describeExit(finished)}`, position: null };
  return { outcome: "runtime-failure", problems: [problem ?? fallback], ...printed };
}

export function requireStarted({ startError }: Finished, [program = ""]: string[], advice: string): void {
  if (startError === "ENOENT") throw missingToolchain(program, advice);
  if (startError !== null) throw new ToolchainError(`\`${program}\` could not be started (${startError})`);
}

/** The temporary folder's name would make every report, and every site that shows one, different. */
export function withoutFolder(text: string, folder: string): string {
  return text.replaceAll(`${pathToFileURL(folder).href}/`, "").replaceAll(folder + sep, "");
}

/** The output of a toolchain's command that must succeed before any example can run. */
export async function askToolchain(
  command: string[],
  advice: string,
  env: Record<string, string> = {},
): Promise<string> {
  // Version managers choose by the current folder, and a first call can make one install a toolchain.
  const finished = await runProcess(command, { cwd: process.cwd(), seconds: 600, env });
  requireStarted(finished, command, advice);
  if (finished.exitCode === 0) return finished.stdout;
  throw new ToolchainError(`\`${command[0]}\` does not work: ${finished.stderr.trim() || describeExit(finished)}`);
}
