/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
import { resolve } from "node:path";
import type { Place } from "../../book/book.ts";
import { isInside, relativeName } from "../../system/paths.ts";
import { describeFailure, leadingDiagnostic } from "./describe-failure.ts";
import type { BookReport } from "./report.ts";
import { printable } from "./style.ts";

function escapeData(text: string): string {
  return printable(text).replace(/[%\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

function annotationsOf({ root, verdicts, warnings, errors }: BookReport): string[] {
  // GitHub finds a file by its path in the repository.
  const base = [process.env.GITHUB_WORKSPACE, process.cwd()].find((folder) => folder && isInside(folder, root)) ?? root;
  const command = (level: string, { file, line, column }: Place, message: string): string =>
    `::${level} file=${escapeProperty(relativeName(base, resolve(root, file)))},line=${line},col=${column}::${escapeData(message)}\n`;
  const failures = verdicts.filter(({ status }) => status === "failed");
  return [
    ...errors.map(({ place, message }) => command("error", place, message)),
    ...failures.map((verdict) => command("error", leadingDiagnostic(verdict), describeFailure(verdict))),
    ...warnings.map(({ place, message }) => command("warning", place, message)),
  ];
}

export function githubReport(reports: BookReport[]): string {
  return reports.flatMap(annotationsOf).join("");
}
