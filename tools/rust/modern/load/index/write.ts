/** Makes the index from the library's source. */
import { required } from "../../diagnostics/diagnostic.ts";
import type { Attribute } from "../../hir/attributes.ts";
import { bodyOf, isBodyOwner } from "../../hir/definitions.ts";
import type { Definition, ImplDef, ModuleDef } from "../../hir/hir.ts";
import { lookupInModule, namesIn } from "../../resolve/lookup.ts";
import { type Module, NAMESPACES, type Target } from "../../resolve/scopes.ts";
import { headOfNode } from "../impl-index.ts";
import type { SourceLibrary } from "../library-source.ts";
import { type Code, type Encoder, encode } from "./encode.ts";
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

const NESTED_KINDS = ["closure", "anonConst", "opaque"];
const SPENT_ATTRIBUTES = ["doc", "allow", "derive", "automatically_derived", "macro_use", "path", "cfg"];

export function writeIndex(library: SourceLibrary): string {
  const definitions = library.allDefinitions().filter((def) => !NESTED_KINDS.includes(def.kind));
  const numbers = new Map(definitions.map((def, number) => [def, number]));
  const numberOf = (def: Definition | null | undefined): number =>
    required(def && numbers.get(def), "a definition's number");
  const gaps = library.gaps();
  const names = publicNames([...library.roots.values()]);
  const sharedByDefinition = new Map<Definition, object[]>();
  const records = definitions.map((def) => recordsOf(def, numbers, names.get(def) ?? null, sharedByDefinition));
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
  const symbols = symbolsByFrequency(records.flat());
  const header: Omit<Header, "tableCount"> = {
    symbolCount: symbols.size,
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
  return [...json.map(asAscii), ...records.map((line) => line.map(recordText).join(" ").trimEnd())].join("\n");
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

function recordsOf(
  def: Definition,
  numbers: ReadonlyMap<Definition, number>,
  names: NamesRecord | null,
  sharedByDefinition: Map<Definition, object[]>,
): Code[][] {
  const ancestors: Definition[] = [];
  for (let each: Definition | null = def; each; each = each.parent) if (numbers.has(each)) ancestors.push(each);
  const record = (value: unknown, shared: object[] = []): Code[] => {
    const encoder: Encoder = { numbers, ancestors, shared, latest: null, codes: [] };
    if (value !== null) encode(encoder, value);
    return encoder.codes;
  };
  const parent = ancestors[1] ?? null;
  const fileName = def.span.file.name;
  const { kind, name, visibleIn } = def;
  const header: HeaderRecord = { kind, name, visibleIn, file: fileName === parent?.span.file.name ? null : fileName };
  const distance = parent ? (numbers.get(def) ?? 0) - (numbers.get(parent) ?? 0) : 0;
  const attributes = def.attributes().filter((attribute) => !SPENT_ATTRIBUTES.includes(attribute.name));
  // The generic parameters of a type, trait or impl are shared with its members, and a function's with its body.
  const shared =
    parent && parent.kind !== "module" && !isBodyOwner(parent) ? [...(sharedByDefinition.get(parent) ?? [])] : [];
  const item = record(def.item(), shared);
  sharedByDefinition.set(def, shared);
  return [
    [distance, ...record(header)],
    record(attributes.length > 0 ? attributes.map(plainAttribute) : null),
    item,
    record(isBodyOwner(def) ? bodyOf(def) : null, [...shared]),
    record(names),
  ];
}
