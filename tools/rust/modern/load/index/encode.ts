/** Turns a tree of HIR into a record of the index. It knows the few kinds of object that have an identity, and no others. */
import { bug } from "../../diagnostics/diagnostic.ts";
import type { Macro } from "../../expand/macro.ts";
import { stringify } from "../../expand/stringify.ts";
import type { Definition, Segment, TraitScope } from "../../hir/hir.ts";
import type { Module } from "../../resolve/scopes.ts";
import { FIELD, type Operation, type Shape } from "./format.ts";

/** A symbol as its JSON, or a plain number. */
export type Code = string | number;

export interface Encoder {
  numbers: ReadonlyMap<Definition, number>;
  /** The record's definition, and its parents. */
  ancestors: readonly Definition[];
  shared: object[];
  latest: Definition | null;
  codes: Code[];
  /** Set for MIR, which refers to objects of the HIR where that would declare them. */
  references: References | null;
}

export interface References {
  /** The number of the definition that declares an object, and the object's position there. */
  homes: ReadonlyMap<object, [number, number]>;
  /** Numbers a type or region, or a lifetime that type checking has made up for a closure. */
  intern: (type: object) => number;
}

type Fields = Record<string, unknown>;

/** Fields whose strings are too varied to be part of a shape. */
const FREE_TEXTS = new Set(["name", "text", "value", "label", "file"]);

function emit(encoder: Encoder, symbol: Operation | Shape | string): void {
  encoder.codes.push(JSON.stringify(symbol));
}

export function encode(encoder: Encoder, value: unknown): void {
  if (typeof value === "string") {
    emit(encoder, value === encoder.latest?.name ? ["name"] : value);
  } else if (typeof value === "bigint") {
    emit(encoder, ["bigint", String(value)]);
  } else if (typeof value === "number" && (!Number.isFinite(value) || Object.is(value, -0))) {
    emit(encoder, ["float", value === 0 ? "-0" : String(value)]);
  } else if (typeof value === "number" || typeof value === "boolean" || value === null) {
    emit(encoder, ["constant", value]);
  } else if (value instanceof Uint8Array) {
    emit(encoder, ["bytes"]);
    emit(encoder, Array.from(value, (byte) => String.fromCharCode(byte)).join(""));
  } else if (Array.isArray(value)) {
    emit(encoder, ["array", value.length]);
    for (const element of value) encode(encoder, element);
  } else if (typeof value === "object") {
    encodeObject(encoder, value as Fields);
  } else {
    bug(`a ${typeof value} in the HIR`);
  }
}

function encodeObject(encoder: Encoder, object: Fields): void {
  const isDefinition = typeof object.item === "function";
  const isParamOrLocal = "owner" in object && "name" in object;
  const isShared = isDefinition || isParamOrLocal || "label" in object;
  const position = isShared ? encoder.shared.lastIndexOf(object) : -1;
  const { references } = encoder;
  const home = references?.homes.get(object);
  if (home) {
    encoder.codes.push(JSON.stringify(["declared"]), ...home);
  } else if (references && ("flags" in object || "origin" in object)) {
    emit(encoder, ["interned", references.intern(object)]);
  } else if (position >= 0) {
    emit(encoder, ["shared", encoder.shared.length - position]);
  } else if (isDefinition) {
    encodeDefinition(encoder, object as unknown as Definition);
  } else if (typeof object.declared === "function") {
    emit(encoder, ["module"]);
    encode(encoder, (object as unknown as Module).def);
  } else {
    if (isShared) encoder.shared.push(object);
    encodeFields(encoder, object, isShared);
  }
}

function encodeDefinition(encoder: Encoder, def: Definition): void {
  const { numbers, ancestors, latest } = encoder;
  const number = numbers.get(def);
  if (number === undefined) {
    emit(encoder, ["nested", def.kind]);
    encode(encoder, def.parent);
    encoder.shared.push(def);
    encode(encoder, def.item());
    return;
  }
  if (def === latest) emit(encoder, ["same"]);
  else if (ancestors.includes(def)) emit(encoder, ["ancestor", ancestors.indexOf(def)]);
  else if (latest && numbers.get(latest) === number - 1) emit(encoder, ["next"]);
  else encoder.codes.push(JSON.stringify(["definition"]), number);
  encoder.latest = def;
}

function fieldShape(object: Fields, key: string): Shape[string] {
  const value = object[key];
  if (key === "span" || key.endsWith("Span")) return FIELD.span;
  if (key === "id") return FIELD.freshId;
  if (typeof value === "function" && !("isBuiltin" in object)) return FIELD.body;
  if (value === null || typeof value === "boolean" || (typeof value === "string" && !FREE_TEXTS.has(key))) return value;
  return Array.isArray(value) && value.length === 0 ? [] : FIELD.variable;
}

export function encodeFields(encoder: Encoder, object: Fields, isShared = false): void {
  const keys = Object.keys(object).filter((key) => object[key] !== undefined);
  const shape: Shape = Object.fromEntries(keys.map((key) => [key, fieldShape(object, key)]));
  emit(encoder, isShared ? { ...shape, shared: FIELD.shared } : shape);
  for (const key of keys) {
    if (shape[key] !== FIELD.variable) continue;
    const value = object[key];
    if (key === "scope") {
      emit(encoder, ["scope"]);
      encode(encoder, (value as TraitScope).traitsWith((object.segment as Segment).name));
    } else if (typeof value === "function") {
      emit(encoder, ["tokens"]);
      emit(encoder, stringify([(object as unknown as Macro).body()]));
    } else {
      encode(encoder, key === "segments" ? withoutModules(value as Segment[]) : value);
    }
  }
}

/** Later phases look only at the segments that can have generic arguments. */
function withoutModules(segments: readonly Segment[]): Segment[] {
  return segments.filter((segment) => segment.def?.kind !== "module");
}
