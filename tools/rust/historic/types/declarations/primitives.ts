import type { PrimitiveDefinition } from "../../resolve/definitions.ts";
import type { IntegerName } from "../../syntax/token.ts";
import { BOOL, CHAR, STR, type Type } from "../type.ts";

export function primitiveType({ name }: PrimitiveDefinition): Type {
  switch (name) {
    case "bool":
      return BOOL;
    case "char":
      return CHAR;
    case "str":
      return STR;
    case "float":
    case "f32":
    case "f64":
      return { kind: "float", name };
    default:
      return { kind: "integer", name };
  }
}

export function isSigned(name: IntegerName): boolean {
  return name.startsWith("i");
}

export function bitsOf(name: IntegerName): number {
  return name === "int" || name === "uint" ? 64 : Number(name.slice(1));
}

/** The value that an integer has once it is cut to the type's width. */
export function wrapInteger(value: bigint, name: IntegerName): bigint {
  return isSigned(name) ? BigInt.asIntN(bitsOf(name), value) : BigInt.asUintN(bitsOf(name), value);
}

/** Copying such a value is all that moving it would be. */
export function isScalar({ kind }: Type): boolean {
  return kind === "integer" || kind === "float" || kind === "bool" || kind === "char" || kind === "unit";
}
