import type { Edition } from "../editions/edition.ts";
import type { ArgumentMode } from "../syntax/ast.ts";
import { shallow, type Type } from "./type.ts";

/** How a parameter that names no mode is passed. An open inference variable counts as a large type. */
export function defaultMode(type: Type, edition: Edition): ArgumentMode {
  if (!edition.declarations.hasArgumentModes) return "owned";
  return fitsRegister(shallow(type), edition) ? "value" : "reference";
}

function fitsRegister(type: Type, edition: Edition): boolean {
  switch (type.kind) {
    case "unit":
    case "bool":
    case "char":
    case "integer":
    case "float":
    case "foreign":
      return true;
    case "variable":
      return type.restriction !== null;
    case "pointer": {
      const target = shallow(type.target);
      if (target.kind === "traitObject") return edition.declarations.passesObjectsByValue;
      // A borrowed slice or string carries its length too.
      return type.sigil !== "borrowed" || (target.kind !== "slice" && target.kind !== "str");
    }
    default:
      return false;
  }
}
