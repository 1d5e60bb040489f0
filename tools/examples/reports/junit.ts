import { basename } from "node:path";
import type { Warning } from "../../book/book.ts";
import { placeText } from "../../book/errors.ts";
import type { Verdict } from "../example.ts";
import { describeFailure, leadingDiagnostic } from "./describe-failure.ts";
import { type BookReport, nameOf, placeOfVerdict, summarize } from "./report.ts";
import { printable } from "./style.ts";

function escapeXml(text: string): string {
  return printable(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

function element(name: string, attributes: Record<string, string | number>, content = ""): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeXml(String(value)).replaceAll("\n", "&#10;")}"`,
  );
  return content === "" ? `<${name}${pairs.join("")}/>\n` : `<${name}${pairs.join("")}>${content}</${name}>\n`;
}

function totals(reports: BookReport[]): Record<string, number> {
  const verdicts = reports.flatMap((report) => report.verdicts);
  const errors = reports.flatMap((report) => report.errors).length;
  const { failed, ignored } = summarize(verdicts);
  return { tests: verdicts.length + errors, failures: failed, errors, skipped: ignored };
}

function testCase(verdict: Verdict): string {
  const { file, line } = placeOfVerdict(verdict);
  const failure = { message: leadingDiagnostic(verdict).message, type: verdict.outcome ?? "" };
  const children = [
    verdict.status === "ignored" ? element("skipped", verdict.reason === null ? {} : { message: verdict.reason }) : "",
    verdict.status === "failed" ? element("failure", failure, escapeXml(describeFailure(verdict))) : "",
    verdict.stdout === "" ? "" : element("system-out", {}, escapeXml(verdict.stdout)),
    verdict.stderr === "" ? "" : element("system-err", {}, escapeXml(verdict.stderr)),
  ];
  return element("testcase", { name: nameOf(verdict), classname: file, file, line }, children.join(""));
}

function errorCase({ place, message }: Warning): string {
  return element("testcase", { name: placeText(place), classname: place.file }, element("error", { message }));
}

export function junitReport(reports: BookReport[]): string {
  const suites = reports.map((report) => {
    const cases = [...report.errors.map(errorCase), ...report.verdicts.map(testCase)];
    return element("testsuite", { name: basename(report.root), ...totals([report]) }, `\n${cases.join("")}`);
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("testsuites", totals(reports), `\n${suites.join("")}`)}`;
}
