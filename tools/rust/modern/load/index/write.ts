/** Makes the index from the library's source. */
import { required } from "../../diagnostics/diagnostic.ts";
import type { Attribute } from "../../hir/attributes.ts";
import { bodyOf, isBodyOwner } from "../../hir/definitions.ts";
import type { Definition, ImplDef, ModuleDef } from "../../hir/hir.ts";
import { lookupInModule, namesIn } from "../../resolve/lookup.ts";
import { type Module, NAMESPACES, type Target } from "../../resolve/scopes.ts";
import { headOfNode } from "../impl-index.ts";
import type { SourceLibrary } from "../library-source.ts";
import { type Code, type Encoder, encode, encodeFields } from "./encode.ts";
import { type Header, type ImplTable, numberText } from "./format.ts";

/** For each namespace, the targets of a module's public names. A name is given only where it is not the target's. */
export type NamesRecord = (Target | [string, Target])[][];

/** It follows the distance back to the parent's number. The file is null where it is the parent's. */
export interface HeaderRecord {
  kind: Definition["kind"];
  name: string;
  visibleIn: ModuleDef | null;
  file: string | null;
}

interface Writer {
  numbers: ReadonlyMap<Definition, number>;
  sharedByDefinition: Map<Definition, object[]>;
  homes: Map<object, [number, number]>;
}

const NESTED_KINDS = ["closure", "anonConst", "opaque"];
const SPENT_ATTRIBUTES = ["doc", "allow", "derive", "automatically_derived", "macro_use", "path", "cfg"];

/** `mir` has the bodies to store with a function or constant. */
export function writeIndex(library: SourceLibrary, mir: ReadonlyMap<Definition, readonly object[]>): string {
  const definitions = library.allDefinitions().filter((def) => !NESTED_KINDS.includes(def.kind));
  const numbers = new Map(definitions.map((def, number) => [def, number]));
  const numberOf = (def: Definition | null | undefined): number =>
    required(def && numbers.get(def), "a definition's number");
  const gaps = library.gaps();
  const names = publicNames([...library.roots.values()]);
  const writer: Writer = { numbers, sharedByDefinition: new Map(), homes: new Map() };
  const records = definitions.map((def) => recordsOf(writer, def, names.get(def) ?? null));
  const { bodies, types } = mirRecords(writer, definitions, mir);
  const lines = [...records.map((own, number) => [...own, bodies[number] ?? []]), ...types.map((type) => [type])];
  const tables: unknown[] = [];
  const addTable = (table: unknown): number => tables.push(table) - 1;
  const implTable = (impls: readonly ImplDef[]): number => {
    const table: ImplTable = {};
    for (const impl of impls) {
      const head = headOfNode(impl.item().selfType) ?? "";
      const key = typeof head === "string" ? head : String(numberOf(head));
      table[key] = [...(table[key] ?? []), numberOf(impl)];
    }
    return addTable(table);
  };
  const traits = definitions.filter((def) => def.kind === "trait");
  const symbols = symbolsByFrequency(lines.flat());
  const header: Omit<Header, "tableCount"> = {
    symbolCount: symbols.size,
    definitionCount: definitions.length,
    roots: Object.fromEntries([...library.roots].map(([name, root]) => [name, numberOf(root.def)])),
    langItems: Object.fromEntries(library.langNames().map((name) => [name, numberOf(library.langItem(name))])),
    traitImpls: Object.fromEntries(
      traits.map((trait) => [numberOf(trait), implTable(library.traitImpls(trait, null))]),
    ),
    inherentImpls: implTable(definitions.filter((def) => def.kind === "impl").filter((impl) => !impl.item().trait)),
    traits: addTable(traits.map(numberOf)),
    gaps: addTable(gaps),
  };
  const recordText = (codes: readonly Code[]): string =>
    codes.map((code) => numberText(typeof code === "number" ? code : required(symbols.get(code), "a symbol"))).join("");
  const json = [
    JSON.stringify({ ...header, tableCount: tables.length }),
    ...symbols.keys(),
    ...tables.map((table) => JSON.stringify(table)),
  ];
  return [...json.map(asAscii), ...lines.map((line) => line.map(recordText).join(" ").trimEnd())].join("\n");
}

function asAscii(json: string): string {
  return json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Rare symbols keep the order of their first use, so that neighbours have numbers that compress well. */
function symbolsByFrequency(records: readonly Code[][]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const codes of records)
    for (const code of codes) if (typeof code === "string") counts.set(code, (counts.get(code) ?? 0) + 1);
  const rank = (count: number): number => (count < 16 ? 0 : count);
  return new Map([...counts].sort((a, b) => rank(b[1]) - rank(a[1])).map(([symbol], number) => [symbol, number]));
}

/** The names of every module that a user can reach. */
function publicNames(roots: readonly Module[]): Map<Definition, NamesRecord> {
  const names = new Map<Definition, NamesRecord>();
  const modules = new Set(roots);
  for (const module of modules) {
    const record = NAMESPACES.map((namespace) =>
      [...namesIn(module, namespace)].flatMap((name): NamesRecord[number] => {
        const binding = lookupInModule(module, namespace, name);
        if (!binding || binding.visibleIn) return [];
        const { category, def, module: inner, macro, lifetimeCount, isUnstable } = binding.target;
        const target = { category, def, name: binding.target.name, module: inner, macro, lifetimeCount, isUnstable };
        if (inner) modules.add(inner);
        return [name === target.name ? target : [name, target]];
      }),
    );
    names.set(module.def, record);
  }
  return names;
}

function plainAttribute({ name, value, list, span }: Attribute): Attribute {
  return { name, value, list: list?.map(plainAttribute) ?? null, span };
}

function ancestorsOf({ numbers }: Writer, def: Definition | null): Definition[] {
  const ancestors: Definition[] = [];
  for (let each = def; each; each = each.parent) if (numbers.has(each)) ancestors.push(each);
  return ancestors;
}

function encoderFor(writer: Writer, def: Definition | null): Encoder {
  const ancestors = ancestorsOf(writer, def);
  return { numbers: writer.numbers, ancestors, shared: [], latest: null, codes: [], references: null };
}

function recordOf(writer: Writer, def: Definition, value: unknown, rest: Partial<Encoder> = {}): Code[] {
  const encoder = { ...encoderFor(writer, def), ...rest };
  if (value !== null) encode(encoder, value);
  return encoder.codes;
}

function recordsOf(writer: Writer, def: Definition, names: NamesRecord | null): Code[][] {
  const { numbers, sharedByDefinition, homes } = writer;
  const number = required(numbers.get(def), "a definition's number");
  const [, parent] = ancestorsOf(writer, def);
  const { kind, name, visibleIn, span } = def;
  const file = span.file.name === parent?.span.file.name ? null : span.file.name;
  const header: HeaderRecord = { kind, name, visibleIn, file };
  const attributes = def.attributes().filter((attribute) => !SPENT_ATTRIBUTES.includes(attribute.name));
  // The generic parameters of a type, trait or impl are shared with its members, and a function's with its body.
  const shared = parent && !isBodyOwner(parent) ? [...(sharedByDefinition.get(parent) ?? [])] : [];
  const item = recordOf(writer, def, def.item(), { shared });
  sharedByDefinition.set(def, [...shared]);
  const body = recordOf(writer, def, isBodyOwner(def) ? bodyOf(def) : null, { shared });
  for (const [position, object] of shared.entries()) if (!homes.has(object)) homes.set(object, [number, position]);
  return [
    [parent ? number - (numbers.get(parent) ?? 0) : 0, ...recordOf(writer, def, header)],
    recordOf(writer, def, attributes.length > 0 ? attributes.map(plainAttribute) : null),
    item,
    body,
    recordOf(writer, def, names),
  ];
}

function mirRecords(
  writer: Writer,
  definitions: readonly Definition[],
  mir: ReadonlyMap<Definition, readonly object[]>,
): { bodies: Code[][]; types: Code[][] } {
  const numbers = new Map<object, number>();
  const intern = (type: object): number => numbers.get(type) ?? numbers.set(type, numbers.size).size - 1;
  const references = { homes: writer.homes, intern };
  const bodies = definitions.map((def) => recordOf(writer, def, mir.get(def) ?? null, { references }));
  const types: Code[][] = [];
  // Encoding a type adds its parts to the map, and the loop comes to them too.
  for (const type of numbers.keys()) {
    const encoder = { ...encoderFor(writer, null), references };
    encodeFields(encoder, { ...type, flags: undefined });
    types.push(encoder.codes);
  }
  return { bodies, types };
}
