/**
 * Turns the syntax tree into HIR in one pass, which also resolves the names within items and expands the macros in
 * expressions, types and patterns. `items.ts` lowers signatures, `expressions.ts` bodies, `paths.ts` and `ribs.ts` find
 * what names mean, and the `check-` files and `attributes.ts` reject what the grammar lets through.
 */
import { bodyOf, isBodyOwner } from "../hir/definitions.ts";
import type { Definition } from "../hir/hir.ts";
import type { Entry, Site } from "../resolve/scopes.ts";
import { checkItem } from "./check-items.ts";
import type { Lowering, Rib, Rules } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerBounds } from "./generics.ts";
import { lowerItem, scopeWithin } from "./items.ts";
import { lowerGenericArg, lowerType } from "./types.ts";

const RULES: Rules = {
  type: lowerType,
  genericArg: lowerGenericArg,
  bounds: lowerBounds,
  expression: lowerExpression,
  nestedItem: lowerEntry,
};

/** The lexical scope around each item that stands in a block. */
const outerRibs = new WeakMap<Entry, Rib>();

export function startLowering(site: Site, item: Definition, rib: Rib | null): Lowering {
  return {
    site: { ...site, parent: item },
    rib,
    item,
    body: null,
    trait: null,
    elision: { kind: "missing" },
    seenLifetimes: null,
    implTrait: { kind: "forbidden", place: "this position" },
    breakable: null,
    isAsync: false,
    nesting: { depth: 0 },
    rules: RULES,
  };
}

/** Gives the `item()` of a definition that an entry has made. */
export function lowerDefinition(entry: Entry, def: Definition): unknown {
  const { site } = entry;
  if (def.kind === "variant" && def.parent) return lowerItem(scopeWithin(def.parent), entry, def);
  if (site.place === "trait" || site.place === "impl") {
    const { rib, trait } = scopeWithin(site.parent);
    return lowerItem({ ...startLowering(site, def, rib), trait }, entry, def);
  }
  const outer = outerRibs.get(entry);
  return lowerItem(startLowering(site, def, outer ? { kind: "item", parent: outer } : null), entry, def);
}

/** Lowers and checks an item with all that it contains, and lists their definitions in the crate. */
export function lowerEntry(entry: Entry, rib: Rib | null): void {
  const { site, def } = entry;
  if (rib) outerRibs.set(entry, rib);
  checkItem(entry, startLowering(site, def ?? site.parent, null));
  for (const each of def ? [def, ...entry.variants] : []) {
    site.crate.definitions.push(each);
    each.item();
    if (isBodyOwner(each)) bodyOf(each);
  }
  const hasMembers = def?.kind !== "impl" || def.item().members.length > 0 || entry.children.length > 0;
  if (hasMembers) for (const child of entry.children) lowerEntry(child, def?.kind === "module" ? null : rib);
}
