/** `=`, `+=` and its like, and `<->`. */
import { reject, unsupported } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { unify } from "../inference/unify.ts";
import { UNIT } from "../type.ts";
import type { Expression } from "../typed.ts";
import { childrenOf, isPlace } from "../typed-parts.ts";
import { type Checker, quoted, type Written } from "./checker.ts";
import { checkAgainst, demand, rejectMismatch } from "./demands.ts";
import { neverFinishes } from "./nodes.ts";
import { checkBuiltinOperand, rejectOperator } from "./operators.ts";
import { checkOverloaded } from "./overloading.ts";

function checkTarget(checker: Checker, node: ast.Expression): Expression {
  const target = checker.check(node, null, true);
  if (isPlace(target)) return target;
  return reject("mutability", target.span, "this expression cannot be assigned to", {
    help: "only a variable, a field, an element or what a pointer points to can be",
  });
}

export function checkAssign(checker: Checker, node: Written<"assign">): Expression {
  const { operator, span } = node;
  const target = checkTarget(checker, node.target);
  if (!operator)
    return { kind: "assign", target, value: checkAgainst(checker, node.value, target.type), type: UNIT, span };
  const value = checkBuiltinOperand(checker, operator, target, node.value, span);
  if (value && neverFinishes(value)) return { kind: "assign", target, value, type: UNIT, span };
  if (value) return { kind: "update", operator, target, value, type: UNIT, span };
  if (checker.rules.operators.overloading === "traits") {
    reject("type", span, `\`${operator}=\` cannot be applied to ${quoted(checker, target.type)}`, {
      help: `it cannot be overloaded: write \`a = a ${operator} b\``,
    });
  }
  if (!isRepeatable(target)) unsupported(span, `an overloaded \`${operator}=\` on a place that takes a call to find`);
  const result = checkOverloaded(checker, operator, checker.check(node.target), node.value, span);
  if (!result) rejectOperator(checker, operator, target, span);
  return { kind: "assign", target, value: demand(checker, result, target.type), type: UNIT, span };
}

/** Whether working the expression out twice does no harm. */
function isRepeatable(expression: Expression): boolean {
  const isPlain = isPlace(expression) || ["literal", "binary", "unary", "cast"].includes(expression.kind);
  return isPlain && childrenOf(expression).every(isRepeatable);
}

export function checkSwap(checker: Checker, node: Written<"swap">): Expression {
  const left = checkTarget(checker, node.left);
  const right = checkTarget(checker, node.right);
  if (!unify(checker.inference, left.type, right.type)) rejectMismatch(checker, right.span, left.type, right.type);
  return { kind: "swap", left, right, type: UNIT, span: node.span };
}
