/** The types of places with their regions, and what borrowing a place asks of the references on the way to it. */
import { fieldTypesOf } from "../../collect/collect.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { VariantDef } from "../../hir/hir.ts";
import type { Place, Projection } from "../../mir/mir.ts";
import { substitute } from "../../types/fold.ts";
import { arrayType, typeAt } from "../../types/intern.ts";
import type { Region, Type, TypeOf } from "../../types/type.ts";
import { type Cause, hasRegions, type Regions, requireOutlives } from "../regions/graph.ts";
import { normalizeWithRegions } from "../regions/normalize.ts";
import type { TypedBody } from "./state.ts";

export function fieldType(
  regions: Regions,
  type: TypeOf<"adt">,
  variant: VariantDef,
  index: number,
  cause: Cause,
): Type {
  const declared = at(fieldTypesOf(regions.cx, variant), index);
  return normalizeWithRegions(regions, substitute(declared, type.args), { category: "boring", span: cause.span });
}

/** Where the base is not of the expected kind, as behind an opaque type, the step's own erased type stands in. */
function typeAfter(regions: Regions, base: Type, step: Projection, variant: VariantDef | null, cause: Cause): Type {
  if (!hasRegions(step.type)) return step.type;
  switch (step.kind) {
    case "deref":
      if (base.kind === "adt") return typeAt(base.args, 0);
      return base.kind === "ref" || base.kind === "pointer" ? base.target : step.type;
    case "downcast":
      return base;
    case "field": {
      if (base.kind === "adt")
        return fieldType(regions, base, variant ?? at(base.def.item().variants, 0), step.index, cause);
      const tuple = base.kind === "closure" || base.kind === "coroutine" ? base.upvars : base;
      return tuple.kind === "tuple" ? at(tuple.elements, step.index) : step.type;
    }
    case "subslice":
      return base.kind === "array" && step.type.kind === "array" ? arrayType(base.element, step.type.length) : base;
    default:
      return base.kind === "array" || base.kind === "slice" ? base.element : step.type;
  }
}

/** `base`, and the type after each step. */
export function typesAlong(regions: Regions, base: Type, steps: readonly Projection[], cause: Cause): Type[] {
  const types = [base];
  let variant: VariantDef | null = null;
  for (const step of steps) {
    types.push(typeAfter(regions, at(types, types.length - 1), step, variant, cause));
    variant = step.kind === "downcast" ? step.variant : null;
  }
  return types;
}

export function typeOfPlace({ regions, localTypes }: TypedBody, place: Place, cause: Cause): Type {
  const base = at(localTypes, place.local);
  const last = place.projections.at(-1);
  if (!last) return base;
  return hasRegions(last.type)
    ? at(typesAlong(regions, base, place.projections, cause), place.projections.length)
    : last.type;
}

/**
 * A borrow through a reference cannot last longer than that reference. Behind a shared one the references further out
 * no longer matter, since it could have been copied.
 */
export function constrainReborrow(typed: TypedBody, place: Place, region: Region, cause: Cause): void {
  const types = typesAlong(typed.regions, at(typed.localTypes, place.local), place.projections, cause);
  for (let index = place.projections.length - 1; index >= 0; index--) {
    const base = at(types, index);
    if (at(place.projections, index).kind !== "deref") continue;
    if (base.kind === "ref") requireOutlives(typed.regions, base.region, region, cause);
    if (base.kind === "pointer" || (base.kind === "ref" && !base.mutable)) return;
  }
}
