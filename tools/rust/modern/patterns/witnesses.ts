/** Writes a value that no pattern matches as a pattern. */
import { adtOf } from "../hir/definitions.ts";
import type { VariantDef } from "../hir/hir.ts";
import type { Type } from "../types/type.ts";
import type { Constructor } from "./constructors.ts";
import { type Bounds, boundsOf } from "./literals.ts";

export function witnessText(type: Type, ctor: Constructor, fields: readonly string[]): string {
  switch (ctor.kind) {
    case "fields":
      return ctor.variant
        ? variantText(ctor.variant, fields)
        : `(${fields.join(", ")}${fields.length === 1 ? "," : ""})`;
    case "deref":
      return `${type.kind === "ref" && type.mutable ? "&mut " : "&"}${fields.join("")}`;
    case "range":
      return rangeText(type, ctor);
    case "slice":
      return `[${(ctor.hasRest ? fields.toSpliced(ctor.before, 0, "..") : fields).join(", ")}]`;
    default:
      return "_";
  }
}

function variantText(variant: VariantDef, fields: readonly string[]): string {
  const adt = adtOf(variant);
  const isInPrelude = adt.crate.isLibrary && (adt.name === "Option" || adt.name === "Result");
  const name = adt.item().keyword === "enum" && !isInPrelude ? `${adt.name}::${variant.name}` : variant.name;
  const { shape, fields: declared } = variant.item();
  if (shape !== "named") return shape === "unit" ? name : `${name}(${fields.join(", ")})`;
  const shown = declared.flatMap((field, index) => (fields[index] === "_" ? [] : [`${field.name}: ${fields[index]}`]));
  return `${name} { ${(shown.length < declared.length ? [...shown, ".."] : shown).join(", ")} }`;
}

function rangeText(type: Type, { low, high }: Bounds): string {
  const bounds = boundsOf(type);
  const text = (value: bigint): string => {
    if (type.kind === "bool") return String(value === 1n);
    if (type.kind === "char") return charText(Number(value));
    if (type.kind !== "int") return String(value);
    if (value >= bounds.high) return `${type.name}::MAX`;
    return value <= bounds.low && type.signed ? `${type.name}::MIN` : `${value}_${type.name}`;
  };
  if (high > bounds.high) return low < bounds.low ? "_" : `${text(low)}..`;
  if (low < bounds.low) return high < bounds.low ? `..${text(high)}` : `..=${text(high)}`;
  return low === high ? text(low) : `${text(low)}..=${text(high)}`;
}

function charText(code: number): string {
  const character = String.fromCodePoint(code);
  if (character === "'" || character === "\\") return `'\\${character}'`;
  return code >= 0x20 && code < 0x7f ? `'${character}'` : `'\\u{${code.toString(16)}}'`;
}

/** Lists missing patterns for a message, as in "`A`, `B`, `C` and 2 more". */
export function listWitnesses(witnesses: readonly string[]): string {
  const quoted = witnesses.slice(0, 3).map((witness) => `\`${witness}\``);
  if (witnesses.length > 3) quoted.push(`${witnesses.length - 3} more`);
  return quoted.length === 1 ? quoted.join("") : `${quoted.slice(0, -1).join(", ")} and ${quoted.at(-1)}`;
}
