/** Python, with the hooks of hooks/sitecustomize.py. */
import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { lazy } from "../../collections/lazy.ts";
import { distPath } from "../../installation.ts";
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
import { askToolchain, pathVariable } from "../process/example-process.ts";
import { isPure, withVariables } from "../purity.ts";
import type { RunSettings } from "../settings.ts";
import { isUnchecked, withReportedFailure, withReportedFailures } from "./hook-report.ts";
import { projectAround } from "./project.ts";
import { lastLine, runScript } from "./script-runner.ts";

interface Python {
  executable: string;
  version: string;
  standardModules: string[];
}

const DESCRIBE =
  "import json, sys; print(json.dumps({'executable': sys.executable, 'version': sys.version, 'standardModules': list(getattr(sys, 'stdlib_module_names', []))}))";
const COMPILE =
  "import ast, sys; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec', ast.PyCF_ALLOW_TOP_LEVEL_AWAIT)";
const MAY_AWAIT = /\bawait\b|\basync\s+(?:for|with)\b/;
const ADVICE = "install Python 3, or take `python` out of `--run` and doc.toml";

async function findPython(settings: RunSettings): Promise<Python> {
  const ask = async (program: string): Promise<Python> =>
    JSON.parse(await askToolchain([program, "-c", DESCRIBE], ADVICE, pathVariable(settings)));
  try {
    return await ask("python3");
  } catch (error) {
    if (!(error instanceof ToolchainError)) throw error;
    return ask("python").catch(() => Promise.reject(error));
  }
}

/** Whether a file in the folder would be loaded in place of a part of the standard library, or at every start. */
function changesTheLibrary(folder: string, { standardModules }: Python): boolean {
  const modules = isFolder(folder) ? readdirSync(folder).map((name) => name.replace(/\..*/, "")) : [];
  return modules.some((name) => standardModules.includes(name) || /^(?:site|user)customize$/.test(name));
}

export function pythonRunner(context: RunContext): Runner {
  const { folder } = context.settings;
  const python = lazy(() => findPython(context.settings));
  const project = projectAround(folder, ["pyproject.toml", "setup.py", "setup.cfg"]);
  const projectFolders = project === null ? [] : [project, join(project, "src")].filter(isFolder);
  const searchPath = (job: Job): string[] => [
    // A project's examples import its files as they stand, and not a finished copy beside the page.
    ...(job.workFolder === undefined ? [job.importFolder, folder] : []),
    ...projectFolders,
    ...(process.env.PYTHONPATH?.split(delimiter) ?? []),
  ];
  const changesByFolder = new Map<string, boolean>();
  return {
    fingerprint: async (job) => {
      if (job.workFolder !== undefined || (job.goal === "run" && !isPure("python", allText(job)))) return null;
      const found = await python();
      const changesIt = (entry: string): boolean => {
        const changes = changesByFolder.get(entry) ?? changesTheLibrary(entry, found);
        changesByFolder.set(entry, changes);
        return changes;
      };
      if (found.standardModules.length === 0 || searchPath(job).some(changesIt)) return null;
      return withVariables(`${found.executable} ${found.version}`, /^PYTHON/);
    },
    run: (jobs) =>
      jobs.map(async (job) => {
        const { executable } = await python();
        return runScript(context, job, {
          command: [executable, ...argumentsFor(job)],
          check: [executable, "-c", COMPILE, job.main.name],
          env: {
            PYTHONPATH: [distPath("hooks"), ...searchPath(job)].join(delimiter),
            PYTHONUTF8: "1",
            PYTHONUNBUFFERED: "1",
            PYTHONDONTWRITEBYTECODE: "1",
            // Any other value would switch `assert` off.
            PYTHONOPTIMIZE: "",
          },
          explain: ({ stderr }) => explain(job, stderr),
          amend: (result, reported) => amend(job, result, reported),
        });
      }),
  };
}

function argumentsFor({ main, cells, checksValues }: Job): string[] {
  if (!cells && !checksValues && !MAY_AWAIT.test(main.text)) return [main.name];
  return [distPath("hooks", "run_example.py"), main.name, JSON.stringify({ cells, checksValues })];
}

/** Python exits with 0 after some failures, and with 1 when it only lacks a package. */
function amend(job: Job, ran: JobResult, all: JobProblem[]): JobResult {
  const [warnings, reported] = [all.filter(isUnchecked), all.filter((problem) => !isUnchecked(problem))];
  const result = { ...ran, warnings };
  if (job.cells) return withReportedFailures(result, reported);
  const missing = result.outcome === "runtime-failure" && reported.find(({ kind }) => kind.startsWith("missing-"));
  if (!missing) return withReportedFailure(result, reported[0]);
  const outcome = missing.kind === "missing-module" ? "unsupported" : result.outcome;
  return { ...result, outcome, problems: [{ ...missing, kind: "exception" }] };
}

function explain(job: Job, stderr: string): JobProblem | null {
  const frames = [...stderr.matchAll(/^[ |]*File "(.+)", line (\d+)/gm)];
  const [, file, line] = frames.findLast(([, name = ""]) => isOwnFile(job, name)) ?? [];
  if (file === undefined) return null;
  const afterFrames = stderr.slice(frames.at(-1)?.index);
  const message = /^[A-Za-z_][\w.]*(?::.*)?$/m.exec(afterFrames)?.[0] ?? lastLine(stderr);
  return { kind: "exception", message, position: { file, line: Number(line), column: null } };
}
