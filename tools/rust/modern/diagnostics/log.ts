/** Gathers one compilation's errors, and turns them into the compile failure that callers see. */
import type { CompileFailure, Problem } from "../../api.ts";
import { isVisible, locate, visibleSpan } from "../../common/span.ts";
import type { Diagnostic } from "./diagnostic.ts";

/** `kind` names the check that found it. */
type LoggedError = Diagnostic & { kind: string };

export interface Log {
  errors: LoggedError[];
  /** Whether the front end has finished. */
  isLoaded: boolean;
  /** Whether each is an error depends on the crate's lint levels, which are known only once it is loaded. */
  lints: (Diagnostic & { code: string })[];
}

function problemOf({ kind, code, message, span, label, notes = [], help }: LoggedError): Problem {
  return {
    kind,
    ...(code ? { code } : {}),
    message,
    location: isVisible(span) ? locate(span) : null,
    ...(label ? { label } : {}),
    notes: notes
      .filter((note) => isVisible(note.span))
      .map((note) => ({ location: locate(note.span), text: note.text })),
    ...(help ? { help } : {}),
  };
}

/** A signature is lowered and checked from several sides, each of which may find the same fault. */
function withoutRepeats(errors: readonly LoggedError[]): LoggedError[] {
  const seen = new Set<string>();
  return errors.filter(({ span, message }) => {
    const { file, start } = visibleSpan(span);
    const key = `${file.name}:${start}:${message}`;
    return !seen.has(key) && seen.add(key);
  });
}

export function failureWith(outcome: CompileFailure["outcome"], problem: Problem): CompileFailure {
  return { outcome, problem, laterProblems: [], whyIncomplete: null };
}

/** Null if there is no error. */
export function compileFailure(log: Log, whyIncomplete: string | null): CompileFailure | null {
  const [first, ...later] = withoutRepeats(log.errors);
  if (!first) return null;
  // A constant of the library may fail for the user's arguments. Any other error in the library is our own.
  if (!isVisible(first.span) && first.code !== "E0080") {
    const { file, start } = first.span;
    const line = file.text.slice(0, start).split("\n").length;
    const message =
      `the bundled library does not compile: ${file.name}:${line}: ${first.message} ${first.label ?? ""}`.trim();
    return failureWith("internal-error", { kind: "internal", message, location: null, notes: [] });
  }
  return { outcome: "compile-error", problem: problemOf(first), laterProblems: later.map(problemOf), whyIncomplete };
}
