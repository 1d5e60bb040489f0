/** The signs that show in declarations. */
import { spanText } from "../../../common/span.ts";
import { implTraitRef } from "../../collect/collect.ts";
import { hasAttribute } from "../../hir/attributes.ts";
import { implOf, isBodyOwner, isWithin, traitOf } from "../../hir/definitions.ts";
import type { Definition, FunctionDef, ModuleDef } from "../../hir/hir.ts";
import type { Context } from "../../types/context.ts";
import { implementsLibraryTrait, isExported } from "../items.ts";
import { type References, referencesIn, referencesOf } from "../references.ts";
import { type Sign, sign } from "./sign.ts";

export interface Item {
  cx: Context;
  def: Definition;
}

function itemSign(lints: string, holds: (def: Definition, cx: Context) => boolean): Sign<Item> {
  return sign(lints, ({ cx, def }) => (holds(def, cx) ? [def.span] : []));
}

function namedBy(def: Definition): Definition[] {
  return referencesOf(def, undefined).definitions.map((reference) => reference.def);
}

function isInBody({ parent }: Definition): boolean {
  return parent !== null && (isBodyOwner(parent) || parent.kind === "closure" || isInBody(parent));
}

/** The modules outside which an item is of no use: by its own visibility, or by that of its type or trait. */
function limitsOf(def: Definition): ModuleDef[] {
  const owners = def.kind === "impl" ? namedBy(def) : def.parent && def.parent.kind !== "module" ? [def.parent] : [];
  const own = def.visibleIn && def.kind !== "impl" ? [def.visibleIn] : [];
  return [...own, ...owners.flatMap((owner) => (owner.kind === "anonConst" ? [] : limitsOf(owner)))];
}

function exposesPrivateItem(def: Definition): boolean {
  if (def.kind === "impl" || implOf(def)?.item().trait) return false;
  const fields = def.kind === "variant" ? def.item().fields.filter((field) => !field.visibleIn?.parent) : null;
  const open = fields?.filter((field) => !field.visibleIn || limitsOf(def).length > 0).map((field) => field.type);
  const named = open ? referencesIn(open).definitions.map((reference) => reference.def) : namedBy(def);
  return named.some(
    ({ kind, visibleIn }) =>
      (kind === "adt" || kind === "trait") && visibleIn && !limitsOf(def).some((limit) => isWithin(limit, visibleIn)),
  );
}

function spellingOf({ lifetime, isHidden }: References["lifetimes"][number]): string {
  if (isHidden) return "hidden";
  return /^'(?!_$)/.test(spanText(lifetime.span)) ? "named" : "elided";
}

function spellsLifetimeInTwoWays(def: FunctionDef): boolean {
  const { inputs, output } = def.item();
  const direct = referencesIn([output]);
  const opaque = direct.definitions.filter((reference) => reference.def.kind === "opaque");
  const returned = [direct, ...opaque.map((reference) => referencesOf(reference.def, undefined))];
  const taken = referencesIn(inputs).lifetimes;
  return returned
    .flatMap(({ lifetimes }) => lifetimes)
    .some((result) =>
      taken.some(
        (input) => input.lifetime.target === result.lifetime.target && spellingOf(input) !== spellingOf(result),
      ),
    );
}

/** A method that a trait adds to the library's types may have the name of one that is still unstable there. */
function extendsLibraryType(def: Definition, cx: Context): boolean {
  const traitRef = def.kind === "impl" && def.item().members.length > 0 ? implTraitRef(cx, def) : null;
  const self = traitRef?.args[0];
  return traitRef !== null && !traitRef.trait.crate.isLibrary && !(self?.kind === "adt" && !self.def.crate.isLibrary);
}

export const ITEM_SIGNS: readonly Sign<Item>[] = [
  itemSign("private_interfaces private_bounds", exposesPrivateItem),
  itemSign("mismatched_lifetime_syntaxes", (def) => def.kind === "function" && spellsLifetimeInTwoWays(def)),
  itemSign("non_local_definitions", (def) => def.kind === "impl" && isInBody(def) && !namedBy(def).some(isInBody)),
  itemSign("unnameable_test_items", (def) => hasAttribute(def, "test") && isInBody(def)),
  itemSign(
    "self_constructor_from_outer_item",
    ({ kind, parent }) => (kind === "function" || kind === "const") && parent !== null && implOf(parent) !== null,
  ),
  itemSign(
    "async_fn_in_trait",
    (def) => def.kind === "function" && def.item().isAsync && traitOf(def)?.visibleIn === null,
  ),
  itemSign(
    "refining_impl_trait_internal refining_impl_trait_reachable",
    (def) =>
      def.kind === "opaque" && !def.item().isAsyncFunction && def.parent !== null && traitOf(def.parent) !== null,
  ),
  itemSign("unstable_name_collisions", extendsLibraryType),
  itemSign("unreachable_pub", (def) => def.name !== "" && spanText(def.span).startsWith("pub ") && !isExported(def)),
  itemSign(
    "missing_copy_implementations",
    (def, cx) => def.kind === "adt" && def.visibleIn === null && !implementsLibraryTrait(cx, def, "Copy"),
  ),
];
