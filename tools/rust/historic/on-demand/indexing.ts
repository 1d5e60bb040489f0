/** Makes the index of a library crate, by loading all of it. */
import { bug, present } from "../diagnostics/errors.ts";
import type { Declared } from "../resolve/declare.ts";
import type { ImplDefinition, ItemDefinition } from "../resolve/definitions.ts";
import { linkCrate } from "../resolve/resolve-crate.ts";
import type * as ast from "../syntax/ast.ts";
import { parseInnerAttributes } from "../syntax/grammar/attributes.ts";
import { parseModuleItem } from "../syntax/grammar/items.ts";
import { atEnd } from "../syntax/parser.ts";
import { selfTypeOf } from "../types/declarations/impl-headers.ts";
import { languageNameOf } from "../types/declarations/language-items.ts";
import { nominalHeadOf, traitKeyOf, traitOfImpl } from "../types/traits/impl-index.ts";
import { headOf } from "../types/traits/type-heads.ts";
import {
  type CrateIndex,
  entryOf,
  type ModuleIndex,
  type PartNumber,
  type Reference,
  ROOT_PART,
} from "./crate-index.ts";
import { type CrateSource, createLoader, declarePart, type Loader, loadPart } from "./parts.ts";

export function indexCrate(source: CrateSource): CrateIndex {
  const index: CrateIndex = {
    parts: [[ROOT_PART, 0]],
    modules: {},
    companions: {},
    languageItems: {},
    traits: {},
    impls: {},
  };
  const loader = createLoader(source, index);
  indexModule(loader, ROOT_PART);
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

/** Gives a number to each part inside another, and tells whether it is unnamed. */
function addParts(loader: Loader, holder: PartNumber): { number: PartNumber; isUnnamed: boolean }[] {
  const parser = present(declarePart(loader, holder).contents, "the contents of a part").parserAt(0);
  const parts = [];
  parseInnerAttributes(parser);
  while (!atEnd(parser)) {
    const offset = parser.cursor ? parser.token.span.start : parser.index;
    const number = loader.index.parts.push([holder, offset]) - 1;
    parts.push({ number, isUnnamed: parseModuleItem(parser).some(isUnnamed) });
  }
  return parts;
}

function indexModule(loader: Loader, module: PartNumber): void {
  const parts = addParts(loader, module);
  const names: ModuleIndex["names"] = {};
  const unnamed = parts.filter((part) => part.isUnnamed).map(({ number }) => number);
  loader.index.modules[module] = { unnamed, names };
  for (const { number } of parts) indexPart(loader, number, names);
}

function indexPart(loader: Loader, number: PartNumber, names: ModuleIndex["names"]): void {
  const { declared, scope, contents } = declarePart(loader, number);
  for (const name of declared.flatMap(namesOf)) addTo(names, name, number);
  if (!contents) return;
  if (contents.module !== scope) {
    indexModule(loader, number);
    return;
  }
  for (const part of addParts(loader, number)) {
    if (part.isUnnamed) bug("a macro call of the library produces a macro, glob or crate, which nothing would load");
    indexPart(loader, part.number, names);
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
  const ownerReference = owner && references.get(owner);
  if (ownerReference) addTo(index.companions, String(ownerReference[0]), reference[0]);
}
