import type { Warning } from "../book/book.ts";
import { BookError, UsageError } from "../book/errors.ts";
import { headline } from "../examples/reports/show-diagnostic.ts";
import { printable, terminalStyle } from "../examples/reports/style.ts";
import { errorCode } from "../system/errors.ts";

export function printProblems(root: string, severity: "error" | "warning", problems: Warning[]): void {
  if (problems.length === 0) return;
  const style = terminalStyle(process.stderr, root);
  process.stderr.write(problems.map(({ place, message }) => `${headline(style, place, severity, message)}\n`).join(""));
}

export function printNote(label: "error" | "warning" | "note", message: string): void {
  const { colors } = terminalStyle(process.stderr, ".");
  const paint = { error: colors.red, warning: colors.yellow, note: colors.cyan }[label];
  process.stderr.write(`${colors.bold(paint(`${label}:`))} ${printable(message)}\n`);
}

/** Tells the user what went wrong, and gives the exit status. Only a bug of ours shows its stack. */
export function printError(error: unknown): number {
  if (error instanceof BookError) {
    printProblems(error.root ?? ".", "error", error.problems);
    return 1;
  }
  if (error instanceof UsageError && error.place)
    printProblems(error.root ?? ".", "error", [{ place: error.place, message: error.reason }]);
  else if (error instanceof UsageError) printNote("error", error.message);
  // A failed system call, such as a write to a full disk, names its cause and its file.
  else if (error instanceof Error && "syscall" in error && errorCode(error) !== null) printNote("error", error.message);
  else
    printNote(
      "error",
      `a bug in Proofbook stopped it; please report this:\n${error instanceof Error ? error.stack : error}`,
    );
  return 2;
}
