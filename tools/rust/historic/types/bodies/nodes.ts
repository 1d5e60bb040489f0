/** Builds the nodes that the source leaves implicit. */
import type { Span } from "../../../common/span.ts";
import type { Mutability } from "../../syntax/ast.ts";
import { NEVER, type PointerType, pointerTo, shallow, type Type } from "../type.ts";
import type { Coercion, Expression } from "../typed.ts";

export function implicitDereference(pointer: Expression, target: Type): Expression {
  return { kind: "dereference", pointer, isImplicit: true, type: target, span: pointer.span };
}

export function implicitBorrow(place: Expression, mutability: Mutability): Expression & { kind: "borrow" } {
  const type = pointerTo("borrowed", mutability, place.type);
  return { kind: "borrow", mutability, place, isImplicit: true, type, span: place.span };
}

export function coerced(operand: Expression, coercion: Coercion, type: Type): Expression {
  return { kind: "coerce", coercion, operand, annotation: null, type, span: operand.span };
}

/** Borrows what a pointer points to. An immutable borrowed pointer serves as it is. */
export function reborrow(pointer: Expression, type: PointerType, mutability: Mutability): Expression {
  if (type.sigil === "borrowed" && type.mutability === "immutable" && mutability === "immutable") return pointer;
  return implicitBorrow(implicitDereference(pointer, type.target), mutability);
}

export function sliceOfArray(array: Expression, element: Type, mutability: Mutability, isImplicit = true): Expression {
  const type = pointerTo("borrowed", mutability, { kind: "slice", element });
  return coerced({ ...implicitBorrow(array, mutability), isImplicit }, { kind: "unsize" }, type);
}

export function neverFinishes(expression: Expression): boolean {
  return shallow(expression.type).kind === "never";
}

/** What is left of an operation that is never reached, because one of its operands does not finish. */
export function abandoned(operands: Expression[], span: Span): Expression {
  const statements = operands.map((expression) => ({ kind: "expression", expression }) as const);
  return { kind: "block", rules: "default", statements, tail: null, type: NEVER, span };
}
