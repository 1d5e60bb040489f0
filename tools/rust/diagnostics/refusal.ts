import type { Refusal } from "../api.ts";
import { CompileError, UnsupportedError } from "./errors.ts";
import { locate, type Span, visibleSpan } from "./span.ts";

function isVisible(span: Span): boolean {
  return !visibleSpan(span).file.isLibrary;
}

/** Says whose fault an exception is: the program's, a gap of ours, or a bug of ours. */
export function refusalFor(error: unknown): Refusal {
  if (error instanceof UnsupportedError) {
    const location = error.span && isVisible(error.span) ? locate(error.span) : null;
    return { outcome: "unsupported", problem: { kind: "unsupported", message: error.message, location, notes: [] } };
  }
  if (error instanceof CompileError && isVisible(error.span)) {
    const { notes = [], ...details } = error.details;
    const located = notes
      .filter(({ span }) => isVisible(span))
      .map(({ span, text }) => ({ location: locate(span), text }));
    const problem = {
      kind: error.kind,
      message: error.message,
      location: locate(error.span),
      notes: located,
      ...details,
    };
    // A limit is ours and not the language's, so running into one must not count as a rejection.
    return { outcome: error.kind === "limit" ? "unsupported" : "compile-error", problem };
  }
  if (error instanceof RangeError && /call stack/i.test(error.message)) {
    const message = "the program is nested too deeply for the bundled interpreter";
    return { outcome: "unsupported", problem: { kind: "limit", message, location: null, notes: [] } };
  }
  const place = error instanceof CompileError ? locate(error.span) : null;
  const cause = error instanceof Error ? error.message : String(error);
  const message = `a bug in the bundled interpreter: ${place ? `${place.file}:${place.line}: ` : ""}${cause}`;
  const help = `please report it with this example and this trace:\n${error instanceof Error ? error.stack : ""}`;
  return { outcome: "internal-error", problem: { kind: "internal", message, location: null, notes: [], help } };
}
