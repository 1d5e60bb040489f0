/** The lifetimes in one use of a generic function or of an impl, which its bounds tie together. */
import type { Span } from "../../../../common/span.ts";
import { genericsOf, withSupertraits } from "../../../types/declarations/generics.ts";
import { traitReferenceOf } from "../../../types/declarations/impl-headers.ts";
import { bareFunctionType, signatureOf } from "../../../types/declarations/signatures.ts";
import {
  type Substitution,
  substituteReference,
  substituteSignature,
  substitutionOf,
} from "../../../types/substitute.ts";
import { assumptionsOf, builtinBoundsOf } from "../../../types/traits/environment.ts";
import type { BuiltinBound, Evidence, Generics, TraitReference, Type } from "../../../types/type.ts";
import { referenceKey } from "../../../types/type-key.ts";
import type { ExpressionOf } from "../../walk.ts";
import { chooseRegions, type RegionContext, writtenRegion, writtenType } from "./context.ts";
import type { Cause } from "./lifetimes.ts";
import { freshType, hasRegions, requireStatic } from "./region-types.ts";
import { relateApplied, requireSubtype } from "./subtyping.ts";

export function inferFunction(context: RegionContext, use: ExpressionOf<"function">): Type {
  const { definition, instantiation, span } = use;
  const generics = genericsOf(definition);
  if (!hasRegions(use.type) && generics.regions.length === 0 && !instantiation.types.some(hasRegions)) return use.type;
  const types = instantiation.types.map((type, index) => {
    const annotation = use.annotations[index];
    return annotation ? writtenType(context, annotation, span) : freshType(context.lifetimes, type);
  });
  for (const [index, parameter] of generics.parameters.entries()) {
    const type = types[index];
    if (type && hasRegions(type)) requireBounds(context, type, builtinBoundsOf(parameter, generics), span);
  }
  const substitution = substitutionOf(generics, types, chooseRegions(context, generics.regions, span));
  relateBounds(context, generics, substitution, instantiation.evidence, span);
  return bareFunctionType(substituteSignature(signatureOf(definition), substitution));
}

/** Checks the lifetime requirements of built-in bounds, which type checking leaves open. */
export function requireBounds(context: RegionContext, type: Type, bounds: BuiltinBound[], span: Span): void {
  const bound = bounds.find((candidate) => candidate === "send" || candidate === "static");
  if (bound) requireStatic(context.lifetimes, type, { reason: { kind: "bound", bound }, span });
}

function relateBounds(
  context: RegionContext,
  generics: Generics,
  substitution: Substitution,
  evidence: Evidence[],
  span: Span,
): void {
  for (const [index, bound] of generics.bounds.entries()) {
    const given = evidence[index];
    if (given) relateEvidence(context, substituteReference(bound, substitution), given, span);
  }
}

/** Ties the lifetimes in a bound to each other as the impl, assumption or object that satisfies it does. */
export function relateEvidence(context: RegionContext, wanted: TraitReference, evidence: Evidence, span: Span): void {
  if (wanted.regions.length === 0 && !hasRegions(wanted.selfType) && !wanted.arguments.some(hasRegions)) return;
  const offered =
    evidence.kind === "impl" ? offeredByImpl(context, evidence, span) : offeredByType(context, wanted, span);
  if (!offered) return;
  const cause: Cause = { reason: { kind: "value" }, span };
  requireSubtype(context, wanted.selfType, offered.selfType, cause);
  relateApplied(context, wanted.trait, [offered, wanted], "covariant", cause);
}

function offeredByImpl(
  context: RegionContext,
  { impl, instantiation }: Evidence & { kind: "impl" },
  span: Span,
): TraitReference | null {
  const generics = genericsOf(impl);
  const types = instantiation.types.map((type) => freshType(context.lifetimes, type));
  const substitution = substitutionOf(generics, types, chooseRegions(context, generics.regions, span));
  relateBounds(context, generics, substitution, instantiation.evidence, span);
  const header = traitReferenceOf(impl);
  return header && substituteReference(header, substitution);
}

/** A trait object brings its own trait, and a type parameter its bounds. */
function offeredByType(context: RegionContext, wanted: TraitReference, span: Span): TraitReference | null {
  const { selfType } = wanted;
  const object = selfType.kind === "pointer" ? selfType.target : selfType;
  if (object.kind === "traitObject") {
    return withSupertraits({ ...object, selfType }).find(({ trait }) => trait === wanted.trait) ?? null;
  }
  const key = referenceKey(wanted);
  const assumed = assumptionsOf(context.environment.generics).find(({ reference }) => referenceKey(reference) === key);
  if (!assumed) return null;
  return substituteReference(assumed.reference, {
    type: (type) => writtenType(context, type, span),
    region: (region) => writtenRegion(context, region, span),
  });
}
