/** Takes what a worker says about the whole program back to the lines that the reader sees. */
import { tidyOutput } from "../../../tools/runners/rust-panics.ts";
import type { Problem } from "../../../tools/rust/api.ts";
import { maskRust } from "../../../tools/rust/common/outline.ts";
import { type Location, locate } from "../../../tools/rust/common/span.ts";
import type { Assembled } from "./assemble.ts";
import type { RunEnding } from "./sandbox.ts";

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

function locationIn(code: string, start: number, end: number): Location {
  return locate({ file: { name: "", text: code, isLibrary: false }, start, end });
}

function endOf(code: string): Location {
  const end = code.trimEnd().length;
  return locationIn(code, Math.max(0, end - 1), end);
}

/**
 * The first bracket of the example that has no partner. The compiler would pair it with a brace of the `main` that we
 * added, and then blame one that the reader never wrote.
 */
function unbalancedBracket(code: string): Problem | null {
  const open: { bracket: string; index: number }[] = [];
  for (const { 0: bracket, index } of maskRust(code).matchAll(/[()[\]{}]/g)) {
    if (bracket in CLOSERS) open.push({ bracket, index });
    else if (open.length === 0) {
      const message = `unexpected closing delimiter: \`${bracket}\``;
      return { kind: "syntax", message, location: locationIn(code, index, index + 1), notes: [] };
    } else if (CLOSERS[open.pop()?.bracket ?? ""] !== bracket) return null;
  }
  const unclosed = open.pop();
  if (!unclosed) return null;
  return {
    kind: "syntax",
    message: `unclosed delimiter: \`${unclosed.bracket}\``,
    location: locationIn(code, unclosed.index, unclosed.index + 1),
    label: `this has no \`${CLOSERS[unclosed.bracket]}\``,
    notes: [{ location: endOf(code), text: "the example ends here" }],
  };
}

/** Null for a place in another file, in a continued example or in a line that we added. */
function ownLocation({ task, lineNumbers }: Assembled, location: Location): Location | null {
  const line = location.file === task.request.fileName ? lineNumbers[location.line - 1] : null;
  if (typeof line !== "number" || line < 1) return null;
  return { ...location, line, endLine: line + location.endLine - location.line };
}

/** The brace that follows an example closes the `main` that we added, so the reader must not hear of it. */
function atTheEnd(code: string, problem: Problem): Problem {
  const reworded = (text: string): string =>
    text.replace(/(?<=found:? |unexpected (?:token:? )?)`\}`/, "the end of the example");
  const { message, label } = problem;
  return { ...problem, message: reworded(message), label: label && reworded(label), location: endOf(code) };
}

function placed(assembled: Assembled, problem: Problem): Problem {
  const { code, task, lineNumbers } = assembled;
  const { location, message } = problem;
  const notes = problem.notes.flatMap((note) => {
    const own = ownLocation(assembled, note.location);
    return own ? { ...note, location: own } : [];
  });
  const unplaced = { ...problem, location: null, notes };
  if (location === null) return unplaced;
  if (location.file !== task.request.fileName) {
    return { ...unplaced, message: `${message} (in ${location.file}, line ${location.line})` };
  }
  if (typeof lineNumbers[location.line - 1] !== "number") return atTheEnd(code, unplaced);
  const own = ownLocation(assembled, location);
  if (own === null) return { ...unplaced, message: `${message} (in the example that this one continues)` };
  const end = endOf(code);
  const isPastTheEnd = own.line > end.line || (own.line === end.line && own.column > end.column);
  return isPastTheEnd ? atTheEnd(code, unplaced) : { ...unplaced, location: own };
}

export function problemsOf(assembled: Assembled, ending: RunEnding): Problem[] {
  if (!("problem" in ending) || ending.problem === null) return [];
  const problems = [ending.problem, ...(ending.laterProblems ?? [])];
  const isRustSyntax = assembled.program.language === "rust" && ending.problem.kind === "syntax";
  // The two halves of a continued example need not be balanced by themselves.
  const bracket = isRustSyntax && assembled.program.continues === undefined ? unbalancedBracket(assembled.code) : null;
  return bracket ? [bracket] : problems.map((problem) => placed(assembled, problem));
}

/** A panic names a line of the whole program, where the reader needs the example's. */
export function withOwnLines({ task, lineNumbers }: Assembled, printed: string): string {
  // A test harness reports its panics on standard output, which is then tidied as standard error always is.
  const { stdout, stderr } = tidyOutput(printed, printed, task.request.testHarness);
  return (task.request.testHarness ? stdout : stderr).replace(
    /(?<=(?:panicked at|failed at '.*',) )([\w.]+):(\d+)(?::\d+)?/g,
    (whole, file, line) => {
      const own = lineNumbers[Number(line) - 1];
      if (file !== task.request.fileName || typeof own !== "number") return whole;
      return own > 0 ? `line ${own}` : "a line of the example before";
    },
  );
}
