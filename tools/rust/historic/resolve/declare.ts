/** Makes the definitions of a list of items and enters them in their scope, before any name is looked up. */
import { bug, present } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import { findAttribute, hasAttribute } from "../syntax/attributes.ts";
import type {
  Crate,
  EnumDefinition,
  FunctionDefinition,
  ImplDefinition,
  Import,
  ItemDefinition,
  ModuleDefinition,
  StructDefinition,
  TraitDefinition,
  TypeParameterDefinition,
} from "./definitions.ts";
import { createModule, define, enterMethods, named, noteLacking, reportDuplicate } from "./modules.ts";

export type LoadCrate = (item: ast.CrateItem, from: Crate) => Crate;

export type Declared =
  | { kind: "item"; definition: ItemDefinition }
  | { kind: "module"; module: ModuleDefinition; node: ast.ItemHeader; contents: Declared[] }
  | { kind: "import"; entry: Import }
  | { kind: "export"; node: ast.ExportItem };

/** Declares the items in `scope`, and returns the definitions made for each. */
export function declareItems(items: ast.Item[], scope: ModuleDefinition, loadCrate: LoadCrate): Declared[][] {
  const declared = items.map((item) => declareItem(item, scope, loadCrate, null));
  for (const entry of declared.flat()) {
    if (entry.kind === "item") registerDefinition(entry.definition, scope);
    if (entry.kind === "export") declareExport(entry.node, scope);
  }
  return declared;
}

function declareItem(
  item: ast.Item,
  scope: ModuleDefinition,
  loadCrate: LoadCrate,
  foreign: ast.ForeignItem | null,
): Declared[] {
  switch (item.kind) {
    case "module":
      return [
        declareModule(item, item.name, scope, (inner) => declareItems(item.items ?? [], inner, loadCrate).flat()),
      ];
    case "foreign": {
      const declareInto = (target: ModuleDefinition): Declared[] =>
        item.items.flatMap((member) => declareItem(member, target, loadCrate, item));
      return item.name ? [declareModule(item, item.name, scope, declareInto)] : declareInto(scope);
    }
    case "crate": {
      const crate = loadCrate(item, scope.crate);
      if (!scope.crate.dependencies.includes(crate)) scope.crate.dependencies.push(crate);
      // Naming a crate that is already there, as the implicit library is, is harmless.
      if (scope.names.items.module.get(item.name.text)?.definition !== crate.root) {
        define(scope, "module", item.name, { definition: crate.root, isPublic: true });
      }
      return [];
    }
    case "import":
      return [{ kind: "import", entry: declareImport(item, scope) }];
    case "export":
      return [{ kind: "export", node: item }];
    case "macro":
      return bug("a macro was left unexpanded");
    default:
      return declareDefinitions(item, scope, foreign).map((definition) => ({ kind: "item", definition }));
  }
}

function declareModule(
  item: ast.ItemHeader,
  name: ast.Name,
  scope: ModuleDefinition,
  declareContents: (module: ModuleDefinition) => Declared[],
): Declared {
  const module = createModule(scope.crate, scope, name, item.attributes);
  define(scope, "module", name, { definition: module, isPublic: isPublic(item, scope) });
  return { kind: "module", module, node: item, contents: declareContents(module) };
}

let importCount = 0;

function declareImport(node: ast.ImportItem, scope: ModuleDefinition): Import {
  importCount += 1;
  const entry: Import = { node, scope, order: importCount, isUsed: false, targets: new Map() };
  const { imports, globs } = scope.names;
  // Look-up takes the first that fits, and a later import shadows an earlier one.
  if (node.name) imports.set(node.name.text, [entry, ...(imports.get(node.name.text) ?? [])]);
  else globs.unshift(entry);
  return entry;
}

function declareExport(node: ast.ExportItem, scope: ModuleDefinition): void {
  const exports = scope.names.exports ?? new Set();
  scope.names.exports = exports;
  if (node.isGlob) {
    scope.names.exportedGlobs.push(declareImport({ ...node, kind: "import", name: null }, scope));
    return;
  }
  const name = present(node.path.segments.at(-1), "exported name").name.text;
  exports.add(name);
  for (const variant of node.variants ?? []) exports.add(variant.text);
  const exported = scope.names.items.type.get(name)?.definition;
  if (exported?.kind === "enum" && !node.variants && scope.crate.edition.naming.exportingAnEnumExportsItsVariants) {
    for (const variant of exported.variants) exports.add(variant.name);
  }
}

function isPublic(item: ast.ItemHeader, scope: ModuleDefinition): boolean {
  if (scope.crate.edition.naming.moduleSystem === "pub") return item.visibility === "public";
  const isHidden = scope.crate.isLibrary && hasAttribute(item.attributes, "private");
  return item.visibility !== "private" && !isHidden;
}

type MemberFields = Pick<FunctionDefinition, "id" | "name" | "span" | "crate" | "scope" | "isPublic">;

function member(item: ast.ItemHeader, name: string, scope: ModuleDefinition): MemberFields {
  const { id, span } = named(name, item.span);
  return { id, name, span, crate: scope.crate, scope, isPublic: isPublic(item, scope) };
}

function typeParametersOf(generics: ast.GenericsNode): TypeParameterDefinition[] {
  return generics.types.map((node) => ({ kind: "typeParameter", ...named(node.name.text, node.name.span), node }));
}

type DefiningItem = ItemDefinition["node"];

function declareDefinitions(
  item: DefiningItem,
  scope: ModuleDefinition,
  foreign: ast.ForeignItem | null,
): ItemDefinition[] {
  switch (item.kind) {
    case "function":
      return [enter("value", { ...createFunction(item, scope, null), foreign })];
    case "static":
      return [enter("value", { kind: "static", ...member(item, item.name.text, scope), node: item })];
    case "alias": {
      const typeParameters = typeParametersOf(item.generics);
      return [enter("type", { kind: "alias", ...member(item, item.name.text, scope), node: item, typeParameters })];
    }
    case "enum":
      return [declareEnum(item, scope)];
    case "struct":
      return declareStruct(item, scope);
    case "trait":
      return [declareTrait(item, scope)];
    case "impl":
      return [createImpl(item, scope)];
  }
}

function enter<T extends Exclude<ItemDefinition, ImplDefinition>>(namespace: "value" | "type", definition: T): T {
  const name = { text: definition.name, span: definition.span };
  define(definition.scope, namespace, name, { definition, isPublic: definition.isPublic });
  return definition;
}

function createFunction(
  node: ast.FunctionItem,
  scope: ModuleDefinition,
  owner: FunctionDefinition["owner"],
): FunctionDefinition {
  const typeParameters = typeParametersOf(node.generics);
  const fields = member(node, node.name.text, scope);
  // A trait's methods, and those that implement them, can be used wherever the trait can.
  if (owner?.kind === "trait" || (owner?.kind === "impl" && owner.trait)) fields.isPublic = true;
  return { kind: "function", ...fields, node, typeParameters, owner, foreign: null };
}

export function createMethods(
  nodes: ast.FunctionItem[],
  owner: ImplDefinition | TraitDefinition,
): FunctionDefinition[] {
  const byName = new Map<string, FunctionDefinition>();
  for (const node of nodes) {
    const earlier = byName.get(node.name.text);
    if (earlier) reportDuplicate("value", node.name.text, node.span, earlier);
    byName.set(node.name.text, createFunction(node, owner.scope, owner));
  }
  return [...byName.values()];
}

function declareEnum(node: ast.EnumItem, scope: ModuleDefinition): EnumDefinition {
  const typeParameters = typeParametersOf(node.generics);
  const fields = member(node, node.name.text, scope);
  const owner = enter<EnumDefinition>("type", { kind: "enum", ...fields, node, typeParameters, variants: [] });
  owner.variants = node.variants.map((variant, index) => ({
    kind: "variant",
    ...member(variant, variant.name.text, scope),
    isPublic: owner.isPublic,
    node: variant,
    owner,
    index,
  }));
  for (const variant of owner.variants) {
    const namespace = variant.node.shape.style === "named" ? "type" : "value";
    define(scope, namespace, variant.node.name, { definition: variant, isPublic: owner.isPublic });
  }
  return owner;
}

function declareStruct(node: ast.StructItem, scope: ModuleDefinition): ItemDefinition[] {
  const struct = enter<StructDefinition>("type", {
    kind: "struct",
    ...member(node, node.name.text, scope),
    node,
    typeParameters: typeParametersOf(node.generics),
    initializer: null,
    destructor: null,
  });
  struct.initializer = node.initializer && createFunction(node.initializer, scope, struct);
  struct.destructor = node.destructor && createFunction(node.destructor, scope, struct);
  if (struct.initializer)
    define(scope, "value", node.name, { definition: struct.initializer, isPublic: struct.isPublic });
  else if (node.shape.style !== "named") enter("value", struct);
  return node.form === "class" ? [struct, ...classImpls(struct)] : [struct];
}

function classImpls(struct: StructDefinition): ImplDefinition[] {
  const { node, scope, typeParameters } = struct;
  const implFor = (trait: ast.Path | null, methods: FunctionDefinition[]): ImplDefinition => ({
    kind: "impl",
    ...member(node, struct.name, scope),
    node,
    class: struct,
    trait,
    typeParameters,
    methods,
  });
  const inherent = implFor(null, []);
  inherent.methods = createMethods(node.methods, inherent);
  return [inherent, ...node.traits.map((trait) => implFor(trait, inherent.methods))];
}

function declareTrait(node: ast.TraitItem, scope: ModuleDefinition): TraitDefinition {
  const selfName = scope.crate.edition.naming.selfTypeName ?? "self";
  const trait = enter<TraitDefinition>("type", {
    kind: "trait",
    ...member(node, node.name.text, scope),
    node,
    selfParameter: { kind: "typeParameter", ...named(selfName, node.name.span), node: null },
    typeParameters: typeParametersOf(node.generics),
    methods: [],
  });
  trait.methods = createMethods(node.methods, trait);
  return trait;
}

function createImpl(node: ast.ImplItem, scope: ModuleDefinition): ImplDefinition {
  const impl: ImplDefinition = {
    kind: "impl",
    ...member(node, node.name?.text ?? "impl", scope),
    node,
    class: null,
    trait: node.trait,
    typeParameters: typeParametersOf(node.generics),
    methods: [],
  };
  impl.methods = createMethods(node.methods, impl);
  return impl;
}

/** Runs once the whole scope is declared, since an impl may stand before its type. */
function registerDefinition(definition: ItemDefinition, scope: ModuleDefinition): void {
  const { crate } = scope;
  const language = findAttribute(definition.node.attributes, "lang")?.value;
  if (language?.kind === "string" && crate.isLibrary) crate.languageItems.set(language.value, definition);
  if (definition.kind === "impl") {
    crate.impls.push(definition);
    if (!definition.class) scope.names.impls.push(definition);
  }
  if (crate.edition.naming.moduleSystem !== "pub") return;
  if (definition.kind === "trait") addMethodPaths(scope, definition.node.name, definition);
  // A library's impl joins the methods of its type once that is resolved, wherever the type is from.
  if (definition.kind === "impl" && definition.node.kind === "impl" && !definition.trait && !crate.isLibrary) {
    const { selfType } = definition.node;
    const name = selfType.kind === "path" && selfType.path.segments.length === 1 && selfType.path.segments[0]?.name;
    if (name) addMethodPaths(scope, name, definition);
  }
}

/** Makes `Name::method` a path in `scope`. */
export function addMethodPaths(scope: ModuleDefinition, name: ast.Name, owner: ImplDefinition | TraitDefinition): void {
  const existing = scope.names.items.module.get(name.text)?.definition;
  const type = scope.names.items.type.get(name.text);
  let module: ModuleDefinition;
  if (existing?.kind === "module" && existing.holdsMethods) {
    module = existing;
  } else {
    const attributes = type && "isPublic" in type.definition ? type.definition.node.attributes : [];
    module = { ...createModule(scope.crate, scope, name, attributes), holdsMethods: true };
    define(scope, "module", name, { definition: module, isPublic: type?.isPublic ?? true });
  }
  noteLacking(module, owner.node.attributes);
  if (scope.crate.isLibrary) module.names.unenteredOwners.push(owner);
  else enterMethods(module, owner);
}
