/** What the languages that are run from one source file have in common. */
import { COMPILED, type Job, type JobResult, type RunContext } from "../job.ts";
import { type ExampleProcess, runExampleProcess } from "../process/example-process.ts";
import { withFiles } from "../process/scratch.ts";

export interface Script extends Omit<ExampleProcess, "folder"> {
  /** A command that compiles without running, or null if the language has none. */
  check: string[] | null;
}

/** A failing run is checked afterwards to tell a syntax error from a failure, which spares passing ones a process. */
export function runScript({ settings, slots }: RunContext, job: Job, script: Script): Promise<JobResult> {
  const execute = (command: string[]): Promise<JobResult> =>
    withFiles([job.main, ...job.files], (folder) => runExampleProcess(settings, { ...script, command, folder }));
  const check = async (): Promise<JobResult> => {
    const checked = script.check ? await execute(script.check) : COMPILED;
    if (checked.outcome !== "runtime-failure") return checked.outcome === "ok" ? COMPILED : checked;
    const problems = checked.problems.map((problem) => ({ ...problem, kind: "syntax" }));
    return { ...checked, outcome: "compile-error", problems };
  };
  return slots.use(async () => {
    if (job.goal === "compile") return check();
    const result = await execute(script.command);
    const checked = result.outcome === "runtime-failure" ? await check() : COMPILED;
    return checked.outcome === "compile-error" ? checked : result;
  });
}

export function lastLine(text: string): string {
  const trimmed = text.trimEnd();
  return trimmed.slice(trimmed.lastIndexOf("\n") + 1).trim();
}
