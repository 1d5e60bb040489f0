/** Evaluates expressions as places and as operands. */
import type { Span } from "../../../common/span.ts";
import { required } from "../../diagnostics/diagnostic.ts";
import { isCopy, isSized } from "../../traits/traits.ts";
import { pointerType, refType, USIZE } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import type { Check, Operand, Place } from "../mir.ts";
import { addTemporary, copyOf, derefPlace, fieldPlace, moveOf, placeType, project, scalarConstant } from "../places.ts";
import type { Expr, ExprOf } from "../thir/thir.ts";
import { advance, assignOperand, assignTemporary, type Builder, pushChecked, type Scope } from "./builder.ts";
import { innermostScope, isScalar, scheduleDrop, startStorage, temporaryScope, unwindTarget } from "./scopes.ts";
import { resolvePlace, variablePlace } from "./upvars.ts";

export function consume(builder: Builder, place: Place): Operand {
  const type = placeType(builder, place);
  const isCopied = type.kind === "ref" ? !type.mutable : isScalar(type) || isCopy(builder.cx, builder.env, type);
  return isCopied ? copyOf(place) : moveOf(place);
}

/** Evaluates into a temporary that is never borrowed. If its type needs dropping, call it inside `withOperands`. */
export function lowerToTemporary(builder: Builder, expr: Expr): Place {
  const temporary = addTemporary(builder, expr.type, expr.span);
  builder.into(builder, temporary, expr);
  scheduleDrop(builder, innermostScope(builder), temporary);
  return temporary;
}

/** Even a variable is read into a temporary, since a later operand may change it. */
export function lowerOperand(builder: Builder, expr: Expr): Operand {
  if (expr.kind === "constant") return expr;
  // Calling a `Box<dyn FnOnce>` passes its contents, which fit in no temporary.
  const isUnsized = expr.kind === "deref" && !isScalar(expr.type) && !isSized(builder.cx, builder.env, expr.type);
  return moveOf(isUnsized ? lowerPlace(builder, expr) : lowerToTemporary(builder, expr));
}

/** For an operand of a primitive type, which a check and then an operation may both read. */
export function lowerScalar(builder: Builder, expr: Expr): Operand {
  return expr.kind === "constant" ? expr : copyOf(lowerToTemporary(builder, expr));
}

export function lowerPlace(builder: Builder, expr: Expr): Place {
  return resolvePlace(builder, lowerUnresolvedPlace(builder, expr));
}

/** The result may be extended by projections, and must go through `resolvePlace` before it is used. */
export function lowerUnresolvedPlace(builder: Builder, expr: Expr, indexGuards: Place[] | null = null): Place {
  switch (expr.kind) {
    case "variable":
      return variablePlace(builder, expr.local, expr.type);
    case "static":
      return lowerStatic(builder, expr);
    case "field": {
      const base = lowerUnresolvedPlace(builder, expr.operand, indexGuards);
      const { variant } = expr;
      const container = variant ? project(base, { kind: "downcast", variant, type: expr.operand.type }) : base;
      return fieldPlace(container, expr.index, expr.type);
    }
    case "deref": {
      const { operand, origin } = expr;
      const isPlainValue = operand.type.kind !== "adt" && (operand.kind === "call" || operand.kind === "constant");
      if (!isPlainValue) return derefPlace(lowerUnresolvedPlace(builder, operand, indexGuards), expr.type);
      const pointer = addTemporary(builder, operand.type, operand.span, origin);
      builder.into(builder, pointer, operand);
      return derefPlace(pointer, expr.type);
    }
    case "index":
      return lowerIndex(builder, expr, indexGuards);
    default:
      return materialize(builder, expr);
  }
}

/** Null for a temporary that lives for ever. */
function scopeOfTemporary(builder: Builder, { extension }: Expr): Scope | null {
  if (builder.isPromoted || extension === "forever") return null;
  return extension ? required(builder.extensionScopes.get(extension), "scope of a let") : temporaryScope(builder);
}

/** Gives a value a place that may be borrowed. */
function materialize(builder: Builder, expr: Expr): Place {
  const temporary = addTemporary(builder, expr.type, expr.span);
  const scope = scopeOfTemporary(builder, expr);
  if (scope) startStorage(builder, scope, temporary, expr.span);
  builder.into(builder, temporary, expr);
  if (scope) scheduleDrop(builder, scope, temporary);
  return temporary;
}

function lowerStatic(builder: Builder, { def, type, span }: ExprOf<"static">): Place {
  const { mutable, body } = def.item();
  const addressType = mutable || !body ? pointerType(type, mutable) : refType(type, false);
  const address = addTemporary(builder, addressType, span, { kind: "staticRef", def });
  assignOperand(builder, address, { kind: "constant", type: addressType, value: { kind: "static", def }, span }, span);
  return derefPlace(address, type);
}

export function emitCheck(builder: Builder, check: Check, span: Span): void {
  if (builder.isPromoted) return;
  const unwind = unwindTarget(builder);
  advance(builder, (target) => ({ kind: "assert", check, target, unwind, span }));
}

export function lengthOf(builder: Builder, place: Place, type: Type, span: Span): Operand {
  if (type.kind !== "array") return copyOf(assignTemporary(builder, { kind: "length", place }, USIZE, span));
  pushChecked(builder, { kind: "fakeRead", cause: "index", place, span });
  const { length } = type;
  if (length.kind === "const") return scalarConstant(length.value, USIZE, span);
  return copyOf(assignTemporary(builder, { kind: "length", place }, USIZE, span));
}

/**
 * In `x[i][j]`, evaluating `j` must not change the slice against which `i` was checked. `outerGuards` collects fake
 * borrows that prevent it, and the outermost index reads them.
 */
function lowerIndex(builder: Builder, expr: ExprOf<"index">, outerGuards: Place[] | null): Place {
  const { span } = expr;
  const guards = outerGuards ?? [];
  const base = resolvePlace(builder, lowerUnresolvedPlace(builder, expr.operand, guards));
  const index = lowerToTemporary(builder, expr.index);
  const length = lengthOf(builder, base, expr.operand.type, span);
  emitCheck(builder, { kind: "bounds", index: copyOf(index), length }, span);
  if (!outerGuards) for (const place of guards) pushChecked(builder, { kind: "fakeRead", cause: "index", place, span });
  else if (builder.isChecked && expr.operand.type.kind === "slice") {
    guards.push(...dereferencedPrefixes(base).map((pointer) => fakeBorrow(builder, pointer, span)));
  }
  return project(base, { kind: "index", local: index.local, type: expr.type });
}

/** The pointers through which a place is reached. */
export function dereferencedPrefixes({ local, projections }: Place): Place[] {
  return projections.flatMap((step, length) =>
    step.kind === "deref" ? [{ local, projections: projections.slice(0, length) }] : [],
  );
}

export function fakeBorrow(builder: Builder, place: Place, span: Span): Place {
  const type = refType(placeType(builder, place), false);
  return assignTemporary(builder, { kind: "ref", borrow: "fakeShallow", place }, type, span);
}
