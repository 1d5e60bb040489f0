import { encodeText, splitBytes } from "../../runtime/utf8.ts";
import { wrapInteger } from "../../types/declarations/primitives.ts";
import type { Type } from "../../types/type.ts";
import type { ConstantValue } from "../../types/typed.ts";
import { floatCode, integerCode, NOTHING, stringCode } from "../code/literals.ts";
import type { Code } from "../code/unit.ts";

/** The value of a literal, or of a constant in a pattern. */
export function constantCode(value: ConstantValue, type: Type): Code {
  if (value === null) return NOTHING;
  if (typeof value === "boolean") return String(value);
  if (typeof value === "string") {
    return type.kind === "array" ? `[${splitBytes(encodeText(value)).join(", ")}]` : stringCode(value);
  }
  if (type.kind === "float") return floatCode(type.name === "f32" ? Math.fround(Number(value)) : Number(value));
  return integerCode(type.kind === "integer" ? wrapInteger(BigInt(value), type.name) : BigInt(value));
}
