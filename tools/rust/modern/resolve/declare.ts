/** Gives an item its definition, and enters its names in the module around it. */
import type { Span } from "../../common/span.ts";
import { required, unsupported } from "../diagnostics/diagnostic.ts";
import { type Macro, USER_CRATE } from "../expand/macro.ts";
import { checkDefinition } from "../expand/macro-rules.ts";
import { findMember, moduleOf } from "../hir/definitions.ts";
import type { Definition, ModuleDef } from "../hir/hir.ts";
import type { Attribute, Item, ItemOf, Variant } from "../syntax/ast.ts";
import type { Token } from "../syntax/tokens.ts";
import { createDefinition, type DefinitionOf } from "./definitions.ts";
import { reportDuplicate } from "./duplicates.ts";
import { bindingName } from "./imports.ts";
import { recovering } from "./invoke.ts";
import { isAtLeastAsVisible } from "./lookup.ts";
import {
  type Binding,
  bindingOfModule,
  type Category,
  createBinding,
  createModule,
  createTarget,
  type Entry,
  type Module,
  type Namespace,
  rootOf,
  type Site,
  type Target,
} from "./scopes.ts";
import { visibilityOf } from "./visibility.ts";

export function attributeNamed(owner: { attributes: readonly Attribute[] }, name: string): Attribute | undefined {
  return owner.attributes.find((attribute) => attribute.name === name);
}

function bindingAt(site: Site, target: Target, visibleIn: ModuleDef | null, span: Span): Binding {
  const binding = createBinding(target, visibleIn, span);
  binding.isFromMacro = site.expansionDepth > 0;
  return binding;
}

function bind(site: Site, module: Module, namespace: Namespace, name: string, binding: Binding): void {
  const table = module.declared()[namespace];
  const earlier = table.get(name);
  if (!earlier) table.set(name, binding);
  // A struct that is declared twice is reported for its type alone.
  else if (earlier.target.def?.kind !== "variant" || namespace === "type" || binding.target.def?.kind !== "variant") {
    reportDuplicate(site.crate, name, earlier, binding);
  }
}

function memberVisibility({ site }: Entry, item: Item): ModuleDef | null {
  const container = site.container?.statement;
  if (container?.kind === "trait") return site.parent.visibleIn;
  return container?.kind === "impl" && container.trait ? null : visibilityOf(site, item.visibility);
}

function define<Kind extends Definition["kind"]>(
  entry: Entry,
  item: Item,
  kind: Kind,
  name: string,
): DefinitionOf<Kind> {
  const { crate, parent } = entry.site;
  const visibleIn = item.kind === "impl" ? null : memberVisibility(entry, item);
  const header = { name, parent, crate: crate.crate, span: item.header, visibleIn, attributes: () => item.attributes };
  const def = createDefinition(kind, header, (self) => crate.lowerItem(entry, self));
  entry.def = def;
  registerLangItem(entry.site, item, def);
  return def;
}

function registerLangItem(site: Site, owner: { attributes: Attribute[] }, def: Definition): void {
  const name = attributeNamed(owner, "lang")?.value;
  if (name && def.crate.isLibrary) site.crate.langItems.set(name, () => def);
}

type NamedItem = Item & { name: Token };

function declareNamed(
  entry: Entry,
  item: NamedItem,
  kind: Definition["kind"],
  category: Category,
  namespace: Namespace,
): Target {
  const { site } = entry;
  const def = define(entry, item, kind, item.name.text);
  const target = createTarget(category, def.name, def);
  target.isUnstable = attributeNamed(item, "unstable") !== undefined;
  if ("generics" in item)
    target.lifetimeCount = item.generics.params.filter((param) => param.kind === "lifetime").length;
  if (site.place !== "impl" && item.name.kind !== "_") {
    bind(site, site.module, namespace, def.name, bindingAt(site, target, def.visibleIn, item.header));
  }
  return target;
}

/** Gives the module that holds the item's members, if it has one. */
export function declareItem(entry: Entry, item: Item): Module | null {
  const { site } = entry;
  const isMember = site.place === "trait" || site.place === "impl";
  const withModule = (target: Target, kind: Module["kind"]): Module => {
    target.module = createModule(kind, required(target.def, "a definition"), site.module);
    return target.module;
  };
  switch (item.kind) {
    case "function":
      declareNamed(entry, item, "function", isMember ? "associated function" : "function", "value");
      return null;
    case "const":
      declareNamed(entry, item, "const", isMember ? "associated constant" : "constant", "value");
      return null;
    case "static":
      declareNamed(entry, item, "static", "static", "value");
      return null;
    case "alias":
      declareNamed(entry, item, "alias", isMember ? "associated type" : "type alias", "type");
      return null;
    case "module":
      return withModule(declareNamed(entry, item, "module", "module", "type"), "module");
    case "trait": {
      const target = declareNamed(entry, item, "trait", "trait", "type");
      site.crate.traits.push(target);
      return withModule(target, "trait");
    }
    case "adt": {
      const target = declareNamed(entry, item, "adt", item.keyword, "type");
      const module = item.keyword === "enum" ? withModule(target, "enum") : null;
      for (const variant of item.variants) declareVariant(entry, variant, target, module);
      return module;
    }
    case "impl":
      declareImpl(entry, item);
      return null;
    case "externCrate":
      declareExternCrate(site, item);
      return null;
    default:
      return null;
  }
}

function declareImpl(entry: Entry, item: ItemOf<"impl">): void {
  const { crate } = entry.site;
  const def = define(entry, item, "impl", "");
  crate.impls.push(def);
  for (const member of crate.crate.isLibrary ? item.members : []) {
    const name = attributeNamed(member, "lang")?.value;
    if (name && "name" in member)
      crate.langItems.set(name, () => findMember(def, member.name.text, member.kind === "alias" ? "type" : "value"));
  }
}

function declareVariant(entry: Entry, variant: Variant, adt: Target, enumModule: Module | null): void {
  const { site } = entry;
  const { name, shape, span } = variant;
  const parent = required(adt.def, "a type");
  let { visibleIn } = parent;
  // A struct's constructor is no more visible than its fields.
  for (const field of enumModule || shape !== "tuple" ? [] : variant.fields) {
    const ofField = visibilityOf(site, field.visibility);
    if (isAtLeastAsVisible(visibleIn, ofField)) visibleIn = ofField;
  }
  const attributes = enumModule ? (): Attribute[] => variant.attributes : parent.attributes;
  const header = { name: name.text, parent, crate: parent.crate, span, visibleIn, attributes };
  const def = createDefinition("variant", header, (self) => site.crate.lowerItem(entry, self));
  entry.variants.push(def);
  registerLangItem(site, variant, def);
  if (!enumModule && shape === "named") return;
  const category: Category = shape === "named" ? "struct variant" : `${shape} ${enumModule ? "variant" : "struct"}`;
  const target = { ...createTarget(category, name.text, def), lifetimeCount: adt.lifetimeCount };
  const binding = bindingAt(site, target, visibleIn, span);
  if (enumModule) bind(site, enumModule, "type", name.text, binding);
  if (shape !== "named") bind(site, enumModule ?? site.module, "value", name.text, binding);
}

function declareExternCrate(site: Site, item: ItemOf<"externCrate">): void {
  const { crate } = site;
  const isSelf = item.name.kind === "self";
  const root = isSelf ? rootOf(site.module) : crate.roots.get(item.name.text);
  if (!root) unsupported(`other crates, such as \`${item.name.text}\``, item.span);
  if (isSelf && !item.rename) {
    crate.earlyError({ code: null, message: "`extern crate self;` requires renaming", span: item.span });
    return;
  }
  const name = bindingName(item.rename ?? item.name);
  const { target } = bindingOfModule(root);
  bind(site, site.module, "type", name, bindingAt(site, target, visibilityOf(site, item.visibility), item.span));
  if (!site.module.parent) crate.externPrelude.set(name, createBinding(target));
  const macroUse = attributeNamed(item, "macro_use");
  if (!macroUse) return;
  if (site.module.parent) {
    crate.earlyError({
      code: "E0468",
      message: "an `extern crate` loading macros must be at the crate root",
      span: item.span,
    });
  }
  for (const { name: wanted, span, value, list } of macroUse.list ?? []) {
    const isKnown = root.declared().macro.has(wanted) || root.imports.has(wanted);
    if (value === null && !list && !isKnown)
      crate.earlyError({ code: "E0469", message: "imported macro not found", span });
  }
  crate.macroPrelude.push(root);
}

/** One that a body exports is declared before the body is collected, and met again then. */
const exportedMacros = new WeakMap<Item, Binding>();

/** Gives the binding to put in textual scope, unless only paths can name the macro. */
export function declareMacro(entry: Entry, item: ItemOf<"macroRules">): Binding | null {
  const { site } = entry;
  const { crate, dialect } = site.crate;
  const name = item.name.text;
  const known = exportedMacros.get(item);
  entry.macro = known?.target.macro ?? null;
  if (known) return known;
  const exported = attributeNamed(item, "macro_export");
  const macro: Macro = {
    name,
    crateName: crate.isLibrary ? crate.name : USER_CRATE,
    isBuiltin: crate.isLibrary && attributeNamed(item, "rustc_builtin_macro") !== undefined,
    hasLocalInnerMacros: exported?.list?.some((entry) => entry.name === "local_inner_macros") ?? false,
    body: () => item.rules,
  };
  const isValid = crate.isLibrary || recovering(site.crate, () => checkDefinition(macro, dialect.edition)) !== null;
  const target = createTarget(isValid ? "macro" : "error", name);
  target.macro = isValid ? macro : null;
  target.isUnstable = attributeNamed(item, "unstable") !== undefined;
  entry.macro = macro;
  const isInModule = (macro.isBuiltin && !exported) || attributeNamed(item, "rustc_macro_in_module") !== undefined;
  if (isInModule || !item.isTextual) {
    const visibleIn = item.isTextual ? null : visibilityOf(site, item.visibility);
    bind(site, site.module, "macro", name, bindingAt(site, target, visibleIn, item.header));
    return null;
  }
  const root = rootOf(site.module);
  const binding = bindingAt(site, target, exported ? null : moduleOf(root.def), item.header);
  if (exported) exportedMacros.set(item, binding);
  if (exported) bind(site, root, "macro", name, binding);
  else if (!name.startsWith("_")) site.crate.unusedMacros.set(macro, item.name);
  return binding;
}
