/** Making tuples, records, structs and enums, and taking them apart. */
import type { VariantDefinition } from "../../resolve/definitions.ts";
import { discriminantOf } from "../../types/declarations/discriminants.ts";
import type { Type } from "../../types/type.ts";
import type { Constructor } from "../../types/typed.ts";
import { integerCode, NOTHING } from "../code/literals.ts";
import { type Code, constant, type Unit } from "../code/unit.ts";
import { emit, emitNested, type Writer } from "../code/writer.ts";
import { itemAt, type Place, propertyPlace } from "./places.ts";
import { enumFormOf, fieldName, fieldTypes } from "./representation.ts";

/** Null stands for the one shape of a tuple, record or struct. */
export type Variant = VariantDefinition | null;

export function variantOf(maker: Constructor | null): Variant {
  return maker?.kind === "variant" ? maker : null;
}

export function variantsOf(type: Type): Variant[] {
  return type.kind === "adt" && type.definition.kind === "enum" ? type.definition.variants : [null];
}

export function isEnum(type: Type): boolean {
  return type.kind === "adt" && type.definition.kind === "enum";
}

export function fieldPlace(unit: Unit, base: Place, variant: Variant, index: number): Place {
  const type = itemAt(fieldTypes(unit, base.type, variant), index);
  if (variant && enumFormOf(unit, base.type) === "nullable") return { ...base, type };
  return propertyPlace(type, base.code, fieldName(index, type));
}

export function fieldPlaces(unit: Unit, base: Place, variant: Variant): Place[] {
  return fieldTypes(unit, base.type, variant).map((_, index) => fieldPlace(unit, base, variant, index));
}

export function compoundCode(unit: Unit, type: Type, variant: Variant, fields: Code[]): Code {
  const types = fieldTypes(unit, type, variant);
  const properties = fields.map((field, index) => `${fieldName(index, itemAt(types, index))}: ${field}`);
  if (!variant) return `{ ${properties.join(", ")} }`;
  const form = enumFormOf(unit, type);
  if (form === "plain") return integerCode(discriminantOf(variant));
  if (form === "nullable") return fields[0] ?? "null";
  const object = `{ ${[`tag: ${variant.index}`, ...properties].join(", ")} }`;
  const isEmpty = fields.every((field, index) => field === NOTHING && types[index]?.kind === "unit");
  return isEmpty ? constant(unit, object) : object;
}

export function isVariantCode(unit: Unit, { type, code }: Place, variant: VariantDefinition): Code {
  const form = enumFormOf(unit, type);
  if (form === "plain") return `${code} === ${integerCode(discriminantOf(variant))}`;
  if (form === "tagged") return `${code}.tag === ${variant.index}`;
  return `${code} ${variant.node.shape.fields.length === 0 ? "===" : "!=="} null`;
}

/** A number that orders the variants of an enum. */
export function rankCode(unit: Unit, { type, code }: Place): Code {
  const form = enumFormOf(unit, type);
  if (form === "plain") return code;
  if (form === "tagged") return `${code}.tag`;
  const nullComesFirst = variantsOf(type)[0]?.node.shape.fields.length === 0;
  return `+(${code} ${nullComesFirst ? "!==" : "==="} null)`;
}

/** Writes a branch for each variant that `matters`. */
export function forEachVariant(
  writer: Writer,
  place: Place,
  matters: (fields: Place[]) => boolean,
  writeBranch: (fields: Place[], variant: Variant) => void,
): void {
  const variants = variantsOf(place.type);
  let keyword = "if";
  for (const variant of variants) {
    const fields = fieldPlaces(writer.unit, place, variant);
    if (!matters(fields)) continue;
    const head = variant ? `${keyword} (${isVariantCode(writer.unit, place, variant)})` : "";
    emitNested(writer, head, () => writeBranch(fields, variant));
    keyword = "else if";
  }
}

/** Makes the function return what `resultOf` gives for the variant at hand. */
export function returnPerVariant(
  writer: Writer,
  place: Place,
  resultOf: (fields: Place[], variant: Variant) => Code,
): void {
  forEachVariant(
    writer,
    place,
    () => true,
    (fields, variant) => emit(writer, `return ${resultOf(fields, variant)};`),
  );
}
