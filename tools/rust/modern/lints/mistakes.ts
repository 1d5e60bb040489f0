/** The lints about code that compiles but cannot do what its author meant. They only warn by default. */
import { spanText } from "../../common/span.ts";
import { at } from "../diagnostics/diagnostic.ts";
import type { Expression, ExpressionOf } from "../hir/hir.ts";
import { successorsOf } from "../mir/graph.ts";
import type { Terminator } from "../mir/mir.ts";
import { builtMirOf } from "../mir/queries.ts";
import { boundsOf } from "../patterns/literals.ts";
import { isCopy, paramEnvOf, resolveMember } from "../traits/traits.ts";
import { calledFunction, isLibraryType, type LintedBody, typeOfNode } from "./body.ts";
import { lintUserCode } from "./levels.ts";

export const MISTAKE_LINTS: readonly string[] = [
  "dropping_copy_types",
  "dropping_references",
  "for_loops_over_fallibles",
  "forgetting_copy_types",
  "forgetting_references",
  "non_shorthand_field_patterns",
  "unconditional_recursion",
  "unused_comparisons",
  "while_true",
];

export function lintMistakes(body: LintedBody): void {
  lintRecursion(body);
  lintRepeatedFieldNames(body);
  for (const [expression, parent] of body.parents) {
    if (expression.kind === "binary") lintComparison(body, expression);
    if (expression.kind === "call") lintNeedlessDrop(body, expression, parent);
    if (expression.kind === "loop") lintLoop(body, expression, parent);
  }
}

function callsOwner({ cx, owner }: LintedBody, terminator: Terminator): boolean {
  const callee = terminator.kind === "call" && terminator.callee.kind === "constant" ? terminator.callee.type : null;
  if (callee?.kind !== "fnItem" || callee.def.kind !== "function" || callee.def.name !== owner.name) return false;
  if (callee.def.parent?.kind !== "trait") return callee.def === owner;
  if (callee.def === owner) return callee.args[0]?.kind === "param" && callee.args[0].param.origin === "self";
  const member = resolveMember(cx, paramEnvOf(cx, owner), callee.def, callee.args);
  return member?.kind === "item" && member.def === owner;
}

/** A path that ends in any other way, or that loops, shows that the recursion may be meant. */
function lintRecursion(body: LintedBody): void {
  const { cx, owner } = body;
  if (owner.kind !== "function") return;
  const { blocks } = builtMirOf(cx, owner);
  const known = new Map<number, boolean>();
  const alwaysRecurses = (id: number): boolean => {
    const earlier = known.get(id);
    if (earlier !== undefined) return earlier;
    known.set(id, false);
    const { terminator } = at(blocks, id);
    const next = successorsOf(terminator).filter((successor) => !at(blocks, successor).isCleanup);
    const result = callsOwner(body, terminator) || (next.length > 0 && next.every(alwaysRecurses));
    known.set(id, result);
    return result;
  };
  if (blocks.some(({ terminator }) => callsOwner(body, terminator)) && alwaysRecurses(0))
    lintUserCode(cx, "unconditional_recursion", "function cannot return without recursing", owner.span);
}

function lintRepeatedFieldNames({ cx, patterns }: LintedBody): void {
  const fields = patterns.flatMap((pattern) => (pattern.kind === "struct" ? pattern.fields : []));
  for (const { name, pattern, span } of fields) {
    const isPlain = pattern.kind === "binding" && !pattern.subpattern && pattern.local.name === name;
    if (isPlain && !span.expandedFrom && spanText(span).includes(":"))
      lintUserCode(cx, "non_shorthand_field_patterns", `the \`${name}:\` in this pattern is redundant`, span);
  }
}

function lintComparison(body: LintedBody, { operator, left, right, span }: ExpressionOf<"binary">): void {
  const [limit, other] = left.kind === "literal" ? [left, right] : [right, left];
  const type = typeOfNode(body, other);
  const isOrdering = ["<", "<=", ">", ">="].includes(operator);
  if (!isOrdering || limit.kind !== "literal" || limit.literal.kind !== "int" || type.kind !== "int") return;
  const { low, high } = boundsOf(type);
  // `x < limit` and `x >= limit` divide the values below the limit, and the other two divide them above it.
  const dividesBelow = (operator === "<" || operator === ">=") === (limit === right);
  if (dividesBelow ? limit.literal.value <= low : limit.literal.value >= high)
    lintUserCode(body.cx, "unused_comparisons", "comparison is useless due to type limits", span);
}

function lintNeedlessDrop(body: LintedBody, call: ExpressionOf<"call">, parent: Expression | null): void {
  const { cx, owner } = body;
  const def = calledFunction(body, call)?.def;
  const [value] = call.args;
  if (!value || !def?.crate.isLibrary || def.parent?.kind !== "module" || !/^(drop|forget)$/.test(def.name)) return;
  // An arm may use `drop` to turn the result of a call into `()`.
  const isArm = parent?.kind === "match" && parent.arms.some((arm) => arm.body === call);
  if (def.name === "drop" && isArm && (value.kind === "call" || value.kind === "methodCall")) return;
  const type = typeOfNode(body, value);
  if (type.kind !== "ref" && !isCopy(cx, paramEnvOf(cx, owner), type)) return;
  const code = `${def.name === "drop" ? "dropping" : "forgetting"}_${type.kind === "ref" ? "references" : "copy_types"}`;
  const what = type.kind === "ref" ? "a reference" : "a value that implements `Copy`";
  lintUserCode(cx, code, `calls to \`std::mem::${def.name}\` with ${what} do nothing`, call.span);
}

function lintLoop(body: LintedBody, loop: ExpressionOf<"loop">, parent: Expression | null): void {
  const { cx } = body;
  const condition = loop.source === "while" && loop.body.tail?.kind === "if" ? loop.body.tail.condition : null;
  if (condition?.kind === "literal" && spanText(condition.span) === "true" && !loop.span.expandedFrom)
    lintUserCode(cx, "while_true", "denote infinite loops with `loop { ... }`", loop.span);
  const start = loop.source === "for" && parent?.kind === "match" ? parent.scrutinee : null;
  const iterable = start?.kind === "call" ? start.args[0] : undefined;
  if (!iterable) return;
  const type = typeOfNode(body, iterable);
  if (isLibraryType(type.kind === "ref" ? type.target : type, /^(Option|Result)$/))
    lintUserCode(
      cx,
      "for_loops_over_fallibles",
      "for loop over an `Option` or a `Result`: use `if let`",
      iterable.span,
    );
}
