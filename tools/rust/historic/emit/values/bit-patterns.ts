/** Numbers, and aggregates of nothing but numbers, as the bits that a little-endian machine holds. */
import type { Span } from "../../../common/span.ts";
import { discriminantsOf } from "../../types/declarations/discriminants.ts";
import type { Type } from "../../types/type.ts";
import { integerCode } from "../code/literals.ts";
import { type Code, helperCall, type Unit } from "../code/unit.ts";
import { emitNested, emitUnsupported, snapshot, type Writer } from "../code/writer.ts";
import { castCode } from "./casts.ts";
import { compoundCode, fieldPlaces, isEnum } from "./compounds.ts";
import { convertInteger, widthOf } from "./integer-operators.ts";
import { layoutOf } from "./layout.ts";
import { elementPlace, type Place, valuePlace } from "./places.ts";
import { enumFormOf, isAggregate } from "./representation.ts";

/** The largest type to reinterpret, in bits. The emitted code grows with the number of parts. */
const BIT_LIMIT = 2048;

function bitsIn(unit: Unit, type: Type): number {
  return layoutOf(unit, type).size * 8;
}

function unsignedLike(unit: Unit, type: Type): Type {
  return { kind: "integer", name: `u${bitsIn(unit, type)}` } as Type;
}

function isNumber(unit: Unit, type: Type): boolean {
  if (isEnum(type)) return enumFormOf(unit, type) === "plain" && bitsIn(unit, type) > 0;
  return ["integer", "float", "char", "bool"].includes(type.kind);
}

function partPlaces(unit: Unit, place: Place): Place[] {
  const { type } = place;
  if (type.kind !== "array") return fieldPlaces(unit, place, null);
  return Array.from({ length: type.length }, (_, index) => elementPlace(place, String(index)));
}

/** Whether every bit belongs to a number, so that there is no padding. */
function isAllNumbers(unit: Unit, type: Type): boolean {
  if (!isAggregate(type)) return isNumber(unit, type);
  const parts = partPlaces(unit, valuePlace(type, "null")).map((part) => part.type);
  const bits = parts.reduce((sum, part) => sum + bitsIn(unit, part), 0);
  return bits === bitsIn(unit, type) && parts.every((part) => isAllNumbers(unit, part));
}

/** The types have the same size. Null if the result would depend on more than numbers. */
export function reinterpretBits(writer: Writer, source: Place, to: Type, span: Span | null): Code | null {
  const { unit } = writer;
  if (bitsIn(unit, to) > BIT_LIMIT || !isAllNumbers(unit, source.type) || !isAllNumbers(unit, to)) return null;
  if (!isAggregate(source.type) && !isAggregate(to)) return numberOf(writer, patternOf(writer, source, span), to, span);

  const pack = (place: Place): Code => {
    if (!isAggregate(place.type)) return `BigInt(${patternOf(writer, place, span)})`;
    const prepend = (higher: Code, part: Place): Code => `(${higher} << ${bitsIn(unit, part.type)}n | ${pack(part)})`;
    return partPlaces(unit, place).reduceRight(prepend, "0n");
  };
  const all = snapshot(writer, pack(valuePlace(source.type, snapshot(writer, source.code))));
  let offset = 0;
  const unpack = (type: Type): Code => {
    if (isAggregate(type)) {
      const parts = partPlaces(unit, valuePlace(type, "null")).map((part) => unpack(part.type));
      return type.kind === "array" ? `[${parts.join(", ")}]` : compoundCode(unit, type, null, parts);
    }
    const pattern = helperCall(unit, "narrowed", `BigInt.asUintN(${bitsIn(unit, type)}, ${all} >> ${offset}n)`);
    offset += bitsIn(unit, type);
    return numberOf(writer, pattern, type, span);
  };
  return unpack(to);
}

/** The bits of a number, as an unsigned integer. */
function patternOf(writer: Writer, { type, code }: Place, span: Span | null): Code {
  const { unit } = writer;
  if (type.kind === "float") return helperCall(unit, "floatToBits", code, bitsIn(unit, type));
  return castCode(writer, code, type, unsignedLike(unit, type), span);
}

function numberOf(writer: Writer, pattern: Code, type: Type, span: Span | null): Code {
  const { unit } = writer;
  const [bits, unsigned] = [bitsIn(unit, type), unsignedLike(unit, type)];
  if (type.kind === "float") return helperCall(unit, "floatFromBits", pattern, bits);
  if (type.kind !== "adt" || type.definition.kind !== "enum") return castCode(writer, pattern, unsigned, type, span);

  const values = discriminantsOf(type.definition);
  const width = { bits, isSigned: values.some((value) => value < 0n) };
  const result = snapshot(writer, convertInteger(writer, pattern, widthOf(unsigned), width));
  emitNested(writer, `if (![${values.map(integerCode).join(", ")}].includes(${result}))`, () =>
    emitUnsupported(writer, span, "an enum value that is none of its variants"),
  );
  return result;
}
