/** What it takes of lifetimes for one type to stand for another. The types are known to agree in all else. */
import { report } from "../../../diagnostics/error-log.ts";
import type { AdtDefinition, TraitDefinition } from "../../../resolve/definitions.ts";
import { composeVariance, type Variance, variancesOf } from "../../../types/declarations/variance.ts";
import { partsOf } from "../../../types/traverse.ts";
import type { Region, Signature, Type } from "../../../types/type.ts";
import { hasFixedRegions, type RegionContext } from "./context.ts";
import { type Cause, type Constraint, type Lifetime, openLifetime, requireOutlives } from "./lifetimes.ts";
import { hasRegions, instantiateSignature } from "./region-types.ts";

interface Applied {
  regions: Region[];
  arguments: Type[];
}

export function requireSubtype(context: RegionContext, found: Type, wanted: Type, cause: Cause): void {
  relateTypes(context, found, wanted, "covariant", cause);
}

export function relateTypes(context: RegionContext, left: Type, right: Type, variance: Variance, cause: Cause): void {
  if (left === right || variance === "bivariant" || !hasRegions(left)) return;
  if (left.kind === "pointer" && right.kind === "pointer") {
    relateRegions(context, left.region, right.region, variance, cause);
    relateTypes(context, left.target, right.target, right.mutability === "mutable" ? "invariant" : variance, cause);
  } else if (left.kind === "function" && right.kind === "function") {
    relateRegions(context, left.region, right.region, variance, cause);
    if (variance !== "contravariant") requireSubsignature(context, left.signature, right.signature, cause);
    if (variance !== "covariant") requireSubsignature(context, right.signature, left.signature, cause);
  } else if (left.kind === "adt" && right.kind === "adt") {
    relateApplied(context, left.definition, [left, right], variance, cause);
  } else if (left.kind === "traitObject" && right.kind === "traitObject") {
    relateApplied(context, left.trait, [left, right], variance, cause);
  } else if (left.kind === right.kind) {
    const others = partsOf(right);
    for (const [index, part] of partsOf(left).entries())
      relateTypes(context, part, others[index] ?? part, variance, cause);
  }
}

function relateRegions(context: RegionContext, left: Region, right: Region, variance: Variance, cause: Cause): void {
  if (variance === "bivariant") return;
  if (variance !== "contravariant") requireOutlives(context.lifetimes, left, right, cause);
  if (variance !== "covariant") requireOutlives(context.lifetimes, right, left, cause);
}

/** Relates the arguments of two uses of one struct, enum or trait. */
export function relateApplied(
  context: RegionContext,
  definition: AdtDefinition | TraitDefinition,
  [left, right]: [Applied, Applied],
  variance: Variance,
  cause: Cause,
): void {
  for (const [index, region] of left.regions.entries()) {
    const own = regionVariance(context, definition, index);
    relateRegions(context, region, right.regions[index] ?? region, composeVariance(variance, own), cause);
  }
  const { hasCovariantArguments } = context.edition.typing.subtyping;
  for (const [index, argument] of left.arguments.entries()) {
    const own = hasCovariantArguments ? (variancesOf(definition).types[index] ?? "invariant") : "invariant";
    relateTypes(context, argument, right.arguments[index] ?? argument, composeVariance(variance, own), cause);
  }
}

function regionVariance(context: RegionContext, definition: AdtDefinition | TraitDefinition, index: number): Variance {
  if (!context.edition.borrowing.infersVariance) return "invariant";
  const variance = variancesOf(definition).regions[index] ?? "invariant";
  // A library type that keeps a raw pointer in place of a reference still borrows for its lifetime.
  return variance === "bivariant" && definition.crate.isLibrary ? "covariant" : variance;
}

/** `found` may choose the lifetimes that it binds, and must then work for any choice of those that `wanted` binds. */
function requireSubsignature(context: RegionContext, found: Signature, wanted: Signature, cause: Cause): void {
  if (found === wanted) return;
  const { lifetimes } = context;
  const firstConstraint = lifetimes.constraints.length;
  const arbitrary = wanted.boundRegions.map(() => openLifetime(lifetimes, null));
  const firstChosen = lifetimes.all.length;
  const chosen = found.boundRegions.map(() => openLifetime(lifetimes, null));
  const lower = instantiateSignature(found, chosen);
  const upper = instantiateSignature(wanted, arbitrary);
  for (const [index, { type }] of lower.parameters.entries()) {
    requireSubtype(context, upper.parameters[index]?.type ?? type, type, cause);
  }
  requireSubtype(context, lower.result, upper.result, cause);

  const added = lifetimes.constraints.slice(firstConstraint);
  // In 2012 a lifetime that was still to be inferred could become the bound one itself.
  const isPliable = (lifetime: Lifetime): boolean =>
    hasFixedRegions(context) && !lifetime.isFixed && !arbitrary.includes(lifetime);
  const isTied = (start: Lifetime): boolean =>
    relatedLifetimes(start, added).some((other) => other !== start && other.id < firstChosen && !isPliable(other));
  if (arbitrary.some(isTied)) {
    report(
      "lifetime",
      cause.span,
      "this function must work for any lifetime of its arguments, but does so only for some",
      {
        help: "compare the lifetimes in its type with those in the type that is expected here",
      },
    );
  }
}

/** All that a chain of constraints, in either direction, connects with `start`. */
function relatedLifetimes(start: Lifetime, constraints: Constraint[]): Lifetime[] {
  const related = new Set([start]);
  for (const lifetime of related) {
    for (const { longer, shorter } of constraints) {
      if (longer === lifetime) related.add(shorter);
      if (shorter === lifetime) related.add(longer);
    }
  }
  return [...related];
}
