/** What is known at a point of the walk that collects a body's constraints. */
import type { Span } from "../../../../common/span.ts";
import type { Edition } from "../../../editions/edition.ts";
import type { TraitEnvironment } from "../../../types/traits/environment.ts";
import { BLOCK_REGION, type Region, type Type } from "../../../types/type.ts";
import type { Capture, Expression, Variable } from "../../../types/typed.ts";
import type { BindingPattern } from "../../walk.ts";
import { type Scope, type Scopes, scopeOf } from "../scopes.ts";
import { type Lifetime, type Lifetimes, lifetimeOfScope, openLifetime } from "./lifetimes.ts";
import { mapFreeRegions } from "./region-types.ts";

/** An `&` or automatic borrow, a `ref` binding, or a closure's capture by reference. */
export type BorrowSite = Expression | BindingPattern | Capture;

/** A borrow must not outlive the owner of its place, or a pointer through which the place is reached. */
export interface Limit {
  kind: "owner" | "reborrow";
  region: Region;
}

/** A place, reduced to what region inference needs to know of it. */
export interface Located {
  type: Type;
  limits: Limit[];
}

export interface RegionContext {
  edition: Edition;
  environment: TraitEnvironment;
  scopes: Scopes;
  lifetimes: Lifetimes;
  /** What the regions of the definition's signature and generics stand for within its body. */
  declared: Map<Region, Lifetime>;
  variableTypes: Map<Variable, Type>;
  borrows: Map<BorrowSite, Lifetime>;
  /** In the initializer of a static, temporaries last for ever. */
  isStatic: boolean;
  /** Checks that wait until the lifetimes are known. */
  deferred: (() => void)[];
  /** The scope of the innermost block. */
  block: Scope;
  /** The result type of the innermost function or closure. */
  resultType: Type;
  /** How the innermost closure reaches the variables around it. */
  captured: Map<Variable, Limit>;
  /** The type of an expression, with its lifetimes. `expected` only serves to give a closure its signature. */
  infer: (context: RegionContext, expression: Expression, expected: Type | null) => Type;
}

export function lifetimeOfExpression({ lifetimes, scopes }: RegionContext, expression: Expression): Lifetime {
  return lifetimeOfScope(lifetimes, scopeOf(scopes, expression));
}

export function hasFixedRegions({ edition }: RegionContext): boolean {
  return edition.borrowing.regions === "fixed";
}

/** A region as written in the body or its signature. One that is left out is to be inferred. */
export function writtenRegion(context: RegionContext, region: Region, span: Span): Region {
  if (region.kind === "static") return region;
  if (region === BLOCK_REGION) return lifetimeOfScope(context.lifetimes, context.block);
  return context.declared.get(region) ?? openLifetime(context.lifetimes, hasFixedRegions(context) ? null : span);
}

export function writtenType(context: RegionContext, type: Type, span: Span): Type {
  return mapFreeRegions(type, (region) => writtenRegion(context, region, span));
}

/** For the lifetime parameters of what a path or call names. Fixed regions leave no choice to blame. */
export function chooseRegions(context: RegionContext, parameters: Region[], span: Span): Region[] {
  return parameters.map(() => openLifetime(context.lifetimes, hasFixedRegions(context) ? null : span));
}
