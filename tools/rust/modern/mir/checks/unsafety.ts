/** Checks that unsafe operations stand in an `unsafe` block or function. */
import type { Span } from "../../../common/span.ts";
import { hasAttribute } from "../../hir/attributes.ts";
import { editionAt } from "../../hir/definitions.ts";
import type { Block, BodyOwner } from "../../hir/hir.ts";
import { isDenied, lintUserCode } from "../../lints/levels.ts";
import { subpatternsOf, type TypedPattern } from "../../patterns/typed-pattern.ts";
import { isUnionType } from "../../typeck/captures/fields.ts";
import type { Context } from "../../types/context.ts";
import type { Type } from "../../types/type.ts";
import type { MirOwner } from "../mir.ts";
import { thirOf } from "../thir/lower.ts";
import { childrenOfExpr, type Expr, patternsOfExpr } from "../thir/thir.ts";

interface Checker {
  cx: Context;
  owner: BodyOwner;
  /** The innermost `unsafe` block around the current expression. */
  block: Block | null;
  usedBlocks: Set<Block>;
}

export function checkUnsafety(cx: Context, owner: BodyOwner): void {
  visitBody({ cx, owner, block: null, usedBlocks: new Set() }, owner);
}

function visitBody(checker: Checker, owner: MirOwner): void {
  const { params, value } = thirOf(checker.cx, owner);
  for (const param of params) visitPattern(checker, param, false);
  visit(checker, value);
}

function demandUnsafe({ cx, owner, block, usedBlocks }: Checker, operation: string, span: Span): void {
  if (block) {
    usedBlocks.add(block);
    return;
  }
  const isInUnsafeFunction = owner.kind === "function" && owner.item().isUnsafe;
  const fallback = editionAt(span, owner.crate) >= "2024" ? "warn" : "allow";
  if (isInUnsafeFunction && !isDenied(cx.lintScopes, "unsafe_op_in_unsafe_fn", span, fallback)) return;
  const message = `${operation} is unsafe and requires unsafe ${isInUnsafeFunction ? "block" : "function or block"}`;
  cx.error({ code: "E0133", message, span, label: operation });
}

function unsafeCall({ owner }: Checker, callee: Type, span: Span): string | null {
  if (callee.kind === "fnPointer") return callee.signature.isUnsafe ? "call to unsafe function" : null;
  if (callee.kind !== "fnItem" || callee.def.kind !== "function") return null;
  const { def } = callee;
  if (hasAttribute(def, "target_feature") && !hasAttribute(owner, "target_feature")) {
    return `call to function \`${def.name}\` with \`#[target_feature]\``;
  }
  const wasSafe = hasAttribute(def, "rustc_deprecated_safe_2024") && editionAt(span, owner.crate) < "2024";
  return def.item().isUnsafe && !wasSafe ? `call to unsafe function \`${def.name}\`` : null;
}

function unsafeOperation(checker: Checker, expr: Expr): string | null {
  switch (expr.kind) {
    case "call":
      return unsafeCall(checker, expr.callee.type, expr.span);
    case "deref":
      return expr.operand.type.kind === "pointer" ? "dereference of raw pointer" : null;
    case "static":
      if (expr.def.item().mutable) return "use of mutable static";
      return expr.def.item().isUnsafe ? "use of extern static" : null;
    case "field":
      return isUnionType(expr.operand.type) ? "access to union field" : null;
    default:
      return null;
  }
}

/** Writing a union's field or taking its address reads nothing, so it is safe. */
function withoutFields(place: Expr): Expr {
  return place.kind === "field" ? withoutFields(place.operand) : place;
}

function visit(checker: Checker, expr: Expr): void {
  const operation = unsafeOperation(checker, expr);
  if (operation) demandUnsafe(checker, operation, expr.span);
  if (expr.kind === "closure") visitBody(checker, expr.def);
  else if (expr.kind === "constant" && expr.value.kind === "constBlock") visitBody(checker, expr.value.def);
  else if (expr.kind === "rawBorrow") {
    const { operand } = expr;
    if (operand.kind !== "static") visit(checker, operand.kind === "deref" ? operand.operand : withoutFields(operand));
  } else if (expr.kind === "assign" && !expr.operator) {
    visit(checker, expr.right);
    visit(checker, withoutFields(expr.left));
  } else if (expr.kind === "block" && expr.source.unsafety) {
    const block = expr.source;
    visitChildren({ ...checker, block }, expr);
    if (block.unsafety === "user" && !checker.usedBlocks.has(block)) {
      lintUserCode(checker.cx, "unused_unsafe", "unnecessary `unsafe` block", block.span);
    }
  } else visitChildren(checker, expr);
}

function visitChildren(checker: Checker, expr: Expr): void {
  for (const child of childrenOfExpr(expr)) visit(checker, child);
  for (const pattern of patternsOfExpr(expr)) visitPattern(checker, pattern, false);
}

function visitPattern(checker: Checker, pattern: TypedPattern, isInUnion: boolean): void {
  if (isInUnion && pattern.kind !== "wildcard" && pattern.kind !== "or") {
    demandUnsafe(checker, "access to union field", pattern.span);
    return;
  }
  const entersUnion = isInUnion || (pattern.kind === "fields" && isUnionType(pattern.type));
  for (const child of subpatternsOf(pattern)) visitPattern(checker, child, entersUnion);
}
