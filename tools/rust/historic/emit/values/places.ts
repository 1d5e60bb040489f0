/** Places, and the ways from one to another. Nothing here has an effect or checks anything. */
import { bug, present } from "../../diagnostics/errors.ts";
import type { Mutability } from "../../syntax/ast.ts";
import { isUnsized } from "../../types/traits/match.ts";
import type { Type } from "../../types/type.ts";
import { U8 } from "../../types/type.ts";
import type { Code, Unit } from "../code/unit.ts";
import { isAddressed, noteAddressed, referenceIsSlot, unexpectedType } from "./representation.ts";

export interface Slot {
  holder: Code;
  key: Code;
}

export interface Range {
  items: Code;
  start: Code;
  length: Code;
}

/**
 * An `owner` has its own value. A `borrowedArgument` stays the caller's. An `alias` only repeats a value,
 * such as part of a matched one, and has to be promoted before anything is written to it.
 */
export type VariableRole = "owner" | "borrowedArgument" | "alias";

/** A JavaScript variable. Its two functions have the body emitted again, with something else in its stead. */
interface VariableStorage {
  kind: "variable";
  role: VariableRole;
  /** Has the body emitted again with this variable in a slot, so that it can be pointed to. */
  promote: () => void;
  /** Asks for a full-width variable: a 64-bit integer that is always a bigint, which spares checking its size. */
  widen?: () => void;
  /** The name of a full-width variable. */
  bits?: Code;
}

type PlaceStorage =
  | VariableStorage
  | ({ kind: "slot" } & Slot)
  /** Only the value is known, not where it is kept. */
  | { kind: "value" }
  | ({ kind: "range" } & Range);

export interface Place {
  type: Type;
  /** Reads the value, and can be assigned to if the storage is a variable or a slot. */
  code: Code;
  storage: PlaceStorage;
}

const VALUE_ONLY: PlaceStorage = { kind: "value" };

export function valuePlace(type: Type, code: Code): Place {
  return { type, code, storage: VALUE_ONLY };
}

export function propertyPlace(type: Type, holder: Code, name: string): Place {
  return { type, code: `${holder}.${name}`, storage: { kind: "slot", holder, key: `"${name}"` } };
}

export function cellPlace(type: Type, cell: Code): Place {
  return propertyPlace(type, cell, "value");
}

export function cellCode(value: Code): Code {
  return `{ value: ${value} }`;
}

function keyedPlace(type: Type, holder: Code, key: Code): Place {
  return { type, code: `${holder}[${key}]`, storage: { kind: "slot", holder, key } };
}

/** What a slot or a raw pointer points to. */
export function slotTarget(type: Type, pointer: Code): Place {
  return keyedPlace(type, `${pointer}.holder`, `${pointer}.key`);
}

export function rangePlace(type: Type, { items, start, length }: Range): Place {
  return { type, code: items, storage: { kind: "range", items, start, length } };
}

/** The elements of a place that is an array or a slice. */
export function rangeOf({ type, code, storage }: Place): Range {
  if (storage.kind === "range") return storage;
  return { items: code, start: "0", length: type.kind === "array" ? String(type.length) : `${code}.length` };
}

export function lengthOf(sequence: Place): Code {
  return sequence.type.kind === "str" ? `${sequence.code}.length` : rangeOf(sequence).length;
}

function offsetCode(start: Code, offset: Code): Code {
  if (start === "0") return offset;
  return offset === "0" ? start : `(${start} + ${offset})`;
}

export function elementTypeOf(type: Type): Type {
  if (type.kind === "str") return U8;
  return type.kind === "slice" || type.kind === "array" ? type.element : unexpectedType(type);
}

export function elementPlace(sequence: Place, index: Code): Place {
  if (sequence.type.kind === "str") return valuePlace(U8, `${sequence.code}.charCodeAt(${index})`);
  const { items, start } = rangeOf(sequence);
  return keyedPlace(elementTypeOf(sequence.type), items, offsetCode(start, index));
}

export function subrangePlace(sequence: Place, from: Code, length: Code): Place {
  const { items, start } = rangeOf(sequence);
  const type: Type = { kind: "slice", element: elementTypeOf(sequence.type) };
  return rangePlace(type, { items, start: offsetCode(start, from), length });
}

export function dereference(unit: Unit, pointer: Place): Place {
  const { type, code } = pointer;
  if (type.kind !== "pointer") return unexpectedType(type);
  const { sigil, target } = type;
  if (target.kind === "str" || target.kind === "traitObject") return valuePlace(target, code);
  if (sigil === "managed") return cellPlace(target, code);
  if (target.kind === "slice") {
    if (sigil === "owned") return valuePlace(target, code);
    return rangePlace(target, { items: `${code}.items`, start: `${code}.start`, length: `${code}.length` });
  }
  if (sigil === "owned") return isAddressed(unit, target) ? cellPlace(target, code) : { ...pointer, type: target };
  const isSlot = sigil === "raw" || referenceIsSlot(unit, target, type.mutability);
  return isSlot ? slotTarget(target, code) : valuePlace(target, code);
}

/** The code that makes an owned box, `~T`. */
export function ownedBoxCode(unit: Unit, target: Type, value: Code): Code {
  return !isUnsized(target) && isAddressed(unit, target) ? cellCode(value) : value;
}

/** A new slot, for a value that nothing else refers to. */
function looseSlot(value: Code): Slot {
  return { holder: cellCode(value), key: '"value"' };
}

/**
 * The slot that holds a place. If it has none, the place is promoted so that it has one when the body is emitted again.
 */
export function slotOf(unit: Unit, { type, code, storage }: Place): Slot {
  if (storage.kind === "slot") return storage;
  if (storage.kind === "range") bug("a slice has no slot");
  if (storage.kind === "variable") storage.promote();
  else noteAddressed(unit, type);
  return looseSlot(code);
}

export function slotCode({ holder, key }: Slot): Code {
  const whole = holder.endsWith(".holder") ? holder.slice(0, -".holder".length) : null;
  return whole && key === `${whole}.key` ? whole : `{ holder: ${holder}, key: ${key} }`;
}

export function sliceCode({ items, start, length }: Range): Code {
  const whole = items.endsWith(".items") ? items.slice(0, -".items".length) : null;
  if (whole && start === `${whole}.start` && length === `${whole}.length`) return whole;
  return `{ items: ${items}, start: ${start}, length: ${length} }`;
}

/** The code of a borrowed pointer to the place. */
export function referenceTo(unit: Unit, place: Place, mutability: Mutability): Code {
  if (place.type.kind === "slice") return sliceCode(rangeOf(place));
  const isSlot = !isUnsized(place.type) && referenceIsSlot(unit, place.type, mutability);
  return isSlot ? slotCode(slotOf(unit, place)) : place.code;
}

/** A borrowed pointer to a value whose place need not see what is stored through it. */
export function looseReference(unit: Unit, { type, code }: Place, mutability: Mutability): Code {
  return referenceIsSlot(unit, type, mutability) ? slotCode(looseSlot(code)) : code;
}

export function itemAt<Item>(items: Item[], index: number): Item {
  return present(items[index], `item ${index} of ${items.length}`);
}
