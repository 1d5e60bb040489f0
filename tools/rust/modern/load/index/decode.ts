/** Turns a record of the index back into a tree of HIR. */
import type { Span } from "../../../common/span.ts";
import { at, required } from "../../diagnostics/diagnostic.ts";
import type { Body, Definition, TraitDef, TraitScope } from "../../hir/hir.ts";
import { createDefinition, freshId, once } from "../../resolve/definitions.ts";
import type { Module } from "../../resolve/scopes.ts";
import { tokenize } from "../../syntax/token-trees.ts";
import { type Cursor, FIELD, type Operation, readNumber, type Shape } from "./format.ts";

/** What all records of one index share. */
export interface Store {
  reader: (symbol: number) => Reader;
  definition: (number: number) => Definition;
  numberOf: (def: Definition) => number;
  module: (def: Definition) => Module;
  interned: (number: number) => unknown;
  declared: (number: number, position: number) => unknown;
}

export interface Decoder extends Cursor {
  store: Store;
  /** The record's definition, or null while its header is read. */
  def: Definition | null;
  parent: Definition | null;
  span: Span;
  shared: unknown[];
  latest: Definition | null;
  body: (() => Body) | null;
}

/** Reads what follows a symbol. */
export type Reader = (decoder: Decoder) => unknown;

/** The caller knows what it has stored. */
export function decode<Value>(decoder: Decoder): Value {
  return decoder.store.reader(readNumber(decoder))(decoder) as Value;
}

export function readerOf(symbol: string | Shape | Operation): Reader {
  if (typeof symbol === "string") return () => symbol;
  return Array.isArray(symbol) ? operationReader(symbol) : shapeReader(symbol);
}

function shapeReader({ shared, ...shape }: Shape): Reader {
  const keys = Object.keys(shape).filter((key) => typeof shape[key] === "number");
  return (decoder) => {
    const object: Record<string, unknown> = { ...shape };
    if (shared) decoder.shared.push(object);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const field = shape[key];
      if (field === FIELD.variable) object[key] = decode(decoder);
      else if (field === FIELD.span) object[key] = decoder.span;
      else object[key] = field === FIELD.freshId ? freshId() : decoder.body;
    }
    return object;
  };
}

function named(decoder: Decoder, def: Definition | null | undefined): Definition {
  decoder.latest = required(def, "a definition in the index");
  return decoder.latest;
}

function operationReader(operation: Operation): Reader {
  switch (operation[0]) {
    case "array":
      return (decoder) => {
        const elements = [];
        while (elements.length < operation[1]) elements.push(decode(decoder));
        return elements;
      };
    case "shared":
      return ({ shared }) => shared[shared.length - operation[1]];
    case "ancestor":
      return (decoder) => {
        let def = operation[1] === 0 ? decoder.def : decoder.parent;
        for (let step = 1; step < operation[1]; step++) def = def?.parent ?? null;
        return named(decoder, def);
      };
    case "nested":
      return (decoder) => decodeNested(decoder, operation[1] as Definition["kind"]);
    case "bigint":
      return () => BigInt(operation[1]);
    case "float":
      return () => Number(operation[1]);
    case "interned":
      return ({ store }) => store.interned(operation[1]);
    case "declared":
      return (decoder) => decoder.store.declared(readNumber(decoder), readNumber(decoder));
    case "constant":
      return () => operation[1];
    case "definition":
      return (decoder) => named(decoder, decoder.store.definition(readNumber(decoder)));
    case "same":
      return ({ latest }) => latest;
    case "next":
      return (decoder) =>
        named(decoder, decoder.store.definition(decoder.store.numberOf(named(decoder, decoder.latest)) + 1));
    case "name":
      return ({ latest }) => latest?.name;
    case "bytes":
      return (decoder) => Uint8Array.from(decode<string>(decoder), (byte) => byte.charCodeAt(0));
    case "scope":
      return (decoder): TraitScope => {
        const traits = decode<TraitDef[]>(decoder);
        return { traitsWith: () => traits, markUsed: () => {} };
      };
    case "module":
      return (decoder) => decoder.store.module(decode(decoder));
    case "tokens":
      return (decoder) => {
        const file = { name: decoder.span.file.name, text: decode<string>(decoder), isLibrary: true };
        return once(() => at(tokenize(file, "2024"), 0));
      };
  }
}

function decodeNested(decoder: Decoder, kind: Definition["kind"]): Definition {
  const parent = decode<Definition>(decoder);
  const header = { name: "", parent, crate: parent.crate, span: decoder.span, visibleIn: null, attributes: () => [] };
  const def = createDefinition(kind, header, () => item);
  decoder.shared.push(def);
  const item: unknown = decode(decoder);
  return def;
}
