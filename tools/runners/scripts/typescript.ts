/** TypeScript: checked by the project's compiler if it has one, then run as JavaScript. */
import type { TransformFailure } from "esbuild";
import { lazy } from "../../collections/lazy.ts";
import { COMPILED, type Job, type JobProblem, type JobResult, type RunContext, type Runner } from "../job.ts";
import { nodeFingerprint, runModule } from "./javascript.ts";
import { stripTypes } from "./strip-types.ts";
import { checkTypes } from "./type-check.ts";
import { findTsconfig, findTypeScript } from "./typescript-compiler.ts";

export function typeScriptRunner(context: RunContext): Runner {
  const { folder } = context.settings;
  const project = lazy(async () => {
    const tsconfig = await findTsconfig(folder);
    return { tsconfig, compiler: await findTypeScript(folder, tsconfig) };
  });
  const runChecked = async (job: Job): Promise<JobResult> => {
    const { tsconfig } = await project();
    try {
      const text = await stripTypes(job.main.text, job.main.name, tsconfig);
      if (job.goal === "compile") return COMPILED;
      const main = { name: job.main.name.replace(/\.ts$/, ".mjs"), text };
      return await runModule(context, job, { ...job, main }, tsconfig?.path ?? null);
    } catch (error) {
      if (!isTransformFailure(error)) throw error;
      return { outcome: "compile-error", problems: syntaxProblems(error), stdout: "", stderr: "" };
    }
  };
  return {
    fingerprint: async (job) => {
      const { tsconfig, compiler } = await project();
      const node = nodeFingerprint(job);
      if (node === null || compiler?.fingerprint === null) return null;
      return JSON.stringify([node, compiler?.fingerprint, tsconfig?.config]);
    },
    run: (jobs) => {
      const checks = project().then(({ compiler }) => (compiler ? checkTypes(context, compiler, jobs) : []));
      return jobs.map(async (job, index) => {
        const checked = (await (await checks)[index]) ?? COMPILED;
        if (checked.outcome !== "ok") return checked;
        return { ...(await runChecked(job)), hasUncheckedTypes: (await project()).compiler === null };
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
