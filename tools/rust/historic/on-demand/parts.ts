/** Parses, expands, declares and resolves the parts of a library crate, each when it is first wanted. */

import type { SourceFile } from "../../common/span.ts";
import { present } from "../diagnostics/errors.ts";
import { createExpander, type ExpandOptions } from "../expand/expand.ts";
import { type Expander, parserFor } from "../expand/expander.ts";
import { expandItems } from "../expand/items.ts";
import { callAsTokens } from "../expand/macro-calls.ts";
import { findModuleFile } from "../expand/module-files.ts";
import { type Declared, declareItems } from "../resolve/declare.ts";
import type { Crate, ItemDefinition, ModuleDefinition } from "../resolve/definitions.ts";
import { createCrate, type ResolveOptions, resolveInModule } from "../resolve/resolve-crate.ts";
import type * as ast from "../syntax/ast.ts";
import { parseModuleItem } from "../syntax/grammar/items.ts";
import { fileParser, parseFileAttributes } from "../syntax/parse.ts";
import { moveTo, type Parser } from "../syntax/parser.ts";
import { type CrateIndex, entryOf, type ModuleIndex, type PartNumber, ROOT_PART } from "./crate-index.ts";

export interface Contents {
  parserAt: (offset: number) => Parser;
  /** Where the items are declared. */
  module: ModuleDefinition;
  expander: Expander;
}

export interface Part {
  scope: ModuleDefinition;
  declared: Declared[];
  /** The part's definitions, with those of the modules inside it. */
  definitions: ItemDefinition[];
  /** Set if it holds further parts. */
  contents: Contents | null;
}

/** While it is above zero, a library is half made. It stays so if a stack overflow ends the work. */
export interface Progress {
  openParts: number;
}

export interface Loader {
  crate: Crate;
  index: CrateIndex;
  options: ResolveOptions;
  progress: Progress;
  declared: Map<PartNumber, Part>;
  resolved: Set<PartNumber>;
}

export interface CrateSource {
  file: SourceFile;
  expansion: ExpandOptions;
  resolution: ResolveOptions;
  progress: Progress;
}

export function createLoader({ file, expansion, resolution, progress }: CrateSource, index: CrateIndex): Loader {
  const attributes = parseFileAttributes(file, expansion.edition);
  const node = { attributes, items: [], gatedUses: [], span: { file, start: 0, end: file.text.length } };
  const crate = createCrate(node, resolution);
  const loader: Loader = { crate, index, options: resolution, progress, declared: new Map(), resolved: new Set() };
  const contents = fileContents(file, crate.root, createExpander(node, expansion));
  loader.declared.set(ROOT_PART, { scope: crate.root, declared: [], definitions: [], contents });
  return loader;
}

/** Names lead to each other in circles, so what this gives may still be in the middle of being resolved. */
export function loadPart(loader: Loader, number: PartNumber): Part {
  const part = declarePart(loader, number);
  if (loader.resolved.has(number)) return part;
  const { index, progress } = loader;
  loader.resolved.add(number);
  progress.openParts += 1;
  const names = index.modules[number];
  if (part.contents && names) offerNames(loader, names, part.contents.module);
  else resolveInModule(part.declared, part.scope, loader.options.loadCrate);
  for (const companion of index.companions[number] ?? []) loadPart(loader, companion);
  progress.openParts -= 1;
  return part;
}

function offerNames(loader: Loader, { unnamed, names }: ModuleIndex, module: ModuleDefinition): void {
  module.names.onDemand = {
    names: () => Object.keys(names),
    declare: (name) => {
      for (const part of entryOf(names, name) ?? []) loadPart(loader, part);
    },
  };
  for (const part of unnamed) loadPart(loader, part);
}

/** Declares a part's items. It resolves no name, so it cannot need another part. */
export function declarePart(loader: Loader, number: PartNumber): Part {
  const known = loader.declared.get(number);
  if (known) return known;
  const [holder, offset] = present(loader.index.parts[number], "a part of the library");
  const around = present(loadPart(loader, holder).contents, "what holds a part");
  // Opening a module loads its unnamed parts.
  const part = loader.declared.get(number) ?? declareAt(loader, around, offset);
  loader.declared.set(number, part);
  return part;
}

function declareAt(loader: Loader, around: Contents, offset: number): Part {
  loader.progress.openParts += 1;
  const part = declareParsed(loader, parseModuleItem(around.parserAt(offset)), around);
  loader.progress.openParts -= 1;
  return part;
}

function declareParsed(loader: Loader, items: ast.Item[], { module, expander }: Contents): Part {
  const [first] = items;
  if (first?.kind === "module" && !first.items) return declareFileModule(loader, first, module, expander);
  if (first?.kind !== "macro" || first.call.name) return declareInto(loader, expandItems(items, expander), module);
  const tokens = callAsTokens(first.call, expander);
  const parserAt = (offset: number): Parser => {
    const parser = parserFor(expander, tokens, first.span);
    moveTo(parser, offset);
    return parser;
  };
  return { scope: module, declared: [], definitions: [], contents: { parserAt, module, expander } };
}

function fileContents(file: SourceFile, module: ModuleDefinition, expander: Expander): Contents {
  return { parserAt: (offset) => fileParser(file, expander.options.edition, offset), module, expander };
}

function declareInto(loader: Loader, items: ast.Item[], scope: ModuleDefinition): Part {
  const declared = declareItems(items, scope, loader.options.loadCrate).flat();
  return { scope, declared, definitions: definitionsIn(declared), contents: null };
}

function definitionsIn(declared: Declared[]): ItemDefinition[] {
  return declared.flatMap((entry) => {
    if (entry.kind === "module") return definitionsIn(entry.contents);
    return entry.kind === "item" ? [entry.definition] : [];
  });
}

function declareFileModule(loader: Loader, item: ast.ModuleItem, scope: ModuleDefinition, outer: Expander): Part {
  const { file, place } = findModuleFile(item, outer);
  const attributes = [...item.attributes, ...parseFileAttributes(file, outer.options.edition)];
  const part = declareInto(loader, [{ ...item, attributes, items: [] }], scope);
  const { module } = present(
    part.declared.find((entry) => entry.kind === "module"),
    "a module",
  );
  return { ...part, contents: fileContents(file, module, { ...outer, place }) };
}
