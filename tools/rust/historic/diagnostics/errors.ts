import { isVisible, type Span } from "../../common/span.ts";

/** Which check rejected the program. `syntax` and `name` are fixed by the report format. */
export type ErrorKind =
  | "syntax"
  | "macro"
  | "name"
  | "type"
  | "trait"
  | "kind"
  | "constant"
  | "pattern"
  | "mutability"
  | "initialisation"
  | "move"
  | "borrow"
  | "lifetime"
  | "typestate"
  | "effect"
  | "control"
  | "lint"
  | "limit";

export interface ErrorDetails {
  /** A few words to print under the caret. */
  label?: string;
  /** Other places that explain the error. */
  notes?: { span: Span; text: string }[];
  help?: string;
}

/** The program is wrong. `error-log.ts` has the ways to go on after one. */
export class CompileError extends Error {
  readonly kind: ErrorKind;
  readonly span: Span;
  readonly details: ErrorDetails;

  constructor(kind: ErrorKind, span: Span, message: string, details: ErrorDetails) {
    super(message);
    this.kind = kind;
    this.span = span;
    this.details = details;
  }
}

/** An error in the library is a bug of ours, and a limit is ours and not the language's. */
export function isProgramsFault(error: unknown): error is CompileError {
  return error instanceof CompileError && error.kind !== "limit" && isVisible(error.span);
}

/** The program may well be right, but it needs something that the interpreter lacks. */
export class UnsupportedError extends Error {
  readonly span: Span | null;

  constructor(span: Span | null, message: string) {
    super(message);
    this.span = span;
  }
}

export function reject(kind: ErrorKind, span: Span, message: string, details: ErrorDetails = {}): never {
  throw new CompileError(kind, span, message, details);
}

/** `feature` names what is missing, as in "inline assembly" or "`std::net`". */
export function unsupported(span: Span | null, feature: string): never {
  throw new UnsupportedError(span, `the bundled interpreter does not support ${feature}`);
}

/** A broken invariant of ours. Like any other stray exception, it is reported as an internal error. */
export function bug(message: string): never {
  throw new Error(message);
}

/** Asserts that a value which an earlier phase guarantees is there. */
export function present<T>(value: T | null | undefined, what: string): T {
  return value ?? bug(`missing ${what}`);
}
