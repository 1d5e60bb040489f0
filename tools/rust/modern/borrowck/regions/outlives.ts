/** What `T: 'a` comes to, both where it must be proved and where it may be assumed. */
import { capturedArgsOf, predicatesOf } from "../../collect/collect.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { aliasBounds, isAlias, objectTraits } from "../../traits/traits.ts";
import { childrenOf, walkType } from "../../types/children.ts";
import type { Context } from "../../types/context.ts";
import { ERASE_ALL_REGIONS, foldPredicate, substitutePredicate } from "../../types/fold.ts";
import {
  type GenericArg,
  type GenericArgs,
  HAS_FREE_REGION,
  HAS_PARAM,
  type Predicate,
  type Region,
  type Type,
} from "../../types/type.ts";
import {
  addConstraint,
  BODY_ID,
  type Cause,
  hasEscapingRegion,
  idOf,
  isUniversal,
  liberation,
  type RegionId,
  type Regions,
  regionsIn,
  STATIC_ID,
} from "./graph.ts";

/** What a value of the type may hold. A closure holds its captures, and not the regions of its signature. */
export function contentsOf(cx: Context, type: Type): GenericArgs {
  if (type.kind === "closure" || type.kind === "coroutine") return [type.upvars];
  return type.kind === "opaque" ? capturedArgsOf(cx, type) : childrenOf(type);
}

/** The regions, type parameters and aliases that must each outlive a region for `arg` to do so. */
export function componentsOf(cx: Context, arg: GenericArg, found = new Set<GenericArg>()): Set<GenericArg> {
  if (!(arg.flags & (HAS_FREE_REGION | HAS_PARAM))) return found;
  if (arg.kind === "param" && arg.param.kind === "const") return found;
  if (arg.kind === "region" || arg.kind === "param" || (isAlias(arg) && !hasEscapingRegion(arg))) return found.add(arg);
  for (const part of contentsOf(cx, arg)) componentsOf(cx, part, found);
  return found;
}

/** The regions that an alias outlives by its own declaration. */
export function declaredRegionBounds(cx: Context, alias: Type): RegionId[] {
  return aliasBounds(cx, alias, (bound) => bound.kind === "typeOutlives").flatMap((bound) => {
    const isAboutAlias = bound.kind === "typeOutlives" && bound.type === alias;
    return isAboutAlias ? (idOf(bound.region) ?? []) : [];
  });
}

/** The assumptions about types that differ from `type` in their regions at most. */
export function assumedBounds(regions: Regions, type: Type): Regions["typeBounds"] {
  const erased = ERASE_ALL_REGIONS.type(type);
  return regions.typeBounds.filter((bound) => ERASE_ALL_REGIONS.type(bound.type) === erased);
}

export function requireTypeOutlives(regions: Regions, arg: GenericArg, region: RegionId | null, cause: Cause): void {
  if (region === null) return;
  for (const component of componentsOf(regions.cx, arg)) {
    if (component.kind === "region") addConstraint(regions, idOf(component), region, cause);
    else if (component.kind === "param") regions.typeTests.push({ type: component, region, cause });
    else requireAliasOutlives(regions, component, region, cause);
  }
}

/** An alias outlives a region by a bound or through its arguments. Where only one way is open, it guides inference. */
function requireAliasOutlives(regions: Regions, alias: Type, region: RegionId, cause: Cause): void {
  const declared = declaredRegionBounds(regions.cx, alias);
  const all = new Set([...declared, ...assumedBounds(regions, alias).map((bound) => bound.region)]);
  if (all.size === 0 && (alias.kind === "opaque" || regionsIn(alias).length > 0)) {
    for (const arg of contentsOf(regions.cx, alias)) requireTypeOutlives(regions, arg, region, cause);
  } else if (declared.length > 0 && all.size === 1) addConstraint(regions, at(declared, 0), region, cause);
  else regions.typeTests.push({ type: alias, region, cause });
}

export interface OutlivesRequirement {
  longer: GenericArg;
  shorter: Region;
  /** The type that is well-formed only if it holds. */
  within: Type;
}

export function asOutlives(predicate: Predicate): { longer: GenericArg; shorter: Region } | null {
  if (predicate.kind === "typeOutlives") return { longer: predicate.type, shorter: predicate.region };
  return predicate.kind === "regionOutlives" ? predicate : null;
}

/** What must outlive what for a type to be well-formed, such as `T: 'a` for `&'a T`. */
export function wellFormedOutlives(cx: Context, type: Type): OutlivesRequirement[] {
  const found: OutlivesRequirement[] = [];
  walkType(type, (part) => {
    if (part.kind === "region" || !(part.flags & (HAS_FREE_REGION | HAS_PARAM))) return false;
    const add = (longer: GenericArg, shorter: Region): void => {
      if (!hasEscapingRegion(longer) && !hasEscapingRegion(shorter)) found.push({ longer, shorter, within: part });
    };
    if (part.kind === "ref") add(part.target, part.region);
    if (part.kind === "adt" || part.kind === "projection") {
      for (const predicate of predicatesOf(cx, part.def)) {
        const outlives = asOutlives(predicate) && asOutlives(substitutePredicate(predicate, part.args));
        if (outlives) add(outlives.longer, outlives.shorter);
      }
    }
    if (part.kind === "dyn") for (const bound of selfRegionBounds(cx, part)) add(part.region, bound);
    return part.kind !== "closure" && part.kind !== "coroutine";
  });
  return found;
}

/** The regions that the traits of a `dyn` type require `Self` to outlive. */
function selfRegionBounds(cx: Context, object: Type & { kind: "dyn" }): Region[] {
  return objectTraits(cx, object).flatMap(({ trait, args }) =>
    predicatesOf(cx, trait).flatMap((predicate) => {
      const instantiated = predicate.kind === "typeOutlives" ? substitutePredicate(predicate, args) : null;
      return instantiated?.kind === "typeOutlives" && instantiated.type === object ? [instantiated.region] : [];
    }),
  );
}

export function requireWellFormed(regions: Regions, type: Type, cause: Cause): void {
  for (const { longer, shorter } of wellFormedOutlives(regions.cx, type)) {
    requireTypeOutlives(regions, longer, idOf(shorter), cause);
  }
}

function assumeOutlives(regions: Regions, longer: GenericArg, shorter: Region): void {
  // What outlives every region, as in `for<'a> T: 'a`, outlives `'static`.
  const region = shorter.sort === "bound" && !hasEscapingRegion(longer) ? STATIC_ID : idOf(shorter);
  if (region === null || !isUniversal(regions, region)) return;
  for (const component of componentsOf(regions.cx, longer)) {
    if (component.kind !== "region") {
      regions.typeBounds.push({ type: component, region });
      continue;
    }
    const id = idOf(component);
    if (id !== null && isUniversal(regions, id))
      regions.known.set(id, (regions.known.get(id) ?? new Set()).add(region));
  }
}

/** The implied bounds of a type in a signature, which the caller has shown to be well-formed. */
export function assumeWellFormed(regions: Regions, type: Type): void {
  for (const { longer, shorter } of wellFormedOutlives(regions.cx, type)) assumeOutlives(regions, longer, shorter);
}

export function assumeClauses(regions: Regions): void {
  const folder = liberation(regions);
  for (const clause of regions.env.predicates) {
    const outlives = asOutlives(clause) && asOutlives(foldPredicate(clause, folder));
    if (outlives) assumeOutlives(regions, outlives.longer, outlives.shorter);
  }
}

/** Whether one universal region outlives another by what is declared and implied. */
export function isKnownToOutlive(regions: Regions, longer: RegionId, shorter: RegionId): boolean {
  if (shorter === BODY_ID) return true;
  const reached = new Set([longer]);
  for (const id of reached) {
    if (id === shorter || id === STATIC_ID) return true;
    for (const next of regions.known.get(id) ?? []) reached.add(next);
  }
  return false;
}
