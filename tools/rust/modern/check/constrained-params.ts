import type { GenericParam } from "../hir/hir.ts";
import { walkType } from "../types/children.ts";
import type { GenericArgs, Predicate } from "../types/type.ts";

/** Knowing a projection tells nothing of its arguments, so those count only if `entersProjections`. */
export function paramsIn(args: GenericArgs, entersProjections: boolean): GenericParam[] {
  const params: GenericParam[] = [];
  for (const arg of args) {
    walkType(arg, (part) => {
      if (part.kind === "param" || (part.kind === "region" && part.sort === "param")) params.push(part.param);
      return entersProjections || part.kind !== "projection";
    });
  }
  return params;
}

/** The parameters that are determined once `known` is, also through bounds such as `I: Iterator<Item = T>`. */
export function constrainedParams(known: GenericArgs, predicates: readonly Predicate[]): Set<GenericParam> {
  const constrained = new Set(paramsIn(known, false));
  for (let before = -1; before < constrained.size; ) {
    before = constrained.size;
    for (const predicate of predicates) {
      if (predicate.kind !== "projection" || !paramsIn(predicate.args, true).every((param) => constrained.has(param)))
        continue;
      for (const param of paramsIn([predicate.type], false)) constrained.add(param);
    }
  }
  return constrained;
}
