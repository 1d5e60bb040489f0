/** Shell scripts, and the commands of `console` transcripts. */
import { distPath } from "../../installation.ts";
import type { Job, JobProblem, JobResult, RunContext, Runner } from "../job.ts";
import { withReportedFailure } from "./hook-report.ts";
import { runScript } from "./script-runner.ts";
import { TRANSCRIPT_STEP, withChecks, withoutChecks } from "./shell-rewriting.ts";

/** Within `$(…)` or a sourced file, and for a few errors anywhere, Bash only complains and no trap of ours runs. */
const EXPANSION_ERROR =
  /^.*: line \d+: .*(?:bad substitution|bad array subscript|error token is|unbound variable|parameter (?:null or )?not set).*/m;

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
  // A transcript shows a reader's shell, which has no script and no line to name.
  const prefix = new RegExp(`${main.name.replace(".", "\\.")}: line \\d+: `, "g");
  const stdout = main.text.includes(TRANSCRIPT_STEP) ? result.stdout.replace(prefix, "bash: ") : result.stdout;
  return { ...result, problems, stdout, stderr: withoutChecks(result.stderr) };
}

/** The first failure is the cause of those around it. */
function amend(job: Job, result: JobResult, reported: JobProblem[]): JobResult {
  const cause = reported.find(({ position }) => position?.line) ?? (reported[0] && { ...reported[0], position: null });
  if (result.outcome === "runtime-failure") return cause ? { ...result, problems: [cause] } : result;
  const said = complaints(job, result.stderr);
  const error = EXPANSION_ERROR.exec(result.stderr)?.[0];
  const unexpanded =
    error &&
    (said.find(({ message }) => error.endsWith(message)) ?? { kind: "failure", message: error, position: null });
  const missing = said.filter(({ message }) => message.endsWith(": command not found"));
  const warnings = missing.map((found) => ({
    ...found,
    message: `${found.message}, and the script goes on as if it had failed`,
  }));
  return withReportedFailure({ ...result, warnings }, cause ?? (unexpanded || undefined));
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
