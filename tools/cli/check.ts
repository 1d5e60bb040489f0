import { defaultBookPath } from "../book/locate.ts";
import { plural } from "../examples/reports/pretty.ts";
import { headline } from "../examples/reports/show-diagnostic.ts";
import { terminalStyle } from "../examples/reports/style.ts";
import { checkBook } from "../lint/check-book.ts";
import { overridesOf, type SharedFlags } from "./flags.ts";

export interface CheckFlags extends SharedFlags {
  format: "pretty" | "json";
}

export async function checkCommand(path: string | undefined, flags: CheckFlags): Promise<number> {
  const { root, findings, isStrict } = await checkBook(path ?? defaultBookPath(), { ...flags, ...overridesOf(flags) });
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const warnings = findings.length - errors;
  if (flags.format === "json") {
    const problems = findings.map(({ place, ...complaint }) => ({ ...place, ...complaint }));
    process.stdout.write(`${JSON.stringify({ version: 1, summary: { errors, warnings }, problems }, null, 2)}\n`);
  } else {
    const style = terminalStyle(process.stdout, root);
    const lines = findings.map(({ place, severity, message }) => headline(style, place, severity, message));
    const summary =
      findings.length === 0 ? "No problems" : `${plural(errors, "error")}, ${plural(warnings, "warning")}`;
    process.stdout.write(`${[...lines, summary].join("\n")}\n`);
  }
  return errors > 0 || (isStrict && warnings > 0) ? 1 : 0;
}
