import { bundledRunner } from "./bundled/bundled-runner.ts";
import type { CompilerPool } from "./bundled/pool.ts";
import type { Job, RunContext, Runner } from "./job.ts";
import { rustcRunner } from "./rustc/rustc-runner.ts";
import { commandRunner } from "./scripts/command.ts";
import { javaScriptRunner } from "./scripts/javascript.ts";
import { pythonRunner } from "./scripts/python.ts";
import { shellRunner } from "./scripts/shell.ts";
import { typeScriptRunner } from "./scripts/typescript.ts";

const BUILT_IN = new Map<string, (context: RunContext) => Runner>([
  ["rust", rustcRunner],
  ["javascript", javaScriptRunner],
  ["typescript", typeScriptRunner],
  ["python", pythonRunner],
  ["shell", shellRunner],
  ["console", shellRunner],
]);

/** Gives each job its runner, and the same one to jobs of a kind. */
export function runnerChooser(context: RunContext, pool: CompilerPool): (job: Job) => Runner {
  const bundled = bundledRunner(context, pool);
  const runners = new Map<string, Runner>();
  return ({ language, engine }) => {
    if (engine === "bundled") return bundled;
    const runner = runners.get(language) ?? createRunner(context, language);
    runners.set(language, runner);
    return runner;
  };
}

function createRunner(context: RunContext, language: string): Runner {
  const settings = context.settings.languages.get(language);
  if (settings?.command) return commandRunner(context, settings);
  const create = BUILT_IN.get(language);
  if (!create) throw new Error(`the settings switched on ${language}, which has no runner`);
  return create(context);
}
