/** Gives the variables of a pattern their types, from the parts that they match. */
import { partsOf } from "../../../types/traverse.ts";
import type { Type } from "../../../types/type.ts";
import type { Pattern } from "../../../types/typed.ts";
import { subpatternsOf } from "../../../types/typed-parts.ts";
import { forEachMatchedPlace, type Place } from "../../places.ts";
import type { BindingPattern } from "../../walk.ts";
import { scopeOfVariable } from "../scopes.ts";
import type { Located, RegionContext } from "./context.ts";
import { lifetimeOfScope } from "./lifetimes.ts";
import { borrowLifetime, conformed, fieldTypes, pointedTo } from "./places.ts";
import { freshType, hasRegions, requireValidFor } from "./region-types.ts";
import { requireSubtype } from "./subtyping.ts";

export interface Matched {
  located: Located;
  place: Place;
  /** Its type was written out, so the variables have exactly that, and not any type that it can stand for. */
  isDeclared: boolean;
}

export function inferPattern(context: RegionContext, whole: Pattern, matched: Matched): void {
  const parts = new Map<Pattern, Located>([[whole, matched.located]]);
  forEachMatchedPlace(whole, matched.place, (pattern, place) => {
    const located = parts.get(pattern) ?? matched.located;
    if (pattern.kind === "binding") inferBinding(context, pattern, { ...matched, located, place });
    const inner = subpatternsOf(pattern);
    const types = pattern.kind === "compound" ? fieldTypes(located.type, pattern.constructor) : [];
    for (const [index, part] of inner.entries()) parts.set(part, partOf(context, pattern, located, part, types[index]));
  });
}

function partOf(context: RegionContext, outer: Pattern, whole: Located, part: Pattern, field?: Type): Located {
  switch (outer.kind) {
    case "compound":
      return { ...whole, type: conformed(context, field, part.type) };
    case "dereference":
      return pointedTo(context, whole, part.type);
    case "vector": {
      const [element] = partsOf(whole.type);
      const type: Type | undefined = part === outer.rest && element ? { kind: "slice", element } : element;
      return { ...whole, type: conformed(context, type, part.type) };
    }
    default:
      return whole;
  }
}

function inferBinding(context: RegionContext, binding: BindingPattern, { located, place, isDeclared }: Matched): void {
  const { variable, span, mode } = binding;
  const { lifetimes, variableTypes } = context;
  if (!hasRegions(variable.type)) return;
  const found =
    mode.kind === "reference" && variable.type.kind === "pointer"
      ? { ...variable.type, region: borrowLifetime(context, binding, located, place, span), target: located.type }
      : conformed(context, located.type, variable.type);
  // The alternatives of an arm share their variables.
  const type = variableTypes.get(variable) ?? (isDeclared ? found : freshType(lifetimes, found));
  variableTypes.set(variable, type);
  requireSubtype(context, found, type, { reason: { kind: "value" }, span });
  const scope = lifetimeOfScope(lifetimes, scopeOfVariable(context.scopes, variable));
  requireValidFor(lifetimes, type, scope, { reason: { kind: "variable", variable }, span });
}
