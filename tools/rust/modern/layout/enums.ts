/** Lays out an enum with a tag of its own, or with the tag in a field's niche, whichever is smaller. */
import { at } from "../diagnostics/diagnostic.ts";
import { intType } from "../types/intern.ts";
import type { Type } from "../types/type.ts";
import {
  alignUp,
  integerScalars,
  isTrivial,
  type Layout,
  makeLayout,
  mergeScalars,
  type Niche,
  sortedIntegers,
  type Tag,
  unusedValues,
} from "./shape.ts";
import { type Arrangement, arrangeFields, keepsOrder, type Repr, UNCONSTRAINED } from "./structs.ts";

type Variants = readonly (readonly Layout[])[];

function isUninhabited(fields: readonly Layout[]): boolean {
  return fields.some((field) => field.isUninhabited);
}

/** A variant that can never be made, and has no bytes to be partly initialised, needs no tag value. */
function isAbsent(fields: readonly Layout[], repr: Repr): boolean {
  return !repr.isC && isUninhabited(fields) && fields.every(isTrivial);
}

export function enumLayout(type: Type, variants: Variants, repr: Repr, discriminants: readonly bigint[]): Layout {
  const plain = variants.map((fields) => arrangeFields(fields, repr, UNCONSTRAINED));
  const present = [...variants.keys()].filter((index) => !isAbsent(at(variants, index), repr));
  if (present.length === 0 || (present.length === 1 && !keepsOrder(repr))) {
    const variant = present[0] ?? 0;
    return finish(type, plain, { kind: "single", variant }, plain[variant]?.niche ?? null);
  }
  const tagged = taggedLayout(type, variants, repr, discriminants);
  const filled = keepsOrder(repr) ? null : nicheLayout(type, plain, present);
  if (!filled) return tagged;
  if (filled.size !== tagged.size) return filled.size < tagged.size ? filled : tagged;
  return unusedValues(filled.niche) > unusedValues(tagged.niche) ? filled : tagged;
}

function finish(type: Type, variants: readonly Arrangement[], tag: Tag, niche: Niche | null): Layout {
  const align = variants.reduce((most, variant) => Math.max(most, variant.align), tag.kind === "direct" ? tag.size : 1);
  const size = variants.reduce((most, variant) => Math.max(most, variant.size), 0);
  return makeLayout(type, alignUp(size, align), align, {
    isUninhabited: variants.every(({ fields }) => isUninhabited(fields)),
    niche: unusedValues(niche) > 0n ? niche : null,
    tag,
    variants,
    scalars: mergeScalars(variants, tag.kind === "single" ? [] : integerScalars(tag.offset, tag.size)),
  });
}

function nicheLayout(type: Type, plain: readonly Arrangement[], present: readonly number[]): Layout | null {
  let untagged = 0;
  for (const [index, variant] of plain.entries()) if (variant.size >= at(plain, untagged).size) untagged = index;
  const { niche, size } = at(plain, untagged);
  const others = present.filter((index) => index !== untagged);
  const first = at(others, 0);
  const last = at(others, others.length - 1);
  const count = BigInt(last - first + 1);
  if (!niche || unusedValues(niche) < count) return null;

  const total = alignUp(size, Math.max(...plain.map((variant) => variant.align)));
  const placed = plain.map((variant, index): Arrangement => {
    if (index === untagged || variant.size <= niche.offset) return variant;
    const shift = alignUp(niche.offset + niche.size, variant.align);
    return { ...variant, offsets: variant.offsets.map((offset) => offset + shift), size: variant.size + shift };
  });
  if (placed.some((variant) => variant.size > total)) return null;

  const { start, widened } = reserve(niche, count);
  const tag: Tag = { kind: "niche", offset: niche.offset, size: niche.size, untagged, first, last, start };
  return finish(type, placed, tag, widened);
}

/** Takes values from the side of the valid range that is nearer to zero, so that `None` tends to be zero. */
function reserve(niche: Niche, count: bigint): { start: bigint; widened: Niche } {
  const wrap = (value: bigint): bigint => BigInt.asUintN(niche.size * 8, value);
  const raisedEnd = wrap(niche.end + count);
  const isStartNearer = niche.start <= wrap(-1n) - niche.end;
  const lowersStart = isStartNearer ? count <= niche.start : raisedEnd >= 1n && raisedEnd <= niche.start;
  if (niche.start <= niche.end && lowersStart) {
    const start = wrap(niche.start - count);
    return { start, widened: { ...niche, start } };
  }
  return { start: wrap(niche.end + 1n), widened: { ...niche, end: raisedEnd } };
}

function taggedLayout(type: Type, variants: Variants, repr: Repr, discriminants: readonly bigint[]): Layout {
  const used = discriminants.filter((_, index) => repr.isC || !isUninhabited(at(variants, index)));
  const sorted = sortedIntegers(used);
  const least = sorted[0] ?? 0n;
  const greatest = sorted.at(-1) ?? 0n;
  const narrowest = tagSize(repr, least, greatest);
  // With `repr(C)` the variants form a union after the tag, so all of them start at the same offset.
  const prefix = repr.isC ? Math.max(narrowest, ...variants.flat().map((field) => field.align)) : narrowest;
  const arranged = variants.map((fields) => arrangeFields(fields, repr, { pinsLast: false, prefix }));

  const size = keepsOrder(repr) ? narrowest : widenedTagSize(arranged, narrowest);
  const placed = arranged.map((variant) => ({
    ...variant,
    offsets: variant.offsets.map((offset) => Math.max(offset, size)),
    size: Math.max(variant.size, size),
  }));
  const wrap = (value: bigint): bigint => BigInt.asUintN(size * 8, value);
  const tag: Tag = { kind: "direct", offset: 0, size, values: discriminants.map(wrap) };
  return finish(type, placed, tag, { offset: 0, size, start: wrap(least), end: wrap(greatest) });
}

function tagSize(repr: Repr, least: bigint, greatest: bigint): number {
  const declared = repr.integer && intType(repr.integer);
  if (declared?.kind === "int") return declared.bits / 8;
  const wrap = least < 0n ? BigInt.asIntN : BigInt.asUintN;
  const fits = (size: number): boolean => wrap(size * 8, least) === least && wrap(size * 8, greatest) === greatest;
  return (repr.isC ? [4, 8] : [1, 2, 4, 8]).find(fits) ?? 16;
}

/** The tag grows into the padding that every variant has before its first field. */
function widenedTagSize(variants: readonly Arrangement[], narrowest: number): number {
  let size = Infinity;
  for (const { fields, offsets } of variants) {
    const inMemoryOrder = [...fields.keys()].sort((a, b) => at(offsets, a) - at(offsets, b));
    const first = inMemoryOrder.map((index) => at(fields, index)).find((field) => !isTrivial(field));
    if (first) size = Math.min(size, first.align);
  }
  return size > narrowest && size <= 16 ? size : narrowest;
}
