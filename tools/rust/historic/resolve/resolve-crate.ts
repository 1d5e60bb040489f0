import { stopIfUnrecovered, unrecoveredCount } from "../diagnostics/error-log.ts";
import type { Edition } from "../editions/edition.ts";
import type * as ast from "../syntax/ast.ts";
import { type Declared, declareItems, type LoadCrate } from "./declare.ts";
import type { Crate, Definition, ModuleDefinition } from "./definitions.ts";
import { createEnvironment } from "./environment.ts";
import { resolveExpression } from "./expressions.ts";
import { checkImportOrder } from "./import-order.ts";
import { inheritFields } from "./inheritance.ts";
import { resolveDeclared } from "./items.ts";
import { createModule, define } from "./modules.ts";

export interface ResolveOptions {
  name: string;
  edition: Edition;
  isLibrary: boolean;
  /** The implicit library crate; null while resolving that library itself, or a crate that it depends on. */
  implicitLibrary: Crate | null;
  /** The crates that can be named without being declared. */
  givenCrates: Crate[];
  /** The path of the prelude inside the implicit library, or null for none. */
  preludePath: string[] | null;
  loadCrate: LoadCrate;
}

/** Makes a crate with an empty root module. */
export function createCrate(node: ast.CrateNode, options: ResolveOptions): Crate {
  const { name, edition, isLibrary, implicitLibrary, givenCrates } = options;
  const withoutRoot: Omit<Crate, "root"> = {
    name,
    edition,
    isLibrary,
    attributes: node.attributes,
    node,
    blockItems: [],
    definitions: [],
    impls: [],
    languageItems: new Map(),
    catalogue: null,
    dependencies: [...new Set([...givenCrates, ...(implicitLibrary ? [implicitLibrary] : [])])],
    implicitLibrary: implicitLibrary?.root ?? null,
    prelude: null,
  };
  // A crate and its root refer to each other.
  const crate = withoutRoot as Crate;
  crate.root = createModule(crate, null, { text: name, span: node.span }, node.attributes);
  return crate;
}

/** Adds what the crate can name without declaring it, once its own items are there to take precedence. */
export function linkCrate(crate: Crate, { implicitLibrary, givenCrates, preludePath }: ResolveOptions): void {
  const { root, node } = crate;
  for (const given of [...givenCrates, ...(crate.isLibrary ? [crate] : [])]) {
    if (memberModule(root, given.name)) continue;
    define(root, "module", { text: given.name, span: node.span }, { definition: given.root, isPublic: true });
  }
  crate.prelude = preludePath && submodule((implicitLibrary ?? crate).root, preludePath);
}

export function resolveInModule(declared: Declared[], module: ModuleDefinition, loadCrate: LoadCrate): void {
  resolveDeclared(declared, createEnvironment(module, { loadCrate, resolveExpression, resolveDeclared }));
}

export function resolveCrate(node: ast.CrateNode, options: ResolveOptions): Crate {
  const { edition, isLibrary, loadCrate } = options;
  const crate = createCrate(node, options);
  const declared = declareItems(node.items, crate.root, loadCrate).flat();
  if (!isLibrary) stopIfUnrecovered("no name is looked up while one is defined twice");
  linkCrate(crate, options);
  resolveInModule(declared, crate.root, loadCrate);
  // An import that is unresolved in a circle would be reported again here.
  if (!isLibrary && edition.naming.moduleSystem === "pub" && unrecoveredCount() === 0) checkImportOrder(declared);
  if (!isLibrary) stopIfUnrecovered("types are not checked while a name is in error");
  inheritFields(crate);
  return crate;
}

function memberModule({ names }: ModuleDefinition, name: string): Definition | undefined {
  names.onDemand?.declare(name);
  return names.items.module.get(name)?.definition;
}

function submodule(module: ModuleDefinition, [first, ...rest]: string[]): ModuleDefinition | null {
  if (first === undefined) return module;
  const child = memberModule(module, first);
  return child?.kind === "module" ? submodule(child, rest) : null;
}
