/** JavaScript, as an ES module in the Node that runs us. */
import { isBuiltin } from "node:module";
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { distPath } from "../../installation.ts";
import { allText, type Job, type JobResult, type RunContext, type Runner } from "../job.ts";
import { NODE_SURROUNDINGS, withSurroundings } from "../surroundings.ts";
import { explainNodeFailure, importsOf, tidyNodeErrors } from "./node-errors.ts";
import { projectAround } from "./project.ts";
import { runScript } from "./script-runner.ts";

/** Loads code in ways that its `import` statements do not show. */
const LOADS_UNSEEN = /\b(?:createRequire|getBuiltinModule|(?:import|require)\s*\(|import\.meta\.resolve)|<reference\b/;
/** Node finds these before the module's first line runs, so they are not the failure that `should_fail` means. */
const FAILED_TO_LINK = /ERR_MODULE_NOT_FOUND|ERR_UNKNOWN_BUILTIN_MODULE|does not provide an export named/;
/** So that Node's module loader reads the `.js` files of `file=` blocks as modules too. */
const PACKAGE_FILE = { name: "package.json", text: '{ "type": "module" }\n' };

function usesOnlyNode(job: Job): boolean {
  return importsOf(allText(job)).every(isBuiltin) && !LOADS_UNSEEN.test(allText(job));
}

export function nodeFingerprint(job: Job): string | null {
  return usesOnlyNode(job) ? withSurroundings(process.version, job, NODE_SURROUNDINGS) : null;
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
  const registration = `import { register } from "node:module"; import { pathToFileURL } from "node:url";
register(${hooks}, { data: { exampleFolder: pathToFileURL("./").href, importFolders: ${importFolders}, tsconfigPath: ${JSON.stringify(tsconfigPath)} } });`;
  return ["--import", `data:text/javascript,${encodeURIComponent(registration)}`];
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
  const result = await runScript(
    context,
    { ...runnable, files },
    {
      command: [process.execPath, ...flags, name],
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
