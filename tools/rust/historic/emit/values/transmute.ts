/** Reading a value as another type, wherever the result does not depend on how bytes are laid out. */
import type { Span } from "../../../common/span.ts";
import { isUnsized } from "../../types/traits/match.ts";
import { partsOf } from "../../types/traverse.ts";
import type { PointerType, Type } from "../../types/type.ts";
import { typeText } from "../../types/type-text.ts";
import { type Code, helperCall, type Unit } from "../code/unit.ts";
import { emitUnsupported, reusable, snapshot, type Writer } from "../code/writer.ts";
import { reinterpretBits } from "./bit-patterns.ts";
import { castCode } from "./casts.ts";
import { compoundCode, fieldPlace, fieldPlaces } from "./compounds.ts";
import { layoutOf } from "./layout.ts";
import {
  cellCode,
  cellPlace,
  dereference,
  itemAt,
  type Place,
  rangeOf,
  referenceTo,
  slotOf,
  valuePlace,
} from "./places.ts";
import { erasedKeyOf, rawPointerTo, rawSlice, rawTarget } from "./raw-pointers.ts";
import { fieldTypes, isAddressed, isAggregate, keyOf, noteAddressed } from "./representation.ts";

export function transmuteCode(writer: Writer, source: Place, to: Type, span: Span | null): Code {
  const { edition } = writer.unit.program;
  return (
    convert(writer, source, to, span) ??
    emitUnsupported(writer, span, `reading \`${typeText(source.type, edition)}\` as \`${typeText(to, edition)}\``)
  );
}

/** Types that mean the same bits have one representation, unless the addresses of only one of them are seen. */
function areTwins(unit: Unit, left: Type, right: Type): boolean {
  if (keyOf(left) === keyOf(right)) return true;
  if (erasedKeyOf(left) !== erasedKeyOf(right)) return false;
  const agree = (one: Type, other: Type): boolean =>
    isAddressed(unit, one) === isAddressed(unit, other) &&
    partsOf(one).every((part, index) => agree(part, itemAt(partsOf(other), index)));
  return agree(left, right);
}

function convert(writer: Writer, source: Place, to: Type, span: Span | null): Code | null {
  const { unit } = writer;
  const { type: from, code } = source;
  if (areTwins(unit, from, to)) return code;
  if (from.kind === "pointer" && to.kind === "pointer") return convertPointer(writer, source, from, to, span);
  if (layoutOf(unit, from).size !== layoutOf(unit, to).size) return null;
  if (isBorrowedSlice(from) || isBorrowedSlice(to)) {
    const converted = splitSlice(writer, source, to, span) ?? joinSlice(writer, source, to, span);
    if (converted) return converted;
  }
  if (onlyFieldOf(unit, from)) {
    return convert(writer, fieldPlace(unit, valuePlace(from, reusable(writer, code)), null, 0), to, span);
  }
  const wrapped = onlyFieldOf(unit, to);
  if (wrapped) {
    const field = convert(writer, source, wrapped, span);
    return field && compoundCode(unit, to, null, [field]);
  }
  if (from.kind === "pointer" && to.kind === "integer") {
    const raw: PointerType = { ...from, sigil: "raw" };
    const pointer = convertPointer(writer, source, from, raw, span);
    return pointer && castCode(writer, pointer, raw, to, span);
  }
  if (from.kind === "integer" && to.kind === "pointer") {
    const raw: PointerType = { ...to, sigil: "raw" };
    return convertPointer(writer, valuePlace(raw, castCode(writer, code, from, raw, span)), raw, to, span);
  }
  return reinterpretBits(writer, source, to, span);
}

type BorrowedSlice = PointerType & { target: { kind: "slice"; element: Type } };

function isBorrowedSlice(type: Type): type is BorrowedSlice {
  return type.kind === "pointer" && type.sigil === "borrowed" && type.target.kind === "slice";
}

/** Whether the type is a raw pointer to the slice's elements and then a length, as `std::raw::Slice` is. */
function spellsOut(unit: Unit, type: Type, { target }: BorrowedSlice): boolean {
  if (!isAggregate(type) || type.kind === "array") return false;
  const [start, length, ...others] = fieldTypes(unit, type, null);
  const isStart = start?.kind === "pointer" && start.sigil === "raw" && keyOf(start.target) === keyOf(target.element);
  return isStart && length?.kind === "integer" && length.name === "uint" && others.length === 0;
}

function splitSlice(writer: Writer, { type, code }: Place, to: Type, span: Span | null): Code | null {
  const { unit } = writer;
  if (!isBorrowedSlice(type) || !spellsOut(unit, to, type)) return null;
  const slice = dereference(unit, valuePlace(type, snapshot(writer, code)));
  return compoundCode(unit, to, null, [rawPointerTo(writer, slice, span), rangeOf(slice).length]);
}

function joinSlice(writer: Writer, { type, code }: Place, to: Type, span: Span | null): Code | null {
  const { unit } = writer;
  if (!isBorrowedSlice(to) || !spellsOut(unit, type, to)) return null;
  const parts = fieldPlaces(unit, valuePlace(type, reusable(writer, code)), null);
  return rawSlice(writer, to.target.element, itemAt(parts, 0).code, itemAt(parts, 1).code, span);
}

function onlyFieldOf(unit: Unit, type: Type): Type | null {
  if (!isAggregate(type) || type.kind === "array") return null;
  const fields = fieldTypes(unit, type, null);
  return fields.length === 1 ? itemAt(fields, 0) : null;
}

function convertPointer(
  writer: Writer,
  source: Place,
  from: PointerType,
  to: PointerType,
  span: Span | null,
): Code | null {
  const { unit } = writer;
  if (from.sigil === "raw" && to.sigil === "raw") return castCode(writer, source.code, from, to, span);
  const pointer = valuePlace(from, snapshot(writer, source.code));
  if (isUnsized(from.target) || isUnsized(to.target)) return convertFatPointer(unit, pointer, from, to);
  if (from.sigil === "raw") return pointerToPlace(unit, rawTarget(writer, to.target, pointer.code, span), to);
  if (to.sigil !== "raw" && !areTwins(unit, from.target, to.target)) return null;
  const isUnboxed = from.sigil === "owned" && !isAddressed(unit, from.target);
  const target = isUnboxed
    ? cellPlace(from.target, snapshot(writer, cellCode(pointer.code)))
    : dereference(unit, pointer);
  // A `&mut` slot may be that of a variable which holds a box, and so not last as long as the box.
  if (to.sigil === "raw" && from.sigil === "borrowed") noteAddressed(unit, from.target);
  return to.sigil === "raw" ? rawPointerTo(writer, target, span) : pointerToPlace(unit, target, to);
}

function pointerToPlace(unit: Unit, target: Place, { sigil, mutability }: PointerType): Code {
  if (sigil === "borrowed") return referenceTo(unit, target, mutability);
  return sigil === "owned" && !isAddressed(unit, target.type) ? target.code : slotOf(unit, target).holder;
}

function convertFatPointer(unit: Unit, pointer: Place, from: PointerType, to: PointerType): Code | null {
  if (from.sigil === "raw" || (to.sigil !== from.sigil && to.sigil !== "borrowed")) return null;
  const target = dereference(unit, pointer);
  if (areTwins(unit, from.target, to.target)) {
    return to.sigil === from.sigil ? pointer.code : referenceTo(unit, target, to.mutability);
  }
  const isBytes = (type: Type): boolean => keyOf(type) === "[u8]";
  if (from.target.kind === "str" && isBytes(to.target) && to.sigil !== "managed") {
    return helperCall(unit, to.sigil === "owned" ? "splitBytes" : "viewBytes", pointer.code);
  }
  if (to.target.kind !== "str" || !isBytes(from.target)) return null;
  const { items, start, length } = rangeOf(target);
  return helperCall(unit, "joinBytes", items, start, length);
}
