/**
 * Finds variables, which a closure may have captured only in part. Which capture holds `x.a.b` is known only when the
 * whole place is, so until then a negative local stands for `x`, and `resolvePlace` replaces it.
 */
import { at, required } from "../../diagnostics/diagnostic.ts";
import type { Local } from "../../hir/hir.ts";
import type { Type } from "../../types/type.ts";
import type { Place } from "../mir.ts";
import { derefPlace, isSameProjection, localPlace, project } from "../places.ts";
import type { Builder } from "./builder.ts";

export function variablePlace(builder: Builder, variable: Local, type: Type): Place {
  const guardRef = builder.guardRefs.get(variable);
  if (guardRef !== undefined) return derefPlace(localPlace(guardRef), type);
  return localPlace(builder.variables.get(variable) ?? -builder.outerVariables.push(variable));
}

/** Null for a place that the closure mentions without capturing it, as in `let _ = x`. */
export function tryResolvePlace(builder: Builder, place: Place): Place | null {
  if (place.local >= 0) return place;
  const variable = at(builder.outerVariables, -place.local - 1);
  for (const { capture, place: captured } of builder.upvars) {
    if (capture.local !== variable) continue;
    let consumed = 0;
    const isPrefix = capture.projections.every((step) => {
      if (place.projections[consumed]?.kind === "downcast") consumed++;
      const own = place.projections[consumed++];
      return own !== undefined && isSameProjection(step, own);
    });
    if (isPrefix) return project(captured, ...place.projections.slice(consumed));
  }
  return null;
}

export function resolvePlace(builder: Builder, place: Place): Place {
  return required(tryResolvePlace(builder, place), "capture of a variable");
}
