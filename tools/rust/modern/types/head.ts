import type { TypeHead } from "../hir/program.ts";
import type { Type } from "./type.ts";

/** Null for an inference variable, which could still become anything. */
export function headOf(type: Type): TypeHead | null {
  switch (type.kind) {
    case "infer":
      return null;
    case "adt":
      return type.def;
    case "dyn":
      return type.principal?.trait ?? type.autoTraits[0] ?? "other";
    case "int":
    case "float":
      return type.name;
    case "bool":
    case "char":
    case "str":
    case "never":
    case "ref":
    case "pointer":
    case "slice":
    case "array":
    case "tuple":
    case "fnPointer":
      return type.kind;
    default:
      return "other";
  }
}
