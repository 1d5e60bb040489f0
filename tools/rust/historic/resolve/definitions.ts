/** What names resolve to. A definition is its own identity, and a library's are shared by every program. */
import type { Span } from "../../common/span.ts";
import type { Edition } from "../editions/edition.ts";
import type * as ast from "../syntax/ast.ts";
import type { FloatName, IntegerName } from "../syntax/token.ts";

export interface Crate {
  name: string;
  /** The rules that this crate's code is written to. A library's may differ from the program's. */
  edition: Edition;
  isLibrary: boolean;
  attributes: ast.Attribute[];
  node: ast.CrateNode;
  /** The items that stand in blocks, which a library does not list. */
  blockItems: ast.Item[];
  root: ModuleDefinition;
  /** In source order, with methods and nested items. A library's leaves out what is inside function bodies. */
  definitions: ItemDefinition[];
  impls: ImplDefinition[];
  /** By the name in `#[lang = "name"]`. */
  languageItems: Map<string, ItemDefinition>;
  /** Set where items are declared on demand, so that the three tables above hold only what has been met so far. */
  catalogue: Catalogue | null;
  /** The library crates that this one names or is given. */
  dependencies: Crate[];
  /** Where a path with the root `library` starts. Null in the implicit library itself, whose own root serves. */
  implicitLibrary: ModuleDefinition | null;
  /** The module whose names need no import. */
  prelude: ModuleDefinition | null;
}

export interface Catalogue {
  languageItem: (name: string) => ItemDefinition | null;
  traitsWithMethod: (name: string) => TraitDefinition[];
  /** The keys that `impls` takes. */
  implementedTraits: () => string[];
  /** Those of one trait whose type has one of these heads. Null stands for all heads. */
  impls: (traitKey: string, heads: string[] | null) => ImplDefinition[];
}

export interface Program {
  edition: Edition;
  crate: Crate;
  /** Every library crate that the program depends on, directly or not. */
  libraries: Crate[];
}

interface Named {
  /** Unique among all definitions, for use in keys. */
  id: number;
  name: string;
  span: Span;
}

interface Member extends Named {
  crate: Crate;
  /** The module, or block with items, that it was written in. */
  scope: ModuleDefinition;
  /** Whether code outside `scope` may use it, where the edition has `pub`. */
  isPublic: boolean;
}

export type Namespace = "value" | "type" | "module";

export interface Binding {
  definition: Definition;
  isPublic: boolean;
  /** Set when an import brought in something that it had no right to, which is an error once it is used. */
  privateImport?: Span;
}

export interface Import {
  node: ast.ImportItem;
  scope: ModuleDefinition;
  /** Its place among the imports of `scope`. */
  order: number;
  /** Whether some look-up has found a name through it. */
  isUsed: boolean;
  /** Filled in on demand. A glob's module is under `module`. */
  targets: Map<Namespace, Binding | Lacking | null>;
}

/** A name that the real library has and ours does not. */
export interface Lacking {
  lacking: string;
}

interface NameTable {
  items: Record<Namespace, Map<string, Binding>>;
  imports: Map<string, Import[]>;
  globs: Import[];
  /** The names that `export` lists, or null when there is no such list. */
  exports: Set<string> | null;
  /** The glob imports that come from `export module::*`. */
  exportedGlobs: Import[];
  impls: ImplDefinition[];
  lacks: Set<string>;
  /** The library's traits and impls whose methods belong here, and are entered at the first look-up. */
  unenteredOwners: (ImplDefinition | TraitDefinition)[];
  /** Set where `items` and `imports` get a name only once it has been asked for. */
  onDemand: { names: () => string[]; declare: (name: string) => void } | null;
}

/**
 * A crate's root, a `mod`, a named foreign module, the scope of a block that holds items, or the methods of a type or
 * trait as paths reach them.
 */
export interface ModuleDefinition extends Named {
  kind: "module";
  crate: Crate;
  parent: ModuleDefinition | null;
  isBlock: boolean;
  holdsMethods: boolean;
  attributes: ast.Attribute[];
  names: NameTable;
}

export interface TypeParameterDefinition extends Named {
  kind: "typeParameter";
  /** Null for a trait's `Self`. */
  node: ast.TypeParameterNode | null;
}

export interface FunctionDefinition extends Member {
  kind: "function";
  node: ast.FunctionItem;
  /** The item's own type parameters, which come after those of `owner`. */
  typeParameters: TypeParameterDefinition[];
  /** A struct owns its initializer and destructor. A class's methods are owned by its inherent impl. */
  owner: ImplDefinition | TraitDefinition | StructDefinition | null;
  /** The block that declares a foreign function. Intrinsics have the ABI `rust-intrinsic`. */
  foreign: ast.ForeignItem | null;
}

export interface StaticDefinition extends Member {
  kind: "static";
  node: ast.StaticItem;
}

export interface AliasDefinition extends Member {
  kind: "alias";
  node: ast.AliasItem;
  typeParameters: TypeParameterDefinition[];
}

/** As a value, a unit or tuple struct, or a resource, is its own constructor. A class's name gives its initializer. */
export interface StructDefinition extends Member {
  kind: "struct";
  node: ast.StructItem;
  typeParameters: TypeParameterDefinition[];
  initializer: FunctionDefinition | null;
  destructor: FunctionDefinition | null;
}

export interface EnumDefinition extends Member {
  kind: "enum";
  node: ast.EnumItem;
  typeParameters: TypeParameterDefinition[];
  variants: VariantDefinition[];
}

export interface VariantDefinition extends Member {
  kind: "variant";
  node: ast.VariantNode;
  owner: EnumDefinition;
  index: number;
}

export interface TraitDefinition extends Member {
  kind: "trait";
  node: ast.TraitItem;
  selfParameter: TypeParameterDefinition;
  /** The trait's type parameters, without `Self`. */
  typeParameters: TypeParameterDefinition[];
  methods: FunctionDefinition[];
}

/**
 * A class has an inherent impl, and one per interface that it lists. These share the class's type parameters and
 * methods, and are in scope everywhere.
 */
export interface ImplDefinition extends Member {
  kind: "impl";
  node: ast.ImplItem | ast.StructItem;
  class: StructDefinition | null;
  trait: ast.Path | null;
  typeParameters: TypeParameterDefinition[];
  methods: FunctionDefinition[];
}

export interface PrimitiveDefinition {
  kind: "primitive";
  name: IntegerName | FloatName | "bool" | "char" | "str";
}

/** The alternatives of one arm share their locals. */
export interface LocalDefinition extends Named {
  kind: "local";
}

export type AdtDefinition = StructDefinition | EnumDefinition;

export type ItemDefinition =
  FunctionDefinition | StaticDefinition | AliasDefinition | AdtDefinition | TraitDefinition | ImplDefinition;

export type Definition =
  | ItemDefinition
  | VariantDefinition
  | ModuleDefinition
  | TypeParameterDefinition
  | PrimitiveDefinition
  | LocalDefinition;
