/** JavaScript, as an ES module in the Node that runs us. */
import { isBuiltin } from "node:module";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { distPath } from "../../installation.ts";
import { allText, type Job, type JobProblem, type JobResult, type RunContext, type Runner } from "../job.ts";
import { isPure, javaScriptImports, withVariables } from "../purity.ts";
import { withReportedFailure } from "./hook-report.ts";
import { explainNodeFailure, failedTest, tidyNodeErrors } from "./node-errors.ts";
import { projectAround } from "./project.ts";
import { runScript } from "./script-runner.ts";

/** Loads code in ways that its `import` statements do not show. */
const LOADS_UNSEEN = /\b(?:createRequire|getBuiltinModule|(?:import|require)\s*\(|import\.meta\.resolve)|<reference\b/;
/** Node finds these before the module's first line runs, so they are not the failure that `should_fail` means. */
const FAILED_TO_LINK = /ERR_MODULE_NOT_FOUND|ERR_UNKNOWN_BUILTIN_MODULE|does not provide an export named/;
/** So that Node's module loader reads the `.js` files of `file=` blocks as modules too. */
const PACKAGE_FILE = { name: "package.json", text: '{ "type": "module" }\n' };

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
    run: (jobs) => jobs.map((job) => runModule(context, job, job, null)),
  };
}

/** Hooks start a thread, so only an example that needs them gets them. */
function hookFlags({ settings }: RunContext, job: Job, tsconfigPath: string | null): string[] {
  if (usesOnlyNode(job)) return [];
  const folders = [
    job.importFolder,
    settings.folder,
    projectAround(settings.folder, ["package.json"]) ?? settings.folder,
  ];
  const importFolders = JSON.stringify([...new Set(folders)].map((folder) => pathToFileURL(folder + sep).href));
  const hooks = JSON.stringify(pathToFileURL(distPath("node-hooks.js")).href);
  const registration = `import nodeModule from "node:module"; import { pathToFileURL } from "node:url";
const data = { exampleFolder: pathToFileURL("./").href, importFolders: ${importFolders}, tsconfigPath: ${JSON.stringify(tsconfigPath)} };
if (!nodeModule.registerHooks) nodeModule.register(${hooks}, { data });
else await import(${hooks}).then((own) => { own.initialize(data); nodeModule.registerHooks(own.synchronous); });`;
  return ["--import", `data:text/javascript,${encodeURIComponent(registration)}`];
}

function hasTests(job: Job): boolean {
  const text = allText(job);
  return /["']node:test["']/.test(text) && /\b(?:test|it|describe|suite)\s*[(.]/.test(text);
}

function amend(job: Job, result: JobResult, reported: JobProblem[]): JobResult {
  const text = allText(job);
  const test = hasTests(job) ? failedTest(job, result.stdout) : undefined;
  const failed = withReportedFailure(result, test ?? reported.find(({ kind }) => kind !== "logged"));
  if (failed.outcome === "ok" && hasTests(job) && /\bexit\s*\(/.test(text) && !/^# fail 0$/m.test(result.stdout)) {
    const message = "it exits before its tests are reported, so some may not have run; leave out `process.exit`";
    return { ...result, warnings: [{ kind: "test", message, position: null }] };
  }
  // An example that logs an error in a `catch` block is showing that error.
  const logged = /\.catch\s*\(/.test(text) ? reported.find(({ kind }) => kind === "logged") : undefined;
  if (failed.outcome !== "ok" || !logged) return failed;
  const message = `an error is only logged, so the example passes: ${logged.message}; throw it, or leave out the \`.catch\``;
  return { ...result, warnings: [{ ...logged, message }] };
}

/** `written` is the example as its author wrote it, and `runnable` as Node can load it. */
export async function runModule(
  context: RunContext,
  written: Job,
  runnable: Job,
  tsconfigPath: string | null,
): Promise<JobResult> {
  const { name } = runnable.main;
  const files = runnable.files.length > 0 ? [PACKAGE_FILE, ...runnable.files] : [];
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
  if (result.outcome === "ok") return result;
  const neverStarted =
    result.stdout === "" && FAILED_TO_LINK.test(result.stderr) && !/\bimport\s*\(/.test(written.main.text);
  const outcome = neverStarted ? "compile-error" : result.outcome;
  return { ...result, outcome, stdout: tidyNodeErrors(result.stdout), stderr: tidyNodeErrors(result.stderr) };
}
