import type { Warning } from "../../book/book.ts";
import { allUntested, allVerdicts, type BookReport, placeOfVerdict, summarize } from "./report.ts";

export function jsonReport(reports: BookReport[]): string {
  const problems = (pick: (report: BookReport) => Warning[]): object[] =>
    reports.flatMap((report) => pick(report).map(({ place, message }) => ({ book: report.root, ...place, message })));
  const examples = reports.flatMap(({ root, verdicts }) =>
    verdicts.map((verdict) => {
      const { example, status, outcome, diagnostics, stdout, stderr, reason, cached, engine } = verdict;
      const { language, edition } = example.listing;
      const { file, line } = placeOfVerdict(verdict);
      return {
        book: root,
        file,
        line,
        language,
        edition,
        engine,
        ...(example.project && { project: example.project.settings.name, step: example.role }),
        expect: example.expect,
        status,
        outcome,
        reason,
        diagnostics,
        stdout,
        stderr,
        cached,
      };
    }),
  );
  const report = {
    version: 1,
    summary: summarize(allVerdicts(reports)),
    examples,
    untested: Object.fromEntries(allUntested(reports)),
    warnings: problems(({ warnings }) => warnings),
    errors: problems(({ errors }) => errors),
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
