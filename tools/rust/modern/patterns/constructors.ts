/** Splits the values of a type into constructors, such that each pattern of a column matches all of one or none of it. */
import type { Definition, VariantDef } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import type { Type, TypeOf } from "../types/type.ts";
import { isForeignNonExhaustive, isUninhabited, isVariantUninhabited } from "./inhabited.ts";
import { type Bounds, boundsOf } from "./literals.ts";
import type { TypedPattern, TypedPatternOf } from "./typed-pattern.ts";

export type Constructor =
  | { kind: "fields"; variant: VariantDef | null }
  | { kind: "deref" }
  | ({ kind: "range" } & Bounds)
  /** With `hasRest` it stands for every length from `before + after` on. */
  | { kind: "slice"; before: number; after: number; hasRest: boolean }
  /** A string or floats, of which no list is ever complete. */
  | { kind: "value"; pattern: TypedPatternOf<"string" | "floatRange"> }
  /** All the values that no pattern can list. */
  | { kind: "unlisted" };

export interface Split {
  present: Constructor[];
  missing: Constructor[];
  /** Whether some are in neither list, since they have no values. */
  omitsEmpty: boolean;
}

/** `isValid` is false behind a reference or in a union, where an empty type may not be assumed to have no value. */
export function splitConstructors(
  cx: Context,
  user: Definition,
  type: Type,
  isValid: boolean,
  heads: readonly TypedPattern[],
): Split {
  const split: Split = { present: [], missing: [], omitsEmpty: false };
  for (const ctor of constructorsOf(type, user, heads)) {
    if (heads.some((head) => covers(head, ctor))) split.present.push(ctor);
    else if (!isValid || !isEmpty(cx, user, type, ctor)) split.missing.push(ctor);
    else split.omitsEmpty = true;
  }
  return split;
}

function isEmpty(cx: Context, user: Definition, type: Type, ctor: Constructor): boolean {
  if (ctor.kind === "fields" && ctor.variant && type.kind === "adt" && type.def.item().keyword !== "union") {
    return isVariantUninhabited(cx, ctor.variant, type.args, user);
  }
  if (ctor.kind === "slice" && type.kind === "slice")
    return ctor.before + ctor.after > 0 && isUninhabited(cx, type.element, user);
  return isUninhabited(cx, type, user);
}

function constructorsOf(type: Type, user: Definition, heads: readonly TypedPattern[]): Constructor[] {
  switch (type.kind) {
    case "adt": {
      const { variants, keyword } = type.def.item();
      const listed = variants.map((variant): Constructor => ({ kind: "fields", variant }));
      const isOpen = variants.length === 0 || (keyword === "enum" && isForeignNonExhaustive(type.def, user));
      return isOpen ? [...listed, { kind: "unlisted" }] : listed;
    }
    case "tuple":
      return [{ kind: "fields", variant: null }];
    case "ref":
      return [{ kind: "deref" }];
    case "bool":
    case "char":
    case "int":
      return splitRanges(type, heads);
    case "pointer":
      return [...splitRanges(type, heads), { kind: "unlisted" }];
    case "array":
    case "slice":
      return splitLengths(type, heads);
    default: {
      const values = heads.filter((head) => head.kind === "string" || head.kind === "floatRange");
      return [...values.map((pattern): Constructor => ({ kind: "value", pattern })), { kind: "unlisted" }];
    }
  }
}

/** The width of `usize` and `isize` differs by target, so only an open range reaches their ends. */
function domainOf(type: Type): Bounds {
  const { low, high } = boundsOf(type);
  if (type.kind !== "int" || !type.name.endsWith("size")) return { low, high };
  return { low: type.signed ? low - 1n : low, high: high + 1n };
}

const SURROGATES: Bounds = { low: 0xd800n, high: 0xdfffn };

function splitRanges(type: Type, heads: readonly TypedPattern[]): Constructor[] {
  const domain = domainOf(type);
  const starts = new Set([domain.low, domain.high + 1n]);
  if (type.kind === "bool") starts.add(1n);
  if (type.kind === "char") starts.add(SURROGATES.low).add(SURROGATES.high + 1n);
  for (const head of heads) {
    if (head.kind === "range") starts.add(head.low ?? domain.low).add((head.high ?? domain.high) + 1n);
  }
  const sorted = [...starts].sort((a, b) => (a < b ? -1 : 1));
  return sorted.flatMap((low, index): Constructor[] => {
    const next = sorted[index + 1];
    const isNoValue = next === undefined || (type.kind === "char" && low === SURROGATES.low);
    return isNoValue ? [] : [{ kind: "range", low, high: next - 1n }];
  });
}

function splitLengths(type: TypeOf<"array" | "slice">, heads: readonly TypedPattern[]): Constructor[] {
  let [before, after, beyondFixed] = [0, 0, 0];
  for (const head of heads) {
    if (head.kind !== "slice") continue;
    if (head.rest) [before, after] = [Math.max(before, head.before.length), Math.max(after, head.after.length)];
    else beyondFixed = Math.max(beyondFixed, head.before.length + head.after.length + 1);
  }
  before = Math.max(before, beyondFixed - after);
  const fixed = (length: number): Constructor => ({ kind: "slice", before: length, after: 0, hasRest: false });
  const open: Constructor = { kind: "slice", before, after, hasRest: true };
  if (type.kind === "slice") return [...Array.from({ length: before + after }, (_, length) => fixed(length)), open];
  const length = type.length.kind === "const" ? Number(type.length.value) : Infinity;
  return [before + after >= length ? fixed(length) : open];
}

/** `head` is no wildcard, binding or or-pattern. */
export function covers(head: TypedPattern, ctor: Constructor): boolean {
  switch (ctor.kind) {
    case "fields":
      return head.kind === "fields" && head.variant === ctor.variant;
    case "deref":
      return head.kind === "deref";
    case "range":
      return head.kind === "range" && (head.low ?? ctor.low) <= ctor.low && ctor.high <= (head.high ?? ctor.high);
    case "slice": {
      if (head.kind !== "slice") return false;
      const [own, length] = [head.before.length + head.after.length, ctor.before + ctor.after];
      return head.rest ? own <= length : own === length && !ctor.hasRest;
    }
    case "value":
      return coversValue(head, ctor.pattern);
    case "unlisted":
      return false;
  }
}

function coversValue(head: TypedPattern, value: TypedPatternOf<"string" | "floatRange">): boolean {
  if (value.kind === "string") return head.kind === "string" && head.value === value.value;
  if (head.kind !== "floatRange" || head.low > value.low) return false;
  return value.high < head.high || (value.high === head.high && (head.isInclusive || !value.isInclusive));
}
