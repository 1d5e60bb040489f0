/** Checks that matches are exhaustive, and that the patterns which must always match do. */
import type { Span } from "../../../common/span.ts";
import { typeckRoot } from "../../hir/definitions.ts";
import { lintUserCode, mayBeDenied } from "../../lints/levels.ts";
import { somePattern, subpatternsOf, type TypedPattern } from "../../patterns/typed-pattern.ts";
import { type Column, findWitnesses, type MatchToCheck } from "../../patterns/usefulness.ts";
import { listWitnesses } from "../../patterns/witnesses.ts";
import { paramEnvOf } from "../../traits/traits.ts";
import { isUnionType } from "../../typeck/captures/fields.ts";
import type { Context } from "../../types/context.ts";
import { typeText } from "../../types/print.ts";
import type { MirOwner } from "../mir.ts";
import { thirOf } from "../thir/lower.ts";
import { type Expr, type ExprOf, walkExpr } from "../thir/thir.ts";
import { checkBindings } from "./bindings.ts";

type Checker = Omit<MatchToCheck, "span" | "reachable">;

export function checkPatterns(cx: Context, owner: MirOwner): void {
  const checker: Checker = { cx, env: paramEnvOf(cx, typeckRoot(owner)), user: owner };
  const { params, value } = thirOf(cx, owner);
  for (const param of params) checkIrrefutable(checker, param, null, `${owner.kind} argument`);
  walkExpr(value, (expr) => {
    if (expr.kind === "match") checkMatch(checker, expr);
    if (expr.kind === "let") checkBindings(cx, checker.env, expr.pattern, true);
    if (expr.kind === "if" && expr.condition.kind === "let") {
      lintIrrefutable(checker, expr.condition.pattern, expr.condition.operand, expr.condition.span);
    }
    for (const statement of expr.kind === "block" ? expr.statements : []) {
      if (statement.kind !== "let") continue;
      const { pattern, value: scrutinee, otherwise, source } = statement;
      if (!otherwise) checkIrrefutable(checker, pattern, scrutinee, "local binding");
      else {
        checkBindings(cx, checker.env, pattern, true);
        lintIrrefutable(checker, pattern, scrutinee, source.span);
      }
    }
  });
}

function hasError(pattern: TypedPattern): boolean {
  return somePattern(pattern, ({ kind }) => kind === "error");
}

/** Unsafe code may leave an invalid value behind a pointer or in a union, even of a type that has no values. */
function holdsValidValue(place: Expr): boolean {
  if (place.kind === "deref" || (place.kind === "field" && isUnionType(place.operand.type))) return false;
  return place.kind === "field" || place.kind === "index" ? holdsValidValue(place.operand) : true;
}

function missedBy(checker: Checker, pattern: TypedPattern, scrutinee: Expr | null): string[] {
  const column: Column = { type: pattern.type, isValid: !scrutinee || holdsValidValue(scrutinee) };
  return findWitnesses({ ...checker, span: pattern.span, reachable: null }, column, [{ pattern, hasGuard: false }]);
}

function notCovered(witnesses: readonly string[]): string {
  return `pattern${witnesses.length > 1 ? "s" : ""} ${listWitnesses(witnesses)} not covered`;
}

function checkIrrefutable(checker: Checker, pattern: TypedPattern, scrutinee: Expr | null, place: string): void {
  checkBindings(checker.cx, checker.env, pattern, false);
  if ((pattern.kind === "binding" && !pattern.subpattern) || hasError(pattern)) return;
  const witnesses = missedBy(checker, pattern, scrutinee);
  if (witnesses.length === 0) return;
  let help = place === "local binding" ? "use `let … else` or `if let` to handle the other values" : undefined;
  if (pattern.constant)
    help = `\`${pattern.constant.name}\` is a constant here, not a new variable: choose another name`;
  checker.cx.error({
    code: "E0005",
    message: `refutable pattern in ${place}`,
    span: pattern.span,
    label: notCovered(witnesses),
    help,
  });
}

function lintIrrefutable(checker: Checker, pattern: TypedPattern, scrutinee: Expr | null, span: Span): void {
  if (!mayBeDenied(checker.cx, "irrefutable_let_patterns") || hasError(pattern)) return;
  if (missedBy(checker, pattern, scrutinee).length > 0) return;
  lintUserCode(checker.cx, "irrefutable_let_patterns", "irrefutable pattern: it always matches", span);
}

function checkMatch(checker: Checker, { scrutinee, arms, source }: ExprOf<"match">): void {
  const { cx } = checker;
  if (source !== "match") {
    // Of the matches that the compiler writes, only that of a `for` loop holds a pattern of the user's.
    const items = arms.flatMap(({ pattern }) => (source === "for" && pattern.kind === "fields" ? pattern.fields : []));
    for (const { pattern } of items) checkIrrefutable(checker, pattern, null, "`for` loop binding");
    return;
  }
  for (const { pattern } of arms) checkBindings(cx, checker.env, pattern, true);
  if (arms.some(({ pattern }) => hasError(pattern))) return;
  const { type, span } = scrutinee;
  const reachable = mayBeDenied(cx, "unreachable_patterns") ? new Set<TypedPattern>() : null;
  const hasNoConstructors = type.kind === "never" || (type.kind === "adt" && type.def.item().variants.length === 0);
  const column: Column = { type, isValid: hasNoConstructors || holdsValidValue(scrutinee) };
  const rows = arms.map(({ pattern, guard }) => ({ pattern, hasGuard: guard !== null }));
  const witnesses = findWitnesses({ ...checker, span, reachable }, column, rows);
  if (reachable) for (const { pattern } of arms) lintUnreachable(cx, pattern, reachable, true);
  if (witnesses.length === 0) return;
  const isEnum = type.kind === "adt" && type.def.item().keyword === "enum";
  const problem =
    arms.length === 0 && !isEnum
      ? `type \`${typeText(type)}\` is non-empty`
      : `${listWitnesses(witnesses)} not covered`;
  const guardNote = arms.some((arm) => arm.guard) ? "; an arm with a guard does not count as covering anything" : "";
  cx.error({
    code: "E0004",
    message: `non-exhaustive patterns: ${problem}`,
    span,
    label: notCovered(witnesses),
    help: `the matched value is of type \`${typeText(type)}\`: add an arm for what is missing, or one with \`_\`${guardNote}`,
  });
}

function lintUnreachable(
  cx: Context,
  pattern: TypedPattern,
  reachable: ReadonlySet<TypedPattern>,
  isChoice: boolean,
): void {
  if (isChoice && !reachable.has(pattern))
    lintUserCode(cx, "unreachable_patterns", "unreachable pattern", pattern.span);
  else for (const child of subpatternsOf(pattern)) lintUnreachable(cx, child, reachable, pattern.kind === "or");
}
