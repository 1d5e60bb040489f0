/** The report for people. */
import { BUILT_IN_LANGUAGES } from "../../book/settings/languages.ts";
import { groupBy } from "../../collections/group-by.ts";
import { TOOLCHAIN_KIND } from "../../runners/job.ts";
import type { Verdict } from "../example.ts";
import { describeFailure } from "./describe-failure.ts";
import { allUntested, allVerdicts, type BookReport, summarize } from "./report.ts";
import { headline } from "./show-diagnostic.ts";
import { printable, type Style } from "./style.ts";

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Each failure, with a blank line after it. A missing toolchain is told once, however many examples it stops. */
export function prettyFailures(verdicts: Verdict[], style: Style): string {
  const failures = verdicts.filter(({ status }) => status === "failed");
  const toolchainProblem = ({ diagnostics: [first] }: Verdict): string | null =>
    first?.kind === TOOLCHAIN_KIND ? first.message : null;
  const told = new Set<string>();
  const texts = failures.flatMap((verdict) => {
    const problem = toolchainProblem(verdict);
    if (problem === null) return [describeFailure(verdict, style)];
    if (told.has(problem)) return [];
    told.add(problem);
    const count = failures.filter((other) => toolchainProblem(other) === problem).length;
    return [
      `${headline(style, verdict.example.listing.block.place, "error", problem)}\n  = this fails ${plural(count, "example")}`,
    ];
  });
  return texts.map((text) => `${text}\n\n`).join("");
}

export function prettySummary(reports: BookReport[], { colors }: Style): string {
  const verdicts = allVerdicts(reports);
  const { passed, failed, ignored } = summarize(verdicts);
  const cached = verdicts.filter((verdict) => verdict.cached).length;
  const counts = `${passed} passed, ${failed} failed, ${ignored} ignored`;
  const remarks = [
    ...waitingLines(verdicts),
    untestedLine(
      allUntested(reports),
      reports.flatMap(({ run = [] }) => run),
    ),
    engineLine(reports),
    cached > 0 ? `${plural(cached, "result")} came from the cache` : null,
  ];
  const lines = remarks.flatMap((remark) => (remark === null ? [] : [colors.dim(remark)]));
  return [...lines, colors.bold(failed > 0 ? colors.red(counts) : colors.green(counts)), ""].join("\n");
}

/** The summary's line about the bundled compiler, if it was asked for. A fallback to it has already printed a note. */
function engineLine(reports: BookReport[]): string | null {
  const verdicts = allVerdicts(reports.filter(({ engine }) => engine === "bundled"));
  const count = verdicts.filter(({ engine, status }) => engine === "bundled" && status !== "ignored").length;
  return count === 0 ? null : `the bundled compiler judged ${plural(count, "example")} of today's Rust`;
}

function waitingLines(verdicts: Verdict[]): string[] {
  const byStep = groupBy(
    verdicts.flatMap(({ waitsFor }) => waitsFor ?? []),
    ({ file, line }) => `${printable(file)}:${line}`,
  );
  return [...byStep].map(
    ([step, { length }]) => `${plural(length, "later step")} ${length === 1 ? "waits" : "wait"} for ${step}`,
  );
}

function untestedLine(untested: Map<string, number>, switchedOn: string[]): string | null {
  if (untested.size === 0) return null;
  const remark = (language: string): string =>
    language === "console" && switchedOn.includes(language) ? " without a `$ ` command" : "";
  const counts = [...untested]
    .map(([language, count]) => `${count} ${printable(language)}${remark(language)}`)
    .join(", ");
  const runnable = [...untested.keys()].filter(
    (language) => BUILT_IN_LANGUAGES.includes(language) && !switchedOn.includes(language),
  );
  return `not tested: ${counts}${runnable.length > 0 ? ` (--run ${runnable.join(",")} would run those)` : ""}`;
}
