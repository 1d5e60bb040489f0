/** Type-checks TypeScript examples with the compiler of the book's own project, many in one call. */
import { symlinkSync } from "node:fs";
import { dirname, join, parse, relative, resolve } from "node:path";
import { makeFolder } from "../../system/make-folder.ts";
import { COMPILED, failure, type Job, type JobFile, type JobProblem, type JobResult, type RunContext } from "../job.ts";
import { COMPILER_GRACE_SECONDS, COMPILER_LIMITS } from "../limits.ts";
import { withoutFolder } from "../process/example-process.ts";
import { runProcess } from "../process/run-process.ts";
import { withFiles, writeFiles } from "../process/scratch.ts";
import { configForExamples } from "./examples-tsconfig.ts";
import { projectAround, readPackage } from "./project.ts";
import type { TypeScript } from "./typescript-compiler.ts";

/**
 * Stands for the root of the file system. The examples lie as far below it as their page does below the real one, so
 * that `../` can be followed. Each of the two levels above it lends a node_modules.
 */
const MIRROR = "project/root";
const CHANGES_GLOBALS = /\bdeclare\s+(?:global|module)\b|<reference\b/;
/** Error codes after which tsc checks no types: syntax, options, TypeScript in a JavaScript file, and JSX. */
const ERROR_BEFORE_TYPES = /^TS(?:1|5|8|17)\d{3}$/;

export function checkTypes(context: RunContext, compiler: TypeScript, jobs: Job[]): Promise<JobResult>[] {
  const keyOf = (job: Job): unknown =>
    job.files.length > 0 || CHANGES_GLOBALS.test(job.main.text)
      ? job
      : JSON.stringify([job.importFolder, job.compilerOptions]);
  const groups = new Map<unknown, Promise<Map<Job, JobResult>>>();
  return jobs.map(async (job) => {
    const key = keyOf(job);
    const group =
      groups.get(key) ??
      checkGroup(
        context,
        compiler,
        jobs.filter((other) => keyOf(other) === key),
      );
    groups.set(key, group);
    return (await group).get(job) ?? COMPILED;
  });
}

/** The jobs that fail. A syntax error anywhere keeps tsc from checking any types, so the rest are checked again. */
async function checkGroup(context: RunContext, compiler: TypeScript, jobs: Job[]): Promise<Map<Job, JobResult>> {
  if (jobs.length === 0) return new Map();
  const checked = await context.slots.use(() => runCompiler(context, compiler, jobs));
  if (checked.outcome === "ok") return new Map();
  const failed = new Map<Job, JobResult>();
  for (const [index, job] of jobs.entries()) {
    const problems = checked.problems.flatMap((problem) => {
      const { position } = problem;
      if (position?.file === fileOf(index)) return [{ ...problem, position: { ...position, file: job.main.name } }];
      return job.files.some(({ name }) => name === position?.file) ? [problem] : [];
    });
    if (problems.length > 0) failed.set(job, { ...checked, problems });
  }
  if (failed.size > 0)
    return new Map([
      ...failed,
      ...(await checkGroup(
        context,
        compiler,
        jobs.filter((job) => !failed.has(job)),
      )),
    ]);
  // Type errors in the project's own files are its own build's business; they keep no example from being checked.
  const isProjectsOwn = checked.outcome === "compile-error" && checked.problems.every(isTypeErrorInSource);
  if (isProjectsOwn) return new Map();
  const said = checked.problems.map(({ message, position }) =>
    position ? `${position.file}:${position.line}: ${message}` : message,
  );
  return new Map(
    jobs.map((job) => [job, failure("unsupported", "toolchain", `tsc could not check the examples: ${said[0]}`)]),
  );
}

/** After any other error, such as one in tsconfig.json, tsc checks no types at all. */
function isTypeErrorInSource({ code = "", position }: JobProblem): boolean {
  return position !== null && !position.file.endsWith(".json") && !ERROR_BEFORE_TYPES.test(code);
}

function fileOf(index: number): string {
  return `proofbook-example-${index}.ts`;
}

function projectFiles(compiler: TypeScript, jobs: Job[], rootDirs: string[]): JobFile[] {
  const examples = jobs.map((job, index) => ({ name: fileOf(index), text: job.main.text }));
  // Without Node's own types, its modules are at least known to exist.
  const ambient = compiler.hasNodeTypes
    ? []
    : [{ name: "node.d.ts", text: 'declare module "node:*";\ndeclare const process: any;\n' }];
  const config = configForExamples(
    compiler,
    [...examples, ...ambient].map(({ name }) => name),
    rootDirs,
    jobs[0]?.compilerOptions,
  );
  return [
    ...jobs.flatMap((job) => job.files),
    ...examples,
    ...ambient,
    { name: "tsconfig.json", text: JSON.stringify(config) },
  ];
}

function link(target: string, path: string): void {
  makeFolder(dirname(path));
  symlinkSync(target, path, "junction");
}

function runCompiler({ settings }: RunContext, compiler: TypeScript, jobs: Job[]): Promise<JobResult> {
  const project = projectAround(settings.folder, ["package.json"]) ?? compiler.installedIn;
  const pageFolder = jobs[0]?.importFolder ?? settings.folder;
  const { root } = parse(pageFolder);
  return withFiles([], async (folder) => {
    const mirror = join(folder, MIRROR);
    const cwd = join(mirror, relative(root, pageFolder));
    const rootDirs = [...new Set([cwd, pageFolder, settings.folder, project, mirror, root])];
    writeFiles(cwd, projectFiles(compiler, jobs, rootDirs));
    link(join(compiler.installedIn, "node_modules"), join(folder, "node_modules"));
    link(join(project, "node_modules"), join(dirname(mirror), "node_modules"));
    const { name } = readPackage(project);
    if (name && /^(@[\w.-]+\/)?\w[\w.-]*$/.test(name)) link(project, join(cwd, "node_modules", name));

    const seconds = settings.timeoutSeconds + COMPILER_GRACE_SECONDS;
    const command = [process.execPath, compiler.script, "--project", ".", "--pretty", "false"];
    const finished = await runProcess(command, { cwd, seconds, ...COMPILER_LIMITS });
    if (finished.exitCode === 0) return COMPILED;
    if (finished.limit !== null) return failure("timeout", "limit", `it was stopped at its ${finished.limit} limit`);
    const printed = withoutFolder(finished.stdout + finished.stderr, cwd);
    const problems = readProblems(printed, cwd);
    return problems.length === 0
      ? failure("internal-error", "internal", printed.trim())
      : { ...COMPILED, outcome: "compile-error", problems };
  });
}

function readProblems(printed: string, cwd: string): JobProblem[] {
  // The way from the temporary folder to a file of the project's means nothing to the author.
  const named = (file: string): string => (file.startsWith("..") ? resolve(cwd, file) : file);
  const reports = printed.matchAll(/^(?:(.+)\((\d+),(\d+)\): )?error (TS\d+): (.*)/gm);
  return [...reports].map(([, file, line, column, code = "", message = ""]) => ({
    kind: /^TS1\d{3}$/.test(code) ? "syntax" : "type",
    message,
    code,
    position: file === undefined ? null : { file: named(file), line: Number(line), column: Number(column) },
  }));
}
