/** Where a value is: in memory, or spread over registers and immediates. An operand is a place that is only read. */
import { at, bug, required } from "../diagnostics/diagnostic.ts";
import { pointeeOf } from "../layout/layout.ts";
import { constantOf } from "../layout/monomorphic.ts";
import { type Layout, POINTER_SIZE, type Scalar, type ValueKind } from "../layout/shape.ts";
import { reprOf } from "../layout/structs.ts";
import { addRegister, addressOf, i64, instruction, type Value } from "../lir/lir.ts";
import { accessOf, COPY_BYTES, I64, REINTERPRET } from "../lir/operations.ts";
import { addOffset, assign, type Builder, compute, perform, scale, select } from "./builder.ts";

export interface Place {
  layout: Layout;
  /** The variant whose fields are meant. */
  variant: number;
  /** From `address`, or from the start of the value that `scalars` describe. */
  offset: number;
  /** Null outside memory. */
  address: Value | null;
  /** The length or vtable of an unsized value. */
  metadata: Value | null;
  /** Outside memory: the parts of the outermost value, and what holds each. */
  scalars: readonly Scalar[];
  values: readonly Value[];
}

const NONE: readonly never[] = [];

/** The first three words of every vtable. The address of the drop glue is null if there is nothing to drop. */
export const VTABLE_HEADER = { drop: 0, size: 1, align: 2 } as const;

export function memoryPlace(layout: Layout, address: Value, metadata: Value | null = null): Place {
  return { layout, variant: 0, offset: 0, address, metadata, scalars: NONE, values: NONE };
}

export function valuePlace(layout: Layout, values: readonly Value[]): Place {
  return { layout, variant: 0, offset: 0, address: null, metadata: null, scalars: scalarsOf(layout), values };
}

export function partOf(place: Place, layout: Layout, offset: number, variant = 0): Place {
  const { address, metadata, scalars, values } = place;
  return { layout, variant, offset: place.offset + offset, address, metadata, scalars, values };
}

function scalarsOf(layout: Layout): readonly Scalar[] {
  return required(layout.scalars, "scalars of a layout");
}

export function slotPlace(layout: Layout, size: number = layout.size): Place {
  const { align } = layout;
  return memoryPlace(layout, size === 0 ? i64(align) : addressOf({ sort: "slot", size, align }));
}

/** In registers if the type allows it. */
export function temporary(b: Builder, layout: Layout): Place {
  if (!layout.scalars) return slotPlace(layout);
  const registers = layout.scalars.map(({ kind }) => addRegister(b.fn, kind));
  return valuePlace(layout, registers);
}

function holderOf(place: Place, offset: number): Value {
  const wanted = place.offset + offset;
  const index = place.scalars.findIndex((scalar) => scalar.offset === wanted);
  return at(place.values, index);
}

export function asKind(b: Builder, value: Value, kind: ValueKind): Value {
  return value.kind === kind ? value : compute(b, REINTERPRET[kind], value);
}

export function load(b: Builder, address: Value, offset: number, scalar: Omit<Scalar, "offset">): Value {
  const result = addRegister(b.fn, scalar.kind);
  b.block.instructions.push(instruction(accessOf(scalar).load, result, [address], offset));
  return result;
}

export function loadWord(b: Builder, address: Value, index: number): Value {
  return load(b, address, index * POINTER_SIZE, { size: POINTER_SIZE, kind: "i64" });
}

export function readPart(b: Builder, place: Place, scalar: Scalar): Value {
  if (place.address) return load(b, place.address, place.offset + scalar.offset, scalar);
  return asKind(b, holderOf(place, scalar.offset), scalar.kind);
}

export function writePart(b: Builder, place: Place, scalar: Scalar, value: Value): void {
  if (place.address) {
    const offset = place.offset + scalar.offset;
    b.block.instructions.push(instruction(accessOf(scalar).store, null, [place.address, value], offset));
    return;
  }
  const holder = holderOf(place, scalar.offset);
  assign(b, holder.form === "register" ? holder : bug("a constant is assigned"), asKind(b, value, holder.kind));
}

export function read(b: Builder, place: Place): Value[] {
  return scalarsOf(place.layout).map((scalar) => readPart(b, place, scalar));
}

/** The value of a type that is one scalar, or the address in a pointer. */
export function readFirst(b: Builder, place: Place): Value {
  return readPart(b, place, at(scalarsOf(place.layout), 0));
}

export function write(b: Builder, place: Place, values: readonly Value[]): void {
  const scalars = scalarsOf(place.layout);
  for (let index = 0; index < scalars.length; index++) writePart(b, place, at(scalars, index), at(values, index));
}

export function copy(b: Builder, destination: Place, source: Place): void {
  const { scalars, size, isUninhabited } = destination.layout;
  if (isUninhabited || source.layout.isUninhabited) return;
  if (scalars) write(b, destination, read(b, source));
  else perform(b, COPY_BYTES, addressOfPlace(b, destination), addressOfPlace(b, source), i64(size));
}

export function addressOfPlace(b: Builder, place: Place): Value {
  return addOffset(b, required(place.address, "address of a place"), place.offset);
}

export function pointerTo(b: Builder, place: Place): Value[] {
  const address = addressOfPlace(b, place);
  return place.layout.isSized ? [address] : [address, required(place.metadata, "metadata of a place")];
}

export function copyToSlot(b: Builder, place: Place): Place {
  const slot = slotPlace(place.layout);
  copy(b, slot, place);
  return slot;
}

/** The place itself if it has an address, and otherwise a copy that has one. */
export function inMemory(b: Builder, place: Place): Place {
  return place.address ? place : copyToSlot(b, place);
}

export function dereference(b: Builder, pointer: Place): Place {
  const [address, metadata] = read(b, pointer);
  return memoryPlace(pointeeOf(b.cx, pointer.layout), required(address, "address in a pointer"), metadata);
}

export function downcast(place: Place, variant: number): Place {
  return partOf(place, place.layout, 0, variant);
}

export function fieldsOf(b: Builder, place: Place): Place[] {
  return at(place.layout.variants, place.variant).fields.map((_, index) => fieldOf(b, place, index));
}

export function fieldOf(b: Builder, place: Place, index: number): Place {
  const { fields, offsets } = at(place.layout.variants, place.variant);
  const field = at(fields, index);
  const offset = at(offsets, index);
  if (field.isSized || field.element) return partOf(place, field, offset);
  const { align } = measureField(b, place.layout, field, place.metadata);
  const address = compute(b, I64.add, addressOfPlace(b, place), roundUp(b, i64(offset), align));
  return memoryPlace(field, address, place.metadata);
}

export function elementOf(b: Builder, sequence: Place, index: Value): Place {
  const element = required(sequence.layout.element, "element of a sequence");
  if (index.form === "immediate") return partOf(sequence, element, Number(index.bits) * element.size);
  return memoryPlace(element, compute(b, I64.add, addressOfPlace(b, sequence), scale(b, index, element.size)));
}

export function lengthOf({ layout, metadata }: Place): Value {
  return layout.type.kind === "array" ? i64(constantOf(layout.type.length)) : required(metadata, "length of a slice");
}

function roundUp(b: Builder, size: Value, align: Value): Value {
  const padded = compute(b, I64.add, size, compute(b, I64.sub, align, i64(1)));
  return compute(b, I64.and, padded, compute(b, I64.sub, i64(0), align));
}

export interface Extent {
  size: Value;
  align: Value;
}

export function measure(b: Builder, layout: Layout, metadata: Value | null): Extent {
  const least = i64(layout.align);
  if (layout.isSized) return { size: i64(layout.size), align: least };
  const known = required(metadata, "metadata of an unsized value");
  if (layout.element) return { size: scale(b, known, layout.element.size), align: least };
  if (layout.type.kind === "dyn") {
    return { size: loadWord(b, known, VTABLE_HEADER.size), align: loadWord(b, known, VTABLE_HEADER.align) };
  }
  const { fields, offsets } = at(layout.variants, 0);
  const tail = measureField(b, layout, at(fields, fields.length - 1), known);
  const align = select(b, compute(b, I64.gt_u, tail.align, least), tail.align, least);
  const end = compute(b, I64.add, roundUp(b, i64(at(offsets, fields.length - 1)), tail.align), tail.size);
  return { size: roundUp(b, end, align), align };
}

function measureField(b: Builder, { type }: Layout, field: Layout, metadata: Value | null): Extent {
  const { size, align } = measure(b, field, metadata);
  const pack = type.kind === "adt" ? reprOf(type.def).pack : Infinity;
  if (pack === Infinity) return { size, align };
  return { size, align: select(b, compute(b, I64.lt_u, align, i64(pack)), align, i64(pack)) };
}
