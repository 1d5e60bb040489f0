/**
 * Checks the constraints. A region is the least that they allow: it holds what the regions that it must outlive hold.
 * So a universal region is in error if a chain leads from it to one that it is not known to outlive.
 */
import { at } from "../../diagnostics/diagnostic.ts";
import { isAlias } from "../../traits/traits.ts";
import type { GenericArg, Type } from "../../types/type.ts";
import { reachableFrom } from "./blame.ts";
import {
  addConstraint,
  BODY_ID,
  idOf,
  isUniversal,
  type RegionId,
  type Regions,
  regionsIn,
  STATIC_ID,
  type TypeTest,
} from "./graph.ts";
import { assumedBounds, componentsOf, contentsOf, declaredRegionBounds, isKnownToOutlive } from "./outlives.ts";

export interface Violation {
  longer: RegionId;
  shorter: RegionId;
}

export function universalIds(regions: Regions): RegionId[] {
  return regions.variables.flatMap((info, id) => (info.kind === "universal" ? [id] : []));
}

/** The universal regions that a region must outlive, in the order of their declaration. */
export function universalsIn(regions: Regions, id: RegionId): RegionId[] {
  return [...reachableFrom(regions, id)].filter((reached) => isUniversal(regions, reached)).sort((a, b) => a - b);
}

/** A region that was made before a placeholder cannot name it, so only `'static` lets it outlive the placeholder. */
export function liftOverPlaceholders(regions: Regions): void {
  const { variables, outgoing } = regions;
  if (!variables.some(({ kind }) => kind === "placeholder")) return;
  const incoming: RegionId[][] = outgoing.map(() => []);
  for (const { longer, shorter } of outgoing.flat()) at(incoming, shorter).push(longer);
  for (const [placeholder, info] of variables.entries()) {
    if (info.kind !== "placeholder") continue;
    const reached = new Set([placeholder]);
    for (const id of reached) {
      if (id >= placeholder) for (const longer of at(incoming, id)) reached.add(longer);
      else if (at(variables, id).kind !== "placeholder") addConstraint(regions, id, STATIC_ID, info.cause);
    }
  }
}

/** A placeholder may be any region, so nothing may ask it to outlive another. */
export function placeholderViolations(regions: Regions): Violation[] {
  return regions.variables.flatMap((info, longer) => {
    if (info.kind !== "placeholder") return [];
    const isForeign = (id: RegionId): boolean =>
      id < longer || (id > longer && at(regions.variables, id).kind !== "existential");
    const shorter = [...reachableFrom(regions, longer)].find(isForeign);
    return shorter === undefined ? [] : [{ longer, shorter }];
  });
}

export function universalViolations(regions: Regions): Violation[] {
  return universalIds(regions).flatMap((longer) => {
    if (longer === STATIC_ID || longer === BODY_ID) return [];
    const unproven = universalsIn(regions, longer).filter((shorter) => !isKnownToOutlive(regions, longer, shorter));
    return unproven.map((shorter) => ({ longer, shorter }));
  });
}

/** The universal regions that a type test's type must outlive. A placeholder counts as `'static`. */
export function demandsOf(regions: Regions, id: RegionId): RegionId[] {
  const reached = [...reachableFrom(regions, id)];
  if (reached.some((each) => at(regions.variables, each).kind === "placeholder")) return [STATIC_ID];
  return reached.filter((each) => each !== BODY_ID && isUniversal(regions, each));
}

function outlivesUniversal(regions: Regions, id: RegionId, demand: RegionId): boolean {
  return universalsIn(regions, id).some((held) => isKnownToOutlive(regions, held, demand));
}

export function areEqual(regions: Regions, a: RegionId, b: RegionId): boolean {
  const covers = (longer: RegionId, shorter: RegionId): boolean =>
    demandsOf(regions, shorter).every((demand) => outlivesUniversal(regions, longer, demand));
  return a === b || (covers(a, b) && covers(b, a));
}

function haveEqualRegions(regions: Regions, assumed: Type, type: Type): boolean {
  const [left, right] = [regionsIn(assumed), regionsIn(type)];
  return left.length !== right.length || left.every((id, index) => areEqual(regions, id, at(right, index)));
}

export function componentOutlives(regions: Regions, component: GenericArg, demands: readonly RegionId[]): boolean {
  const meetsDemands = (id: RegionId): boolean => demands.every((demand) => outlivesUniversal(regions, id, demand));
  if (component.kind === "region") {
    const id = idOf(component);
    return id === null || meetsDemands(id);
  }
  const assumed = assumedBounds(regions, component).filter(({ type }) => haveEqualRegions(regions, type, component));
  if (assumed.some(({ region }) => meetsDemands(region))) return true;
  if (!isAlias(component)) return false;
  if (declaredRegionBounds(regions.cx, component).some(meetsDemands)) return true;
  const parts = contentsOf(regions.cx, component).flatMap((arg) => [...componentsOf(regions.cx, arg)]);
  return parts.every((part) => componentOutlives(regions, part, demands));
}

export function failedTypeTests(regions: Regions): TypeTest[] {
  return regions.typeTests.filter(({ type, region }) => {
    const demands = demandsOf(regions, region);
    return demands.length > 0 && !componentOutlives(regions, type, demands);
  });
}
