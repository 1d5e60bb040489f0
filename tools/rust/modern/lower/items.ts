/** Lowers items, each when its definition is first asked for it. */
import { at, bug } from "../diagnostics/diagnostic.ts";
import type * as hir from "../hir/hir.ts";
import { collect } from "../resolve/collect.ts";
import { once } from "../resolve/definitions.ts";
import { lookupInModule } from "../resolve/lookup.ts";
import type { Entry } from "../resolve/scopes.ts";
import { visibilityOf } from "../resolve/visibility.ts";
import type * as ast from "../syntax/ast.ts";
import { createParam, enterBody, type Lowering, report, withoutImplTrait } from "./context.ts";
import { lowerFunction } from "./functions.ts";
import { addElided, lowerBounds, lowerGenerics, typeOfParam } from "./generics.ts";
import { lowerTraitPath } from "./paths.ts";
import { lowerAnonConst, lowerType } from "./types.ts";

/** The state inside a type, trait or impl, which its variants or members start from. */
const scopesWithin = new WeakMap<hir.Definition, Lowering>();

export function scopeWithin(def: hir.Definition): Lowering {
  def.item();
  return scopesWithin.get(def) ?? bug(`a ${def.kind} has no members`);
}

export function lowerItem(cx: Lowering, entry: Entry, def: hir.Definition): unknown {
  const item = entry.statement;
  if (item.kind === "module") return null;
  if (item.kind === "function" && def.kind === "function") return lowerFunction(cx, item, def);
  if (item.kind === "adt" && def.kind === "adt") return lowerAdt(cx, entry, item, def);
  if (item.kind === "adt" && def.kind === "variant") return lowerVariant(cx, item, entry.variants.indexOf(def));
  if (item.kind === "trait") return lowerTrait(cx, entry, item);
  if (item.kind === "impl" && def.kind === "impl") return lowerImpl(cx, entry, item, def);
  if (item.kind === "alias") return lowerAlias(cx, item);
  if ((item.kind === "const" || item.kind === "static") && (def.kind === "const" || def.kind === "static")) {
    return lowerConstantItem(cx, item, def);
  }
  return bug(`a ${def.kind} made from ${item.kind}`);
}

function lowerAdt(outer: Lowering, entry: Entry, item: ast.ItemOf<"adt">, def: hir.AdtDef): hir.AdtItem {
  const [cx, generics] = lowerGenerics(
    { ...outer, rib: { kind: "self", owner: def, parent: outer.rib } },
    item.generics,
  );
  scopesWithin.set(def, cx);
  return { keyword: item.keyword, generics, variants: entry.variants };
}

function lowerVariant(cx: Lowering, item: ast.ItemOf<"adt">, index: number): hir.VariantItem {
  const { shape, fields, discriminant } = at(item.variants, index);
  const inField = withoutImplTrait(cx, "field types");
  return {
    index,
    shape,
    fields: fields.map(({ name, type, visibility, span }, position) => ({
      name: name?.text ?? String(position),
      type: lowerType(inField, type),
      visibleIn: item.keyword === "enum" ? cx.item.visibleIn : visibilityOf(cx.site, visibility),
      span,
    })),
    discriminant: discriminant && lowerAnonConst(cx, discriminant, discriminant.span),
  };
}

function membersOf(entries: readonly Entry[]): hir.AssociatedDef[] {
  return entries.flatMap(({ def, children }) => {
    return def?.kind === "function" || def?.kind === "const" || def?.kind === "alias" ? [def] : membersOf(children);
  });
}

function lowerTrait(outer: Lowering, entry: Entry, item: ast.ItemOf<"trait">): hir.TraitItem {
  const self = createParam(outer, "type", "Self", item.name, "self");
  const trait = lookupInModule(entry.site.module, "type", item.name.text)?.target ?? null;
  const [cx, generics] = lowerGenerics({ ...outer, trait }, item.generics, self);
  scopesWithin.set(cx.item, cx);
  const bounds = lowerBounds(withoutImplTrait(cx, "bounds"), item.bounds);
  for (const bound of bounds) {
    if (bound.kind === "trait" && bound.isMaybe)
      report(cx, null, "relaxed bounds are not permitted in supertrait bounds", bound.span);
  }
  if (bounds.length > 0)
    generics.predicates.unshift({ kind: "type", bound: [], type: typeOfParam(self), bounds, span: item.header });
  return { isUnsafe: item.isUnsafe, isAuto: item.isAuto, generics, members: membersOf(entry.children) };
}

function lowerImpl(outer: Lowering, entry: Entry, item: ast.ItemOf<"impl">, def: hir.ImplDef): hir.ImplItem {
  const [cx, generics] = lowerGenerics(
    { ...outer, rib: { kind: "self", owner: def, parent: outer.rib } },
    item.generics,
  );
  const elided: hir.GenericParam[] = [];
  const inHeader: Lowering = {
    ...withoutImplTrait(cx, "impl headers"),
    elision: { kind: "fresh", params: elided, origin: "elided", allowsHidden: false },
  };
  const trait = item.trait && lowerTraitPath(inHeader, item.trait, []);
  const message = "`Self` is not valid in the self type of an impl block";
  const rib = {
    kind: "ban",
    bans: (name: unknown): boolean => name === "Self",
    code: null,
    message,
    parent: cx.rib,
  } as const;
  const selfType = lowerType({ ...inHeader, rib }, item.selfType);
  addElided(generics, elided);
  scopesWithin.set(def, { ...cx, trait: trait?.trait ?? null });
  const members = once(() => {
    entry.children = collect(item.members, { ...entry.site, parent: def, place: "impl", container: entry });
    return membersOf(entry.children);
  });
  const { isUnsafe, isNegative } = item;
  return {
    isUnsafe,
    isNegative,
    generics,
    trait: trait?.path ?? null,
    selfType,
    // Indexing the library's impls needs only their headers, and most of its macros are in the members.
    get members(): hir.AssociatedDef[] {
      return members();
    },
  };
}

function lowerAlias(outer: Lowering, item: ast.ItemOf<"alias">): hir.AliasItem {
  const [cx, generics] = lowerGenerics(outer, item.generics);
  const inner = withoutImplTrait(cx, "type aliases");
  if (cx.site.place === "impl" || cx.site.place === "trait") inner.elision = { kind: "associatedType" };
  return { generics, bounds: lowerBounds(inner, item.bounds), type: item.type && lowerType(inner, item.type) };
}

function lowerConstantItem(
  cx: Lowering,
  item: ast.Item & { kind: "const" | "static" },
  def: hir.ConstDef | hir.StaticDef,
): hir.ConstItem | hir.StaticItem {
  const { value, mutable, safety } = item;
  const { parent } = def;
  const hasLifetimes = parent?.kind === "impl" && parent.item().generics.params.some(({ kind }) => kind === "lifetime");
  const lint = hasLifetimes ? "elided_lifetimes_in_associated_constant" : undefined;
  const inType: Lowering = {
    ...withoutImplTrait(cx, `${item.kind} types`),
    elision: { kind: "given", target: "static", lint },
  };
  const type = lowerType(inType, item.type);
  const inValue = enterBody(cx, def, { kind: "constant", parent: cx.rib });
  const body = value && once((): hir.Body => ({ params: [], value: cx.rules.expression(inValue, value) }));
  if (def.kind === "const") return { type, body };
  return { type, body, mutable, isUnsafe: cx.site.place === "foreign" && safety?.text !== "safe" };
}
