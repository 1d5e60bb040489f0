/**
 * Three kinds of compile failure are kept apart, because only the first may satisfy `compile_fail`: a `Diagnostic` says that
 * the program is wrong, `unsupported` that we lack something, and any other exception is a bug of ours.
 */
import type { Span } from "../../common/span.ts";

export interface Diagnostic {
  /** rustc's code, such as `E0382`, or null where rustc gives none. */
  code: string | null;
  message: string;
  /** rustc's primary span, which decides the line. */
  span: Span;
  /** Shown at `span`. */
  label?: string;
  notes?: { span: Span; text: string }[];
  help?: string;
}

export class UnsupportedError extends Error {
  readonly span: Span | null;

  constructor(message: string, span: Span | null) {
    super(message);
    this.span = span;
  }
}

/** `feature` completes the sentence "The bundled compiler does not support …". */
export function unsupported(feature: string, span: Span | null): never {
  throw new UnsupportedError(`the bundled compiler does not support ${feature}`, span);
}

/** An error after which a phase cannot go on, such as most errors of syntax. */
export class FatalError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

export function bug(message: string): never {
  throw new Error(message);
}

/** For a value that an earlier phase guarantees, where the type system cannot know it. */
export function required<Value>(value: Value | null | undefined, what: string): Value {
  return value ?? bug(`missing ${what}`);
}

/** The element at an index that is known to be in range. */
export function at<Element>(elements: readonly Element[], index: number): Element {
  const element = elements[index];
  return element === undefined ? bug(`index ${index} is out of range`) : element;
}
