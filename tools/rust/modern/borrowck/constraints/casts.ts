/** What a coercion or cast asks of the regions on its two sides. */
import { signatureOf } from "../../collect/collect.ts";
import type { CastKind } from "../../mir/mir.ts";
import { objectTraits } from "../../traits/traits.ts";
import { objectPredicates } from "../../traits/unsize.ts";
import { ERASE_ALL_REGIONS, foldSignature, substitution } from "../../types/fold.ts";
import { fnPointerType, makeType } from "../../types/intern.ts";
import type { GenericArg, Signature, Type, TypeOf } from "../../types/type.ts";
import { type Cause, idOf, type Regions, requireOutlives } from "../regions/graph.ts";
import { normalizeWithRegions } from "../regions/normalize.ts";
import { requireTypeOutlives } from "../regions/outlives.ts";
import { relate, subtype } from "../regions/relate.ts";
import { requirePredicate } from "./predicates.ts";

export function signatureOfCallee(regions: Regions, type: Type): Signature | null {
  if (type.kind === "fnItem") return foldSignature(signatureOf(regions.cx, type.def), substitution(type.args));
  if (type.kind === "closure") return signatureOfCallee(regions, type.signature);
  return type.kind === "fnPointer" ? type.signature : null;
}

export function constrainCast(regions: Regions, cast: CastKind, source: Type, target: Type, cause: Cause): void {
  if (cast === "unsize") {
    constrainUnsizing(regions, source, target, cause);
  } else if (target.kind === "fnPointer") {
    const signature = signatureOfCallee(regions, source);
    if (!signature) return;
    const pointer = fnPointerType({ ...signature, isUnsafe: target.signature.isUnsafe });
    subtype(regions, normalizeWithRegions(regions, pointer, cause), target, cause);
  } else if (source.kind === "pointer" && target.kind === "pointer" && cast !== "pointer") {
    const isArray = cast === "arrayToPointer" && source.target.kind === "array";
    const pointee = isArray && source.target.kind === "array" ? source.target.element : source.target;
    subtype(regions, pointee, target.target, cause);
  }
}

/** Descends through pointers and structs to the part that changes. All else stays the same. */
function constrainUnsizing(regions: Regions, source: GenericArg, target: GenericArg | undefined, cause: Cause): void {
  if (!target) return;
  if (source.kind === "region" || target.kind === "region") {
    relate(regions, source, target, "invariant", cause);
  } else if (target.kind === "dyn") {
    if (source.kind === "dyn") constrainUpcast(regions, source, target, cause);
    else {
      for (const predicate of objectPredicates(target, source, cause.span)) requirePredicate(regions, predicate, cause);
      requireTypeOutlives(regions, source, idOf(target.region), cause);
    }
  } else if (source.kind === "array" && target.kind === "slice") {
    relate(regions, source.element, target.element, "invariant", cause);
  } else if (
    (source.kind === "ref" || source.kind === "pointer") &&
    (target.kind === "ref" || target.kind === "pointer")
  ) {
    if (source.kind === "ref" && target.kind === "ref") requireOutlives(regions, source.region, target.region, cause);
    constrainUnsizing(regions, source.target, target.target, cause);
  } else if (source.kind === "adt" && target.kind === "adt") {
    const differs = ERASE_ALL_REGIONS.type(source) !== ERASE_ALL_REGIONS.type(target);
    for (const [index, arg] of source.args.entries()) {
      const other = target.args[index];
      const isUnchanged =
        arg.kind !== "region" &&
        other?.kind !== "region" &&
        other &&
        differs &&
        ERASE_ALL_REGIONS.type(arg) === ERASE_ALL_REGIONS.type(other);
      if (isUnchanged) relate(regions, arg, other, "invariant", cause);
      else constrainUnsizing(regions, arg, other, cause);
    }
  } else relate(regions, source, target, "invariant", cause);
}

function constrainUpcast(regions: Regions, source: TypeOf<"dyn">, target: TypeOf<"dyn">, cause: Cause): void {
  const inherited = objectTraits(regions.cx, source).find(({ trait }) => trait === target.principal?.trait);
  const upcast = makeType({
    ...source,
    principal: inherited ? { trait: inherited.trait, args: inherited.args.slice(1) } : null,
    projections: source.projections.filter(({ def }) => target.projections.some((wanted) => wanted.def === def)),
    autoTraits: target.autoTraits,
  });
  subtype(regions, normalizeWithRegions(regions, upcast, cause), target, cause);
}
