/** Adds to a list of predicates those that follow from supertraits. */
import type { TraitDef } from "../hir/hir.ts";
import { predicateParts } from "../types/children.ts";
import { substitutePredicate } from "../types/fold.ts";
import type { Predicate } from "../types/type.ts";

function keyOf(predicate: Predicate): string {
  const owner =
    predicate.kind === "trait" ? predicate.trait.id : predicate.kind === "projection" ? predicate.def.id : "";
  return `${predicate.kind}${owner}:${predicateParts(predicate).map((part) => part.id)}`;
}

export function withSuperPredicates(
  predicates: readonly Predicate[],
  superPredicates: (trait: TraitDef) => readonly Predicate[],
): Predicate[] {
  const found = new Map<string, Predicate>();
  function add(predicate: Predicate, subtraits: readonly TraitDef[]): void {
    const key = keyOf(predicate);
    if (found.has(key)) return;
    found.set(key, predicate);
    // A trait that is its own supertrait is an error elsewhere, and must not keep this from ending.
    if (predicate.kind !== "trait" || subtraits.includes(predicate.trait)) return;
    for (const inherited of superPredicates(predicate.trait)) {
      const bound = [...predicate.bound, ...inherited.bound];
      add({ ...substitutePredicate(inherited, predicate.args), bound, span: predicate.span }, [
        ...subtraits,
        predicate.trait,
      ]);
    }
  }
  for (const predicate of predicates) add(predicate, []);
  return [...found.values()];
}
