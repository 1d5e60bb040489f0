/** Lowers loops, labelled blocks, and the jumps out of them. */
import type * as hir from "../hir/hir.ts";
import type * as ast from "../syntax/ast.ts";
import type { Token } from "../syntax/tokens.ts";
import { lowerBlock } from "./blocks.ts";
import { lowerCondition } from "./branches.ts";
import {
  armOf,
  bindingOf,
  blockOf,
  borrowOf,
  hiddenLocal,
  langCall,
  langPattern,
  statementOf,
  useOf,
} from "./build.ts";
import { type Lowering, report } from "./context.ts";
import { declarePattern } from "./patterns.ts";
import { resolveLabel } from "./ribs.ts";

function enterTarget(cx: Lowering, label: Token | null, isLoop: boolean): [Lowering, hir.JumpTarget] {
  const target = { label: label?.text ?? null };
  const inner: Lowering = { ...cx, breakable: isLoop ? target : "labelledBlock" };
  if (label?.text === "'static" || label?.text === "'_") report(cx, null, "labels cannot use keyword names", label);
  if (label) inner.rib = { kind: "label", context: label.context, target, isLoop, parent: cx.rib };
  return [inner, target];
}

export function lowerBlockExpression(
  cx: Lowering,
  { label, isUnsafe, block, span }: ast.ExpressionOf<"block">,
): hir.Block {
  const [inner, target] = label ? enterTarget(cx, label, false) : [cx, null];
  return { ...lowerBlock(inner, block), target, unsafety: isUnsafe ? "user" : null, span };
}

export function lowerLoop(cx: Lowering, { label, body, span }: ast.ExpressionOf<"loop">): hir.Expression {
  const [inner, target] = enterTarget(cx, label, true);
  return { kind: "loop", body: lowerBlock(inner, body), target, source: "loop", span };
}

/** `loop { if condition { body } else { break } }` */
export function lowerWhile(cx: Lowering, expression: ast.ExpressionOf<"while">): hir.Expression {
  const { span } = expression;
  const [inner, target] = enterTarget(cx, expression.label, true);
  inner.breakable = "condition";
  const condition = lowerCondition(inner, expression.condition, "alone");
  const consequent = lowerBlock({ ...inner, breakable: target }, expression.body);
  const alternative = blockOf([statementOf({ kind: "break", target, value: null, span })], null, span);
  const body = blockOf([], { kind: "if", condition, consequent, alternative, span }, expression.body.span);
  return { kind: "loop", body, target, source: "while", span };
}

/** `match into_iter(iterable) { mut iter => loop { match next(&mut iter) { None => break, Some(pattern) => body } } }` */
export function lowerFor(cx: Lowering, expression: ast.ExpressionOf<"for">): hir.Expression {
  const { span } = expression;
  const iterable = cx.rules.expression(cx, expression.iterable);
  const head = iterable.span;
  const [inner, target] = enterTarget(cx, expression.label, true);
  const pattern = declarePattern(inner, expression.pattern);
  const iterator = hiddenLocal(cx, "iter", head, true);
  const arms = [
    armOf(langPattern(cx, "None", null, head), { kind: "break", target, value: null, span }),
    armOf(langPattern(cx, "Some", pattern, pattern.span), lowerBlock(inner, expression.body)),
  ];
  const next = langCall(cx, "next", [borrowOf(useOf(iterator), true)], head);
  const step: hir.Expression = { kind: "match", scrutinee: next, arms, source: "for", span: head };
  const loop: hir.Expression = {
    kind: "loop",
    body: blockOf([statementOf(step, false)], null, span),
    target,
    source: "for",
    span,
  };
  const scrutinee = langCall(cx, "into_iter", [iterable], head);
  const operand: hir.Expression = {
    kind: "match",
    scrutinee,
    arms: [armOf(bindingOf(iterator), loop)],
    source: "for",
    span,
  };
  return { kind: "dropTemporaries", operand, span };
}

export function jumpTarget(
  cx: Lowering,
  { kind, label, span }: ast.Expression & { label: Token | null },
): hir.JumpTarget | null {
  const { breakable } = cx;
  const rib = label && resolveLabel(cx, label);
  if (label && (rib || breakable !== "closure")) {
    if (!rib || rib.isLoop || kind === "break") return rib?.target ?? null;
    report(cx, "E0696", "`continue` pointing to a labeled block", span, {
      label: "labeled blocks cannot be `continue`'d",
    });
  } else if (breakable === "condition") {
    report(cx, "E0590", "`break` or `continue` with no label in the condition of a `while` loop", span);
  } else if (breakable === "labelledBlock") {
    report(cx, "E0695", `unlabeled \`${kind}\` inside of a labeled block`, span, {
      help: "name the loop or block that it leaves",
    });
  } else if (breakable === "closure") {
    const what = cx.isAsync ? "an `async` block" : "a closure";
    report(cx, "E0267", `\`${kind}\` inside of ${what}`, span, { label: `cannot \`${kind}\` inside of ${what}` });
  } else if (breakable === null) {
    report(cx, "E0268", `\`${kind}\` outside of a loop`, span, { label: `cannot \`${kind}\` outside of a loop` });
  } else {
    return breakable;
  }
  return null;
}
