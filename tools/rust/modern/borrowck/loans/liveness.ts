/** Where each region is live: at the points from which a local that holds it may still be used or dropped. */
import { at } from "../../diagnostics/diagnostic.ts";
import { type BitSet, hasBit } from "../../mir/dataflow/bit-set.ts";
import { type Point, solveForward, stateBeforeTerminator } from "../../mir/dataflow/dataflow.ts";
import { maybeInitialized } from "../../mir/dataflow/initialization.ts";
import { findSubpath, type MoveData } from "../../mir/dataflow/move-paths.ts";
import type { BlockId, LocalId } from "../../mir/mir.ts";
import type { TypedBody } from "../constraints/state.ts";
import type { RegionId } from "../regions/graph.ts";
import { type Access, type Points, pointsBefore, roleOf } from "./accesses.ts";
import { regionsUsedByDrop, usedRegions } from "./drop-check.ts";

/** A reason for a region to be live. */
export interface Holder {
  local: LocalId;
  role: "use" | "drop";
  /** The points on entry to which the local is live in this role. It is traced only for the holders of a loan. */
  livePoints: () => ReadonlySet<Point>;
}

export interface Liveness {
  holders: Map<RegionId, Holder[]>;
  accessesByLocal: Access[][];
}

export function livenessOf(typed: TypedBody, points: Points, moves: MoveData): Liveness {
  const { cx, regions, body, localTypes } = typed;
  const accessesByLocal: Access[][] = body.locals.map(() => []);
  for (const accesses of points.accesses) {
    for (const access of accesses) at(accessesByLocal, access.place.local).push(access);
  }
  const isInitializedAtEnd = initializationOracle(typed, points, moves);
  const holders = new Map<RegionId, Holder[]>();
  const hold = (ids: readonly RegionId[], local: LocalId, role: Holder["role"]): void => {
    let traced: Set<Point> | null = null;
    const mayEnter = (block: BlockId): boolean => role === "use" || isInitializedAtEnd(local, block);
    const livePoints = (): Set<Point> => {
      traced ??= trace(points, at(accessesByLocal, local), role, mayEnter);
      return traced;
    };
    for (const id of ids) holders.set(id, [...(holders.get(id) ?? []), { local, role, livePoints }]);
  };
  for (const [local, type] of localTypes.entries()) {
    const used = usedRegions(cx, type);
    if (used.length === 0) continue;
    hold(used, local, "use");
    const drop = at(accessesByLocal, local).find((access) => roleOf(access) === "drop");
    if (drop) hold(regionsUsedByDrop(regions, type, { category: "boring", span: drop.span }), local, "drop");
  }
  return { holders, accessesByLocal };
}

/** Tells whether any part of a local may be initialised just before a block's terminator. A moved value is not dropped. */
function initializationOracle(
  { body }: TypedBody,
  points: Points,
  moves: MoveData,
): (local: LocalId, block: BlockId) => boolean {
  const analysis = maybeInitialized(body, moves);
  let entries: BitSet[] | null = null;
  const states: (BitSet | undefined)[] = [];
  return (local, block) => {
    entries ??= solveForward(points, analysis);
    const state = states[block] ?? stateBeforeTerminator(points, analysis, entries, block);
    states[block] = state;
    const root = moves.roots[local];
    return !root || findSubpath(root, (path) => hasBit(state, path.index)) !== null;
  };
}

/** Walks backwards from each use or drop until it meets a definition. */
function trace(
  points: Points,
  accesses: readonly Access[],
  role: Holder["role"],
  mayEnter: (block: BlockId) => boolean,
): Set<Point> {
  const definitions = new Set(accesses.filter((access) => roleOf(access) === "definition").map(({ point }) => point));
  const live = new Set<Point>();
  for (const access of accesses) {
    if (roleOf(access) === role && mayEnter(at(points.blockOf, access.point))) live.add(access.point);
  }
  for (const point of live) {
    const block = at(points.blockOf, point);
    const isBlockStart = points.starts[block] === point;
    for (const before of pointsBefore(points, point)) {
      if (!definitions.has(before) && (!isBlockStart || mayEnter(at(points.blockOf, before)))) live.add(before);
    }
  }
  return live;
}
