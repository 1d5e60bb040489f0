/** Shell scripts, and the commands of `console` transcripts. */
import type { Job, JobProblem, RunContext, Runner } from "../job.ts";
import { runScript } from "./script-runner.ts";
import { PRELUDE } from "./shell-failures.ts";

/** Bash reads this file before the script. */
const PRELUDE_FILE = { name: ".proofbook-prelude", text: `unset BASH_ENV; rm .proofbook-prelude; ${PRELUDE}\n` };

export function shellRunner(context: RunContext): Runner {
  return {
    // A script can depend on anything that is installed.
    fingerprint: async () => null,
    run: (jobs) =>
      jobs.map((job) =>
        runScript(
          context,
          { ...job, files: [...job.files, PRELUDE_FILE] },
          {
            command: ["bash", job.main.name],
            env: { BASH_ENV: `./${PRELUDE_FILE.name}` },
            check: ["bash", "-n", job.main.name],
            explain: ({ stderr }) => explain(job, stderr),
          },
        ),
      ),
  };
}

function explain({ main }: Job, stderr: string): JobProblem | null {
  const reports = [...stderr.matchAll(/^([^:\n]+):(?: line )?(\d+): (.*)/gm)].filter(([, file]) => file === main.name);
  const report = reports.findLast(([, , , message]) => message?.startsWith("the command failed")) ?? reports[0];
  if (!report) return null;
  return {
    kind: "failure",
    message: report[3] ?? "",
    position: { file: main.name, line: Number(report[2]), column: null },
  };
}
