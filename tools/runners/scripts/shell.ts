/** Shell scripts, and the commands of `console` transcripts. */
import type { Job, JobProblem, JobResult, RunContext, Runner } from "../job.ts";
import { runScript } from "./script-runner.ts";
import { COMMAND_FAILED, PRELUDE, SAME_STATUS } from "./shell-failures.ts";
import { withCheckedLists } from "./shell-lists.ts";

/** Bash reads this file before the script. */
const PRELUDE_FILE = { name: ".proofbook-prelude", text: `unset BASH_ENV; rm .proofbook-prelude; ${PRELUDE}\n` };

export function shellRunner(context: RunContext): Runner {
  return {
    // A script can depend on anything that is installed.
    fingerprint: async () => null,
    run: (jobs) => jobs.map((job) => runShell(context, job)),
  };
}

async function runShell(context: RunContext, job: Job): Promise<JobResult> {
  const main = { ...job.main, text: await withCheckedLists(job.main.text) };
  const result = await runScript(
    context,
    { ...job, main, files: [...job.files, PRELUDE_FILE] },
    {
      command: ["bash", main.name],
      env: { BASH_ENV: `./${PRELUDE_FILE.name}` },
      check: ["bash", "-n", main.name],
      explain: ({ stderr }) => explain(job, stderr),
    },
  );
  // A failure in `echo "$(a)"` ends only the substitution, and the script exits with 0.
  const problem = result.outcome === "ok" ? explain(job, result.stderr) : null;
  if (problem?.message.startsWith(COMMAND_FAILED))
    return { ...result, outcome: "runtime-failure", problems: [problem] };
  // A syntax error quotes its line.
  return { ...result, stderr: result.stderr.replaceAll(`; ${SAME_STATUS}`, "") };
}

function explain({ main }: Job, stderr: string): JobProblem | null {
  const reports = [...stderr.matchAll(/^([^:\n]+):(?: line )?(\d+): (.*)/gm)].filter(([, file]) => file === main.name);
  const report = reports.findLast(([, , , message]) => message?.startsWith(COMMAND_FAILED)) ?? reports[0];
  if (!report) return null;
  return {
    kind: "failure",
    message: report[3] ?? "",
    position: { file: main.name, line: Number(report[2]), column: null },
  };
}
