/** Any language for which doc.toml names a command. */
import { resolve } from "node:path";
import { failure, type Job, type JobProblem, type RunContext, type Runner } from "../job.ts";
import type { LanguageSettings } from "../settings.ts";
import { lastLine, runScript } from "./script-runner.ts";

export function commandRunner(context: RunContext, { command = [], check }: LanguageSettings): Runner {
  const { folder } = context.settings;
  const filledIn = (words: string[], job: Job): string[] => {
    const withFile = words.some((word) => word.includes("{file}")) ? words : [...words, "{file}"];
    const [program = "", ...args] = withFile.map((word) =>
      word.replace(/\{(file|book)\}/g, (_, name) => (name === "file" ? job.main.name : folder)),
    );
    return [/^\.\.?[\\/]/.test(program) ? resolve(folder, program) : program, ...args];
  };
  return {
    // We know nothing of what the command reads.
    fingerprint: async () => null,
    run: (jobs) =>
      jobs.map(async (job) => {
        if (job.goal === "compile" && !check) {
          const advice = `add a \`check\` command under \`[languages.${job.language}]\`, or mark the block \`ignore\``;
          return failure(
            "unsupported",
            "unsupported",
            `${job.language} cannot be compiled without running it; ${advice}`,
          );
        }
        return runScript(context, job, {
          command: filledIn(command, job),
          check: check ? filledIn(check, job) : null,
          explain: ({ stderr }) => explain(job, stderr),
        });
      }),
  };
}

/** Most tools say `file:line`, `file:line:column` or `file line N`. */
function explain({ main }: Job, stderr: string): JobProblem | null {
  const positionIn = (text: string): RegExpExecArray | null =>
    /^(?::|\(|"?,? (?:on )?line )(\d+)(?:[:,](\d+))?/.exec(text.split(main.name)[1] ?? "");
  const report = stderr.split("\n").find(positionIn);
  const [, line, column] = positionIn(report ?? "") ?? [];
  if (report === undefined)
    return stderr.trim() === "" ? null : { kind: "failure", message: lastLine(stderr), position: null };
  const position = { file: main.name, line: Number(line), column: column === undefined ? null : Number(column) };
  return { kind: "failure", message: report.trim(), position };
}
