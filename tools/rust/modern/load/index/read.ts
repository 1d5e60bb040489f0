/** Serves the library from its index, decoding each part when it is first asked for. */
import type { Span } from "../../../common/span.ts";
import { at, required } from "../../diagnostics/diagnostic.ts";
import type { Attribute } from "../../hir/attributes.ts";
import { bodyOf, isBodyOwner } from "../../hir/definitions.ts";
import type { Body, Definition, ImplDef, TraitDef } from "../../hir/hir.ts";
import type { TypeHead } from "../../hir/program.ts";
import { createDefinition, once } from "../../resolve/definitions.ts";
import { type BindingTable, createBinding, emptyTable, type Module, NAMESPACES } from "../../resolve/scopes.ts";
import { type Gaps, gapQueries } from "../gaps.ts";
import type { Library } from "../library.ts";
import { type Decoder, decode, type Reader, readerOf, type Store } from "./decode.ts";
import { type Header, type ImplTable, RECORD, readNumber } from "./format.ts";
import type { HeaderRecord, NamesRecord } from "./write.ts";

interface Stored {
  number: number;
  records: string[];
  /** What the item's record has declared, once it is decoded. */
  shared: unknown[];
  /** The same with what the body declares. */
  sharedWithBody: unknown[];
}

interface Index extends Store {
  stored: Map<Definition, Stored>;
}

const NO_SPAN: Span = { file: { name: "", text: "", isLibrary: true }, start: 0, end: 0 };

export function readIndex(text: string): Library {
  const lines = text.split("\n");
  const header: Header = JSON.parse(at(lines, 0));
  const firstTable = 1 + header.symbolCount;
  const firstDefinition = firstTable + header.tableCount;
  const readers = new Array<Reader | undefined>(header.symbolCount);
  const definitions = new Array<Definition | undefined>(header.definitionCount);
  const modules = new Map<Definition, Module>();
  const tables: unknown[] = [];
  const types: unknown[] = [];
  let intern: (data: never) => unknown = (data) => data;
  const index: Index = {
    stored: new Map(),
    reader: (symbol) => (readers[symbol] ??= readerOf(JSON.parse(at(lines, 1 + symbol)))),
    definition: (number) =>
      (definitions[number] ??= readDefinition(index, number, at(lines, firstDefinition + number))),
    interned: (number) =>
      (types[number] ??= intern(
        decode(decoderFor(index, at(lines, firstDefinition + header.definitionCount + number), null)),
      )),
    declared: (number, position) => declaredIn(index, index.definition(number), position),
    numberOf: (def) => index.stored.get(def)?.number ?? -1,
    module: (def) => modules.get(def) ?? required(modules.set(def, readModule(index, def)).get(def), "a module"),
  };
  const table = <Table>(number: number): Table => (tables[number] ??= JSON.parse(at(lines, firstTable + number)));
  const answers = new Map<string, ImplDef[]>();
  const impls = (number: number | undefined, head: TypeHead | null, withBlanket: boolean): ImplDef[] => {
    const key = typeof head === "string" ? head : head && index.numberOf(head);
    const known = answers.get(`${number} ${key}`);
    if (known || number === undefined) return known ?? [];
    const byHead = table<ImplTable>(number);
    const lists = key === null ? Object.values(byHead) : [byHead[key] ?? [], (withBlanket && byHead[""]) || []];
    const found = lists
      .flat()
      .sort((a, b) => a - b)
      .map(index.definition) as ImplDef[];
    answers.set(`${number} ${key}`, found);
    return found;
  };
  return {
    roots: new Map(
      Object.entries(header.roots).map(([name, number]) => [name, index.module(index.definition(number))]),
    ),
    langItem: (name) => (header.langItems[name] === undefined ? undefined : index.definition(header.langItems[name])),
    traitImpls: (trait, head) => impls(header.traitImpls[index.numberOf(trait)], head, true),
    inherentImpls: (head) => impls(header.inherentImpls, head, false),
    traitsWith: (name) => {
      const traits = table<number[]>(header.traits).map(index.definition) as TraitDef[];
      return traits.filter((trait) => trait.item().members.some((member) => member.name === name));
    },
    storedMir: (owner, internType) => {
      const text = index.stored.get(owner)?.records[RECORD.mir];
      intern = internType;
      return text ? decode(decoderFor(index, text, owner)) : [];
    },
    ...gapQueries(() => table<Gaps>(header.gaps)),
  };
}

function decoderFor(store: Store, text: string, def: Definition | null, shared: unknown[] = []): Decoder {
  return {
    text,
    position: 0,
    store,
    def,
    parent: def?.parent ?? null,
    span: def?.span ?? NO_SPAN,
    shared,
    latest: null,
    body: null,
  };
}

function readDefinition(index: Index, number: number, line: string): Definition {
  const records = line.split(" ");
  const decoder = decoderFor(index, at(records, RECORD.header), null);
  const distance = readNumber(decoder);
  const parent = distance > 0 ? index.definition(number - distance) : null;
  decoder.parent = parent;
  const { kind, name, visibleIn, file } = decode<HeaderRecord>(decoder);
  const span = file === null && parent ? parent.span : { ...NO_SPAN, file: { ...NO_SPAN.file, name: file ?? "" } };
  const crate = parent?.crate ?? { name, edition: "2024", isLibrary: true };
  const attributes = once((): Attribute[] => {
    const text = records[RECORD.attributes];
    return text ? decode(decoderFor(index, text, def)) : [];
  });
  const def: Definition = createDefinition(kind, { name, parent, crate, span, visibleIn, attributes }, () =>
    readItem(index, def, stored),
  );
  const stored: Stored = { number, records, shared: [], sharedWithBody: [] };
  index.stored.set(def, stored);
  return def;
}

function readItem(index: Index, def: Definition, stored: Stored): unknown {
  const text = stored.records[RECORD.item];
  if (!text) return null;
  const { parent } = def;
  if (parent?.kind === "adt" || parent?.kind === "trait" || parent?.kind === "impl") {
    parent.item();
    stored.shared = [...(index.stored.get(parent)?.shared ?? [])];
  }
  const decoder = decoderFor(index, text, def, stored.shared);
  decoder.body = once(() => {
    stored.sharedWithBody = [...stored.shared];
    return decode<Body>(decoderFor(index, at(stored.records, RECORD.body), def, stored.sharedWithBody));
  });
  return decode(decoder);
}

function declaredIn(index: Index, def: Definition, position: number): unknown {
  const stored = required(index.stored.get(def), "a stored definition");
  def.item();
  if (position >= stored.shared.length && isBodyOwner(def)) bodyOf(def);
  return stored.shared[position] ?? stored.sharedWithBody[position];
}

function readModule(index: Index, def: Definition): Module {
  const kind = def.kind === "adt" ? "enum" : def.kind === "trait" ? "trait" : "module";
  const parent = def.parent && index.module(def.parent);
  return {
    kind,
    def,
    parent,
    declared: once(() => readNames(index, def)),
    imports: new Map(),
    globs: [],
    isComplete: true,
  };
}

function readNames(index: Index, def: Definition): BindingTable {
  const table = emptyTable();
  const text = index.stored.get(def)?.records[RECORD.names];
  const record = text ? decode<NamesRecord>(decoderFor(index, text, def)) : [];
  for (const [position, namespace] of NAMESPACES.entries()) {
    for (const entry of record[position] ?? []) {
      if (Array.isArray(entry)) table[namespace].set(entry[0], createBinding(entry[1]));
      else table[namespace].set(entry.name, createBinding(entry));
    }
  }
  return table;
}
