/** Follows chains of constraints, and picks the link that best explains a chain to a reader. */
import { visibleSpan } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { type Category, type Cause, type Constraint, type RegionId, type Regions, STATIC_ID } from "./graph.ts";

/** The regions that `from` must outlive, itself included, nearest first. */
export function reachableFrom(regions: Regions, from: RegionId): Set<RegionId> {
  const reached = new Set([from]);
  for (const id of reached) for (const { shorter } of at(regions.outgoing, id)) reached.add(shorter);
  return reached;
}

/** The regions that must outlive one of `targets`, those included. */
export function reachingAny(regions: Regions, targets: readonly RegionId[]): Set<RegionId> {
  const incoming: RegionId[][] = regions.outgoing.map(() => []);
  for (const constraints of regions.outgoing) {
    for (const { longer, shorter } of constraints) at(incoming, shorter).push(longer);
  }
  const reached = new Set(targets);
  for (const id of reached) for (const longer of at(incoming, id)) reached.add(longer);
  return reached;
}

function bySourceOrder(a: Constraint, b: Constraint): number {
  return visibleSpan(a.cause.span).start - visibleSpan(b.cause.span).start;
}

/** A shortest chain of constraints by which `from` must outlive `to`. Of several, it is the first in the source. */
export function constraintPath(regions: Regions, from: RegionId, to: RegionId): Constraint[] {
  const arrivals = new Map<RegionId, Constraint | null>([[from, null]]);
  for (const id of arrivals.keys()) {
    if (id === to) break;
    for (const constraint of at(regions.outgoing, id).toSorted(bySourceOrder)) {
      if (!arrivals.has(constraint.shorter)) arrivals.set(constraint.shorter, constraint);
    }
  }
  const path: Constraint[] = [];
  for (let step = arrivals.get(to); step; step = arrivals.get(step.longer)) path.unshift(step);
  return path;
}

/** The lower the number, the more a constraint of this kind tells a reader. */
const DULLNESS: Record<Category, number> = {
  return: 0,
  constant: 2,
  annotation: 2,
  cast: 2,
  argument: 2,
  assignment: 2,
  upvar: 2,
  usage: 2,
  genericArgument: 3,
  predicate: 4,
  opaque: 4,
  boring: 5,
  internal: 6,
};

/** Of the most telling links, the one nearest to the chain's end. Null for an empty chain. */
export function blame(path: readonly Constraint[]): Cause | null {
  let best: Cause | null = null;
  // A value that is returned as `impl Trait` is the hidden type itself, so its return relates no regions.
  const isHidden = path.some(({ cause }) => cause.category === "opaque");
  // A `dyn` type is `'static` unless it says otherwise, which is easy to overlook.
  const endsInStatic = path.at(-1)?.shorter === STATIC_ID;
  const dullness = ({ category }: Cause): number => (category === "cast" && endsInStatic ? 1 : DULLNESS[category]);
  for (const { cause } of path) {
    if (isHidden && cause.category === "return" && !cause.isFromClosure) continue;
    if (!best || dullness(cause) <= dullness(best)) best = cause;
  }
  return best;
}
