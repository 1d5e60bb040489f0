/**
 * Lets checking go on after an error. Compiling is synchronous, so there is one open log at a time, and a check need
 * not be handed it. With none open, as when a running program reaches library code, every error is thrown.
 */

import { type Span, visibleSpan } from "../../common/span.ts";
import { CompileError, type ErrorDetails, type ErrorKind, isProgramsFault } from "./errors.ts";

/** Checking stops at this many errors, since nobody reads more. */
const MOST_ERRORS = 100;

/** The kinds of error that can be reported twice at one place. For other kinds, a second error there is a duplicate. */
const KINDS_THAT_SHARE_A_PLACE = new Set<ErrorKind>(["macro", "name", "trait", "lint"]);

interface ErrorLog {
  errors: CompileError[];
  seen: Set<string>;
  /** Counts the unrecovered errors, and the pieces of work that were abandoned because of one. */
  unrecovered: number;
}

let openLog: ErrorLog | null = null;

/** Ends the checking of a program that has errors. The message says why there may be more. */
export class CheckingStopped extends Error {}

class Abandoned extends CheckingStopped {}

export type Logged<Result> = { errors: CompileError[] } & ({ result: Result } | { thrown: unknown });

export function withErrorLog<Result>(check: () => Result): Logged<Result> {
  const log: ErrorLog = { errors: [], seen: new Set(), unrecovered: 0 };
  openLog = log;
  try {
    return { errors: log.errors, result: check() };
  } catch (thrown) {
    if (isProgramsFault(thrown)) addOnce(log, thrown);
    return { errors: log.errors, thrown };
  } finally {
    openLog = null;
  }
}

function addOnce(log: ErrorLog, error: CompileError): void {
  const { file, start, end } = visibleSpan(error.span);
  const key = `${file.name} ${start} ${end} ${KINDS_THAT_SHARE_A_PLACE.has(error.kind) ? error.message : ""}`;
  if (log.seen.has(key)) return;
  log.seen.add(key);
  log.errors.push(error);
}

function record(error: unknown): ErrorLog {
  if (!openLog || !isProgramsFault(error)) throw error;
  addOnce(openLog, error);
  if (openLog.errors.length >= MOST_ERRORS) stopChecking(`at most ${MOST_ERRORS} errors are reported`);
  return openLog;
}

/** For an error that leaves the program's meaning clear, so that every other check can still run. */
export function report(kind: ErrorKind, span: Span, message: string, details: ErrorDetails = {}): void {
  record(new CompileError(kind, span, message, details));
}

/** For an error that leaves something unknown. This phase goes on, but the next cannot build on it. */
export function reportUnrecovered(kind: ErrorKind, span: Span, message: string, details: ErrorDetails = {}): void {
  record(new CompileError(kind, span, message, details)).unrecovered += 1;
}

/** Null if `work` rejects the program or is abandoned, which counts as an unrecovered error. */
export function recovering<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    const log = openLog && error instanceof Abandoned ? openLog : record(error);
    log.unrecovered += 1;
    return null;
  }
}

/** Gives up the work of the nearest `recovering`, where an error would only be the echo of an earlier one. */
export function abandon(): never {
  throw new Abandoned("an earlier error hides what follows from it");
}

export function unrecoveredCount(): number {
  return openLog?.unrecovered ?? 0;
}

export function errorCount(): number {
  return openLog?.errors.length ?? 0;
}

/** For a program that has errors. `reason` is a clause that says what is left unchecked. */
export function stopChecking(reason: string): never {
  throw new CheckingStopped(reason);
}

/** Called between two phases: stops checking if the next one would build on something unknown. */
export function stopIfUnrecovered(reason: string): void {
  if (unrecoveredCount() > 0) stopChecking(reason);
}
