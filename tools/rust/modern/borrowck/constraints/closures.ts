/** A closure cannot know how the regions around it relate, so it hands what it needs of them to its creator. */
import { at } from "../../diagnostics/diagnostic.ts";
import type { ClosureDef } from "../../hir/hir.ts";
import { freeRegionFolder } from "../../types/fold.ts";
import { ERASED, STATIC } from "../../types/intern.ts";
import type { Region, Type } from "../../types/type.ts";
import { blame, constraintPath } from "../regions/blame.ts";
import {
  idOf,
  isExternal,
  type RegionId,
  type Regions,
  regionOf,
  regionsIn,
  requireOutlives,
  STATIC_ID,
  type TypeTest,
} from "../regions/graph.ts";
import { isKnownToOutlive, requireTypeOutlives } from "../regions/outlives.ts";
import { areEqual, demandsOf, universalIds, type Violation } from "../regions/solve.ts";
import type { ClosureRequirement, ExternalRegion, TypedBody } from "./state.ts";

function asExternal({ regions, signature }: TypedBody, id: RegionId): ExternalRegion {
  const info = at(regions.variables, id);
  if (id === STATIC_ID) return "static";
  if (info.kind === "universal" && info.param) return info.param;
  return signature.selfType ? regionsIn(signature.selfType).indexOf(id) : -1;
}

function externalIds(regions: Regions): RegionId[] {
  return universalIds(regions).filter((id) => id !== STATIC_ID && isExternal(regions, id));
}

/** The shortest external regions that are known to outlive a region of the closure, or else `'static`. */
function externalUpperBounds(regions: Regions, id: RegionId): RegionId[] {
  if (isExternal(regions, id)) return [id];
  const bounds = externalIds(regions).filter((external) => isKnownToOutlive(regions, external, id));
  const isLonger = (a: RegionId, b: RegionId): boolean =>
    isKnownToOutlive(regions, a, b) && !isKnownToOutlive(regions, b, a);
  const shortest = bounds.filter((bound) => !bounds.some((other) => isLonger(bound, other)));
  return shortest.length > 0 ? shortest : [STATIC_ID];
}

/** Null if the longer region is the closure's own, so that no creator could help. */
export function propagateViolation(typed: TypedBody, { longer, shorter }: Violation): ClosureRequirement[] | null {
  const { regions, body } = typed;
  if (body.owner.kind !== "closure") return null;
  const lower = externalIds(regions).find((external) => isKnownToOutlive(regions, longer, external));
  const subject = isExternal(regions, longer) ? longer : lower;
  if (subject === undefined) return null;
  const cause = blame(constraintPath(regions, longer, shorter)) ?? { category: "boring", span: body.span };
  return externalUpperBounds(regions, shorter).map((bound) => ({
    longer: asExternal(typed, subject),
    shorter: asExternal(typed, bound),
    cause: { ...cause, isFromClosure: true },
  }));
}

export function propagateTypeTest(typed: TypedBody, { type, region, cause }: TypeTest): ClosureRequirement[] | null {
  const { regions, body } = typed;
  if (body.owner.kind !== "closure") return null;
  const translation = new Map<RegionId, ExternalRegion>();
  for (const id of regionsIn(type)) {
    const external = externalIds(regions).find((candidate) => areEqual(regions, candidate, id));
    if (external !== undefined) translation.set(id, asExternal(typed, external));
  }
  const bounds = demandsOf(regions, region).flatMap((demand) => externalUpperBounds(regions, demand));
  return bounds.map((bound) => ({
    longer: { type, regions: translation },
    shorter: asExternal(typed, bound),
    cause: { ...cause, isFromClosure: true },
  }));
}

/** `type` is the closure's type in its creator, or null for a `const` block. */
export function applyRequirements(typed: TypedBody, def: ClosureDef, type: Type | null): void {
  const { regions } = typed;
  const positions = type ? regionsIn(type) : [];
  const translate = (external: ExternalRegion | undefined): Region => {
    if (external === "static") return STATIC;
    if (typeof external === "object") return regions.named.get(external) ?? ERASED;
    const id = external === undefined ? undefined : positions[external];
    return id === undefined ? ERASED : regionOf(id);
  };
  for (const { longer, shorter, cause } of typed.requirementsOf(def)) {
    if (typeof longer !== "object" || !("regions" in longer)) {
      requireOutlives(regions, translate(longer), translate(shorter), cause);
      continue;
    }
    const folder = freeRegionFolder((region) =>
      region.sort === "variable" ? translate(longer.regions.get(region.index)) : region,
    );
    requireTypeOutlives(regions, folder.type(longer.type), idOf(translate(shorter)), cause);
  }
}
