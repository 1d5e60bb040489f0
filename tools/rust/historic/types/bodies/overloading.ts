/** Operators that are calls of a method. */

import type { Span } from "../../../common/span.ts";
import { present } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { shallow } from "../type.ts";
import type { Expression } from "../typed.ts";
import { languageTrait } from "./autoderef.ts";
import { calledSignature, finishCall, resolveBounds } from "./calls.ts";
import type { Checker } from "./checker.ts";
import { checkCoercing } from "./coercions.ts";
import { confirmMethod } from "./methods/confirm.ts";
import { findOperatorMethod } from "./methods/global-lookup.ts";
import { findScopedMethod } from "./methods/scoped-lookup.ts";
import { implicitBorrow } from "./nodes.ts";

/** These are also the names of the methods, where operators are overloaded by methods. */
export type Overloadable = ast.ArithmeticOperator | ast.ComparisonOperator | "unary-" | "!" | "[]";

/** The language item of each operator's trait, and the method. */
const TRAIT_METHODS: Partial<Record<Overloadable, [string, string]>> = {
  "+": ["add", "add"],
  "-": ["sub", "sub"],
  "*": ["mul", "mul"],
  "/": ["div", "div"],
  "%": ["rem", "rem"],
  "&": ["bitand", "bitand"],
  "|": ["bitor", "bitor"],
  "^": ["bitxor", "bitxor"],
  "<<": ["shl", "shl"],
  ">>": ["shr", "shr"],
  "==": ["eq", "eq"],
  "!=": ["eq", "ne"],
  "<": ["ord", "lt"],
  "<=": ["ord", "le"],
  ">": ["ord", "gt"],
  ">=": ["ord", "ge"],
  "unary-": ["neg", "neg"],
  "!": ["not", "not"],
  "[]": ["index", "index"],
};

/** Null if the type of `operand` does not have the operator. `other` is the right operand or the index. */
export function checkOverloaded(
  checker: Checker,
  operator: Overloadable,
  operand: Expression,
  other: ast.Expression | null,
  span: Span,
): Expression | null {
  const { overloading } = checker.rules.operators;
  if (overloading === "traits") return callTraitMethod(checker, operator, operand, other, span);
  const selected = overloading === "methods" ? findScopedMethod(checker, operand, operator, span) : null;
  if (!selected) return null;
  const { callee, receiver } = confirmMethod(checker, selected, "operator", [], span);
  return finishCall(checker, callee, [receiver], other ? [other] : [], span);
}

function callTraitMethod(
  checker: Checker,
  operator: Overloadable,
  operand: Expression,
  other: ast.Expression | null,
  span: Span,
): Expression | null {
  const [item, name] = present(TRAIT_METHODS[operator], `the trait of ${operator}`);
  const trait = languageTrait(checker, item);
  const selected = trait && findOperatorMethod(checker, operand, trait, name, operator === "[]", span);
  if (!selected) return null;
  const { callee, receiver } = confirmMethod(checker, selected, "operator", [], span);
  const { parameters, result } = calledSignature(checker, callee.value);
  const values = [receiver];
  const wanted = parameters[1] && shallow(parameters[1].type);
  if (other && wanted?.kind === "pointer")
    values.push(implicitBorrow(checkCoercing(checker, other, wanted.target), "immutable"));
  resolveBounds(checker, callee);
  return { kind: "call", form: "operator", callee: callee.value, arguments: values, type: result, span };
}

export function overloadingHelp(checker: Checker, operator: Overloadable): { help?: string } {
  const item = checker.rules.operators.overloading === "traits" ? TRAIT_METHODS[operator]?.[0] : null;
  const trait = item && languageTrait(checker, item);
  return trait ? { help: `this operator needs the trait \`${trait.name}\`` } : {};
}
