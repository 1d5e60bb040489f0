/** The loans of a body, and the points at which each is in force: from its borrow for as long as its region is live. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { type Point, terminatorPoint } from "../../mir/dataflow/dataflow.ts";
import type { BorrowKind, LocalId, MirBody, Place } from "../../mir/mir.ts";
import { placeType } from "../../mir/places.ts";
import type { TypedBody } from "../constraints/state.ts";
import { reachableFrom } from "../regions/blame.ts";
import { isUniversal, type RegionId } from "../regions/graph.ts";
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
  /** By point, the loans in force on entry to it that it could conflict with, in the order of their borrows. */
  inForce: Map<Point, Loan[]>;
  activatedAt: Map<Point, Loan[]>;
}

/** What lies behind a shared reference or a raw pointer is not affected by anything done to that pointer. */
function isBehindCopiablePointer(body: MirBody, place: Place): boolean {
  return place.projections.some((step, index) => {
    const base = placeType(body, place, index);
    return step.kind === "deref" && (base.kind === "pointer" || (base.kind === "ref" && !base.mutable));
  });
}

function gatherLoans(typed: TypedBody, points: Points, liveness: Liveness): Loan[] {
  return [...typed.borrowRegions].flatMap(([point, region]) => {
    const statement = statementAt(points, point);
    if (statement?.kind !== "assign" || statement.value.kind !== "ref") return [];
    const { borrow: kind, place } = statement.value;
    if (isBehindCopiablePointer(typed.body, place)) return [];
    const holder = statement.place.local;
    const firstUse = at(liveness.accessesByLocal, holder).find((access) => roleOf(access) === "use");
    const activation = kind === "twoPhase" ? (firstUse?.point ?? -1) : null;
    return [{ kind, place, region, point, span: statement.span, holder, activation, reserved: new Set<Point>() }];
  });
}

/** Sets of points, one at a time. A point is in the current set if it bears the current mark, so none is ever cleared. */
interface Marks {
  byPoint: Int32Array;
  current: number;
}

interface Tracer {
  typed: TypedBody;
  points: Points;
  liveness: Liveness;
  live: Marks;
  reached: Marks;
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function loansOf(typed: TypedBody, points: Points, liveness: Liveness): Loans {
  const all = gatherLoans(typed, points, liveness);
  const loans: Loans = { inForce: new Map(), activatedAt: new Map() };
  const activationsByLocal = new Map<LocalId, Point[]>();
  for (const loan of all) {
    const { activation } = loan;
    if (activation === null) continue;
    append(loans.activatedAt, activation, loan);
    append(activationsByLocal, loan.place.local, activation);
  }
  const marks = (): Marks => ({ byPoint: new Int32Array(points.pointCount), current: 0 });
  const tracer: Tracer = { typed, points, liveness, live: marks(), reached: marks() };
  const exits = points.successors.flatMap((next, block) => (next.length === 0 ? [terminatorPoint(points, block)] : []));
  for (const loan of all) {
    traceScope(tracer, loan);
    const uses = at(liveness.accessesByLocal, loan.place.local).map(({ point }) => point);
    const activations = activationsByLocal.get(loan.place.local) ?? [];
    for (const point of new Set([...uses, ...activations, ...exits])) {
      if (tracer.reached.byPoint[point] === tracer.reached.current) append(loans.inForce, point, loan);
    }
  }
  return loans;
}

/** Marks the points at which a region is live. Tells whether it is live everywhere, because it must outlive the body. */
function markLivePoints({ typed: { regions }, liveness, live }: Tracer, region: RegionId): boolean {
  const outlived = [...reachableFrom(regions, region)];
  if (outlived.some((id) => isUniversal(regions, id))) return true;
  live.current++;
  for (const id of outlived) {
    for (const holder of liveness.holders.get(id) ?? []) {
      for (const point of holder.livePoints()) live.byPoint[point] = live.current;
    }
  }
  return false;
}

/** Leaves the points at which the loan is in force marked as reached. */
function traceScope(tracer: Tracer, loan: Loan): void {
  const { typed, points, liveness, live, reached } = tracer;
  const isLiveEverywhere = markLivePoints(tracer, loan.region);
  // After an assignment to the borrowed place, or to a pointer on the way to it, the path no longer names what is lent.
  const ends = new Set<Point>();
  for (const { action, place, point } of at(liveness.accessesByLocal, loan.place.local)) {
    if (action !== "assign" && action !== "callResult" && action !== "storageDead") continue;
    if (placesOverlap(typed, loan.place, place, "deep", false)) ends.add(point);
  }
  const spread = (stop: Point | null): Point[] => {
    reached.current++;
    const queue = [loan.point];
    for (const point of queue) {
      if (ends.has(point)) continue;
      for (const next of pointsAfter(points, point)) {
        const isLive = isLiveEverywhere || live.byPoint[next] === live.current;
        if (next === stop || !isLive || reached.byPoint[next] === reached.current) continue;
        reached.byPoint[next] = reached.current;
        queue.push(next);
      }
    }
    return queue.slice(1);
  };
  if (loan.activation !== null) loan.reserved = new Set(spread(loan.activation));
  spread(null);
}
