/** What a type implements by its own declaration: the bounds of an associated or opaque type, and a `dyn` type's traits. */
import { elaborate, itemBoundsOf, supertraitsOf } from "../collect/collect.ts";
import { traitOf } from "../hir/definitions.ts";
import type { AliasDef, OpaqueDef, TraitDef } from "../hir/hir.ts";
import { type Context, query } from "../types/context.ts";
import { substitutePredicate } from "../types/fold.ts";
import type { Predicate, TraitRef, Type, TypeOf } from "../types/type.ts";

export type AliasType = TypeOf<"projection" | "opaque">;

export function isAlias(type: Type): type is AliasType {
  return type.kind === "projection" || type.kind === "opaque";
}

/** The trait in whose method an `impl Trait` or `async fn` stands. Such a type acts as an associated type. */
export function traitOfOpaque(def: OpaqueDef): TraitDef | null {
  return def.parent ? traitOf(def.parent) : null;
}

const elaboratedBoundsOf = query((cx, def: AliasDef | OpaqueDef): readonly Predicate[] =>
  elaborate(cx, itemBoundsOf(cx, def)),
);

/**
 * The declared bounds that may speak of `type`, not normalised. Those of the aliases in its self type count too, since
 * `type A: Iterator<Item: Copy>` bounds `<A as Iterator>::Item`.
 */
export function aliasBounds(cx: Context, type: Type, isWanted: (bound: Predicate) => boolean): Predicate[] {
  const bounds: Predicate[] = [];
  let alias: Type | null = type;
  while (alias && isAlias(alias)) {
    for (const bound of elaboratedBoundsOf(cx, alias.def)) {
      if (isWanted(bound)) bounds.push(substitutePredicate(bound, alias.args));
    }
    const self: Type | undefined = alias.args.find((arg) => arg.kind !== "region");
    alias = alias.kind === "projection" && self ? self : null;
  }
  return bounds;
}

/** The traits that a `dyn` type implements of itself, not normalised. */
export function objectTraits(cx: Context, object: TypeOf<"dyn">): TraitRef[] {
  const { principal, autoTraits } = object;
  const inherited = principal ? supertraitsOf(cx, { trait: principal.trait, args: [object, ...principal.args] }) : [];
  return [...inherited, ...autoTraits.map((trait) => ({ trait, args: [object] }))];
}
