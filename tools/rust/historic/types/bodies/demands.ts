/** Asks that a type be known, or be a certain one, and says so when it is not. */

import type { Span } from "../../../common/span.ts";
import { type ErrorDetails, reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { freshVariable } from "../inference/inference.ts";
import { subtype } from "../inference/unify.ts";
import { shallow, type Type } from "../type.ts";
import type { Expression } from "../typed.ts";
import { type Checker, quoted } from "./checker.ts";
import { explainMismatch } from "./mismatch-help.ts";
import { neverFinishes } from "./nodes.ts";
import { solveUndeferred } from "./obligations.ts";
import { abandonIfUnrecovered, checkPiece, standIn } from "./recovery.ts";

export function rejectMismatch(
  checker: Checker,
  span: Span,
  expected: Type,
  actual: Type,
  details: ErrorDetails = {},
): never {
  const help = explainMismatch(expected, actual, checker.environment.edition);
  const message = `mismatched types: expected ${quoted(checker, expected)}, found ${quoted(checker, actual)}`;
  return reject("type", span, message, { ...(help && { help }), ...details });
}

export function demandType(checker: Checker, span: Span, expected: Type, actual: Type): void {
  if (!subtype(checker.inference, actual, expected)) rejectMismatch(checker, span, expected, actual);
}

export function demand(checker: Checker, expression: Expression, expected: Type): Expression {
  demandType(checker, expression.span, expected, expression.type);
  return expression;
}

/** Checks an expression that must have the type, without any coercion. */
export function checkAgainst(checker: Checker, node: ast.Expression, expected: Type): Expression {
  const checked = checkPiece(checker, () => demand(checker, checker.check(node, expected), expected));
  return checked ?? standIn(expected, node.span);
}

export function isOpen(type: Type): boolean {
  const current = shallow(type);
  return current.kind === "variable" && current.restriction === null;
}

/** The type's outermost form if anything so far decides it. A literal's variable counts as known. */
export function bestKnownType(checker: Checker, type: Type): Type {
  if (isOpen(type)) solveUndeferred(checker);
  return shallow(type);
}

export function knownType(checker: Checker, type: Type, span: Span): Type {
  const known = bestKnownType(checker, type);
  if (!isOpen(known)) return known;
  abandonIfUnrecovered(checker);
  return reject("type", span, "the type of this value must be known in this context", {
    help: "types are inferred from top to bottom: annotate the variable or parameter that it comes from",
  });
}

/** The type under which a value becomes part of another type. One that never comes can be anything. */
export function storedType(checker: Checker, expression: Expression): Type {
  if (!neverFinishes(expression)) return expression.type;
  const variable = freshVariable();
  checker.inference.diverging.add(variable);
  return variable;
}
