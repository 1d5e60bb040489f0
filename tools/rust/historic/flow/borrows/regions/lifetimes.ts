/** The lifetimes of one body and the constraints between them, as they are collected. */
import type { Span } from "../../../../common/span.ts";
import type { BuiltinBound, Region } from "../../../types/type.ts";
import type { Variable } from "../../../types/typed.ts";
import type { Place } from "../../places.ts";
import type { Scope } from "../scopes.ts";
import { type Extent, STATIC_EXTENT } from "./extents.ts";

/** It is a `Region`, so it can stand in a type. */
export interface Lifetime {
  kind: "variable";
  id: number;
  /** Given if `isFixed`. Otherwise solving raises it from null to the least that meets all constraints. */
  extent: Extent | null;
  isFixed: boolean;
  /** The borrow, call or annotation that introduces it. Null if it only stands for part of an inferred type. */
  origin: Span | null;
}

type Reason =
  /** A value is handed on, and must fit the type of where it goes. */
  | { kind: "result" | "argument" | "assignment" | "value" }
  /** What a variable holds must be valid wherever the variable is in scope. */
  | { kind: "variable"; variable: Variable }
  | { kind: "call" | "use" }
  /** A pointer must not outlive the pointers in what it points to. */
  | { kind: "nested" }
  | { kind: "bound"; bound: BuiltinBound }
  /** A borrow of `place` must not outlive the variable or temporary that holds it. */
  | { kind: "owner"; place: Place }
  /** A pointer must not outlive a pointer through which it was reached. */
  | { kind: "reborrow"; place: Place }
  /** A stack closure lives in the frame, and the round of a loop, that makes it. */
  | { kind: "frame" };

export interface Cause {
  reason: Reason;
  span: Span;
}

export interface Constraint {
  /** Constraints are numbered as they are found, which is in the order of the source. */
  order: number;
  longer: Lifetime;
  shorter: Lifetime;
  cause: Cause;
}

export interface Lifetimes {
  all: Lifetime[];
  constraints: Constraint[];
  byScope: Map<Scope, Lifetime>;
  static: Lifetime;
}

export function newLifetimes(): Lifetimes {
  const forever: Lifetime = { kind: "variable", id: 0, extent: STATIC_EXTENT, isFixed: true, origin: null };
  return { all: [forever], constraints: [], byScope: new Map(), static: forever };
}

export function openLifetime({ all }: Lifetimes, origin: Span | null): Lifetime {
  const lifetime: Lifetime = { kind: "variable", id: all.length, extent: null, isFixed: false, origin };
  all.push(lifetime);
  return lifetime;
}

export function fixedLifetime({ all }: Lifetimes, extent: Extent): Lifetime {
  const lifetime: Lifetime = { kind: "variable", id: all.length, extent, isFixed: true, origin: null };
  all.push(lifetime);
  return lifetime;
}

export function lifetimeOfScope(lifetimes: Lifetimes, scope: Scope): Lifetime {
  const lifetime = lifetimes.byScope.get(scope) ?? fixedLifetime(lifetimes, { kind: "scope", scope });
  lifetimes.byScope.set(scope, lifetime);
  return lifetime;
}

/** Null for a region that says nothing: an erased one, or one that a function type binds. */
export function lifetimeOf(lifetimes: Lifetimes, region: Region): Lifetime | null {
  if (region.kind === "static") return lifetimes.static;
  return region.kind === "variable" ? (lifetimes.all[region.id] ?? null) : null;
}

export function requireOutlives(lifetimes: Lifetimes, longerRegion: Region, shorterRegion: Region, cause: Cause): void {
  const longer = lifetimeOf(lifetimes, longerRegion);
  const shorter = lifetimeOf(lifetimes, shorterRegion);
  const { constraints } = lifetimes;
  if (longer && shorter && longer !== shorter) constraints.push({ order: constraints.length, longer, shorter, cause });
}
