/** The types of operands and rvalues with their regions. Computing one adds the constraints that it brings. */
import type { Span } from "../../../common/span.ts";
import { identityArgs, typeOf } from "../../collect/collect.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { Point } from "../../mir/dataflow/dataflow.ts";
import { type Constant, ENVIRONMENT_LOCAL, type Operand, type Rvalue, type RvalueOf } from "../../mir/mir.ts";
import { foldArgs, substitute } from "../../types/fold.ts";
import { pointerType, refType, STATIC, tupleType } from "../../types/intern.ts";
import { HAS_LOCAL, HAS_PARAM, HAS_REGION, type Type } from "../../types/type.ts";
import { type Cause, hasRegions, idOf, liberation, newRegion, renumber } from "../regions/graph.ts";
import { normalizeWithRegions } from "../regions/normalize.ts";
import { equateArgs, subtype } from "../regions/relate.ts";
import { applyWrittenArgs } from "./annotations.ts";
import { constrainCast } from "./casts.ts";
import { applyRequirements } from "./closures.ts";
import { constrainReborrow, fieldType, typeOfPlace } from "./places.ts";
import { requireClausesOf } from "./predicates.ts";
import type { TypedBody } from "./state.ts";

export function typeOfOperand(typed: TypedBody, operand: Operand, cause: Cause): Type {
  return operand.kind === "constant" ? typeOfConstant(typed, operand) : typeOfPlace(typed, operand.place, cause);
}

/** A literal or a promoted value keeps its erased regions, and so outlives whatever it is asked to. */
function typeOfConstant(typed: TypedBody, { type, value, userType, span }: Constant): Type {
  const { cx, regions } = typed;
  const cause: Cause = { category: "predicate", span };
  if (type.kind === "fnItem") {
    const item = renumber(regions, type);
    if (item.kind !== "fnItem" || !(item.flags & (HAS_REGION | HAS_PARAM | HAS_LOCAL))) return item;
    applyWrittenArgs(regions, userType, item.args, span);
    requireClausesOf(regions, item.def, item.args, cause);
    return item;
  }
  if (value.kind === "constBlock") applyRequirements(typed, value.def, null);
  if (value.kind === "promoted" && value.copy && type.kind === "ref")
    return refType(typeOfPlace(typed, value.copy, cause), type.mutable, type.region);
  if (value.kind === "static" && (type.kind === "ref" || type.kind === "pointer")) {
    const declared = normalizeWithRegions(regions, typeOf(cx, value.def), cause);
    return type.kind === "ref" ? refType(declared, type.mutable, STATIC) : pointerType(declared, type.mutable);
  }
  if (value.kind !== "item") return type;
  const args = value.args.map((arg) => (arg.kind === "region" ? newRegion(regions) : renumber(regions, arg)));
  applyWrittenArgs(regions, userType, args, span);
  requireClausesOf(regions, value.def, args, cause);
  return hasRegions(type) ? normalizeWithRegions(regions, substitute(typeOf(cx, value.def), args), cause) : type;
}

/** Null for a value that has no regions. */
export function typeOfRvalue(typed: TypedBody, value: Rvalue, point: Point, span: Span): Type | null {
  const { regions, body } = typed;
  const boring: Cause = { category: "boring", span };
  switch (value.kind) {
    case "use":
      return typeOfOperand(typed, value.operand, boring);
    case "ref": {
      const region = newRegion(regions);
      typed.borrowRegions.set(point, idOf(region) ?? 0);
      const isOfUpvar = body.upvars.length > 0 && value.place.local === ENVIRONMENT_LOCAL;
      constrainReborrow(
        typed,
        value.place,
        region,
        isOfUpvar && isWholeUpvar(typed, value) ? { category: "upvar", span } : boring,
      );
      const isMutable = value.borrow === "mutable" || value.borrow === "twoPhase" || value.borrow === "unique";
      return refType(typeOfPlace(typed, value.place, boring), isMutable, region);
    }
    case "rawPointer":
      return pointerType(typeOfPlace(typed, value.place, boring), value.mutable);
    case "cast": {
      const target = renumber(regions, value.type);
      constrainCast(regions, value.cast, typeOfOperand(typed, value.operand, boring), target, {
        category: "cast",
        span,
      });
      return target;
    }
    case "repeat": {
      const array = renumber(regions, value.type);
      if (array.kind === "array") subtype(regions, typeOfOperand(typed, value.operand, boring), array.element, boring);
      return array;
    }
    case "aggregate":
      return typeOfAggregate(typed, value, boring);
    default:
      return null;
  }
}

function isWholeUpvar({ body }: TypedBody, { place }: RvalueOf<"ref">): boolean {
  const fields = place.projections.filter((step) => step.kind !== "deref");
  const [field] = fields;
  if (fields.length !== 1 || field?.kind !== "field") return false;
  const derefsAfter = place.projections.length - 1 - place.projections.indexOf(field);
  return derefsAfter === (at(body.upvars, field.index).mode === "move" ? 0 : 1);
}

function typeOfAggregate(typed: TypedBody, value: RvalueOf<"aggregate">, cause: Cause): Type {
  const { regions } = typed;
  const operands = value.operands.map((operand) => typeOfOperand(typed, operand, cause));
  if (value.type.kind === "tuple") return tupleType(operands);
  const type = renumber(regions, value.type);
  if (type.kind === "array") {
    for (const operand of operands) subtype(regions, operand, type.element, cause);
  } else if (type.kind === "closure" || type.kind === "coroutine") {
    subtype(regions, tupleType(operands), type.upvars, cause);
    const inherited = foldArgs(identityArgs(typed.cx, type.def), liberation(regions));
    equateArgs(regions, type.args, inherited, { category: "internal", span: cause.span });
    applyRequirements(typed, type.def, type);
  } else if (type.kind === "adt" && value.variant) {
    for (const [index, operand] of operands.entries()) {
      if (!hasRegions(operand)) continue;
      const source = at(value.operands, index);
      const span = source.kind === "constant" ? source.span : at(typed.body.locals, source.place.local).span;
      const isWritten = source.kind === "constant" || source.place.projections.length === 0;
      const field = fieldType(regions, type, value.variant, value.unionField ?? index, cause);
      subtype(regions, operand, field, isWritten ? { category: "usage", span } : cause);
    }
    applyWrittenArgs(regions, value.userType, type.args, cause.span);
    requireClausesOf(regions, type.def, type.args, { category: "predicate", span: cause.span });
  }
  return type;
}
