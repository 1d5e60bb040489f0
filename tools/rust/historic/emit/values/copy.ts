/** Copies of values. */

import { isScalar } from "../../types/declarations/primitives.ts";
import type { Type } from "../../types/type.ts";
import { NOTHING } from "../code/literals.ts";
import { type Code, helperCall, type Unit } from "../code/unit.ts";
import { emit, generatedRoutine, type Writer } from "../code/writer.ts";
import { compoundCode, fieldPlaces, isEnum, returnPerVariant, variantsOf } from "./compounds.ts";
import { dereference, ownedBoxCode, type Place, valuePlace } from "./places.ts";
import { enumFormOf, fieldTypes, isAddressed, isAggregate, keyOf, needsDrop } from "./representation.ts";

/** A `deep` copy has owned boxes of its own and counts as a reference to managed ones. `bits` follows no pointer. */
export type CopyDepth = "deep" | "bits";

/** Whether a copy is more than the same JavaScript value once more. */
export function needsCopy(unit: Unit, type: Type, depth: CopyDepth = "deep"): boolean {
  if (isScalar(type)) return false;
  switch (type.kind) {
    case "pointer":
      if (depth === "bits" || type.target.kind === "str") return false;
      if (type.sigil !== "owned") return needsDrop(unit, type);
      return type.target.kind === "slice" || isAddressed(unit, type.target) || needsCopy(unit, type.target);
    case "function":
    case "object":
      return depth === "deep" && needsDrop(unit, type);
    case "array":
      return true;
    case "tuple":
    case "record":
    case "adt": {
      const fields = variantsOf(type).flatMap((variant) => fieldTypes(unit, type, variant));
      const isNullable = isEnum(type) && enumFormOf(unit, type) === "nullable";
      return fields.some((field) => !isNullable || needsCopy(unit, field, depth));
    }
    default:
      return false;
  }
}

/** A few fields that are plain values are copied on the spot, which lets the engine keep the copy in registers. */
const FEW_FIELDS = 4;

export function copyCode(unit: Unit, place: Place, depth: CopyDepth = "deep"): Code {
  const { type, code } = place;
  if (!needsCopy(unit, type, depth)) return code;
  if (isAggregate(type) && type.kind !== "array" && /^[\w.]+$/.test(code) && !needsDrop(unit, type)) {
    const fields = fieldPlaces(unit, place, null);
    if (fields.length <= FEW_FIELDS && fields.every((field) => !needsCopy(unit, field.type, depth))) {
      return compoundCode(
        unit,
        type,
        null,
        fields.map((field) => field.code),
      );
    }
  }
  return `${copyFunction(unit, type, depth)}(${code})`;
}

/** The name of a function that copies a value, or `null` if there is nothing to it. */
export function copyFunction(unit: Unit, type: Type, depth: CopyDepth = "deep"): Code {
  if (!needsCopy(unit, type, depth)) return "null";
  return generatedRoutine(unit, `copy ${depth} ${keyOf(type)}`, ["original"], (writer) => {
    emit(writer, `if (original === ${NOTHING}) return original;`);
    return writeCopy(writer, valuePlace(type, "original"), depth);
  }).name;
}

function writeCopy(writer: Writer, original: Place, depth: CopyDepth): Code {
  const { unit } = writer;
  const { type, code } = original;
  switch (type.kind) {
    case "pointer": {
      if (type.sigil === "managed") return helperCall(unit, "retain", code);
      const target = dereference(unit, original);
      if (target.type.kind === "slice") return elementsCopy(unit, code, target.type.element, depth);
      return ownedBoxCode(unit, type.target, copyCode(unit, target));
    }
    case "function":
      return helperCall(unit, type.sigil === "owned" ? "copyClosure" : "retainClosure", code);
    case "object":
      return helperCall(unit, "retain", code);
    case "array":
      return elementsCopy(unit, code, type.element, depth);
    default:
      returnPerVariant(writer, original, (fields, variant) => {
        const copies = fields.map((field) => copyCode(unit, field, depth));
        return compoundCode(unit, type, variant, copies);
      });
      return NOTHING;
  }
}

function elementsCopy(unit: Unit, items: Code, element: Type, depth: CopyDepth): Code {
  return needsCopy(unit, element, depth) ? `${items}.map(${copyFunction(unit, element, depth)})` : `${items}.slice()`;
}
