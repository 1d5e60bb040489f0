/** Lowers the operators that stand for calls into the library: `?`, `.await` and ranges. */
import type * as hir from "../hir/hir.ts";
import type * as ast from "../syntax/ast.ts";
import {
  armOf,
  bindingOf,
  blockOf,
  borrowOf,
  hiddenLocal,
  langCall,
  langPath,
  langPattern,
  statementOf,
  useOf,
} from "./build.ts";
import { type Lowering, report } from "./context.ts";

type Postfix = ast.Expression & { kind: "try" | "await" };

/** `match branch(operand) { Break(residual) => return from_residual(residual), Continue(val) => val }` */
export function lowerTry(cx: Lowering, { operand, token, span }: Postfix): hir.Expression {
  const scrutinee = langCall(cx, "branch", [cx.rules.expression(cx, operand)], span);
  const value = hiddenLocal(cx, "val", span);
  const residual = hiddenLocal(cx, "residual", token);
  const converted = langCall(cx, "from_residual", [useOf(residual)], token);
  const arms = [
    armOf(langPattern(cx, "Break", bindingOf(residual), token), { kind: "return", value: converted, span: token }),
    armOf(langPattern(cx, "Continue", bindingOf(value), span), useOf(value)),
  ];
  return { kind: "match", scrutinee, arms, source: "try", span };
}

/**
 * ```text
 * match into_future(operand) {
 *     mut pinned => loop {
 *         match unsafe { poll(new_unchecked(&mut pinned), context) } { Ready(result) => break result, Pending => {} }
 *         yield;
 *     }
 * }
 * ```
 */
export function lowerAwait(cx: Lowering, { operand, token, span }: Postfix): hir.Expression {
  const future = cx.rules.expression(cx, operand);
  if (!cx.isAsync) {
    const label = "only allowed inside `async` functions and blocks";
    report(cx, "E0728", `\`await\` is ${label}`, token, { label });
    return { kind: "error", span };
  }
  const pinned = hiddenLocal(cx, "__awaitee", token, true);
  const result = hiddenLocal(cx, "result", span);
  const target = { label: null };
  const pin = langCall(cx, "new_unchecked", [borrowOf(useOf(pinned), true)], token);
  const poll = langCall(cx, "poll", [pin, { kind: "taskContext", span: token }], token);
  const arms = [
    armOf(langPattern(cx, "Ready", bindingOf(result), token), { kind: "break", target, value: useOf(result), span }),
    armOf(langPattern(cx, "Pending", null, token), blockOf([], null, token)),
  ];
  const polled: hir.Block = { ...blockOf([], poll, token), unsafety: "compiler" };
  const step = statementOf({ kind: "match", scrutinee: polled, arms, source: "await", span: token }, false);
  const body = blockOf([step, statementOf({ kind: "yield", span: token })], null, token);
  const loop: hir.Expression = { kind: "loop", body, target, source: "loop", span };
  const scrutinee = langCall(cx, "into_future", [future], token);
  return { kind: "match", scrutinee, arms: [armOf(bindingOf(pinned), loop)], source: "await", span };
}

export function lowerRange(cx: Lowering, { low, high, isInclusive, span }: ast.ExpressionOf<"range">): hir.Expression {
  const field = (name: string, value: ast.Expression | null): hir.FieldInit[] =>
    value ? [{ name, value: cx.rules.expression(cx, value), span: value.span }] : [];
  const fields = [...field("start", low), ...field("end", high)];
  if (isInclusive && low)
    return langCall(
      cx,
      "range_inclusive_new",
      fields.map(({ value }) => value),
      span,
    );
  const bounded = low ? (high ? "Range" : "RangeFrom") : high ? "RangeTo" : "RangeFull";
  return {
    kind: "struct",
    path: langPath(cx, isInclusive ? "RangeToInclusive" : bounded, span),
    fields,
    base: null,
    span,
  };
}
