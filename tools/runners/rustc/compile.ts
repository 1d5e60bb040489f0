/** One call of rustc, and one run of what it built. */

import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { isFile } from "../../system/paths.ts";
import { COMPILED, failure, isOwnFile, type Job, type JobResult, type RunContext } from "../job.ts";
import { COMPILER_GRACE_SECONDS, COMPILER_LIMITS } from "../limits.ts";
import { requireStarted, runExampleProcess, withoutFolder } from "../process/example-process.ts";
import { describeExit, runProcess } from "../process/run-process.ts";
import { inFolderOf } from "../process/scratch.ts";
import { runtimeProblem, tidyOutput } from "../rust-panics.ts";
import type { RunSettings } from "../settings.ts";
import { type Crates, externFlags } from "./crates.ts";
import { compilerProblems } from "./messages.ts";
import { EXECUTABLE_SUFFIX, INSTALL_RUST } from "./toolchain.ts";

export interface Compiler extends Pick<RunContext, "signal"> {
  /** The compiler's path, looked up only when something must be compiled. */
  path: () => Promise<string>;
  crates: Crates;
  settings: RunSettings;
}

export interface Compilation {
  /** Holds the sources, and gets the executable. */
  folder: string;
  root: string;
  edition: string;
  usesCrates: boolean;
  /** False stops after the checks, as rustdoc does for `no_run`. */
  link: boolean;
  /** Whether the source has a `#![crate_name]`, which the command line must not contradict. */
  namesItself: boolean;
  flags: string[];
  isOwn: (file: string) => boolean;
}

/** The name that rustdoc gives an example's crate. */
const CRATE_NAME = "rust_out";

/** Where rustc lists the files and variables that it read. */
const INPUTS_FILE = "proofbook-inputs.d";

/** No linker, a full disk, a broken toolchain: none of these may satisfy `compile_fail`. */
const MACHINE_FAULT =
  /^(?:linker `|linking with|could not exec|(?:couldn't|could not|failed to|error) (?:writ|creat)|can't find crate for `(?:std|core)`)/;
/** The one failure of the linker that is the example's own. */
const MISSING_SYMBOL = /undefined (?:symbol|reference)|unresolved external/i;

export function executableIn(folder: string): string {
  return join(folder, CRATE_NAME + EXECUTABLE_SUFFIX);
}

/** Whether the compilation may have read more than its own files. After some errors, rustc does not say. */
function readOtherInputs({ folder, isOwn, root, usesCrates }: Compilation, crates: Crates): boolean {
  const path = join(folder, INPUTS_FILE);
  if (!isFile(path) || (usesCrates && crates.hasProceduralMacros)) return true;
  const listing = readFileSync(path, "utf8");
  const files = [...listing.matchAll(/^(.+):$/gm)].map(([, file = ""]) => posix.normalize(file.replaceAll("\\ ", " ")));
  return listing.includes("# env-dep:") || files.some((file) => file !== root && !isOwn(file));
}

export async function compile({ path, crates, settings }: Compiler, compilation: Compilation): Promise<JobResult> {
  const { folder } = compilation;
  const command = [
    await path(),
    compilation.root,
    ...["--edition", compilation.edition, "--crate-type", "bin", "--error-format", "json"],
    ...(compilation.namesItself ? [] : ["--crate-name", CRATE_NAME]),
    ...["-o", executableIn(folder)],
    // Without the symbols of `std` to copy, linking is much faster.
    ...(compilation.link ? ["-C", "strip=symbols"] : []),
    ...["--emit", `${compilation.link ? "link" : "metadata"},dep-info=${INPUTS_FILE}`],
    ...crates.flags,
    ...(compilation.usesCrates ? externFlags(crates) : []),
    ...compilation.flags,
  ];
  const seconds = settings.timeoutSeconds + COMPILER_GRACE_SECONDS;
  const options = { cwd: folder, seconds, env: { ...crates.env, TMPDIR: folder }, ...COMPILER_LIMITS };
  const finished = await runProcess(command, options);
  requireStarted(finished, command, INSTALL_RUST);
  if (finished.limit !== null) return failure("timeout", "limit", `rustc was stopped at its ${finished.limit} limit`);
  const isVolatile = readOtherInputs(compilation, crates);
  if (finished.exitCode === 0) return isVolatile ? { ...COMPILED, isVolatile } : COMPILED;

  const problems = finished.exitCode === 1 ? compilerProblems(finished.stderr, compilation.isOwn) : [];
  const [first] = problems;
  if (!first) {
    const said = withoutFolder(finished.stderr, folder).trim().slice(0, 2000);
    return failure("internal-error", "internal", `rustc ${describeExit(finished)}: ${said}`);
  }
  const isMachinesFault =
    problems.some(({ message }) => MACHINE_FAULT.test(message)) && !MISSING_SYMBOL.test(finished.stderr);
  // A file that could not be read, or a library that could not be linked, is in no list of inputs.
  const lacksAnInput = problems.some(({ message }) =>
    /^(?:couldn't read|linking with|could not find native)/.test(message),
  );
  const outcome = isMachinesFault ? "unsupported" : "compile-error";
  return { outcome, problems, stdout: "", stderr: "", isVolatile: isVolatile || lacksAnInput };
}

export async function runExecutable(
  { settings, crates, signal }: Compiler,
  job: Job,
  executable: string,
  merged?: { env: Record<string, string>; file: string },
): Promise<JobResult> {
  const asAlone = (stderr: string): string => (merged ? stderr.replaceAll(merged.file, job.main.name) : stderr);
  const result = await inFolderOf(job, [], (folder) =>
    runExampleProcess(
      { settings, signal },
      {
        command: [executable, ...(job.testHarness ? ["--test-threads", "1"] : [])],
        folder,
        env: { ...crates.env, RUST_BACKTRACE: "0", ...merged?.env },
        explain: ({ stdout, stderr }) =>
          runtimeProblem(job.testHarness ? stdout + stderr : asAlone(stderr), (file) => isOwnFile(job, file)),
      },
    ),
  );
  return { ...result, ...tidyOutput(result.stdout, asAlone(result.stderr), job.testHarness) };
}
