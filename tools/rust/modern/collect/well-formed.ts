import type { Span } from "../../common/span.ts";
import type { Definition } from "../hir/hir.ts";
import { walkType } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { substitutePredicate } from "../types/fold.ts";
import type { GenericArg, GenericArgs, Predicate } from "../types/type.ts";
import { sizedPredicate } from "./bounds.ts";
import { checkDynCompatible } from "./dyn-compatibility.ts";
import { predicatesOf } from "./predicates.ts";

export function instantiatedPredicates(cx: Context, def: Definition, args: GenericArgs): Predicate[] {
  return predicatesOf(cx, def).map((predicate) => substitutePredicate(predicate, args));
}

/**
 * What must hold for a written type to make sense, such as `T: Hash` for a `Set<T>` that demands it. An object type
 * whose trait is not dyn compatible is reported at once.
 */
export function wellFormedPredicates(cx: Context, type: GenericArg, span: Span): Predicate[] {
  const predicates: Predicate[] = [];
  walkType(type, (part) => {
    if (part.kind === "adt" || part.kind === "projection")
      predicates.push(...instantiatedPredicates(cx, part.def, part.args));
    if (part.kind === "slice" || part.kind === "array") predicates.push(sizedPredicate(cx, part.element, span));
    if (part.kind === "tuple")
      predicates.push(...part.elements.slice(0, -1).map((element) => sizedPredicate(cx, element, span)));
    if (part.kind === "dyn" && part.principal) checkDynCompatible(cx, part.principal.trait, span);
    return part.kind !== "opaque";
  });
  return predicates;
}
