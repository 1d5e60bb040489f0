import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { lazy } from "../../collections/lazy.ts";
import { isFolder } from "../../system/paths.ts";
import {
  allText,
  isOwnFile,
  type Job,
  type JobProblem,
  type JobResult,
  type RunContext,
  type Runner,
  ToolchainError,
} from "../job.ts";
import { askToolchain } from "../process/example-process.ts";
import { PYTHON_SURROUNDINGS, withSurroundings } from "../surroundings.ts";
import { projectAround } from "./project.ts";
import { lastLine, runScript } from "./script-runner.ts";

interface Python {
  executable: string;
  version: string;
  standardModules: string[];
}

const DESCRIBE =
  "import json, sys; print(json.dumps({'executable': sys.executable, 'version': sys.version, 'standardModules': list(getattr(sys, 'stdlib_module_names', []))}))";
const COMPILE = "import sys; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";
const ADVICE = "install Python 3, or take `python` out of `--run` and doc.toml";
/** Loads code in ways that its `import` statements do not show. */
const LOADS_UNSEEN = /\b(?:importlib|__import__|runpy|pkgutil|mock|loadTestsFromNames?)\b/;
const MISSING_MODULE = /^ModuleNotFoundError: /;
/** Of a thread, a child process, a task that nobody awaits, a finaliser or exit handler, and `unittest`. */
const FAILURES_ON_THE_SIDE = [
  /^(?:Exception in thread|Process) .*(?=:\r?\nTraceback)/m,
  /^(?:(?:Task|Future) exception was never retrieved|Exception in callback .*)/m,
  /^Exception ignored .*(?=\r?\nTraceback)/m,
  /^FAILED \((?:failures|errors)=.*/m,
];
const DOCTEST_FAILURE = /^\*\*\*Test Failed\*\*\* .*/m;

async function findPython(): Promise<Python> {
  const ask = async (program: string): Promise<Python> =>
    JSON.parse(await askToolchain([program, "-c", DESCRIBE], ADVICE));
  try {
    return await ask("python3");
  } catch (error) {
    if (!(error instanceof ToolchainError)) throw error;
    return ask("python").catch(() => Promise.reject(error));
  }
}

export function pythonRunner(context: RunContext): Runner {
  const { folder } = context.settings;
  const python = lazy(findPython);
  const project = projectAround(folder, ["pyproject.toml", "setup.py", "setup.cfg"]);
  const projectFolders = project === null ? [] : [project, join(project, "src")].filter(isFolder);
  const searchPath = (job: Job): string[] => [
    job.importFolder,
    folder,
    ...projectFolders,
    ...(process.env.PYTHONPATH?.split(delimiter) ?? []),
  ];
  return {
    fingerprint: async (job) => {
      const { executable, version, standardModules } = await python();
      const text = allText(job);
      const isShadowed = (name: string): boolean =>
        searchPath(job).some((entry) => existsSync(join(entry, name)) || existsSync(join(entry, `${name}.py`)));
      const isStandard = importsOf(text).every((name) => standardModules.includes(name) && !isShadowed(name));
      if (!isStandard || LOADS_UNSEEN.test(text)) return null;
      return withSurroundings(`${executable} ${version}`, job, PYTHON_SURROUNDINGS);
    },
    run: (jobs) =>
      jobs.map(async (job) => {
        const { executable } = await python();
        const result = await runScript(context, job, {
          command: [executable, job.main.name],
          check: [executable, "-c", COMPILE, job.main.name],
          env: {
            PYTHONPATH: searchPath(job).join(delimiter),
            PYTHONUTF8: "1",
            PYTHONUNBUFFERED: "1",
            PYTHONDONTWRITEBYTECODE: "1",
            // Any other value would switch `assert` off.
            PYTHONOPTIMIZE: "",
          },
          explain: ({ stderr }) => explain(job, stderr),
        });
        return withTrueOutcome(job, result);
      }),
  };
}

/** Python exits with 0 after some failures, and with 1 when it only lacks a package. */
function withTrueOutcome(job: Job, result: JobResult): JobResult {
  const { outcome, stdout, stderr } = result;
  if (outcome === "runtime-failure" && MISSING_MODULE.test(lastLine(stderr)))
    return { ...result, outcome: "unsupported" };
  if (outcome !== "ok") return result;
  const reports = [...FAILURES_ON_THE_SIDE.map((pattern) => pattern.exec(stderr)), DOCTEST_FAILURE.exec(stdout)];
  const report = reports.find((found) => found !== null)?.[0];
  if (report === undefined) return result;
  const problem = explain(job, stderr) ?? { kind: "failure", message: report, position: null };
  return { ...result, outcome: "runtime-failure", problems: [problem] };
}

/** The top-level packages that are imported. Prose that looks like an import only costs the example its caching. */
function importsOf(text: string): string[] {
  const statements = [...text.matchAll(/\bfrom\s+([\w.]+)\s+import\b|\bimport\s+([^\n;#]+)/g)];
  const modules = statements.flatMap(([, from, list = ""]) => from ?? list.split(","));
  return modules.map((module) => /^\s*(\w*)/.exec(module)?.[1] ?? "");
}

function explain(job: Job, stderr: string): JobProblem | null {
  const frames = [...stderr.matchAll(/^[ |]*File "(.+)", line (\d+)/gm)];
  const [, file, line] = frames.findLast(([, name = ""]) => isOwnFile(job, name)) ?? [];
  if (file === undefined) return null;
  const afterFrames = stderr.slice(frames.at(-1)?.index);
  const message = /^[A-Za-z_][\w.]*(?::.*)?$/m.exec(afterFrames)?.[0] ?? lastLine(stderr);
  return { kind: "exception", message, position: { file, line: Number(line), column: null } };
}
