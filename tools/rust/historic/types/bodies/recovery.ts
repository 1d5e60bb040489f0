/**
 * Goes on checking a body after an error. There is no type for errors: the piece that has one is left out, and a
 * variable that it should have declared stays undeclared, so that the pieces which use it are left out in silence.
 */

import type { Span } from "../../../common/span.ts";
import { abandon, recovering, unrecoveredCount } from "../../diagnostics/error-log.ts";
import type { Type } from "../type.ts";
import type { Expression } from "../typed.ts";
import type { Checker } from "./checker.ts";

/** Checks one part of a body. Returns null if it has an unrecovered error. */
export function checkPiece<Result>(checker: Checker, check: () => Result): Result | null {
  const { frame, environment, hasDiverged } = checker;
  const loopDepth = frame.loops.length;
  const result = recovering(check);
  if (result !== null) return result;
  Object.assign(checker, { frame, environment, hasDiverged });
  frame.loops.length = loopDepth;
  return null;
}

/** Takes the place of an expression that has an error. No later phase sees it, since the body is given up. */
export function standIn(type: Type, span: Span): Expression {
  return { kind: "literal", value: null, type, span };
}

export function hasUnrecovered(checker: Checker): boolean {
  return unrecoveredCount() > checker.earlierUnrecovered;
}

/** Comes before an error about missing knowledge, which a piece that was left out might have supplied. */
export function abandonIfUnrecovered(checker: Checker): void {
  if (hasUnrecovered(checker)) abandon();
}
