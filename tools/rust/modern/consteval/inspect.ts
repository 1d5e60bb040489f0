/** Looks at a computed value by its type: to check that it is valid, and to describe it to a pattern. */
import { at } from "../diagnostics/diagnostic.ts";
import { pointeeOf } from "../layout/layout.ts";
import { type Layout, POINTER_SIZE } from "../layout/shape.ts";
import { floatFromBits } from "../math/floats.ts";
import type { Context } from "../types/context.ts";
import { typeText } from "../types/print.ts";
import type { ValueTree } from "../types/value-tree.ts";
import { fail, integerOf, type Machine, type Region, readWord, regionAt, type Word } from "./machine.ts";

export interface Stored extends Region {
  layout: Layout;
  /** Of an array, slice or `str`. */
  length: number;
}

function wordIn({ allocation, offset }: Region, extra: number, size: number): Word {
  if (size <= POINTER_SIZE) return readWord({ allocation, offset: offset + extra }, size);
  const half = (start: number): bigint => integerOf(wordIn({ allocation, offset }, start, POINTER_SIZE));
  return half(extra) | (half(extra + POINTER_SIZE) << 64n);
}

export function integerIn(value: Stored): bigint {
  const { type, size } = value.layout;
  const bits = integerOf(wordIn(value, 0, size));
  return type.kind === "int" && type.signed ? BigInt.asIntN(type.bits, bits) : bits;
}

/** -1 for a tag that no variant has. */
function variantIn(value: Stored): number {
  const { tag } = value.layout;
  if (tag.kind === "single") return tag.variant;
  const stored = wordIn(value, tag.offset, tag.size);
  if (tag.kind === "direct") return tag.values.indexOf(integerOf(stored));
  if (typeof stored !== "bigint") return tag.untagged;
  const relative = BigInt.asUintN(tag.size * 8, stored - tag.start);
  return relative <= tag.last - tag.first ? tag.first + Number(relative) : tag.untagged;
}

function partsOf(value: Stored, variant: number): Stored[] {
  const { allocation, offset, layout, length } = value;
  const part = (inner: Layout, extra: number): Stored => ({
    allocation,
    offset: offset + extra,
    layout: inner,
    length: inner.isSized ? inner.length : length,
  });
  const { element } = layout;
  if (element) return Array.from({ length }, (_, index) => part(element, index * element.size));
  const fields = layout.variants[variant];
  return fields ? fields.fields.map((field, index) => part(field, at(fields.offsets, index))) : [];
}

function targetOf(cx: Context, machine: Machine, reference: Stored): Stored {
  const layout = pointeeOf(cx, reference.layout);
  const isSlice = !layout.isSized && layout.element !== null;
  const length = isSlice ? Number(integerOf(wordIn(reference, POINTER_SIZE, POINTER_SIZE))) : layout.length;
  const size = layout.element ? length * layout.element.size : layout.size;
  const pointer = wordIn(reference, 0, POINTER_SIZE);
  // A target without bytes may be anywhere.
  if (size === 0) return { allocation: reference.allocation, offset: 0, layout, length };
  return { ...regionAt(machine, pointer, 0, size, false), layout, length };
}

function isUnion({ type }: Layout): boolean {
  return type.kind === "adt" && type.def.item().keyword === "union";
}

function invalid(what: string): never {
  return fail(`constructing invalid value: encountered ${what}`);
}

export function validate(cx: Context, machine: Machine, value: Stored): void {
  const { type, element, niche, isUninhabited } = value.layout;
  if (isUninhabited) invalid(`a value of uninhabited type \`${typeText(type)}\``);
  if (type.kind === "ref") {
    validateReference(cx, machine, value);
  } else if (type.kind === "fnPointer") {
    const pointer = wordIn(value, 0, POINTER_SIZE);
    if (typeof pointer === "bigint" || pointer.base.sort !== "instance") invalid("a pointer that is no function");
  } else if (type.kind === "bool" || type.kind === "char" || type.kind === "int") {
    const bits = integerIn(value);
    const isSurrogate = type.kind === "char" && bits >= 0xd800n && bits <= 0xdfffn;
    if (isSurrogate || (niche && bits > niche.end)) invalid(`0x${bits.toString(16)}, but expected a \`${type.kind}\``);
  } else if (!isUnion(value.layout) && type.kind !== "coroutine" && !(element && isPlainData(element))) {
    const variant = variantIn(value);
    if (variant < 0) invalid(`a tag that no variant of \`${typeText(type)}\` has`);
    for (const part of partsOf(value, variant)) validate(cx, machine, part);
    if (niche && niche.start === 1n && wordIn(value, niche.offset, niche.size) === 0n) {
      invalid("0, but expected something greater or equal to 1");
    }
  }
}

function isPlainData({ type, size, isUninhabited }: Layout): boolean {
  return type.kind === "int" || type.kind === "float" || (size === 0 && !isUninhabited);
}

function validateReference(cx: Context, machine: Machine, reference: Stored): void {
  const pointer = wordIn(reference, 0, POINTER_SIZE);
  if (pointer === 0n) invalid("a null reference");
  if (typeof pointer !== "bigint") {
    const { base, offset } = pointer;
    // A static is checked on its own, and may not be finished yet.
    if (base.sort === "static" || (base.sort === "allocation" && base.state === "static")) return;
    if (offset % pointeeOf(cx, reference.layout).align !== 0) invalid("an unaligned reference");
  }
  validate(cx, machine, targetOf(cx, machine, reference));
}

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function valueTreeOf(cx: Context, machine: Machine, value: Stored): ValueTree {
  const { type, size } = value.layout;
  switch (type.kind) {
    case "bool":
    case "char":
    case "int":
      return { kind: "scalar", value: integerIn(value) };
    case "float":
      return { kind: "float", value: floatFromBits(integerIn(value), type.bits) };
    case "pointer": {
      const address = wordIn(value, 0, POINTER_SIZE);
      return typeof address === "bigint" && size === POINTER_SIZE
        ? { kind: "scalar", value: address }
        : { kind: "opaque" };
    }
    case "ref":
      return valueTreeOf(cx, machine, targetOf(cx, machine, value));
    case "str": {
      const bytes = value.allocation.bytes.subarray(value.offset, value.offset + value.length);
      return { kind: "string", value: decoder.decode(bytes) };
    }
    case "adt":
    case "tuple":
    case "array":
    case "slice": {
      if (isUnion(value.layout)) return { kind: "opaque" };
      const index = variantIn(value);
      const variant = type.kind === "adt" ? at(type.def.item().variants, index) : null;
      return { kind: "branch", variant, fields: partsOf(value, index).map((part) => valueTreeOf(cx, machine, part)) };
    }
    default:
      return { kind: "opaque" };
  }
}
