/** The regions that a type mentions and does not itself bind. */
import type { Span } from "../../../../common/span.ts";
import { substituteSignature, substitutionOf } from "../../../types/substitute.ts";
import { mapParts, mapSignature, partsOf, type TypeMapper } from "../../../types/traverse.ts";
import type { Region, Signature, Type } from "../../../types/type.ts";
import { type Cause, type Lifetimes, lifetimeOf, openLifetime, requireOutlives } from "./lifetimes.ts";

/** The regions on the type itself, and not on a type within it. */
function ownRegionsOf(type: Type): Region[] {
  switch (type.kind) {
    case "pointer":
      return type.sigil === "borrowed" ? [type.region] : [];
    case "function":
      return type.sigil === "stack" ? [type.region] : [];
    case "adt":
    case "traitObject":
      return type.regions;
    default:
      return [];
  }
}

/** Only these are remembered: they are shared, while a type with regions is made anew for each use. */
const withoutRegions = new WeakSet<Type>();

/** Whether a type mentions any region. Most do not, and region inference skips them. */
export function hasRegions(type: Type): boolean {
  if (type.kind === "pointer") return type.sigil === "borrowed" || hasRegions(type.target);
  if (ownRegionsOf(type).length > 0) return true;
  const parts = partsOf(type);
  if (parts.length === 0 || withoutRegions.has(type)) return false;
  if (parts.some(hasRegions)) return true;
  withoutRegions.add(type);
  return false;
}

export function mapFreeRegions(root: Type, change: (region: Region) => Region): Type {
  const mapperWithin = (bound: Region[]): TypeMapper => {
    const region = (found: Region): Region => (bound.includes(found) ? found : change(found));
    const mapper: TypeMapper = {
      region,
      type: (type: Type): Type => {
        if (!hasRegions(type)) return type;
        if (type.kind !== "function") return mapParts(type, mapper);
        const signature = mapSignature(type.signature, mapperWithin([...bound, ...type.signature.boundRegions]));
        return { ...type, region: type.sigil === "stack" ? region(type.region) : type.region, signature };
      },
    };
    return mapper;
  };
  return hasRegions(root) ? mapperWithin([]).type(root) : root;
}

/** The same type, with a lifetime to be inferred wherever it has a region. */
export function freshType(lifetimes: Lifetimes, type: Type, origin: Span | null = null): Type {
  return mapFreeRegions(type, () => openLifetime(lifetimes, origin));
}

/** The signature with a region in place of each that it binds. */
export function instantiateSignature(signature: Signature, regions: Region[]): Signature {
  if (regions.length === 0) return signature;
  const substitution = substitutionOf({ regions: signature.boundRegions, parameters: [] }, [], regions);
  return { ...substituteSignature(signature, substitution), boundRegions: [] };
}

/** Visits each region with the one that it must outlive: that of the nearest pointer around it, or else `outermost`. */
export function forEachNesting(
  type: Type,
  outermost: Region,
  visit: (inner: Region, outer: Region) => void,
  encloses: (region: Region) => boolean,
): void {
  if (!hasRegions(type)) return;
  const own = ownRegionsOf(type);
  for (const region of own) visit(region, outermost);
  const outer = (type.kind === "pointer" ? own.find(encloses) : undefined) ?? outermost;
  for (const part of partsOf(type)) forEachNesting(part, outer, visit, encloses);
}

/** A value of the type has to stay usable for all of `minimum`. */
export function requireValidFor(lifetimes: Lifetimes, type: Type, minimum: Region, cause: Cause): void {
  if (!hasRegions(type)) return;
  const nested: Cause = { reason: { kind: "nested" }, span: cause.span };
  // What a closure's caller passes is well formed, but no lifetime outside the closure can be compared with its own.
  const encloses = (region: Region): boolean => {
    const lifetime = lifetimeOf(lifetimes, region);
    return lifetime !== null && !(lifetime.extent?.kind === "free" && lifetime.extent.scope.parent);
  };
  const visit = (inner: Region, outer: Region): void =>
    requireOutlives(lifetimes, inner, outer, outer === minimum ? cause : nested);
  forEachNesting(type, minimum, visit, encloses);
}

/** The value may hold no reference that ever expires. What a function takes and gives is not held by it. */
export function requireStatic(lifetimes: Lifetimes, type: Type, cause: Cause): void {
  if (!hasRegions(type) || type.kind === "traitObject") return;
  for (const region of ownRegionsOf(type)) requireOutlives(lifetimes, region, lifetimes.static, cause);
  if (type.kind === "function") return;
  for (const part of partsOf(type)) requireStatic(lifetimes, part, cause);
}
