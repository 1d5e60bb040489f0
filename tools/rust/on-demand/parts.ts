/** Parses, expands, declares and resolves the parts of a library crate, each when it is first wanted. */
import { present } from "../diagnostics/errors.ts";
import type { SourceFile } from "../diagnostics/span.ts";
import { createExpander, type ExpandOptions } from "../expand/expand.ts";
import type { Expander } from "../expand/expander.ts";
import { expandItems } from "../expand/items.ts";
import { findModuleFile } from "../expand/module-files.ts";
import { type Declared, declareItems } from "../resolve/declare.ts";
import type { Crate, ItemDefinition, ModuleDefinition } from "../resolve/definitions.ts";
import { createCrate, type ResolveOptions, resolveInModule } from "../resolve/resolve-crate.ts";
import type * as ast from "../syntax/ast.ts";
import { parseFileAttributes, parseItemAt } from "../syntax/parse.ts";
import { type CrateIndex, entryOf, type PartNumber, ROOT_PART } from "./crate-index.ts";

export interface OpenFile {
  file: SourceFile;
  module: ModuleDefinition;
  expander: Expander;
}

export interface Part {
  scope: ModuleDefinition;
  declared: Declared[];
  /** With those of the modules inside it. */
  definitions: ItemDefinition[];
  /** Set for a module that has a file. */
  contents: OpenFile | null;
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
  const contents = { file, module: crate.root, expander: createExpander(node, expansion) };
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
  if (part.contents) offerNames(loader, number, part.contents.module);
  else resolveInModule(part.declared, part.scope, loader.options.loadCrate);
  for (const companion of index.companions[number] ?? []) loadPart(loader, companion);
  progress.openParts -= 1;
  return part;
}

function offerNames(loader: Loader, number: PartNumber, module: ModuleDefinition): void {
  const { unnamed, names } = present(loader.index.modules[number], "the index of a module");
  module.names.onDemand = {
    names: () => Object.keys(names),
    declare: (name) => {
      for (const part of entryOf(names, name) ?? []) loadPart(loader, part);
    },
  };
  for (const part of unnamed) loadPart(loader, part);
}

/** Looks no name up. */
export function declarePart(loader: Loader, number: PartNumber): Part {
  const known = loader.declared.get(number);
  if (known) return known;
  const [module, offset] = present(loader.index.parts[number], "a part of the library");
  const around = present(loadPart(loader, module).contents, "the file of a part");
  // Opening the module has loaded its unnamed parts.
  return loader.declared.get(number) ?? declareAt(loader, number, around, offset);
}

function declareAt(loader: Loader, number: PartNumber, { file, module, expander }: OpenFile, offset: number): Part {
  loader.progress.openParts += 1;
  const items = parseItemAt(file, expander.options.edition, offset);
  const [first] = items;
  const part =
    first?.kind === "module" && !first.items
      ? declareFileModule(loader, first, module, expander)
      : declareInto(loader, expandItems(items, expander), module);
  loader.declared.set(number, part);
  loader.progress.openParts -= 1;
  return part;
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
  return { ...part, contents: { file, module, expander: { ...outer, place } } };
}
