/** `as` between scalars and raw pointers. */
import type { Span } from "../../../common/span.ts";
import type { Type } from "../../types/type.ts";
import { type Code, helperCall } from "../code/unit.ts";
import { emitUnsupported, reusable, temporary, type Writer } from "../code/writer.ts";
import { convertInteger, type Width, WORD, widthOf } from "./integer-operators.ts";
import { erasedKeyOf, retypedCode } from "./raw-pointers.ts";

/** Wide enough for a discriminant of either sign, so that converting from it always wraps. */
const ANY_INTEGER: Width = { bits: 65, isSigned: true };

export function isRawPointer(type: Type): boolean {
  return type.kind === "pointer" && type.sigil === "raw";
}

export function roundTo(type: Type, code: Code): Code {
  return type.kind === "float" && type.name === "f32" ? `Math.fround(${code})` : code;
}

export function castCode(writer: Writer, code: Code, from: Type, to: Type, span: Span | null): Code {
  if (erasedKeyOf(from) === erasedKeyOf(to)) return code;
  if (isRawPointer(from) && to.kind === "pointer") return retypedCode(writer, code, to.target);
  if (from.kind === "float") return castFloat(writer, code, to);
  const integer = integerOf(writer, code, from);
  if (!integer) return emitUnsupported(writer, span, "this cast");
  switch (to.kind) {
    case "integer":
    case "char":
      return convertInteger(writer, integer.code, integer.width, widthOf(to));
    case "float":
      if (to.name === "f32") return helperCall(writer.unit, "wideToFloat32", integer.code);
      return integer.width.bits < 64 ? integer.code : wideToFloat(writer, integer.code);
    case "bool":
      return `(${convertInteger(writer, integer.code, integer.width, { bits: 1, isSigned: false })} === 1)`;
    case "pointer":
      return helperCall(writer.unit, "pointerAt", "machine", convertInteger(writer, integer.code, integer.width, WORD));
    default:
      return emitUnsupported(writer, span, "this cast");
  }
}

function wideToFloat(writer: Writer, code: Code): Code {
  const value = reusable(writer, code);
  return `(typeof ${value} === "number" ? ${value} : Number(${value}))`;
}

function integerOf(writer: Writer, code: Code, type: Type): { code: Code; width: Width } | null {
  switch (type.kind) {
    case "integer":
    case "char":
      return { code, width: widthOf(type) };
    case "unit":
      return { code: "0", width: WORD };
    case "bool":
      return { code: `(${code} ? 1 : 0)`, width: { bits: 1, isSigned: false } };
    case "adt":
      return { code, width: ANY_INTEGER };
    case "pointer":
      return { code: temporary(writer, helperCall(writer.unit, "exposeAddress", "machine", code)), width: WORD };
    case "function":
      return { code: helperCall(writer.unit, "objectAddress", "machine", code), width: WORD };
    default:
      return null;
  }
}

function castFloat(writer: Writer, code: Code, to: Type): Code {
  const { unit } = writer;
  if (to.kind === "float") return roundTo(to, code);
  if (to.kind === "bool") return `(Math.trunc(${code}) !== 0)`;
  const width = widthOf(to);
  if (width.bits === 64) return helperCall(unit, "floatToWide", code, width.isSigned);
  // The processor converts to a signed integer that is large enough, whose low bits are then kept.
  if (width.bits === 32 && !width.isSigned) {
    return convertInteger(writer, helperCall(unit, "floatToWide", code, true), { bits: 64, isSigned: true }, width);
  }
  return convertInteger(writer, helperCall(unit, "floatToInt32", code), { bits: 32, isSigned: true }, width);
}
