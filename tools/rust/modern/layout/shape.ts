/** What is known about the bytes of a type. */
import type { Type } from "../types/type.ts";

export type ValueKind = "i32" | "i64" | "f32" | "f64";

/** A part of a value that fits in a register. Integers narrower than their kind are held zero-extended. */
export interface Scalar {
  offset: number;
  size: number;
  kind: ValueKind;
}

/** An integer inside a type, with the values that it may have. The range includes its end, and may wrap around. */
export interface Niche {
  offset: number;
  size: number;
  start: bigint;
  end: bigint;
}

export interface VariantLayout {
  /** In the order of declaration. An unsized last field lies here only if its alignment is static. */
  offsets: readonly number[];
  fields: readonly Layout[];
}

/** How a value tells its variant. */
export type Tag =
  | { kind: "single"; variant: number }
  | { kind: "direct"; offset: 0; size: number; values: readonly bigint[] }
  /** The variants `first` to `last` are stored as `start` and up, in values that the `untagged` one cannot have. */
  | { kind: "niche"; offset: number; size: number; untagged: number; first: number; last: number; start: bigint };

export interface Layout {
  type: Type;
  /** For an unsized type, these two are the least that they can be. */
  size: number;
  align: number;
  isSized: boolean;
  isUninhabited: boolean;
  /** The niche with the most unused values. */
  niche: Niche | null;
  tag: Tag;
  variants: readonly VariantLayout[];
  /** Of an array, slice or `str`. */
  element: Layout | null;
  /** Of an array. */
  length: number;
  /** By rising offset. Null for a type that is only ever kept in memory. */
  scalars: readonly Scalar[] | null;
}

export const POINTER_SIZE = 8;
/** A type with more scalars than this is copied and passed as bytes in memory. */
export const MAX_SCALARS = 10;

const ONLY_VARIANT: Tag = { kind: "single", variant: 0 };

export function makeLayout(type: Type, size: number, align: number, rest: Partial<Layout>): Layout {
  return {
    type,
    size,
    align,
    isSized: rest.isSized ?? true,
    isUninhabited: rest.isUninhabited ?? false,
    niche: rest.niche ?? null,
    tag: rest.tag ?? ONLY_VARIANT,
    variants: rest.variants ?? [],
    element: rest.element ?? null,
    length: rest.length ?? 0,
    scalars: rest.scalars ?? null,
  };
}

export function alignUp(offset: number, align: number): number {
  return Math.ceil(offset / align) * align;
}

export function sortedIntegers(values: readonly bigint[]): bigint[] {
  return values.toSorted((a, b) => Number(a - b));
}

export function isTrivial(layout: Layout): boolean {
  return layout.isSized && layout.size === 0 && layout.align === 1;
}

export function unusedValues(niche: Niche | null): bigint {
  return niche ? BigInt.asUintN(niche.size * 8, niche.start - niche.end - 1n) : 0n;
}

export function integerScalars(offset: number, size: number): Scalar[] {
  if (size < 16) return [{ offset, size, kind: size === 8 ? "i64" : "i32" }];
  return [...integerScalars(offset, 8), ...integerScalars(offset + 8, 8)];
}

/** The scalars of all the variants together. Null if there are too many, or if two overlap without coinciding. */
export function mergeScalars(variants: readonly VariantLayout[], own: readonly Scalar[] = []): Scalar[] | null {
  const all = [...own];
  for (const { fields, offsets } of variants) {
    for (const [index, field] of fields.entries()) {
      if (!field.scalars) return null;
      const base = offsets[index] ?? 0;
      for (const { offset, size, kind } of field.scalars) all.push({ offset: base + offset, size, kind });
    }
  }
  const merged = disjointScalars(all);
  return merged && merged.length <= MAX_SCALARS ? merged : null;
}

/** Sorts and removes repeats. Bytes that are used both as a float and as an integer become an integer. */
export function disjointScalars(scalars: Scalar[]): Scalar[] | null {
  const merged: Scalar[] = [];
  for (const scalar of scalars.sort((a, b) => a.offset - b.offset)) {
    const last = merged.at(-1);
    if (!last || last.offset + last.size <= scalar.offset) merged.push(scalar);
    else if (last.offset !== scalar.offset || last.size !== scalar.size) return null;
    else if (last.kind !== scalar.kind) merged.splice(-1, 1, ...integerScalars(last.offset, last.size));
  }
  return merged;
}
