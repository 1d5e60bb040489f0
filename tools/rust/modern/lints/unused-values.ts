/** The lints about statements: values that are thrown away, and code that is never reached. */
import { type Span, spanText } from "../../common/span.ts";
import { itemBoundsOf, signatureOf } from "../collect/collect.ts";
import { unsupported } from "../diagnostics/diagnostic.ts";
import { hasAttribute } from "../hir/attributes.ts";
import type { Expression, FunctionDef, JumpTarget } from "../hir/hir.ts";
import { forEachSubexpression } from "../hir/walk.ts";
import { isBoxType } from "../typeck/captures/fields.ts";
import type { Context } from "../types/context.ts";
import { typeAt, UNIT } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import type { Type } from "../types/type.ts";
import { calledFunction, isLibraryType, type LintedBody, typeOfNode } from "./body.ts";
import { isDenied, lintUserCode } from "./levels.ts";

export function lintUnusedValues(body: LintedBody): void {
  for (const block of body.parents.keys()) {
    for (const statement of block.kind === "block" ? block.statements : []) {
      if (statement.kind === "expression" && statement.hasSemicolon)
        lintDiscarded(body, statement.value, statement.span);
    }
  }
}

function lintDiscarded(body: LintedBody, value: Expression, span: Span): void {
  const { cx } = body;
  const isFormatted = value.span.file.isLibrary && isLibraryType(typeOfNode(body, value), /^String$/);
  if (value.kind === "block" && value.tail && !isFormatted) {
    lintDiscarded(body, value.tail, span);
    return;
  }
  if (value.kind === "path" && value.span.start === span.start)
    lintUserCode(cx, "path_statements", "path statement with no effect", span);
  const type = typeOfNode(body, value);
  const def = calledFunction(body, value)?.def;
  let what: string | null = null;
  if (isFormatted || mustBeUsed(cx, type)) what = `\`${typeText(type)}\``;
  else if (def && hasAttribute(def, "must_use")) what = `return value of \`${def.name}\``;
  else if (["binary", "logical", "unary", "borrow", "deref"].includes(value.kind)) what = "result of an operator";
  else if (def && type !== UNIT && type.kind !== "never") refuseUnknownMustUse(cx, def, value.span);
  if (what)
    cx.lint({
      code: "unused_must_use",
      message: `unused ${what} that must be used`,
      span: value.span,
      help: "use `let _ = …` to ignore it",
    });
  else if (type !== UNIT && type.kind !== "never")
    lintUserCode(cx, "unused_results", `unused result of type \`${typeText(type)}\``, span);
}

/** Functions that programs call for their effect, and that the real library does not mark. */
const CALLED_FOR_EFFECT =
  /^(unwrap|expect|fetch_|or_insert)|^(spawn|scope|or_default|and_modify|and_then|map|ok|black_box|get_or_init|wait|count|sum|fold)$/;

/** The real library marks most functions that change nothing, and ours does not say which. */
function refuseUnknownMustUse(cx: Context, def: FunctionDef, span: Span): void {
  const changesArgument = signatureOf(cx, def).inputs.some(
    (input) => input.kind === "ref" && (input.mutable || isLibraryType(input.target, /^(Cell|RefCell|Atomic\w+)$/)),
  );
  const isUnknown = def.crate.isLibrary && !changesArgument && !CALLED_FOR_EFFECT.test(def.name);
  if (isUnknown && isDenied(cx.lintScopes, "unused_must_use", span)) {
    unsupported(`telling whether the result of \`${def.name}\` must be used`, span);
  }
}

function mustBeUsed(cx: Context, type: Type): boolean {
  switch (type.kind) {
    case "adt":
      if (isBoxType(cx, type) || isLibraryType(type, /^Pin$/)) return mustBeUsed(cx, typeAt(type.args, 0));
      return hasAttribute(type.def, "must_use") || isLibraryType(type, /^Result$/);
    case "opaque":
      return itemBoundsOf(cx, type.def).some(
        (bound) => bound.kind === "trait" && hasAttribute(bound.trait, "must_use"),
      );
    case "dyn":
      return type.principal !== null && hasAttribute(type.principal.trait, "must_use");
    case "tuple":
      return type.elements.some((element) => mustBeUsed(cx, element));
    case "array":
      return mustBeUsed(cx, type.element);
    default:
      return type.kind === "closure" || type.kind === "coroutine";
  }
}

export function lintUnusedLabels(body: LintedBody): void {
  const used = new Set<JumpTarget | null>();
  for (const expression of body.parents.keys()) {
    const isJump = expression.kind === "break" || expression.kind === "continue";
    // The jumps of a lowered loop have no label, though their target may.
    if (isJump && /^(break|continue) *'/.test(spanText(expression.span))) used.add(expression.target);
  }
  for (const expression of body.parents.keys()) {
    const target = expression.kind === "loop" || expression.kind === "block" ? expression.target : null;
    if (target?.label && !/^'?_/.test(target.label) && !used.has(target))
      lintUserCode(body.cx, "unused_labels", "unused label", expression.span);
  }
}

export function lintUnreachableCode(body: LintedBody): void {
  const divergence = new Map<Expression, boolean>();
  // Children come after their parents, so going backwards decides them first.
  for (const expression of [...body.parents.keys()].reverse()) {
    const diverges = (child: Expression | null): boolean => child !== null && (divergence.get(child) ?? false);
    const children: Expression[] = [];
    forEachSubexpression(expression, (child) => children.push(child));
    let always = children.some(diverges);
    const operands = expression.kind === "if" || expression.kind === "match" ? children.slice(0, 1) : children;
    const runsOperands = !["block", "loop", "logical", "dropTemporaries", "closure"].includes(expression.kind);
    if (runsOperands && operands.some(diverges)) {
      const next = children[children.findIndex(diverges) + 1] ?? (expression.kind === "match" ? null : expression);
      if (next) lintUserCode(body.cx, "unreachable_code", "unreachable expression", next.span);
    }
    if (expression.kind === "if")
      always = diverges(expression.condition) || (diverges(expression.consequent) && diverges(expression.alternative));
    if (expression.kind === "match")
      always = diverges(expression.scrutinee) || expression.arms.every((arm) => diverges(arm.body));
    if (expression.kind === "logical") always = diverges(expression.left);
    if (expression.kind === "loop") always = false;
    if (expression.kind === "block") always = lintBlock(body, expression, diverges) && !expression.target;
    divergence.set(expression, always || typeOfNode(body, expression).kind === "never");
  }
}

/** Tells whether the block diverges. */
function lintBlock(
  { cx }: LintedBody,
  block: Expression & { kind: "block" },
  diverges: (child: Expression | null) => boolean,
): boolean {
  const position = block.statements.findIndex((statement) => diverges(statement.value));
  if (position < 0) return diverges(block.tail);
  const next = block.statements[position + 1] ?? block.tail;
  if (next)
    cx.lint({
      code: "unreachable_code",
      message: `unreachable ${next === block.tail ? "expression" : "statement"}`,
      span: next.span,
    });
  return true;
}
