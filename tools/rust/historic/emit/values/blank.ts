import { hasDestructor } from "../../types/traits/destructors.ts";
import type { Type } from "../../types/type.ts";
import { NOTHING } from "../code/literals.ts";
import { type Code, helper, type Unit } from "../code/unit.ts";
import { compoundCode, variantsOf } from "./compounds.ts";
import { fieldTypes, noteAddressed } from "./representation.ts";

/** What stands in a place that is not initialised. Its parts can be set one by one, and dropping it does nothing. */
export function blankCode(unit: Unit, type: Type): Code {
  switch (type.kind) {
    case "integer":
    case "float":
    case "char":
      return "0";
    case "bool":
      return "false";
    case "pointer":
      return type.sigil === "raw" ? helper(unit, "NULL_POINTER") : NOTHING;
    case "array":
      return `Array.from({ length: ${type.length} }, () => (${blankCode(unit, type.element)}))`;
    case "tuple":
    case "record":
    case "adt": {
      const variants = variantsOf(type);
      // An enum whose other variant is a pointer has null for its empty one.
      const variant = variants.find((candidate) => candidate?.node.shape.fields.length === 0) ?? variants[0];
      if (variant === undefined) return NOTHING;
      if (type.kind === "adt" && hasDestructor(unit.program, type.definition)) {
        // There is no object yet, so a reference by which to set it has to be a slot.
        noteAddressed(unit, type);
        return NOTHING;
      }
      const fields = fieldTypes(unit, type, variant).map((field) => blankCode(unit, field));
      return compoundCode(unit, type, variant, fields);
    }
    default:
      return NOTHING;
  }
}
