import { placeText } from "../../book/errors.ts";
import type { Verdict } from "../example.ts";
import { describeFailure, leadingDiagnostic } from "./describe-failure.ts";
import { allVerdicts, type BookReport, nameOf } from "./report.ts";
import { printable } from "./style.ts";

interface Point {
  ok: boolean;
  /** The text after the TAP test point's number. */
  text: string;
}

/** An unescaped `#` would start a directive, and `# TODO` makes a failure pass. */
function description(text: string): string {
  return printable(text).replace(/[\\#]/g, "\\$&").replaceAll("\n", " ");
}

/** A JSON string is also a YAML one, and stays on its line. */
function yamlBlock(fields: Record<string, string | number | null>): string {
  const lines = Object.entries(fields).map(
    ([key, value]) => `  ${key}: ${JSON.stringify(typeof value === "string" ? printable(value) : value)}`,
  );
  return ["", "  ---", ...lines, "  ..."].join("\n");
}

function pointOf(verdict: Verdict): Point {
  const name = description(nameOf(verdict));
  if (verdict.status !== "failed")
    return {
      ok: true,
      text: verdict.status === "ignored" ? `${name} # SKIP ${description(verdict.reason ?? "ignored")}` : name,
    };
  const { message, file, line, column } = leadingDiagnostic(verdict);
  return {
    ok: false,
    text:
      name + yamlBlock({ message, outcome: verdict.outcome, file, line, column, details: describeFailure(verdict) }),
  };
}

export function tapReport(reports: BookReport[]): string {
  const errors = reports.flatMap((report) => report.errors);
  const points = [
    ...errors.map(({ place, message }) => ({
      ok: false,
      text: description(placeText(place)) + yamlBlock({ message }),
    })),
    ...allVerdicts(reports).map(pointOf),
  ];
  const lines = points.map(({ ok, text }, index) => `${ok ? "ok" : "not ok"} ${index + 1} - ${text}`);
  return ["TAP version 13", `1..${points.length}`, ...lines, ""].join("\n");
}
