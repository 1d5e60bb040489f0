/** The structural order of the pre-2014 editions, and a hash that agrees with it. */

import { isScalar } from "../../types/declarations/primitives.ts";
import type { Type } from "../../types/type.ts";
import { type Code, helperCall, type Unit } from "../code/unit.ts";
import { emit, emitNested, emitUnsupported, generatedRoutine, type Writer } from "../code/writer.ts";
import { isRawPointer } from "./casts.ts";
import { fieldPlaces, forEachVariant, isEnum, rankCode } from "./compounds.ts";
import {
  dereference,
  elementPlace,
  itemAt,
  lengthOf,
  type Place,
  rangeOf,
  rangePlace,
  sliceCode,
  valuePlace,
} from "./places.ts";
import { keyOf } from "./representation.ts";

/** Pointers are compared by what they point to. */
export function followPointers(unit: Unit, place: Place): Place {
  const isFollowed = place.type.kind === "pointer" && !isRawPointer(place.type);
  return isFollowed ? followPointers(unit, dereference(unit, place)) : place;
}

/** Whether JavaScript's own operators compare values of the type. */
export function isPrimitive(type: Type): boolean {
  return isScalar(type) || type.kind === "str" || type.kind === "never";
}

/** A slice has no value of its own, so a generated function takes a pointer to it. */
export function argumentCode(place: Place): Code {
  return place.type.kind === "slice" ? sliceCode(rangeOf(place)) : place.code;
}

export function parameterPlace(type: Type, name: string): Place {
  if (type.kind !== "slice") return valuePlace(type, name);
  return rangePlace(type, { items: `${name}.items`, start: `${name}.start`, length: `${name}.length` });
}

function identityCode(unit: Unit, { type, code }: Place): Code {
  return helperCall(unit, isRawPointer(type) ? "exposeAddress" : "objectAddress", "machine", code);
}

function hasIdentityOnly({ kind }: Type): boolean {
  return kind === "function" || kind === "object" || kind === "pointer";
}

const OPAQUE = "comparing or hashing values of an interface or foreign type";

/** -1, 0 or 1, or 2 if the values are unordered. */
export function compareCode(unit: Unit, outerLeft: Place, outerRight: Place): Code {
  const [left, right] = [followPointers(unit, outerLeft), followPointers(unit, outerRight)];
  const { type } = left;
  if (isPrimitive(type)) return helperCall(unit, "compareScalars", left.code, right.code);
  if (isRawPointer(type)) return helperCall(unit, "comparePointers", "machine", left.code, right.code);
  if (hasIdentityOnly(type)) {
    return helperCall(unit, "compareScalars", identityCode(unit, left), identityCode(unit, right));
  }
  const key = `compare ${keyOf(type)} ${right.type.kind}`;
  const routine = generatedRoutine(unit, key, ["left", "right"], (writer) =>
    writeComparison(writer, parameterPlace(type, "left"), parameterPlace(right.type, "right")),
  );
  return `${routine.name}(${argumentCode(left)}, ${argumentCode(right)})`;
}

function writeComparison(writer: Writer, left: Place, right: Place): Code {
  const { unit } = writer;
  const { kind } = left.type;
  const decideBy = (order: Code): void => emit(writer, `if ((order = ${order}) !== 0) return order;`);
  emit(writer, "let order;");
  if (kind === "traitObject" || kind === "foreign") {
    emit(writer, "if (left === right) return 0;");
    return emitUnsupported(writer, null, OPAQUE);
  }
  if (kind === "slice" || kind === "array") {
    const loop = `for (let index = 0; index < ${lengthOf(left)} && index < ${lengthOf(right)}; index++)`;
    emitNested(writer, loop, () =>
      decideBy(compareCode(unit, elementPlace(left, "index"), elementPlace(right, "index"))),
    );
    return helperCall(unit, "compareScalars", lengthOf(left), lengthOf(right));
  }
  if (isEnum(left.type)) decideBy(helperCall(unit, "compareScalars", rankCode(unit, left), rankCode(unit, right)));
  forEachVariant(writer, left, hasAny, (fields, variant) => {
    const others = fieldPlaces(unit, right, variant);
    for (const [index, field] of fields.entries()) decideBy(compareCode(unit, field, itemAt(others, index)));
  });
  return "0";
}

function hasAny(fields: Place[]): boolean {
  return fields.length > 0;
}

/** Mixes a value into `hash`. */
export function hashCode(unit: Unit, outer: Place, hash: Code): Code {
  const place = followPointers(unit, outer);
  const { type, code } = place;
  if (type.kind === "str") return helperCall(unit, "hashText", hash, code);
  if (type.kind === "unit" || type.kind === "never") return hash;
  if (isScalar(type)) return helperCall(unit, "hashNumber", hash, type.kind === "bool" ? `+${code}` : code);
  if (hasIdentityOnly(type)) return helperCall(unit, "hashNumber", hash, identityCode(unit, place));
  const routine = generatedRoutine(unit, `hash ${keyOf(type)}`, ["value", "hash"], (writer) =>
    writeHash(writer, parameterPlace(type, "value")),
  );
  return `${routine.name}(${argumentCode(place)}, ${hash})`;
}

function writeHash(writer: Writer, place: Place): Code {
  const { unit } = writer;
  const { kind } = place.type;
  const mixIn = (part: Place): void => emit(writer, `hash = ${hashCode(unit, part, "hash")};`);
  if (kind === "traitObject" || kind === "foreign") return emitUnsupported(writer, null, OPAQUE);
  if (kind === "slice" || kind === "array") {
    const loop = `for (let index = 0; index < ${lengthOf(place)}; index++)`;
    emitNested(writer, loop, () => mixIn(elementPlace(place, "index")));
    return "hash";
  }
  if (isEnum(place.type)) emit(writer, `hash = ${helperCall(unit, "hashNumber", "hash", rankCode(unit, place))};`);
  forEachVariant(writer, place, hasAny, (fields) => fields.forEach(mixIn));
  return "hash";
}
