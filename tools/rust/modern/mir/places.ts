/** Makes places and operands, and finds their types. */
import type { Span } from "../../common/span.ts";
import { at } from "../diagnostics/diagnostic.ts";
import type { Type } from "../types/type.ts";
import type { Constant, LocalDecl, LocalId, LocalInfo, Operand, Place, Projection } from "./mir.ts";

interface HasLocals {
  locals: readonly LocalDecl[];
}

const NO_PROJECTIONS: readonly Projection[] = [];

export function localPlace(local: LocalId): Place {
  return { local, projections: NO_PROJECTIONS };
}

const TEMPORARY: LocalInfo = { kind: "temporary" };

export function addTemporary(
  body: { locals: LocalDecl[] },
  type: Type,
  span: Span,
  info: LocalInfo = TEMPORARY,
): Place {
  return localPlace(body.locals.push({ type, mutable: true, span, info }) - 1);
}

export function project(place: Place, ...steps: Projection[]): Place {
  return { local: place.local, projections: [...place.projections, ...steps] };
}

export function fieldPlace(place: Place, index: number, type: Type): Place {
  return project(place, { kind: "field", index, type });
}

export function derefPlace(place: Place, type: Type): Place {
  return project(place, { kind: "deref", type });
}

/** The type after the first `length` projections, or after all of them. */
export function placeType(body: HasLocals, place: Place, length: number = place.projections.length): Type {
  return length === 0 ? at(body.locals, place.local).type : at(place.projections, length - 1).type;
}

export function operandType(body: HasLocals, operand: Operand): Type {
  return operand.kind === "constant" ? operand.type : placeType(body, operand.place);
}

export function copyOf(place: Place): Operand {
  return { kind: "copy", place };
}

export function moveOf(place: Place): Operand {
  return { kind: "move", place };
}

export function scalarConstant(value: bigint, type: Type, span: Span): Constant {
  return { kind: "constant", type, value: { kind: "scalar", value }, span };
}

export function isSameProjection(a: Projection, b: Projection): boolean {
  switch (a.kind) {
    case "deref":
      return b.kind === "deref";
    case "field":
      return b.kind === "field" && a.index === b.index;
    case "downcast":
      return b.kind === "downcast" && a.variant === b.variant;
    case "index":
      return b.kind === "index" && a.local === b.local;
    case "constantIndex":
      return b.kind === "constantIndex" && a.offset === b.offset && a.fromEnd === b.fromEnd;
    case "subslice":
      return b.kind === "subslice" && a.from === b.from && a.to === b.to;
  }
}

/** Whether `prefix` is `place` or contains it. */
export function isPrefixOf(prefix: Place, place: Place): boolean {
  if (prefix.local !== place.local || prefix.projections.length > place.projections.length) return false;
  return prefix.projections.every((step, index) => isSameProjection(step, at(place.projections, index)));
}

export function isSamePlace(a: Place, b: Place): boolean {
  return a.projections.length === b.projections.length && isPrefixOf(a, b);
}
