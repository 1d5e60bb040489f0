/**
 * The data of name resolution. `collect.ts` expands the macros among items and declares the items in their modules,
 * until nothing more can be expanded. `lookup.ts` resolves an import when a name is first looked for through it, and
 * `check-imports.ts` reports those that fail. A block is collected in the same way, when `lower/` reaches it.
 */
import type { Span } from "../../common/span.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Macro } from "../expand/macro.ts";
import type { Crate, Definition, ImplDef, ModuleDef, TraitDef, VariantDef } from "../hir/hir.ts";
import type { LintScope } from "../hir/program.ts";
import type { Statement } from "../syntax/ast.ts";
import type { Dialect } from "../syntax/cursor.ts";
import type { ItemPlace } from "../syntax/items.ts";
import type { Token } from "../syntax/tokens.ts";

export const NAMESPACES = ["type", "value", "macro"] as const;

export type Namespace = (typeof NAMESPACES)[number];

/** In the words of rustc's messages. */
export type Category =
  | "module"
  | "struct"
  | "union"
  | "enum"
  | "trait"
  | "type alias"
  | "associated type"
  | "builtin type"
  | "function"
  | "associated function"
  | "constant"
  | "associated constant"
  | "static"
  | "unit struct"
  | "tuple struct"
  | "unit variant"
  | "tuple variant"
  | "struct variant"
  | "macro"
  /** An item that only the real library has. */
  | "lacking"
  /** Stands in for a failed import. */
  | "error";

/** What a name can stand for. It tells enough to resolve paths without lowering the item. */
export interface Target {
  category: Category;
  name: string;
  def: Definition | null;
  module: Module | null;
  macro: Macro | null;
  /** How many lifetime parameters a type or trait declares. */
  lifetimeCount: number;
  isUnstable: boolean;
}

export interface Binding {
  target: Target;
  /** Null if it is `pub`. */
  visibleIn: ModuleDef | null;
  /** Null in the library's index. */
  span: Span | null;
  /** The import that brought it here, and what that import found. */
  via: { import: Import; source: Binding } | null;
  /** A different item that another glob import gives the same name. */
  rival: Binding | null;
  isFromMacro: boolean;
}

export type BindingTable = Record<Namespace, Map<string, Binding>>;

export interface Module {
  kind: "module" | "block" | "enum" | "trait";
  /** For a block, the nearest true module. */
  def: Definition;
  parent: Module | null;
  /** The items declared here. In the library's index, all its names. */
  declared: () => BindingTable;
  imports: Map<string, Import[]>;
  globs: Import[];
  /** False while macros may still add to it. Nothing is cached until then. */
  isComplete: boolean;
}

export interface Import {
  site: Site;
  isGlobal: boolean;
  segments: Token[];
  /** Null for a glob. One that is imported `as _` has a name that cannot be written. */
  name: string | null;
  /** `a::{self}` */
  isTypeOnly: boolean;
  visibleIn: ModuleDef | null;
  span: Span;
  /** What it has found. A glob keeps its module as a type. */
  found: Partial<Record<Namespace, Binding | null>>;
  isResolving: boolean;
  isUsed: boolean;
}

/** The `macro_rules!` macros in textual scope, latest first. A link without one waits for a macro call's own. */
export interface MacroScope {
  binding: Binding | null;
  /** Where the macro is defined. */
  module: Module;
  previous: MacroScope | null;
}

/** Where a piece of syntax stands. */
export interface Site {
  crate: CrateState;
  module: Module;
  place: ItemPlace;
  /** The parent of what is defined here. */
  parent: Definition;
  macros: MacroScope | null;
  /** False under `#[no_implicit_prelude]`, which leaves only the built-in macros. */
  hasPrelude: boolean;
  /** How many expansions led here. */
  expansionDepth: number;
  /** Where the files of `mod name;` are, with a final `/` unless it is empty. */
  directory: string;
  /** The entry of the enclosing trait, impl or `extern` block. */
  container: Entry | null;
}

/** An item or statement, after collection. */
export interface Entry {
  statement: Statement;
  site: Site;
  def: Definition | null;
  variants: VariantDef[];
  macro: Macro | null;
  /** What a macro call or derive has expanded to, or the members of a module, trait, impl or `extern` block. */
  children: Entry[];
  /** The whole file of a `mod name;`. */
  file?: Span;
}

export interface LangTable {
  get: (name: string) => Definition | undefined;
  /** A member of an impl is defined only when that impl's members are first asked for. */
  set: (name: string, find: () => Definition | null) => unknown;
}

export interface CrateState {
  crate: Crate;
  dialect: Dialect;
  /** By the text of `$crate`: the roots of this crate and of the library's. */
  roots: Map<string, Module>;
  externPrelude: Map<string, Binding>;
  prelude: () => Module | null;
  /** The modules whose macros are in scope everywhere. */
  macroPrelude: Module[];
  standardCrate: string;
  recursionLimit: number;
  remainingTokens: number;
  /** Gives a file by its path from the folder of the crate's root. */
  readFile: (path: string) => { name: string; text: string } | null;
  environment: Readonly<Record<string, string>>;
  lowerItem: (entry: Entry, def: Definition) => unknown;
  /** For expansion, imports and validation, after which rustc may not resolve the other names. */
  earlyError: (diagnostic: Diagnostic) => void;
  error: (diagnostic: Diagnostic) => void;
  lint: (diagnostic: Diagnostic & { code: string }) => void;
  definitions: Definition[];
  impls: ImplDef[];
  traits: Target[];
  imports: Import[];
  /** The `macro_rules!` macros that nothing has named yet. */
  unusedMacros: Map<Macro, Span>;
  /** The library's, which its crates share. */
  langItems: LangTable;
  lacksMember: (trait: TraitDef, name: string) => boolean;
  lintScopes: LintScope[];
  tests: Entry[];
}

export function createTarget(category: Category, name: string, def: Definition | null = null): Target {
  return { category, name, def, module: null, macro: null, lifetimeCount: 0, isUnstable: false };
}

export function createBinding(target: Target, visibleIn: ModuleDef | null = null, span: Span | null = null): Binding {
  return { target, visibleIn, span, via: null, rival: null, isFromMacro: false };
}

export function emptyTable(): BindingTable {
  return { type: new Map(), value: new Map(), macro: new Map() };
}

export function createModule(kind: Module["kind"], def: Definition, parent: Module | null): Module {
  const table = emptyTable();
  return { kind, def, parent, declared: () => table, imports: new Map(), globs: [], isComplete: false };
}

/** The binding that `crate`, `self` or `super` stands for. */
export function bindingOfModule(module: Module): Binding {
  return createBinding({ ...createTarget("module", module.def.name, module.def), module });
}

export function isSameTarget(a: Target, b: Target): boolean {
  return a === b || (a.def !== null && a.def === b.def) || (a.def === null && a.macro === b.macro && a.name === b.name);
}

export function enclosingModule(module: Module): Module {
  return module.kind === "module" || !module.parent ? module : enclosingModule(module.parent);
}

/** From a block outwards, up to the nearest true module. */
export function scopesAround(module: Module): Module[] {
  const outer = module.kind !== "module" && module.parent ? scopesAround(module.parent) : [];
  return module.kind === "trait" ? outer : [module, ...outer];
}

export function rootOf(module: Module): Module {
  return module.parent ? rootOf(module.parent) : module;
}

export function modulePathOf(def: Definition): string[] {
  const outer = def.parent ? modulePathOf(def.parent) : [];
  return def.kind === "module" ? [...outer, def.name] : outer;
}
