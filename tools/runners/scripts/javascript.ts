/** JavaScript and TypeScript, as ES modules in the Node that runs us. */
import { isBuiltin } from "node:module";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { TransformFailure } from "esbuild";
import { distPath } from "../../installation.ts";
import { allText, COMPILED, type Job, type JobProblem, type JobResult, type RunContext, type Runner } from "../job.ts";
import { explainNodeFailure, importsOf, tidyNodeErrors } from "./node-errors.ts";
import { projectAround } from "./project.ts";
import { runScript } from "./script-runner.ts";
import { stripTypes } from "./strip-types.ts";
import { checkTypes, findTypeScript } from "./type-check.ts";

const READS_SURROUNDINGS = /\b(?:env\b|createRequire|child_process|import\s*\(|import\.meta\.resolve)/;
/** Node finds these before the module's first line runs, so they are not the failure that `should_fail` means. */
const FAILED_TO_LINK = /ERR_MODULE_NOT_FOUND|ERR_UNKNOWN_BUILTIN_MODULE|does not provide an export named/;
/** So that Node's module loader reads the `.js` files of `file=` blocks as modules too. */
const PACKAGE_FILE = { name: "package.json", text: '{ "type": "module" }\n' };

function usesOnlyNode(job: Job): boolean {
  return importsOf(allText(job)).every(isBuiltin) && !READS_SURROUNDINGS.test(allText(job));
}

export function javaScriptRunner(context: RunContext): Runner {
  return {
    fingerprint: async (job) => (usesOnlyNode(job) ? `${process.version} ${process.env.NODE_OPTIONS}` : null),
    run: (jobs) => jobs.map((job) => runModule(context, job, job)),
  };
}

export function typeScriptRunner(context: RunContext): Runner {
  const compiler = findTypeScript(context.settings.folder);
  const runChecked = async (job: Job, checked: JobResult): Promise<JobResult> => {
    if (checked.outcome !== "ok") return checked;
    try {
      const text = await stripTypes(job.main.text, job.main.name);
      if (job.goal === "compile") return COMPILED;
      return await runModule(context, job, { ...job, main: { name: job.main.name.replace(/\.ts$/, ".mjs"), text } });
    } catch (error) {
      if (!isTransformFailure(error)) throw error;
      return { outcome: "compile-error", problems: syntaxProblems(error), stdout: "", stderr: "" };
    }
  };
  return {
    fingerprint: async (job) =>
      usesOnlyNode(job) ? `${process.version} ${process.env.NODE_OPTIONS} ${compiler?.fingerprint}` : null,
    run: (jobs) => {
      const checks = compiler ? checkTypes(context, compiler, jobs) : [];
      return jobs.map(async (job, index) => runChecked(job, (await checks[index]) ?? COMPILED));
    },
  };
}

function isTransformFailure(error: unknown): error is TransformFailure {
  return error instanceof Error && "errors" in error && Array.isArray(error.errors);
}

function syntaxProblems({ errors }: TransformFailure): JobProblem[] {
  return errors.map(({ text, location }) => ({
    kind: "syntax",
    message: text,
    position: location && { file: location.file, line: location.line, column: location.column + 1 },
  }));
}

/** Hooks start a thread, so only an example that needs them gets them. */
function hookFlags({ settings }: RunContext, job: Job): string[] {
  if (usesOnlyNode(job)) return [];
  const folders = [
    job.importFolder,
    settings.folder,
    projectAround(settings.folder, ["package.json"]) ?? settings.folder,
  ];
  const importFolders = JSON.stringify([...new Set(folders)].map((folder) => pathToFileURL(folder + sep).href));
  const hooks = JSON.stringify(pathToFileURL(distPath("node-hooks.js")).href);
  const registration = `import { register } from "node:module"; import { pathToFileURL } from "node:url";
register(${hooks}, { data: { exampleFolder: pathToFileURL("./").href, importFolders: ${importFolders} } });`;
  return ["--import", `data:text/javascript,${encodeURIComponent(registration)}`];
}

/** `written` is the example as its author wrote it, and `runnable` as Node can load it. */
async function runModule(context: RunContext, written: Job, runnable: Job): Promise<JobResult> {
  const { name } = runnable.main;
  const files = runnable.files.length > 0 ? [PACKAGE_FILE, ...runnable.files] : [];
  const result = await runScript(
    context,
    { ...runnable, files },
    {
      command: [process.execPath, "--enable-source-maps", "--test-reporter=tap", ...hookFlags(context, written), name],
      check: [process.execPath, "--check", name],
      // Under `node --test`, this variable would make `node:test` talk to a parent that is not listening.
      env: { NODE_TEST_CONTEXT: "" },
      explain: (failed) => explainNodeFailure(written, failed),
    },
  );
  if (result.outcome === "ok") return result;
  const neverStarted =
    result.stdout === "" && FAILED_TO_LINK.test(result.stderr) && !/\bimport\s*\(/.test(written.main.text);
  const outcome = neverStarted ? "compile-error" : result.outcome;
  return { ...result, outcome, stdout: tidyNodeErrors(result.stdout), stderr: tidyNodeErrors(result.stderr) };
}
