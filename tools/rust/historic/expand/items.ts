/** Expands items: drops those that are configured out, loads modules, and adds what is derived. */

import { unsupported } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import { findAttribute } from "../syntax/attributes.ts";
import { typesInSignature } from "../syntax/children.ts";
import { expandBlock, expandExpression, expandTypes } from "./bodies.ts";
import { applyEditionMarks, configuredMembers, hasCompoundConditions, isConfigured } from "./configuration.ts";
import { derivedImpls } from "./deriving/deriving.ts";
import { type Expander, withinCall } from "./expander.ts";
import { checkLinkAttributes } from "./linking.ts";
import { callAsItems } from "./macro-calls.ts";
import { openModule } from "./module-files.ts";
import { isTestOnly, noteTest } from "./test-harness.ts";

export function expandItems(items: ast.Item[], expander: Expander): ast.Item[] {
  return items.flatMap((item) => expandItem(item, expander));
}

export function expandItem(item: ast.Item, expander: Expander): ast.Item[] {
  const { options } = expander;
  const { has } = options.edition.syntax;
  if (!isWanted(item, expander)) return [];
  if (item.kind === "macro")
    return withinCall(expander, item.call, () => expandItems(callAsItems(item, expander), expander));
  if (item.kind === "module") return expandModule(item, expander);
  if (item.kind === "foreign" && !item.name) checkLinkAttributes(item);
  if (item.kind === "function" && options.testHarness) noteTest(item, expander);
  if (has.autoSerialize && findAttribute(item.attributes, "auto_serialize"))
    unsupported(item.span, "`#[auto_serialize]`");
  if (findAttribute(item.attributes, "macro_registrar")) unsupported(item.span, "compiler plugins");
  expandContents(item, expander);
  return has.deriving ? [item, ...derivedImpls(item, expander).map((impl) => ({ ...impl, isDerived: true }))] : [item];
}

function isWanted(item: ast.Item, { options }: Expander): boolean {
  if (item.attributes.length === 0) return true;
  if (!options.testHarness && options.edition.syntax.has.strippedTests && isTestOnly(item)) return false;
  const isDeclaration = item.kind === "import" || item.kind === "export" || item.kind === "crate";
  return (isDeclaration && !hasCompoundConditions(options)) || isConfigured(item.attributes, options);
}

function expandModule(module: ast.ModuleItem, expander: Expander): ast.Item[] {
  const { place, macros, options } = expander;
  const inside = openModule(module, expander);
  // The module's file may have added `#[cfg]` attributes of its own.
  if (!isConfigured(module.attributes, options)) return [];
  expander.place = inside;
  module.items = expandItems(module.items ?? [], expander);
  expander.place = place;
  if (options.isLibrary) applyEditionMarks(module, options);
  if (options.edition.syntax.has.bangMacros && !findAttribute(module.attributes, "macro_escape"))
    expander.macros = macros;
  return [module];
}

function expandContents(item: ast.Item, expander: Expander): void {
  switch (item.kind) {
    case "function":
      expandFunction(item, expander);
      return;
    case "static":
      expandHeaderTypes([item.type], expander);
      item.value &&= expandExpression(item.value, expander);
      return;
    case "alias":
      if (item.type) expandHeaderTypes([item.type], expander);
      return;
    case "enum":
      item.variants = configuredMembers(item.variants, expander.options);
      for (const variant of item.variants) {
        expandShape(variant.shape, expander);
        variant.discriminant &&= expandExpression(variant.discriminant, expander);
      }
      return;
    case "struct":
      expandShape(item.shape, expander);
      for (const member of [item.initializer, item.destructor]) if (member) expandFunction(member, expander);
      expandMethods(item, expander);
      return;
    case "impl":
      expandHeaderTypes([item.selfType], expander);
      expandMethods(item, expander);
      return;
    case "trait":
      expandMethods(item, expander);
      return;
    case "foreign":
      item.items = expandItems(item.items, expander);
      return;
    case "crate":
      if (findAttribute(findAttribute(item.attributes, "phase")?.list ?? [], "syntax"))
        expander.macroCrates.add(item.crateName);
      return;
  }
}

/** Expands the macros in an item's types. The library's types have none, and are too many to search on every start. */
function expandHeaderTypes(types: ast.TypeNode[], expander: Expander): void {
  if (!expander.options.isLibrary) expandTypes(types, expander);
}

function expandShape(shape: ast.Shape, expander: Expander): void {
  shape.fields = configuredMembers(shape.fields, expander.options);
  expandHeaderTypes(
    shape.fields.map((field) => field.type),
    expander,
  );
}

function expandMethods(owner: ast.MethodList, expander: Expander): void {
  if (owner.deferredMethods) owner.deferredMethods = expandedLater(owner.deferredMethods, expander, expandMethodList);
  else owner.methods = expandMethodList(owner.methods, expander);
}

function expandMethodList(methods: ast.FunctionItem[], expander: Expander): ast.FunctionItem[] {
  const configured = configuredMembers(methods, expander.options);
  for (const method of configured) expandFunction(method, expander);
  return configured;
}

/** For what the parser deferred, which must see the macros of its own place. */
function expandedLater<T>(parse: () => T, expander: Expander, expand: (node: T, expander: Expander) => T): () => T {
  const { place, macros } = expander;
  return () => expand(parse(), { ...expander, place, macros, calls: [], producedTokens: 0 });
}

function expandFunction(item: ast.FunctionItem, expander: Expander): void {
  const { body } = item;
  if (body?.kind === "deferred") {
    body.force = expandedLater(body.force, expander, expandBlock);
  } else if (!expander.options.isLibrary) {
    expandTypes(typesInSignature(item.signature), expander);
  }
  if (body?.kind !== "block") return;
  const { place } = expander;
  expander.place = { ...place, isInFunction: true };
  expandBlock(body, expander);
  expander.place = place;
}
