/** TypeScript: checked by the project's compiler if it has one, then run as JavaScript. */
import type { TransformFailure } from "esbuild";
import type { TsConfigResult } from "get-tsconfig";
import { lazy } from "../../collections/lazy.ts";
import {
  type Cell,
  COMPILED,
  type Job,
  type JobProblem,
  type JobResult,
  type RunContext,
  type Runner,
} from "../job.ts";
import { nodeFingerprint, runModule } from "./javascript.ts";
import { type CellCode, notebookJob, textOfCell } from "./notebook.ts";
import { stripTypes, withAllImports } from "./strip-types.ts";
import { checkTypes } from "./type-check.ts";
import { nestCells } from "./typescript-cells.ts";
import { findTsconfig, findTypeScript, type TypeScript } from "./typescript-compiler.ts";
import { keepValueComments, watchValues } from "./value-comments.ts";

interface Project {
  tsconfig: TsConfigResult | null;
  compiler: TypeScript | null;
}

async function javaScriptOf(job: Job, text: string, tsconfig: TsConfigResult | null): Promise<CellCode> {
  try {
    const code = await stripTypes(job.checksValues ? keepValueComments(text) : text, job.main.name, tsconfig);
    return job.cells ? { code, droppedImports: await withAllImports(text, tsconfig) } : { code };
  } catch (error) {
    if (!isTransformFailure(error)) throw error;
    return { problems: syntaxProblems(error) };
  }
}

async function runChecked(context: RunContext, job: Job, { tsconfig }: Project): Promise<JobResult> {
  const stripped = await javaScriptOf(job, job.main.text, tsconfig);
  if ("problems" in stripped) return { ...COMPILED, outcome: "compile-error", problems: stripped.problems };
  if (job.goal === "compile") return COMPILED;
  const text = job.checksValues ? watchValues(stripped.code, job.main.name, "module") : stripped.code;
  const main = { name: job.main.name.replace(/\.ts$/, ".mjs"), text };
  return runModule(context, job, { ...job, main }, tsconfig?.path ?? null);
}

async function runNotebook(
  context: RunContext,
  job: Job,
  cells: Cell[],
  { tsconfig, compiler }: Project,
): Promise<JobResult> {
  const codes = await Promise.all(cells.map((cell) => javaScriptOf(job, textOfCell(job, cell), tsconfig)));
  const nested = nestCells(job, cells, (index) => "problems" in (codes[index] ?? {}));
  const checked = (compiler && (await checkTypes(context, compiler, [nested.job])[0])) || COMPILED;
  if (checked.outcome !== "ok" && checked.outcome !== "compile-error") return checked;
  const problems = checked.problems.flatMap(nested.unnest);
  const ownerOf = ({ position }: JobProblem): number =>
    position?.file === job.main.name
      ? Math.max(
          0,
          cells.findLastIndex(({ first }) => first <= position.line),
        )
      : 0;
  const withTypes = codes.map((code, index) => {
    const own = problems.filter((problem) => ownerOf(problem) === index);
    return own.length > 0 ? { problems: own } : code;
  });
  return runModule(context, job, notebookJob(job, cells, withTypes), tsconfig?.path ?? null);
}

export function typeScriptRunner(context: RunContext): Runner {
  const { folder } = context.settings;
  const project = lazy(async (): Promise<Project> => {
    const tsconfig = await findTsconfig(folder);
    return { tsconfig, compiler: await findTypeScript(folder, tsconfig) };
  });
  return {
    fingerprint: async (job) => {
      const { tsconfig, compiler } = await project();
      const node = nodeFingerprint(job);
      if (node === null || compiler?.fingerprint === null) return null;
      return JSON.stringify([node, compiler?.fingerprint, tsconfig?.config]);
    },
    run: (jobs) => {
      const single = jobs.filter(({ cells }) => !cells);
      const checks = project().then(({ compiler }) => (compiler ? checkTypes(context, compiler, single) : []));
      return jobs.map(async (job) => {
        const found = await project();
        const checked = (await (await checks)[single.indexOf(job)]) ?? COMPILED;
        if (checked.outcome !== "ok") return checked;
        const result = await (job.cells
          ? runNotebook(context, job, job.cells, found)
          : runChecked(context, job, found));
        return { ...result, hasUncheckedTypes: found.compiler === null };
      });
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
