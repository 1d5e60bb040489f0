/** Makes the index of a library crate, by loading all of it. */
import { present } from "../diagnostics/errors.ts";
import type { Declared } from "../resolve/declare.ts";
import type { ImplDefinition, ItemDefinition } from "../resolve/definitions.ts";
import { linkCrate } from "../resolve/resolve-crate.ts";
import type * as ast from "../syntax/ast.ts";
import { itemOffsets, parseItemAt } from "../syntax/parse.ts";
import { selfTypeOf } from "../types/declarations/impl-headers.ts";
import { languageNameOf } from "../types/declarations/language-items.ts";
import { nominalHeadOf, traitKeyOf, traitOfImpl } from "../types/traits/impl-index.ts";
import { headOf } from "../types/traits/type-heads.ts";
import { type CrateIndex, entryOf, type PartNumber, type Reference, ROOT_PART } from "./crate-index.ts";
import { type CrateSource, createLoader, declarePart, type Loader, loadPart } from "./parts.ts";

export function surveyCrate(source: CrateSource): CrateIndex {
  const index: CrateIndex = {
    parts: [[ROOT_PART, 0]],
    modules: {},
    companions: {},
    languageItems: {},
    traits: {},
    impls: {},
  };
  const loader = createLoader(source, index);
  surveyFile(loader, ROOT_PART);
  linkCrate(loader.crate, source.resolution);
  const references = new Map<ItemDefinition, Reference>();
  for (const number of index.parts.keys()) {
    for (const [position, definition] of loadPart(loader, number).definitions.entries()) {
      references.set(definition, [number, position]);
    }
  }
  for (const [definition, reference] of references) {
    const language = languageNameOf(definition);
    if (language) index.languageItems[language] = reference;
    if (definition.kind === "trait") for (const { name } of definition.methods) addTo(index.traits, name, reference);
    if (definition.kind === "impl") noteImpl(index, definition, references);
  }
  return index;
}

function addTo<Value>(table: Record<string, Value[]>, key: string, value: Value): void {
  const values = entryOf(table, key) ?? [];
  table[key] = values.includes(value) ? values : [...values, value];
}

function isUnnamed(item: ast.Item): boolean {
  if (item.kind === "macro") return item.call.name !== null;
  return item.kind === "crate" || (item.kind === "import" && !item.name);
}

function surveyFile(loader: Loader, module: PartNumber): void {
  const { index, crate } = loader;
  const { file } = present(declarePart(loader, module).contents, "the file of a module");
  const parts = itemOffsets(file, crate.edition).map((offset) => ({
    number: index.parts.push([module, offset]) - 1,
    items: parseItemAt(file, crate.edition, offset),
  }));
  const names: Record<string, PartNumber[]> = {};
  const unnamed = parts.filter(({ items }) => items.some(isUnnamed)).map(({ number }) => number);
  index.modules[module] = { unnamed, names };
  for (const { number } of parts) {
    const { declared, contents } = declarePart(loader, number);
    for (const name of declared.flatMap(namesOf)) addTo(names, name, number);
    if (contents) surveyFile(loader, number);
  }
}

function namesOf(entry: Declared): string[] {
  if (entry.kind === "module") return [entry.module.name];
  if (entry.kind === "import") return entry.entry.node.name ? [entry.entry.node.name.text] : [];
  if (entry.kind === "export" || entry.definition.kind === "impl") return [];
  const { definition } = entry;
  return [definition, ...(definition.kind === "enum" ? definition.variants : [])].map(({ name }) => name);
}

function noteImpl(index: CrateIndex, impl: ImplDefinition, references: Map<ItemDefinition, Reference>): void {
  const reference = present(references.get(impl), "the part of an impl");
  const [trait, type] = [traitOfImpl(impl), selfTypeOf(impl)];
  const byHead = entryOf(index.impls, traitKeyOf(trait)) ?? {};
  index.impls[traitKeyOf(trait)] = byHead;
  addTo(byHead, headOf(type), reference);
  const owner = trait ? null : nominalHeadOf(type);
  const home = owner && references.get(owner);
  if (home) addTo(index.companions, String(home[0]), reference[0]);
}
