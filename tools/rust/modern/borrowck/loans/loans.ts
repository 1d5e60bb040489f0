/** The loans of a body, and the points at which each is in force: from its borrow for as long as its region is live. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { Point } from "../../mir/dataflow/dataflow.ts";
import type { BorrowKind, LocalId, MirBody, Place } from "../../mir/mir.ts";
import { placeType } from "../../mir/places.ts";
import type { TypedBody } from "../constraints/state.ts";
import { reachableFrom } from "../regions/blame.ts";
import type { RegionId } from "../regions/graph.ts";
import { type Points, pointsAfter, roleOf, statementAt } from "./accesses.ts";
import type { Liveness } from "./liveness.ts";
import { placesOverlap } from "./overlap.ts";

export interface Loan {
  kind: BorrowKind;
  place: Place;
  region: RegionId;
  point: Point;
  span: Span;
  /** The local that the reference is first stored in. */
  holder: LocalId;
  /** Of a two-phase borrow: the first use of the reference, and the points before it, at which the loan only reserves. */
  activation: Point | null;
  reserved: Set<Point>;
}

export interface Loans {
  /** By point, the loans in force on entry to it, in the order of their borrows. */
  inForce: (Loan[] | undefined)[];
  activatedAt: Map<Point, Loan[]>;
}

/** What lies behind a shared reference or a raw pointer is not affected by anything done to that pointer. */
function isBehindCopiablePointer(body: MirBody, place: Place): boolean {
  return place.projections.some((step, index) => {
    const base = placeType(body, place, index);
    return step.kind === "deref" && (base.kind === "pointer" || (base.kind === "ref" && !base.mutable));
  });
}

export function loansOf(typed: TypedBody, points: Points, liveness: Liveness): Loans {
  const loans: Loans = { inForce: [], activatedAt: new Map() };
  for (const [point, region] of typed.borrowRegions) {
    const statement = statementAt(points, point);
    if (statement?.kind !== "assign" || statement.value.kind !== "ref") continue;
    const { borrow: kind, place } = statement.value;
    if (isBehindCopiablePointer(typed.body, place)) continue;
    const holder = statement.place.local;
    const firstUse = at(liveness.accessesByLocal, holder).find((access) => roleOf(access) === "use");
    const activation = kind === "twoPhase" ? (firstUse?.point ?? -1) : null;
    const loan: Loan = { kind, place, region, point, span: statement.span, holder, activation, reserved: new Set() };
    if (activation !== null) loans.activatedAt.set(activation, [...(loans.activatedAt.get(activation) ?? []), loan]);
    for (const reached of scopeOf(typed, points, liveness, loan)) {
      const inForce = loans.inForce[reached];
      if (inForce) inForce.push(loan);
      else loans.inForce[reached] = [loan];
    }
  }
  return loans;
}

/** Null if the region is live everywhere, because it must outlive the body. */
function liveRangesOf({ regions }: TypedBody, liveness: Liveness, region: RegionId): ReadonlySet<Point>[] | null {
  const outlived = [...reachableFrom(regions, region)];
  if (outlived.some((id) => at(regions.variables, id).kind === "universal")) return null;
  return [...new Set(outlived.flatMap((id) => liveness.holders.get(id) ?? []).map((holder) => holder.livePoints()))];
}

function scopeOf(typed: TypedBody, points: Points, liveness: Liveness, loan: Loan): Set<Point> {
  const ranges = liveRangesOf(typed, liveness, loan.region);
  const isLive = (point: Point): boolean => !ranges || ranges.some((range) => range.has(point));
  // After an assignment to the borrowed place, or to a pointer on the way to it, the path no longer names what is lent.
  const ends = new Set<Point>();
  for (const { action, place, point } of at(liveness.accessesByLocal, loan.place.local)) {
    if (action !== "assign" && action !== "callResult" && action !== "storageDead") continue;
    if (placesOverlap(typed, loan.place, place, "deep", false)) ends.add(point);
  }
  const spread = (into: Set<Point>, stop: Point | null): Set<Point> => {
    const enterAfter = (point: Point): void => {
      if (ends.has(point)) return;
      for (const next of pointsAfter(points, point)) if (next !== stop && isLive(next)) into.add(next);
    };
    enterAfter(loan.point);
    for (const point of into) enterAfter(point);
    return into;
  };
  if (loan.activation !== null) spread(loan.reserved, loan.activation);
  return spread(new Set(), null);
}
