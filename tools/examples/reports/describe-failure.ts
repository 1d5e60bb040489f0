import { diffArrays } from "diff";
import type { Place } from "../../book/book.ts";
import { chainOf } from "../assemble.ts";
import type { Diagnostic, Example, OutputMismatch, Verdict } from "../example.ts";
import { lineMatches, outputLines } from "../judging/match-output.ts";
import { placeOfVerdict } from "./report.ts";
import { type SourceLine, showDiagnostic } from "./show-diagnostic.ts";
import { PLAIN, printable, type Style } from "./style.ts";

const MAX_DIAGNOSTICS = 5;
const MAX_PRINTED_LINES = 20;
const MAX_DIFF_LINES = 200;
const MAX_LINE_LENGTH = 500;

/** The first error, or for an example that failed without one, the reason at its fence. */
export function leadingDiagnostic({ diagnostics, example, reason }: Verdict): Diagnostic {
  return diagnostics[0] ?? { ...example.listing.block.place, kind: "expectation", message: reason ?? "" };
}

/** The errors with their code. For a passing `compile_fail` or `should_fail`, that is the intended error. */
export function describeFailure(verdict: Verdict, style: Style = PLAIN): string {
  const { example, diagnostics, reason, mismatch } = verdict;
  const { file, line } = placeOfVerdict(verdict);
  const findLine = (place: Place): SourceLine | undefined => sourceLineAt(example, place);
  const remarks =
    reason !== null && diagnostics.length > 0
      ? [`${example.role === "example" ? "example" : "step"} at ${style.fileName(file)}:${line}: ${reason}`]
      : [];
  if (reason !== null && verdict.engine === "bundled") remarks.push("judged by the bundled compiler, not by rustc");
  const unshown = diagnostics.length - MAX_DIAGNOSTICS;
  return [
    ...showDiagnostic(leadingDiagnostic(verdict), findLine, style, remarks),
    ...diagnostics.slice(1, MAX_DIAGNOSTICS).flatMap((diagnostic) => showDiagnostic(diagnostic, findLine, style)),
    ...(unshown > 0 ? [`  and ${unshown} more`] : []),
    ...(mismatch ? showDiff(mismatch, style) : []),
    ...(reason !== null && !mismatch ? showPrinted("standard output", verdict.stdout, style) : []),
    ...(reason !== null ? showPrinted("standard error", verdict.stderr, style) : []),
  ].join("\n");
}

/** The source line at a place as the author wrote it, including any hidden-line prefix. */
function sourceLineAt(example: Example, wanted: Place): SourceLine | undefined {
  const isWanted = ({ place }: { place: Place }): boolean => place.file === wanted.file && place.line === wanted.line;
  const listings = [
    ...chainOf(example).map(({ listing }) => listing),
    ...example.files.values(),
    example.expectedOutput,
  ];
  for (const listing of listings) {
    const written = listing?.block.lines.find(isWanted);
    if (!listing || !written) continue;
    // `{{#rustdoc_include}}` adds a prefix that is in no file.
    const added = Math.max(0, 1 - written.place.column);
    const hidden = listing.lines.find(isWanted)?.hidden ?? false;
    return { text: written.text.slice(added), column: written.place.column + added, hidden };
  }
  // A file that was patched has lines of earlier blocks, and those of a patch start after its mark.
  const kept = [...example.files.values()].flatMap(({ lines }) => lines).find(isWanted);
  if (kept) return { text: kept.text, column: kept.place.column, hidden: kept.hidden };
  const { block } = example.listing;
  return isWanted(block)
    ? { text: block.token.markup + block.token.info, column: block.place.column, hidden: false }
    : undefined;
}

function clipped(line: string): string {
  return printable(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line);
}

function showPrinted(title: string, text: string, { colors }: Style): string[] {
  const lines = outputLines(text.replace(/^\n+/, ""));
  if (lines.length === 0) return [];
  const extent = lines.length > MAX_PRINTED_LINES ? `, the last ${MAX_PRINTED_LINES} of ${lines.length} lines` : "";
  const bar = colors.dim("  │");
  return [
    colors.dim(`  ${title}${extent}:`),
    ...lines.slice(-MAX_PRINTED_LINES).map((line) => `${bar} ${clipped(line)}`),
  ];
}

function showDiff(mismatch: OutputMismatch, { colors }: Style): string[] {
  const [expected, actual] = [outputLines(mismatch.expected), outputLines(mismatch.actual)];
  const changes = diffArrays(expected, actual, { comparator: lineMatches, maxEditLength: 1000 }) ?? [
    { value: expected, removed: true, added: false },
    { value: actual, removed: false, added: true },
  ];
  const lines = changes.flatMap(({ value, added, removed }) => {
    if (added) return value.slice(0, MAX_DIFF_LINES).map((line) => colors.green(`  + ${clipped(line)}`));
    if (removed) return value.slice(0, MAX_DIFF_LINES).map((line) => colors.red(`  - ${clipped(line)}`));
    const context = value.length > 7 ? [...value.slice(0, 3), "⋮", ...value.slice(-3)] : value;
    return context.map((line) => `    ${clipped(line)}`);
  });
  return [`  ${colors.red("- expected")}  ${colors.green("+ printed")}`, ...lines.slice(0, 2 * MAX_DIFF_LINES)];
}
