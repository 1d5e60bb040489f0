/** Lowers `if` and `match`, and the conditions in which `let` may stand. */
import type * as hir from "../hir/hir.ts";
import type * as ast from "../syntax/ast.ts";
import { checkAttributes } from "./attributes.ts";
import { lowerBlock } from "./blocks.ts";
import { editionIsAtLeast, type Lowering, nested, report } from "./context.ts";
import { declarePattern } from "./patterns.ts";

/** Puts the variables of its patterns into the scope of `cx`, which the caller must own. */
export function lowerCondition(
  cx: Lowering,
  condition: ast.Expression,
  place: "alone" | "chain" | "guard",
): hir.Expression {
  const { span } = condition;
  if (condition.kind === "let") {
    if (place === "chain" && !editionIsAtLeast(cx, span, "2024")) {
      cx.site.crate.earlyError({ code: null, message: "let chains are only allowed in Rust 2024 or later", span });
    }
    const value = cx.rules.expression(cx, condition.value);
    return { kind: "let", pattern: declarePattern(cx, condition.pattern), value, span };
  }
  if (condition.kind !== "binary" || condition.operator !== "&&") return cx.rules.expression(cx, condition);
  const inner = place === "guard" ? "guard" : "chain";
  const left = nested(cx, span, () => lowerCondition(cx, condition.left, inner));
  return { kind: "logical", operator: "&&", left, right: lowerCondition(cx, condition.right, inner), span };
}

export function rejectLet(cx: Lowering, { span }: ast.Expression): hir.Expression {
  const help = "`let` is only supported directly in the conditions of `if` and `while`, and in guards";
  report(cx, null, "expected expression, found `let` statement", span, { help });
  return { kind: "error", span };
}

export function lowerIf(cx: Lowering, expression: ast.ExpressionOf<"if">): hir.Expression {
  const inner = { ...cx };
  const condition = lowerCondition(inner, expression.condition, "alone");
  const consequent = lowerBlock(inner, expression.consequent);
  const alternative = expression.alternative && cx.rules.expression(cx, expression.alternative);
  return { kind: "if", condition, consequent, alternative, span: expression.span };
}

export function lowerMatch(cx: Lowering, expression: ast.ExpressionOf<"match">): hir.Expression {
  const scrutinee = cx.rules.expression(cx, expression.scrutinee);
  const arms = expression.arms.map((arm): hir.Arm => {
    const inner = { ...cx };
    checkAttributes(cx.site, arm.attributes, "match arm", arm.span);
    const pattern = declarePattern(inner, arm.pattern);
    const guard = arm.guard && lowerCondition(inner, arm.guard, "guard");
    return { pattern, guard, body: cx.rules.expression(inner, arm.body), span: arm.span };
  });
  return { kind: "match", scrutinee, arms, source: expression.source, span: expression.span };
}
