import type { CompileFailure, Problem } from "../../api.ts";
import { isVisible, locate } from "../../common/span.ts";
import { isStackOverflow } from "../../common/stack-overflow.ts";
import { CheckingStopped, type Logged } from "./error-log.ts";
import { CompileError, isProgramsFault, UnsupportedError } from "./errors.ts";

type Fault = Pick<CompileFailure, "outcome" | "problem">;

/** Once a program has an error it is rejected, whatever else went wrong in the search for more. */
export function compileFailureOf(logged: Logged<unknown>): CompileFailure {
  const [problem, ...laterProblems] = logged.errors.map(problemOf);
  const thrown = "thrown" in logged ? logged.thrown : null;
  if (!problem) return { ...faultOf(thrown), laterProblems, whyIncomplete: null };
  return { outcome: "compile-error", problem, laterProblems, whyIncomplete: thrown === null ? null : whyEnded(thrown) };
}

function whyEnded(thrown: unknown): string {
  if (thrown instanceof CheckingStopped) return thrown.message;
  if (isProgramsFault(thrown)) return `nothing is checked after the error "${thrown.message}"`;
  return faultOf(thrown).problem.message;
}

function problemOf({ kind, message, span, details: { notes = [], ...details } }: CompileError): Problem {
  const located = notes
    .filter((note) => isVisible(note.span))
    .map((note) => ({ location: locate(note.span), text: note.text }));
  return { kind, message, location: locate(span), notes: located, ...details };
}

/** Says whose fault an exception is: the program's, a gap of ours, or a bug of ours. */
export function faultOf(error: unknown): Fault {
  if (error instanceof UnsupportedError) {
    const location = error.span && isVisible(error.span) ? locate(error.span) : null;
    return { outcome: "unsupported", problem: { kind: "unsupported", message: error.message, location, notes: [] } };
  }
  if (error instanceof CompileError && isVisible(error.span)) {
    // A limit is ours and not the language's, so running into one must not count as a rejection.
    return { outcome: error.kind === "limit" ? "unsupported" : "compile-error", problem: problemOf(error) };
  }
  if (isStackOverflow(error)) {
    const message = "the program is nested too deeply for the bundled interpreter";
    return { outcome: "unsupported", problem: { kind: "limit", message, location: null, notes: [] } };
  }
  const place = error instanceof CompileError ? locate(error.span) : null;
  const cause = error instanceof Error ? error.message : String(error);
  const message = `a bug in the bundled interpreter: ${place ? `${place.file}:${place.line}: ` : ""}${cause}`;
  const help = `please report it with this example and this trace:\n${error instanceof Error ? error.stack : ""}`;
  return { outcome: "internal-error", problem: { kind: "internal", message, location: null, notes: [], help } };
}
