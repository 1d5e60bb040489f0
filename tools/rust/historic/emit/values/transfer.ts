/** Moving values into and out of places. */
import { NOTHING } from "../code/literals.ts";
import type { Code, Unit } from "../code/unit.ts";
import { emit, emitNested, reusable, snapshot, temporary, type Writer } from "../code/writer.ts";
import { compoundCode, fieldPlaces } from "./compounds.ts";
import { copyCode } from "./copy.ts";
import { emitDrop } from "./drop.ts";
import { itemAt, type Place, valuePlace } from "./places.ts";
import { isAggregate, isNumber, isPinned, needsDrop, noteAddressed } from "./representation.ts";

/** Whether an assignment fills the object that the place holds, instead of replacing it. */
function keepsItsObject(unit: Unit, { type, storage }: Place): boolean {
  return isAggregate(type) && (storage.kind === "value" || isPinned(unit, type));
}

/** The value, such that a later `store` to the place leaves it alone. */
function detach(unit: Unit, place: Place): Code {
  const { type, code } = place;
  if (!keepsItsObject(unit, place)) return code;
  const fields = type.kind === "array" ? null : fieldPlaces(unit, place, null).map((field) => detach(unit, field));
  return `(${code} && ${fields ? compoundCode(unit, type, null, fields) : `${code}.slice()`})`;
}

function replace(writer: Writer, { type, code, storage }: Place, value: Code): void {
  if (storage.kind === "variable" && storage.role === "alias") storage.promote();
  else if (storage.kind === "variable" && isNumber(type)) writer.assigned.push({ name: code, type });
  if (storage.kind === "value") noteAddressed(writer.unit, type);
  else emit(writer, `${code} = ${value};`);
}

function fill(writer: Writer, place: Place, value: Code): void {
  const { unit } = writer;
  if (place.type.kind === "array") {
    emit(writer, `Object.assign(${place.code}, ${value});`);
    return;
  }
  const sources = fieldPlaces(unit, valuePlace(place.type, value), null);
  for (const [index, field] of fieldPlaces(unit, place, null).entries()) {
    store(writer, field, itemAt(sources, index).code);
  }
}

/** Overwrites a place without dropping what was there. */
export function store(writer: Writer, place: Place, code: Code): void {
  if (code === NOTHING || !keepsItsObject(writer.unit, place)) {
    replace(writer, place, code);
    return;
  }
  const value = reusable(writer, code);
  if (place.storage.kind === "value") {
    fill(writer, place, value);
    return;
  }
  emitNested(writer, `if (${place.code} && ${value})`, () => fill(writer, place, value));
  emitNested(writer, "else", () => replace(writer, place, value));
}

/** Stores a value, and gives the old one. */
export function exchange(writer: Writer, place: Place, value: Code): Code {
  const incoming = snapshot(writer, value);
  const old = temporary(writer, detach(writer.unit, place));
  store(writer, place, incoming);
  return old;
}

export function assign(writer: Writer, place: Place, value: Code): void {
  if (needsDrop(writer.unit, place.type)) emitDrop(writer, valuePlace(place.type, exchange(writer, place, value)));
  else store(writer, place, value);
}

export function swapPlaces(writer: Writer, left: Place, right: Place): void {
  store(writer, right, exchange(writer, left, detach(writer.unit, right)));
}

export function moveOut(writer: Writer, place: Place): Code {
  const { unit } = writer;
  const { storage } = place;
  if (storage.kind === "variable" && storage.role === "borrowedArgument") return copyCode(unit, place);
  if (storage.kind === "value" || !needsDrop(unit, place.type)) return detach(writer.unit, place);
  return exchange(writer, place, NOTHING);
}
