/** Constant promotion: a borrowed constant expression such as `&[1, 2]` gets static storage instead of a temporary. */
import { hasAttribute } from "../../hir/attributes.ts";
import { isUnionType, packingOf } from "../../typeck/captures/fields.ts";
import type { Type } from "../../types/type.ts";
import { type Constant, RETURN_LOCAL } from "../mir.ts";
import { addTemporary, localPlace } from "../places.ts";
import { INTERIOR_MUTABILITY, NEEDS_DROP, valueMayHave } from "../qualifiers.ts";
import { isConstantBody } from "../thir/lower.ts";
import { childrenOfExpr, type Expr, type ExprOf, walkExpr } from "../thir/thir.ts";
import { type Builder, createBuilder, finishBody } from "./builder.ts";
import { openScope } from "./scopes.ts";

/** Null if the borrow is not promoted. */
export function promote(builder: Builder, written: ExprOf<"borrow">): Constant | null {
  const base = baseOf(written.operand);
  const borrow = { ...written, operand: withoutStatements(written.operand) };
  const borrowsTemporary = base.kind !== "deref" && base.kind !== "static" && base.extension !== "forever";
  if (builder.isPromoted || !borrowsTemporary || !isPromotableBorrow(builder, borrow)) return null;
  const { type, span } = borrow;
  // Statements must still run, overflow must still panic and written lifetimes must still be checked, so in those
  // cases the operand is also computed here.
  const isComputed = borrow.operand !== written.operand || needsChecking(base);
  const copy = isComputed ? addTemporary(builder, base.type, span) : null;
  if (copy) builder.into(builder, copy, base);
  const inner = createBuilder({ ...builder, span, isChecked: false, isPromoted: true }, type);
  openScope(inner, span, true);
  inner.into(inner, localPlace(RETURN_LOCAL), borrow);
  const body = finishBody(inner, 0);
  return {
    kind: "constant",
    value: { kind: "promoted", body, copy: base === written.operand ? copy : null },
    type,
    span,
  };
}

/** The value of a block may be constant though its statements are not. */
function withoutStatements(expr: Expr): Expr {
  const inner = expr.kind === "scope" ? expr.operand : expr.kind === "block" && !expr.source.target ? expr.tail : null;
  if (!inner) return expr;
  const value = withoutStatements(inner);
  if (expr.kind === "scope" && value !== inner) return { ...expr, operand: value };
  const changes = expr.kind === "block" && (value !== inner || expr.statements.length > 0);
  return changes ? { ...expr, statements: [], tail: value } : expr;
}

function baseOf(place: Expr): Expr {
  return place.kind === "field" || place.kind === "index" ? baseOf(place.operand) : place;
}

function needsChecking(expr: Expr): boolean {
  let found = false;
  walkExpr(expr, (inner) => {
    found ||= (inner.kind === "binary" || inner.kind === "unary") && inner.type.kind === "int";
    found ||= inner.kind === "ascribe" || ("userType" in inner && inner.userType !== undefined);
  });
  return found;
}

function isEmptyArray(type: Type): boolean {
  return type.kind === "array" && type.length.kind === "const" && type.length.value === 0n;
}

/** Such a borrow stays in the body, where its alignment is checked. */
function isInPackedStruct(place: Expr): boolean {
  if (place.kind !== "field" && place.kind !== "index") return false;
  const isAligned = place.type.kind === "bool" || (place.type.kind === "int" && place.type.bits === 8);
  return !isAligned && (packingOf(place.operand.type) !== null || isInPackedStruct(place.operand));
}

function isPromotableBorrow(builder: Builder, { borrow, operand }: ExprOf<"borrow">): boolean {
  if (borrow !== "shared" && !isEmptyArray(operand.type)) return false;
  if (operand.kind === "static") return builder.owner.kind === "static";
  if (operand.kind === "deref") return operand.operand.type.kind === "ref" && isPromotable(builder, operand.operand);
  if (!isPromotable(builder, operand) || isInPackedStruct(operand)) return false;
  const { cx, env } = builder;
  const base = baseOf(operand);
  return !valueMayHave(cx, env, NEEDS_DROP, base) && !valueMayHave(cx, env, INTERIOR_MUTABILITY, base);
}

function literalValue(expr: Expr): bigint | null {
  return expr.kind === "constant" && expr.value.kind === "scalar" ? expr.value.value : null;
}

/** Whether the expression is constant and its evaluation cannot fail. */
function isPromotable(builder: Builder, expr: Expr): boolean {
  if (expr.kind === "borrow") return isPromotableBorrow(builder, expr);
  return isPromotableOperation(builder, expr) && childrenOfExpr(expr).every((child) => isPromotable(builder, child));
}

function isPromotableOperation(builder: Builder, expr: Expr): boolean {
  switch (expr.kind) {
    case "constant":
    case "scope":
    case "ascribe":
    case "sequence":
    case "repeat":
    case "unary":
    case "offsetOf":
    case "closure":
    case "adt":
      return true;
    case "block":
      return expr.statements.length === 0;
    case "field":
      return !isUnionType(expr.operand.type);
    case "index": {
      const index = literalValue(expr.index);
      const { type } = expr.operand;
      return index !== null && type.kind === "array" && type.length.kind === "const" && index < type.length.value;
    }
    case "cast":
      return expr.cast !== "pointerToInt";
    case "binary":
      return isPromotableBinary(builder, expr);
    case "call": {
      const def = expr.callee.type.kind === "fnItem" ? expr.callee.type.def : null;
      if (def?.kind !== "function" || !def.item().isConst) return false;
      return isConstantBody(builder.owner) || hasAttribute(def, "rustc_promotable");
    }
    default:
      return false;
  }
}

function isPromotableBinary({ cx }: Builder, { operator, left, right }: ExprOf<"binary">): boolean {
  if (left.type.kind === "pointer" || left.type.kind === "fnPointer") return false;
  if ((operator !== "/" && operator !== "%") || left.type.kind !== "int") return true;
  let divisor = literalValue(right);
  if (right.kind === "constant" && right.value.kind === "item" && right.value.args.length === 0) {
    const tree = cx.evaluateForPattern(right.value.def, [], right.type);
    divisor = tree?.kind === "scalar" ? tree.value : null;
  }
  if (divisor !== -1n) return divisor !== null && divisor !== 0n;
  const dividend = literalValue(left);
  return dividend !== null && dividend !== -(1n << BigInt(left.type.bits - 1));
}
