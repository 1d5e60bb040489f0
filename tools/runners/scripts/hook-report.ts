/**
 * Our hooks in an example's process write what they see to a file, which the example cannot silence as it can its
 * streams. A record is a line of fields between tabs: a kind, a message, then a file and a line for each stack frame,
 * the innermost first.
 */
import { readFileSync } from "node:fs";
import { isFile } from "../../system/paths.ts";
import { isOwnFile, type Job, type JobProblem, type JobResult, type Position } from "../job.ts";
import { withoutFolder } from "../process/example-process.ts";

export const REPORT_VARIABLE = "PROOFBOOK_REPORT";

function ownPosition(job: Job, [file, line, ...outer]: string[]): Position | null {
  if (file === undefined) return null;
  const name = file.replace(/^\.\//, "");
  return isOwnFile(job, name) ? { file: name, line: Number(line), column: null } : ownPosition(job, outer);
}

/** `folders` are those that the job's files lay in. */
export function readReport(path: string, job: Job, folders: string[]): JobProblem[] {
  const text = isFile(path) ? folders.reduce(withoutFolder, readFileSync(path, "utf8")) : "";
  return (text.match(/.+/g) ?? []).map((record) => {
    const [kind = "", message = "", ...frames] = record.split("\t");
    return { kind, message, position: ownPosition(job, frames) };
  });
}

/** A failure that a hook saw is one whatever the exit status. */
export function withReportedFailure(result: JobResult, problem: JobProblem | undefined): JobResult {
  return problem && result.outcome === "ok" ? { ...result, outcome: "runtime-failure", problems: [problem] } : result;
}

/** A hook reports a value comment that it could not check with this kind. */
export function isUnchecked({ kind }: JobProblem): boolean {
  return kind === "unchecked";
}

/** The same for cells, each of which may have failed. */
export function withReportedFailures(result: JobResult, problems: JobProblem[]): JobResult {
  if (problems.length === 0) return result;
  return {
    ...result,
    outcome: result.outcome === "ok" ? "runtime-failure" : result.outcome,
    problems: [...result.problems, ...problems],
  };
}
