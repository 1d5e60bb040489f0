/** The sizes that the real compiler gave types on 64-bit Linux. Only `size_of` and made-up addresses use them. */

import type { EnumDefinition } from "../../resolve/definitions.ts";
import { findAttribute } from "../../syntax/attributes.ts";
import { discriminantsOf } from "../../types/declarations/discriminants.ts";
import { declaredWords, hasRealFields } from "../../types/declarations/library-attributes.ts";
import { bitsOf } from "../../types/declarations/primitives.ts";
import { inlineContentsOf, judgeContents } from "../../types/traits/contents.ts";
import { hasDestructor } from "../../types/traits/destructors.ts";
import type { AdtType, PointerType, Type } from "../../types/type.ts";
import type { Unit } from "../code/unit.ts";
import { fieldTypes, perType } from "./representation.ts";

export interface Layout {
  size: number;
  align: number;
}

const WORD_BYTES = 8;

function scalar(size: number): Layout {
  return { size, align: size };
}

function words(count: number): Layout {
  return { size: count * WORD_BYTES, align: WORD_BYTES };
}

function roundUp(size: number, align: number): number {
  return Math.ceil(size / align) * align;
}

function inSequence(parts: Layout[]): Layout {
  const align = Math.max(1, ...parts.map((part) => part.align));
  const end = parts.reduce((offset, part) => roundUp(offset, part.align) + part.size, 0);
  return { size: roundUp(end, align), align };
}

function overlaid(parts: Layout[]): Layout {
  const align = Math.max(1, ...parts.map((part) => part.align));
  return { size: roundUp(Math.max(0, ...parts.map((part) => part.size)), align), align };
}

export const layoutOf: (unit: Unit, type: Type) => Layout = perType((unit: Unit, type: Type): Layout => {
  switch (type.kind) {
    case "unit":
    case "never":
      return { size: unit.rules.packsEnums ? 0 : 1, align: 1 };
    case "bool":
      return scalar(1);
    case "char":
      return scalar(4);
    case "integer":
      return scalar(bitsOf(type.name) / 8);
    case "float":
      return scalar(type.name === "f32" ? 4 : 8);
    case "pointer":
      return words(isFat(type) ? 2 : 1);
    case "function":
      return words(type.sigil === "bare" && unit.rules.packsEnums ? 1 : 2);
    case "object":
      return words(2);
    case "array": {
      const element = layoutOf(unit, type.element);
      return { size: element.size * type.length, align: element.align };
    }
    case "tuple":
    case "record":
      return inSequence(layoutsOf(unit, fieldTypes(unit, type, null)));
    case "adt":
      return adtLayout(unit, type);
    default:
      return words(1);
  }
});

/** Whether `layoutOf` is known to give the size of the day, which it is not for a library struct with fields of ours. */
export function hasRealSize(root: Type): boolean {
  const rule = (type: Type): boolean | Type[] => {
    if (type.kind !== "adt" || type.definition.kind !== "struct") return inlineContentsOf(type);
    if (declaredWords(type.definition) !== null) return true;
    return hasRealFields(type.definition) && inlineContentsOf(type);
  };
  return judgeContents(root, rule) === "yes";
}

function layoutsOf(unit: Unit, types: Type[]): Layout[] {
  return types.map((type) => layoutOf(unit, type));
}

function isFat({ sigil, target }: PointerType): boolean {
  return target.kind === "traitObject" || (sigil === "borrowed" && (target.kind === "slice" || target.kind === "str"));
}

function adtLayout(unit: Unit, type: AdtType): Layout {
  const { definition } = type;
  if (definition.kind === "enum") return enumLayout(unit, type, definition);
  const attribute = (name: string) => findAttribute(definition.node.attributes, name);
  // A library type whose fields are not those of the real one says how large that was.
  const declared = declaredWords(definition);
  if (declared) return words(declared);
  const hasFlag = hasDestructor(unit.program, definition) && !attribute("unsafe_no_drop_flag");
  const parts = [...layoutsOf(unit, fieldTypes(unit, type, null)), ...(hasFlag ? [scalar(1)] : [])];
  return inSequence(attribute("packed") ? parts.map(({ size }) => ({ size, align: 1 })) : parts);
}

function enumLayout(unit: Unit, type: AdtType, definition: EnumDefinition): Layout {
  const variants = definition.variants.map((variant) => fieldTypes(unit, type, variant));
  const payloads = variants.map((fields) => layoutsOf(unit, fields));
  const hasFields = variants.some((fields) => fields.length > 0);
  if (!unit.rules.packsEnums) {
    const payload = overlaid(payloads.map(inSequence));
    return hasFields && variants.length === 1 ? payload : inSequence([words(1), payload]);
  }
  const tag = tagLayout(definition);
  if (!hasFields && variants.length > 0) return tag;
  const hasEmpty = payloads.some((parts) => inSequence(parts).size === 0);
  const isNullable = variants.length === 2 && hasEmpty && variants.flat().some(isNeverNull);
  const needsTag = variants.length > 1 && !isNullable;
  return overlaid(payloads.map((parts) => inSequence(needsTag ? [tag, ...parts] : parts)));
}

function isNeverNull(type: Type): boolean {
  return type.kind === "function" || (type.kind === "pointer" && type.sigil !== "raw");
}

function tagLayout(definition: EnumDefinition): Layout {
  const hint = findAttribute(definition.node.attributes, "repr")?.list?.[0]?.name;
  if (hint && hint !== "C") return scalar(Number(hint.slice(1)) / 8 || WORD_BYTES);
  const values = discriminantsOf(definition);
  const wrap = values.some((value) => value < 0n) ? BigInt.asIntN : BigInt.asUintN;
  const fits = (bytes: number): boolean => values.every((value) => wrap(bytes * 8, value) === value);
  return scalar((hint ? [4] : [1, 2, 4]).find(fits) ?? WORD_BYTES);
}
