/** One call of rustc, and one run of what it built. */
import { join } from "node:path";
import { COMPILED, failure, isOwnFile, type Job, type JobResult } from "../job.ts";
import { COMPILER_GRACE_SECONDS, COMPILER_LIMITS } from "../limits.ts";
import { requireStarted, runExampleProcess, withoutFolder } from "../process/example-process.ts";
import { describeExit, runProcess } from "../process/run-process.ts";
import { withFiles } from "../process/scratch.ts";
import { runtimeProblem, tidyOutput } from "../rust-panics.ts";
import type { RunSettings } from "../settings.ts";
import type { Crates } from "./crates.ts";
import { compilerProblems } from "./messages.ts";
import { EXECUTABLE_SUFFIX, INSTALL_RUST } from "./toolchain.ts";

export interface Compiler {
  path: string;
  crates: Crates;
  settings: RunSettings;
}

export interface Compilation {
  /** Holds the sources, and gets the executable. */
  folder: string;
  root: string;
  edition: string;
  crateNames: string[];
  /** False stops after the checks, as rustdoc does for `no_run`. */
  link: boolean;
  /** Whether the source has a `#![crate_name]`, which the command line must not contradict. */
  namesItself: boolean;
  flags: string[];
  isOwn: (file: string) => boolean;
}

/** The name that rustdoc gives an example's crate. */
const CRATE_NAME = "rust_out";

/** No linker, a full disk, a broken toolchain: none of these may satisfy `compile_fail`. */
const MACHINE_FAULT =
  /^(?:linker `|linking with|could not exec|(?:couldn't|could not|failed to|error) (?:writ|creat)|can't find crate for `(?:std|core)`)/;
/** The one failure of the linker that is the example's own. */
const MISSING_SYMBOL = /undefined (?:symbol|reference)|unresolved external/i;

export function executableIn(folder: string): string {
  return join(folder, CRATE_NAME + EXECUTABLE_SUFFIX);
}

export async function compile({ path, crates, settings }: Compiler, compilation: Compilation): Promise<JobResult> {
  const { folder } = compilation;
  const command = [
    path,
    compilation.root,
    ...["--edition", compilation.edition, "--crate-type", "bin", "--error-format", "json"],
    ...(compilation.namesItself ? [] : ["--crate-name", CRATE_NAME]),
    ...["-o", executableIn(folder)],
    // Without the symbols of `std` to copy, linking is much faster.
    ...(compilation.link ? ["-C", "strip=symbols"] : ["--emit", "metadata"]),
    ...crates.searchPaths.flatMap((searchPath) => ["-L", searchPath]),
    ...compilation.crateNames.flatMap((name) => ["--extern", `${name}=${crates.externs.get(name)}`]),
    ...compilation.flags,
  ];
  const seconds = settings.timeoutSeconds + COMPILER_GRACE_SECONDS;
  const options = { cwd: folder, seconds, env: { TMPDIR: folder }, ...COMPILER_LIMITS };
  const finished = await runProcess(command, options);
  requireStarted(finished, command, INSTALL_RUST);
  if (finished.limit !== null) return failure("timeout", "limit", `rustc was stopped at its ${finished.limit} limit`);
  if (finished.exitCode === 0) return COMPILED;

  const problems = finished.exitCode === 1 ? compilerProblems(finished.stderr, compilation.isOwn) : [];
  const [first] = problems;
  if (!first) {
    const said = withoutFolder(finished.stderr, folder).trim().slice(0, 2000);
    return failure("internal-error", "internal", `rustc ${describeExit(finished)}: ${said}`);
  }
  const isMachinesFault =
    problems.some(({ message }) => MACHINE_FAULT.test(message)) && !MISSING_SYMBOL.test(finished.stderr);
  return { outcome: isMachinesFault ? "unsupported" : "compile-error", problems, stdout: "", stderr: "" };
}

export async function runExecutable(
  settings: RunSettings,
  job: Job,
  executable: string,
  merged?: { env: Record<string, string>; file: string },
): Promise<JobResult> {
  const asAlone = (stderr: string): string => (merged ? stderr.replaceAll(merged.file, job.main.name) : stderr);
  const result = await withFiles(job.files, (folder) =>
    runExampleProcess(settings, {
      command: [executable, ...(job.testHarness ? ["--test-threads", "1"] : [])],
      folder,
      env: { RUST_BACKTRACE: "0", ...merged?.env },
      explain: ({ stdout, stderr }) =>
        runtimeProblem(job.testHarness ? stdout + stderr : asAlone(stderr), (file) => isOwnFile(job, file)),
    }),
  );
  return { ...result, ...tidyOutput(result.stdout, asAlone(result.stderr), job.testHarness) };
}
