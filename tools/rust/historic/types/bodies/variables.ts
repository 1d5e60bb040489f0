/** Local variables, and the closures that capture them. */

import type { Span } from "../../../common/span.ts";
import { bug, present } from "../../diagnostics/errors.ts";
import type { LocalDefinition } from "../../resolve/definitions.ts";
import { definitionOfName } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import { unify } from "../inference/unify.ts";
import type { Type } from "../type.ts";
import type { Expression, Variable } from "../typed.ts";
import type { Checker, Frame } from "./checker.ts";
import { rejectMismatch } from "./demands.ts";
import { implicitBorrow } from "./nodes.ts";
import { requireBuiltin } from "./obligations.ts";
import { abandonIfUnrecovered } from "./recovery.ts";

/** The alternatives of an arm declare the same variable, and must agree on its type. */
export function declareVariable(
  checker: Checker,
  pattern: ast.Pattern,
  type: Type,
  origin: Variable["origin"],
  borrowedAs: ast.Mutability | null = null,
): Variable {
  const local = definitionOfName(pattern);
  if (pattern.kind !== "name" || local.kind !== "local") return bug("only a name can declare a variable");
  const earlier = checker.locals.get(local)?.variable;
  if (earlier) {
    if (!unify(checker.inference, earlier.type, type)) rejectMismatch(checker, pattern.span, earlier.type, type);
    return earlier;
  }
  const { name, span } = local;
  requireBuiltin(checker, type, "sized", span, `so it cannot be kept in the variable \`${name}\``);
  const variable = { id: checker.locals.size, name, span, type, isMutable: pattern.isMutable, origin, mode: null };
  checker.locals.set(local, { variable, frame: checker.frame, borrowedAs });
  return variable;
}

/** Every closure between the use and the declaration captures the variable. */
export function useVariable(checker: Checker, local: LocalDefinition, span: Span): Variable {
  if (!checker.locals.has(local)) abandonIfUnrecovered(checker);
  const { variable, frame: declaringFrame } = present(checker.locals.get(local), `the variable ${local.name}`);
  for (let frame: Frame | null = checker.frame; frame && frame !== declaringFrame; frame = frame.parent) {
    if (frame.captures.has(variable)) continue;
    frame.captures.set(variable, { variable, mode: frame.captureMode, isExplicit: false, span });
  }
  return variable;
}

export function variableValue(checker: Checker, local: LocalDefinition, span: Span): Expression {
  const variable = useVariable(checker, local, span);
  const value: Expression = { kind: "variable", variable, type: variable.type, span };
  const borrowedAs = checker.locals.get(local)?.borrowedAs;
  return borrowedAs ? implicitBorrow(value, borrowedAs) : value;
}

export function isSelf(expression: Expression): boolean {
  return expression.kind === "variable" && expression.variable.origin === "self";
}
