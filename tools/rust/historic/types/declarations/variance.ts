/** How the subtypes of a struct, enum or trait follow from those of its arguments. */
import type { AdtDefinition, TraitDefinition } from "../../resolve/definitions.ts";
import { partsOf } from "../traverse.ts";
import type { Region, Signature, Type } from "../type.ts";
import { ownParametersOf } from "./context.ts";
import { constructorsOf, fieldsOf } from "./fields.ts";
import { languageNameOf } from "./language-items.ts";
import { signatureOf } from "./signatures.ts";

/** A longer lifetime counts as a subtype of a shorter one, so `&'a T` is covariant in `'a`. */
export type Variance = "covariant" | "contravariant" | "invariant" | "bivariant";

/** One entry per parameter of the definition's own. */
export interface Variances {
  regions: Variance[];
  types: Variance[];
}

type Nominal = AdtDefinition | TraitDefinition;

/** The original compiler ordered lifetimes the other way round, hence the crossed names. */
const MARKERS: Record<string, Variance> = {
  covariant_type: "covariant",
  contravariant_type: "contravariant",
  invariant_type: "invariant",
  covariant_lifetime: "contravariant",
  contravariant_lifetime: "covariant",
  invariant_lifetime: "invariant",
  unsafe: "invariant",
};

/** The variance of a position of variance `inner`, inside one of variance `outer`. */
export function composeVariance(outer: Variance, inner: Variance): Variance {
  if (outer === "bivariant" || inner === "bivariant") return "bivariant";
  if (outer === "invariant" || inner === "invariant") return "invariant";
  return outer === inner ? "covariant" : "contravariant";
}

function meet(left: Variance, right: Variance): Variance {
  if (left === "bivariant" || left === right) return right;
  return right === "bivariant" ? left : "invariant";
}

const settled = new WeakMap<Nominal, Variances>();

export function variancesOf(definition: Nominal): Variances {
  const known = settled.get(definition);
  if (known) return known;
  // Definitions may mention each other, so all that are met start as unused and are refined together.
  const estimates = new Map<Nominal, Variances>();
  const estimateOf = (other: Nominal): Variances => {
    const estimate = settled.get(other) ?? estimates.get(other) ?? initialVariances(other);
    if (!settled.has(other)) estimates.set(other, estimate);
    return estimate;
  };
  const result = estimateOf(definition);
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const [other, estimate] of estimates) hasChanged = refine(other, estimate, estimateOf) || hasChanged;
  }
  for (const [other, estimate] of estimates) settled.set(other, estimate);
  return result;
}

function initialVariances(definition: Nominal): Variances {
  const { regions, parameters } = ownParametersOf(definition);
  const initial = MARKERS[languageNameOf(definition) ?? ""] ?? "bivariant";
  return { regions: regions.map(() => initial), types: parameters.map(() => initial) };
}

/** Narrows `estimate` by each use of a parameter, and says whether that changed it. */
function refine(definition: Nominal, estimate: Variances, estimateOf: (other: Nominal) => Variances): boolean {
  const declared = ownParametersOf(definition);
  if (declared.regions.length + declared.parameters.length === 0) return false;
  let hasChanged = false;
  const use = <Key>(keys: Key[], variances: Variance[], key: Key, variance: Variance): void => {
    const index = keys.indexOf(key);
    const before = variances[index];
    if (!before) return;
    variances[index] = meet(before, variance);
    hasChanged ||= variances[index] !== before;
  };
  const useRegion = (region: Region, variance: Variance): void =>
    use<Region>(declared.regions, estimate.regions, region, variance);
  const useSignature = (signature: Signature, variance: Variance): void => {
    for (const { type } of signature.parameters) useType(type, composeVariance(variance, "contravariant"));
    useType(signature.result, variance);
  };
  const useType = (type: Type, variance: Variance): void => {
    if (type.kind === "parameter") {
      use(declared.parameters, estimate.types, type.definition, variance);
    } else if (type.kind === "pointer") {
      // The compiler overlooked the lifetime of an object here, and its own library depended on that.
      const isOverlooked = type.target.kind === "traitObject";
      if (!isOverlooked) useRegion(type.region, variance);
      const isWritable = type.mutability === "mutable" && !isOverlooked;
      useType(type.target, isWritable ? composeVariance(variance, "invariant") : variance);
    } else if (type.kind === "function") {
      useRegion(type.region, variance);
      useSignature(type.signature, variance);
    } else if (type.kind === "adt" || type.kind === "traitObject") {
      const inner = estimateOf(type.kind === "adt" ? type.definition : type.trait);
      const at = (variances: Variance[], index: number): Variance =>
        composeVariance(variance, variances[index] ?? "invariant");
      for (const [index, region] of type.regions.entries()) useRegion(region, at(inner.regions, index));
      for (const [index, argument] of type.arguments.entries()) useType(argument, at(inner.types, index));
    } else {
      for (const part of partsOf(type)) useType(part, variance);
    }
  };
  if (definition.kind === "trait") {
    for (const method of definition.methods) useSignature(signatureOf(method), "covariant");
  } else {
    for (const field of constructorsOf(definition).flatMap(fieldsOf)) useType(field.type, "covariant");
  }
  return hasChanged;
}
