/** JavaScript, as an ES module or CommonJS in the Node that runs us. */

import { isBuiltin } from "node:module";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { distPath } from "../../installation.ts";
import {
  allText,
  type Job,
  type JobFile,
  type JobProblem,
  type JobResult,
  type RunContext,
  type Runner,
} from "../job.ts";
import { isPure, javaScriptImports, withVariables } from "../purity.ts";
import { isCommonJs } from "../script-kinds.ts";
import { isUnchecked, withReportedFailure, withReportedFailures } from "./hook-report.ts";
import { explainNodeFailure, failedTest, tidyNodeErrors } from "./node-errors.ts";
import { notebookJob, textOfCell } from "./notebook.ts";
import { projectAround } from "./project.ts";
import { runScript } from "./script-runner.ts";
import { watchValues } from "./value-comments.ts";

/** Loads code in ways that its `import` statements do not show. */
const LOADS_UNSEEN =
  /\b(?:createRequire|getBuiltinModule|import\s*\(|require\s*[(.]|import\.meta\.resolve)|<reference\b/;
/** Node finds these before the module's first line runs, so they are not the failure that `should_fail` means. */
const FAILED_TO_LINK = /ERR_MODULE_NOT_FOUND|ERR_UNKNOWN_BUILTIN_MODULE|does not provide an export named/;

/** Says what kind of module the `.js` files of `file=` blocks are. */
function packageFile(files: JobFile[]): JobFile {
  const type = files.some(({ name, text }) => name.endsWith(".js") && isCommonJs(text)) ? "commonjs" : "module";
  return { name: "package.json", text: `{ "type": "${type}" }\n` };
}

function usesOnlyNode(job: Job): boolean {
  return javaScriptImports(allText(job)).every(isBuiltin) && !LOADS_UNSEEN.test(allText(job));
}

export function nodeFingerprint(job: Job): string | null {
  // `NODE_OPTIONS` can load any file.
  const isKnown =
    job.workFolder === undefined &&
    !/(?:^|\s)(?:-r|--(?:require|import|\S*loader))/.test(process.env.NODE_OPTIONS ?? "");
  const isCacheable = isKnown && (job.goal === "run" ? isPure("javascript", allText(job)) : usesOnlyNode(job));
  return isCacheable ? withVariables(process.version, /^NODE_(?:OPTIONS|ICU_DATA|PATH)$/) : null;
}

export function javaScriptRunner(context: RunContext): Runner {
  return {
    fingerprint: async (job) => nodeFingerprint(job),
    run: (jobs) => jobs.map((job) => runModule(context, job, runnableOf(job), null)),
  };
}

function runnableOf(job: Job): Job {
  const { main, cells } = job;
  if (cells)
    return notebookJob(
      job,
      cells,
      cells.map((cell) => ({ code: textOfCell(job, cell) })),
    );
  if (!job.checksValues) return job;
  return {
    ...job,
    main: { ...main, text: watchValues(main.text, main.name, main.name.endsWith(".cjs") ? "commonjs" : "module") },
  };
}

/** Hooks start a thread, so only an example that needs them gets them. */
function hookFlags({ settings }: RunContext, job: Job, tsconfigPath: string | null): string[] {
  if (usesOnlyNode(job)) return [];
  const packageFolder = projectAround(settings.folder, ["package.json"]) ?? settings.folder;
  const folders = new Set([job.importFolder, settings.folder, packageFolder]);
  const importFolders = [...folders].map((folder) => pathToFileURL(folder + sep).href);
  const data = { importFolders, packageFolder, tsconfigPath, isTypeScript: job.language === "typescript" };
  const hooks = JSON.stringify(pathToFileURL(distPath("node-hooks.js")).href);
  const registration = `import nodeModule from "node:module"; import { pathToFileURL } from "node:url";
import { extendRequire } from ${JSON.stringify(pathToFileURL(distPath("node-require.js")).href)};
const data = { exampleFolder: pathToFileURL("./").href, ...${JSON.stringify(data)} };
extendRequire(data);
if (!nodeModule.registerHooks) nodeModule.register(${hooks}, { data });
else await import(${hooks}).then((own) => { own.initialize(data); nodeModule.registerHooks(own.synchronous); });`;
  return ["--import", `data:text/javascript,${encodeURIComponent(registration)}`];
}

function hasTests(job: Job): boolean {
  const text = allText(job);
  return /["']node:test["']/.test(text) && /\b(?:test|it|describe|suite)\s*[(.]/.test(text);
}

function amend(job: Job, ran: JobResult, all: JobProblem[]): JobResult {
  const [warnings, reported] = [all.filter(isUnchecked), all.filter((problem) => !isUnchecked(problem))];
  const result = { ...ran, warnings };
  const text = allText(job);
  const test = hasTests(job) ? failedTest(job, result.stdout) : undefined;
  const failures = [...(test ? [test] : []), ...reported.filter(({ kind }) => kind !== "logged")];
  const failed = job.cells ? withReportedFailures(result, failures) : withReportedFailure(result, failures[0]);
  if (failed.outcome === "ok" && hasTests(job) && /\bexit\s*\(/.test(text) && !/^# fail 0$/m.test(result.stdout)) {
    const message = "it exits before its tests are reported, so some may not have run; leave out `process.exit`";
    return { ...result, warnings: [{ kind: "test", message, position: null }] };
  }
  // An example that logs an error in a `catch` block is showing that error.
  const logged = /\.catch\s*\(/.test(text) ? reported.find(({ kind }) => kind === "logged") : undefined;
  if (failed.outcome !== "ok" || !logged) return failed;
  const message = `an error is only logged, so the example passes: ${logged.message}; throw it, or leave out the \`.catch\``;
  return { ...result, warnings: [...warnings, { ...logged, message }] };
}

/** `written` is the example as its author wrote it, and `runnable` as Node can load it. */
export async function runModule(
  context: RunContext,
  written: Job,
  runnable: Job,
  tsconfigPath: string | null,
): Promise<JobResult> {
  const { name } = runnable.main;
  const files = runnable.files.length > 0 ? [packageFile(runnable.files), ...runnable.files] : [];
  const flags = [
    "--enable-source-maps",
    "--test-reporter=tap",
    ...["--import", pathToFileURL(distPath("node-assertions.js")).href],
    ...hookFlags(context, written, tsconfigPath),
  ];
  // The report names the lines of the files as they were written.
  const sources = runnable.main.name === written.main.name ? files : [...files, written.main];
  const result = await runScript(
    context,
    { ...runnable, files: sources },
    {
      command: [process.execPath, ...flags, name],
      check: [process.execPath, "--check", name],
      // The flags that load our module hooks. Hooks start a thread, so they are left out where an example does not need
      // them.
      env: { NODE_TEST_CONTEXT: "", ...(hasTests(written) && { PROOFBOOK_HAS_TESTS: "1" }) },
      explain: (failed) => explainNodeFailure(written, failed),
      amend: (ran, reported) => amend(written, ran, reported),
    },
  );
  if (result.outcome === "ok") return written.cells ? { ...result, stderr: tidyNodeErrors(result.stderr) } : result;
  const neverStarted =
    result.stdout === "" && FAILED_TO_LINK.test(result.stderr) && !/\bimport\s*\(/.test(written.main.text);
  const outcome = neverStarted ? "compile-error" : result.outcome;
  // The checks of value comments move the code within its lines.
  const problems = result.problems.map(({ position, ...problem }) => ({
    ...problem,
    position: position && written.checksValues ? { ...position, column: null } : position,
  }));
  return { ...result, outcome, problems, stdout: tidyNodeErrors(result.stdout), stderr: tidyNodeErrors(result.stderr) };
}
