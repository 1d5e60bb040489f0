/** Shell scripts, and the commands of `console` transcripts. */
import { distPath } from "../../installation.ts";
import type { Job, JobProblem, JobResult, RunContext, Runner } from "../job.ts";
import { withReportedFailure } from "./hook-report.ts";
import { runScript } from "./script-runner.ts";
import { withChecks, withoutChecks } from "./shell-rewriting.ts";

/** Within `$(…)` such an error ends only the substitution, where no trap of ours can see it. */
const EXPANSION_ERROR = /bad substitution|error token is|unbound variable|parameter (?:null or )?not set/;

export function shellRunner(context: RunContext): Runner {
  return {
    // A script can depend on anything that is installed.
    fingerprint: async () => null,
    run: (jobs) => jobs.map((job) => runShell(context, job)),
  };
}

async function runShell(context: RunContext, job: Job): Promise<JobResult> {
  const main = { ...job.main, text: await withChecks(job.main.text) };
  const result = await runScript(
    context,
    { ...job, main },
    {
      command: ["bash", main.name],
      check: ["bash", "-n", main.name],
      env: { BASH_ENV: distPath("hooks", "prelude.bash") },
      liesOutside: true,
      explain: ({ stderr }) => complaints(job, stderr)[0] ?? null,
      amend: (ran, reported) => amend(job, ran, reported),
    },
  );
  const problems = result.problems.map((problem) => ({ ...problem, message: withoutChecks(problem.message) }));
  return { ...result, problems, stderr: withoutChecks(result.stderr) };
}

/** The first failure is the cause of those around it. */
function amend(job: Job, result: JobResult, reported: JobProblem[]): JobResult {
  const cause = reported.find(({ position }) => position?.line) ?? (reported[0] && { ...reported[0], position: null });
  if (result.outcome === "runtime-failure") return cause ? { ...result, problems: [cause] } : result;
  const unexpanded = complaints(job, result.stderr).find(({ message }) => EXPANSION_ERROR.test(message));
  return withReportedFailure(result, cause ?? unexpanded);
}

/** What Bash itself says about lines of the script. */
function complaints({ main }: Job, stderr: string): JobProblem[] {
  const reports = [...stderr.matchAll(/^([^:\n]+): line (\d+): (.*)/gm)].filter(([, file]) => file === main.name);
  return reports.map(([, , line, message = ""]) => ({
    kind: "failure",
    message,
    position: { file: main.name, line: Number(line), column: null },
  }));
}
