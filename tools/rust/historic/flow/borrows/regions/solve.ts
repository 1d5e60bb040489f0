/** Makes every open lifetime as short as its constraints allow, and finds a constraint that this breaks. */
import { covers, type Extent, joinExtents } from "./extents.ts";
import type { Constraint, Lifetime, Lifetimes } from "./lifetimes.ts";

/** Something that lasts for `available` is needed for `needed`. */
export interface Violation {
  available: Extent;
  needed: Extent;
  /** The constraint whose longer side is `available`. */
  limit: Constraint;
  /** The constraint whose shorter side is `needed`. */
  demand: Constraint;
  /** The constraints that lead from `limit` to `demand` through inferred lifetimes. */
  chain: Constraint[];
}

export function solve(lifetimes: Lifetimes): Violation[] {
  raiseAll(lifetimes);
  const broken = lifetimes.constraints.filter(
    ({ longer, shorter }) =>
      longer.isFixed && longer.extent && shorter.extent && !covers(longer.extent, shorter.extent),
  );
  if (broken.length === 0) return [];
  const below = indexBy(lifetimes, "longer");
  // A borrow that outlives its owner is often only the consequence of a type that does not fit.
  const isOwner = (constraint: Constraint): number => Number(constraint.cause.reason.kind === "owner");
  const violations: Violation[] = [];
  for (const limit of broken.sort((left, right) => isOwner(left) - isOwner(right))) {
    const violation = violationOf(limit, below);
    if (violation) violations.push(violation);
  }
  return violations;
}

/** By the id of a lifetime: the constraints that have it on the given side. */
function indexBy({ all, constraints }: Lifetimes, side: "longer" | "shorter"): Constraint[][] {
  const index = all.map((): Constraint[] => []);
  for (const constraint of constraints) index[constraint[side].id]?.push(constraint);
  return index;
}

/** A lifetime only ever moves outward, so it is raised at most once per level of nesting. */
function raiseAll(lifetimes: Lifetimes): void {
  const above = indexBy(lifetimes, "shorter");
  const pending = lifetimes.all.filter((lifetime) => lifetime.isFixed);
  for (let shorter = pending.pop(); shorter?.extent; shorter = pending.pop()) {
    for (const { longer } of above[shorter.id] ?? []) {
      if (longer.isFixed) continue;
      const extent = longer.extent ? joinExtents(longer.extent, shorter.extent) : shorter.extent;
      if (extent === longer.extent) continue;
      longer.extent = extent;
      pending.push(longer);
    }
  }
}

/** Null if each demand fits by itself, and only their join, which is an overestimate, does not. */
function violationOf(limit: Constraint, below: Constraint[][]): Violation | null {
  const available = limit.longer.extent;
  if (!available) return null;
  const reachedBy = new Map<Lifetime, Constraint>();
  const queue = [limit];
  let best: { demand: Constraint; needed: Extent } | null = null;
  for (const constraint of queue) {
    const { shorter } = constraint;
    const needed = shorter.extent;
    if (!needed || covers(available, needed) || reachedBy.has(shorter)) continue;
    if (shorter.isFixed) {
      if (!best || rankOf(constraint) < rankOf(best.demand)) best = { demand: constraint, needed };
      continue;
    }
    reachedBy.set(shorter, constraint);
    for (const next of below[shorter.id] ?? []) queue.push(next);
  }
  if (!best) return null;
  const chain: Constraint[] = [];
  for (let link: Constraint | undefined = best.demand; link; link = reachedBy.get(link.longer)) chain.push(link);
  return { ...best, available, limit, chain: chain.reverse() };
}

/** Lower explains more. A bound comes last, since it is to blame only for what would be right without it. */
function rankOf({ shorter, cause }: Constraint): number {
  if (cause.reason.kind === "bound") return 3;
  if (shorter.extent?.kind !== "scope") return 0;
  return cause.reason.kind === "variable" ? 1 : 2;
}
