/** Whether an impl's method asks no more of lifetimes, and promises no less, than its declaration does. */
import { composeVariance, type Variance, variancesOf } from "../declarations/variance.ts";
import { substituteSignature, substitutionOf } from "../substitute.ts";
import { partsOf } from "../traverse.ts";
import type { Region, Signature, Type } from "../type.ts";

interface Relations {
  outlives: { longer: Region; shorter: Region }[];
  /** Stand-ins for the lifetimes that a caller picks. Nothing may be assumed about them. */
  arbitrary: Region[];
}

/** The two signatures are already known to agree in all but lifetimes. */
export function lifetimesAgree(offered: Signature, declared: Signature): boolean {
  const relations: Relations = { outlives: [], arbitrary: [] };
  relateSignatures(offered, declared, relations);
  const { outlives, arbitrary } = relations;
  const symmetric = outlives.flatMap(({ longer, shorter }) => [
    { longer, shorter },
    { longer: shorter, shorter: longer },
  ]);
  if (arbitrary.some((region) => fixedRegionsBelow(region, symmetric).length > 0)) return false;
  const named = new Set(outlives.map(({ longer }) => longer).filter((region) => region.kind === "parameter"));
  return [...named].every((region) => fixedRegionsBelow(region, outlives).length === 0);
}

/** The other lifetimes, variables apart, that `start` has to outlive. */
function fixedRegionsBelow(start: Region, outlives: Relations["outlives"]): Region[] {
  const reached = new Set([start]);
  for (const region of reached) {
    if (region !== start && region.kind !== "variable") continue;
    for (const { longer, shorter } of outlives) {
      if (longer === region) reached.add(shorter);
    }
  }
  return [...reached].filter((region) => region !== start && region.kind !== "variable");
}

function instantiate(signature: Signature, regions: Region[]): Signature {
  return substituteSignature(
    signature,
    substitutionOf({ regions: signature.boundRegions, parameters: [] }, [], regions),
  );
}

function relateSignatures(lower: Signature, upper: Signature, relations: Relations): void {
  const arbitrary = upper.boundRegions.map((region): Region => ({ ...region }));
  relations.arbitrary.push(...arbitrary);
  const offered = instantiate(
    lower,
    lower.boundRegions.map((_, id): Region => ({ kind: "variable", id })),
  );
  const wanted = instantiate(upper, arbitrary);
  for (const [index, { type }] of offered.parameters.entries()) {
    relate(type, wanted.parameters[index]?.type, "contravariant", relations);
  }
  relate(offered.result, wanted.result, "covariant", relations);
}

function relateRegions(left: Region, right: Region | undefined, variance: Variance, relations: Relations): void {
  if (!right || left.kind === "erased" || right.kind === "erased" || variance === "bivariant") return;
  if (variance !== "contravariant") relations.outlives.push({ longer: left, shorter: right });
  if (variance !== "covariant") relations.outlives.push({ longer: right, shorter: left });
}

function relate(left: Type, right: Type | undefined, variance: Variance, relations: Relations): void {
  if (left.kind === "function" && right?.kind === "function") {
    relateRegions(left.region, right.region, variance, relations);
    if (variance !== "contravariant") relateSignatures(left.signature, right.signature, relations);
    if (variance !== "covariant") relateSignatures(right.signature, left.signature, relations);
    return;
  }
  if (!right) return;
  let inner = variance;
  if (left.kind === "pointer" && right.kind === "pointer") {
    relateRegions(left.region, right.region, variance, relations);
    if (left.mutability === "mutable") inner = "invariant";
  } else if ((left.kind === "adt" || left.kind === "traitObject") && right.kind === left.kind) {
    const definition = left.kind === "adt" ? left.definition : left.trait;
    for (const [index, region] of left.regions.entries()) {
      const own = variancesOf(definition).regions[index] ?? "invariant";
      relateRegions(region, right.regions[index], composeVariance(variance, own), relations);
    }
    // The original compiler inferred the variance of type parameters, but did not use it yet.
    inner = "invariant";
  }
  const others = partsOf(right);
  for (const [index, part] of partsOf(left).entries()) relate(part, others[index], inner, relations);
}
