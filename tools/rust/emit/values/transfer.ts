/** Moving values into and out of places. */
import { NOTHING } from "../code/literals.ts";
import type { Code, Unit } from "../code/unit.ts";
import { emit, reusable, snapshot, temporary, type Writer } from "../code/writer.ts";
import { fieldPlaces } from "./compounds.ts";
import { copyCode } from "./copy.ts";
import { emitDrop } from "./drop.ts";
import { type Place, valuePlace } from "./places.ts";
import { isAggregate, needsDrop, noteAddressed } from "./representation.ts";

/** The value, such that a later `store` to the place leaves it alone. */
export function detach({ type, code, home }: Place): Code {
  if (home.kind !== "value" || !isAggregate(type)) return code;
  return type.kind === "array" ? `${code}.slice()` : `{ ...${code} }`;
}

function prepareWrite(unit: Unit, { type, home }: Place): void {
  if (home.kind === "variable" && home.role === "alias") home.promote();
  if (home.kind === "value") noteAddressed(unit, type);
}

/** Overwrites a place without dropping what was there. */
export function store(writer: Writer, place: Place, value: Code): void {
  const { unit } = writer;
  if (place.home.kind !== "value" || !isAggregate(place.type)) {
    prepareWrite(unit, place);
    if (place.home.kind !== "value") emit(writer, `${place.code} = ${value};`);
  } else if (place.type.kind === "array") {
    emit(writer, `Object.assign(${place.code}, ${value});`);
  } else {
    const sources = fieldPlaces(unit, valuePlace(place.type, reusable(writer, value)), null);
    for (const [index, field] of fieldPlaces(unit, place, null).entries()) {
      emit(writer, `${field.code} = ${sources[index]?.code};`);
    }
  }
}

/** Stores a value, and gives the old one. */
export function exchange(writer: Writer, place: Place, value: Code): Code {
  const incoming = snapshot(writer, value);
  const old = temporary(writer, detach(place));
  store(writer, place, incoming);
  return old;
}

export function assign(writer: Writer, place: Place, value: Code): void {
  if (needsDrop(writer.unit, place.type)) emitDrop(writer, valuePlace(place.type, exchange(writer, place, value)));
  else store(writer, place, value);
}

export function swapPlaces(writer: Writer, left: Place, right: Place): void {
  store(writer, right, exchange(writer, left, detach(right)));
}

export function moveOut(writer: Writer, place: Place): Code {
  const { unit } = writer;
  const { home } = place;
  if (home.kind === "variable" && home.role === "guest") return copyCode(unit, place);
  if (home.kind === "value" || !needsDrop(unit, place.type)) return detach(place);
  return exchange(writer, place, NOTHING);
}
