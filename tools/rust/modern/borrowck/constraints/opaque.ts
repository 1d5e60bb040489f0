/** The types behind a function's `impl Trait`: they must meet its bounds, and use only the regions that it captures. */
import type { Span } from "../../../common/span.ts";
import { capturedArgsOf, itemBoundsOf } from "../../collect/collect.ts";
import type { OpaqueDef } from "../../hir/hir.ts";
import { childrenOf } from "../../types/children.ts";
import type { Context } from "../../types/context.ts";
import { type Folder, foldChildren, foldPredicate, keepRegion, substitutePredicate } from "../../types/fold.ts";
import { type GenericArg, HAS_FREE_REGION, HAS_OPAQUE, type Type, type TypeOf } from "../../types/type.ts";
import { reachableFrom, reachingAny } from "../regions/blame.ts";
import {
  addConstraint,
  BODY_ID,
  isUniversal,
  type RegionId,
  type Regions,
  regionsIn,
  renumber,
  STATIC_ID,
} from "../regions/graph.ts";
import { isKnownToOutlive } from "../regions/outlives.ts";
import { demandsOf } from "../regions/solve.ts";
import { requirePredicate } from "./predicates.ts";

export interface HiddenType {
  opaque: TypeOf<"opaque">;
  type: Type;
  /** The returned value that decides it. */
  span: Span;
}

/** Replaces the function's own opaque types in its result by the types behind them, and proves their bounds. */
export function revealOwnOpaqueTypes(
  regions: Regions,
  output: Type,
  erased: ReadonlyMap<OpaqueDef, Type>,
  span: Span,
): { output: Type; hidden: HiddenType[] } {
  const found = new Map<OpaqueDef, HiddenType>();
  const folder: Folder = {
    type: (type) => {
      if (!(type.flags & HAS_OPAQUE)) return type;
      const behind = type.kind === "opaque" ? erased.get(type.def) : undefined;
      if (type.kind !== "opaque" || !behind) return foldChildren(type, folder);
      const hidden = found.get(type.def) ?? { opaque: type, type: renumber(regions, behind), span };
      found.set(type.def, hidden);
      return hidden.type;
    },
    region: keepRegion,
  };
  const revealed = folder.type(output);
  // The bounds may name further opaque types, which join the map as the loop runs.
  for (const { opaque } of found.values()) {
    for (const bound of itemBoundsOf(regions.cx, opaque.def)) {
      requirePredicate(regions, foldPredicate(substitutePredicate(bound, opaque.args), folder), {
        category: "predicate",
        span,
      });
    }
  }
  return { output: revealed, hidden: [...found.values()] };
}

/** The regions of a hidden type, without those that a closure or an opaque type in it merely inherits. */
function usedRegions(cx: Context, arg: GenericArg): RegionId[] {
  if (arg.kind === "region" || !(arg.flags & HAS_FREE_REGION)) return regionsIn(arg);
  const inherited = arg.kind === "closure" || arg.kind === "coroutine" ? arg.args.length : 0;
  const parts = arg.kind === "opaque" ? capturedArgsOf(cx, arg) : childrenOf(arg).slice(inherited);
  return parts.flatMap((part) => usedRegions(cx, part));
}

function choicesOf(cx: Context, { opaque }: HiddenType): RegionId[] {
  return [...capturedArgsOf(cx, opaque).flatMap((arg) => (arg.kind === "region" ? regionsIn(arg) : [])), STATIC_ID];
}

function upperBoundsOf(regions: Regions, id: RegionId): RegionId[] {
  return [...reachingAny(regions, [id])].filter((longer) => isUniversal(regions, longer));
}

/** Makes each region of a hidden type outlive the least captured region that fits between its bounds. */
export function chooseCapturedRegions(regions: Regions, hidden: readonly HiddenType[]): void {
  const members = hidden.flatMap((each) =>
    usedRegions(regions.cx, each.type).map((id) => ({ id, each, size: reachableFrom(regions, id).size })),
  );
  // A region is chosen after those that it must outlive.
  for (const { id, each } of members.sort((a, b) => a.size - b.size)) {
    const lower = demandsOf(regions, id);
    const upper = upperBoundsOf(regions, id);
    const outlives = (longer: RegionId, shorter: RegionId): boolean => isKnownToOutlive(regions, longer, shorter);
    const fitting = choicesOf(regions.cx, each).filter(
      (choice) => lower.every((bound) => outlives(choice, bound)) && upper.every((bound) => outlives(bound, choice)),
    );
    const ordered = fitting.filter((choice) =>
      fitting.every((other) => outlives(choice, other) || outlives(other, choice)),
    );
    const least = ordered.find((choice) => ordered.every((other) => outlives(other, choice)));
    addConstraint(regions, id, least ?? BODY_ID, { category: "opaque", span: each.span });
  }
}

/** A universal region that the hidden type uses though its opaque type does not capture it. */
export function uncapturedRegion(regions: Regions, hidden: HiddenType): RegionId | null {
  const choices = choicesOf(regions.cx, hidden);
  for (const id of usedRegions(regions.cx, hidden.type)) {
    const lower = demandsOf(regions, id);
    const isEqualTo = (choice: RegionId): boolean =>
      lower.some((bound) => isKnownToOutlive(regions, bound, choice)) &&
      lower.every((bound) => isKnownToOutlive(regions, choice, bound));
    if (!choices.some(isEqualTo)) return upperBoundsOf(regions, id)[0] ?? lower[0] ?? BODY_ID;
  }
  return null;
}
