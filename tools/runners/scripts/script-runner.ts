/** What the languages that are run from one source file have in common. */

import { join } from "node:path";
import { afterEvents, CELL_START } from "../cells.ts";
import { COMPILED, type Job, type JobProblem, type JobResult, type RunContext } from "../job.ts";
import { type ExampleProcess, runExampleProcess } from "../process/example-process.ts";
import { inFolderOf, withFiles } from "../process/scratch.ts";
import { REPORT_VARIABLE, readReport } from "./hook-report.ts";

export interface Script extends Pick<ExampleProcess, "command" | "env" | "explain"> {
  /** A command that compiles without running, or null if the language has none. */
  check: string[] | null;
  /** Keeps the script out of the folder that it runs in. Its name in the commands then becomes its path. */
  liesOutside?: boolean;
  /** Corrects the result of a run by what our hooks reported. */
  amend?: (result: JobResult, reported: JobProblem[]) => JobResult;
}

function execute(context: RunContext, job: Job, script: Script, words: string[]): Promise<JobResult> {
  const { main, files, extraSeconds } = job;
  const { liesOutside, amend } = script;
  const explain: Script["explain"] = (failed) =>
    script.explain(job.cells ? { ...failed, stderr: afterEvents(failed.stderr) } : failed);
  // A script may look for the page's files beside itself.
  return withFiles(liesOutside ? [main, ...files] : [], (programFolder) =>
    inFolderOf(job, liesOutside ? [] : [main], async (folder) => {
      const report = join(programFolder, ".report");
      const command = words.map((word) => (liesOutside && word === main.name ? join(programFolder, word) : word));
      const restartsAt = job.cells && CELL_START;
      const env = { ...script.env, [REPORT_VARIABLE]: report };
      const result = await runExampleProcess(context, {
        command,
        folder,
        programFolder,
        env,
        extraSeconds,
        explain,
        restartsAt,
      });
      return amend && words === script.command
        ? amend(result, readReport(report, job, [programFolder, folder]))
        : result;
    }),
  );
}

/** A failing run is checked afterwards to tell a syntax error from a failure, which spares passing ones a process. */
export function runScript(context: RunContext, job: Job, script: Script): Promise<JobResult> {
  const check = async (): Promise<JobResult> => {
    const checked = script.check ? await execute(context, job, script, script.check) : COMPILED;
    if (checked.outcome !== "runtime-failure") return checked.outcome === "ok" ? COMPILED : checked;
    const problems = checked.problems.map((problem) => ({ ...problem, kind: "syntax" }));
    return { ...checked, outcome: "compile-error", problems };
  };
  return context.slots.use(async () => {
    // The driver of cells compiles each by itself.
    if (job.cells) return execute(context, job, script, script.command);
    if (job.goal === "compile") return check();
    const result = await execute(context, job, script, script.command);
    const checked = result.outcome === "runtime-failure" ? await check() : COMPILED;
    return checked.outcome === "compile-error" ? checked : result;
  });
}

export function lastLine(text: string): string {
  const trimmed = text.trimEnd();
  return trimmed.slice(trimmed.lastIndexOf("\n") + 1).trim();
}
