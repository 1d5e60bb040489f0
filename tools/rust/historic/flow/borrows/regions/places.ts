/** The type of a place, and how long it can be borrowed. */
import type { Span } from "../../../../common/span.ts";
import { fieldTypesOf } from "../../../types/declarations/fields.ts";
import { typeOfStatic } from "../../../types/declarations/signatures.ts";
import { partsOf } from "../../../types/traverse.ts";
import type { Region, Type } from "../../../types/type.ts";
import type { Constructor, Expression, Variable } from "../../../types/typed.ts";
import { type Place, placeOf, soleConstructorOf } from "../../places.ts";
import type { ExpressionOf } from "../../walk.ts";
import { enclosingRegion, type Scope, scopeOfTemporary, scopeOfVariable } from "../scopes.ts";
import {
  type BorrowSite,
  hasFixedRegions,
  type Limit,
  type Located,
  lifetimeOfExpression,
  type RegionContext,
} from "./context.ts";
import { type Lifetime, lifetimeOf, lifetimeOfScope, openLifetime, requireOutlives } from "./lifetimes.ts";
import { freshType, hasRegions, requireValidFor } from "./region-types.ts";

export function locate(context: RegionContext, expression: Expression, expected: Type | null = null): Located {
  switch (expression.kind) {
    case "variable":
      return locateVariable(context, expression.variable);
    case "static":
      return { type: typeOfStatic(expression.definition), limits: [] };
    case "field": {
      const base = locate(context, expression.base);
      const type = fieldTypes(base.type, soleConstructorOf(base.type))[expression.index];
      return { type: conformed(context, type, expression.type), limits: base.limits };
    }
    case "index": {
      const base = locate(context, expression.base);
      context.infer(context, expression.index, null);
      // The index is computed while the pointer to the elements is held.
      const [nearest] = base.limits;
      if (nearest?.kind === "reborrow" && expression.base.type.kind !== "array")
        useFor(context, nearest.region, expression);
      return { type: conformed(context, partsOf(base.type)[0], expression.type), limits: base.limits };
    }
    case "dereference":
      return locateTarget(context, expression);
    default:
      return { type: context.infer(context, expression, expected), limits: limitsOfTemporary(context, expression) };
  }
}

export function locateVariable(context: RegionContext, variable: Variable): Located {
  const type = context.variableTypes.get(variable) ?? freshType(context.lifetimes, variable.type);
  const limit = context.captured.get(variable) ?? ownedBy(context, scopeOfVariable(context.scopes, variable));
  return { type, limits: [limit] };
}

function locateTarget(context: RegionContext, expression: ExpressionOf<"dereference">): Located {
  const pointer = locate(context, expression.pointer);
  const { type } = pointer;
  const target = pointedTo(context, pointer, expression.type);
  if (type.kind !== "pointer") return target;
  if (type.sigil === "borrowed") useFor(context, type.region, expression);
  const isBox = type.sigil !== "borrowed" && type.sigil !== "raw" && type.target.kind !== "slice";
  if (!isBox || !hasFixedRegions(context)) return target;
  // The box is kept alive only as long as the expression that gives it.
  return { ...target, limits: [ownedBy(context, enclosingRegion(context.scopes, expression))] };
}

/** `plain` is the target's type as type checking gave it. */
export function pointedTo(context: RegionContext, pointer: Located, plain: Type): Located {
  if (pointer.type.kind !== "pointer") return { type: freshType(context.lifetimes, plain), limits: [] };
  const { sigil, mutability, region, target } = pointer.type;
  const type = conformed(context, target, plain);
  if (sigil !== "borrowed") return { type, limits: sigil === "raw" ? [] : pointer.limits };
  // An `&` can be copied out of where it lies. An `&mut` is unique only while the pointers that lead to it are held.
  const outer = mutability === "mutable" ? pointer.limits.filter((limit) => limit.kind === "reborrow") : [];
  return { type, limits: [{ kind: "reborrow", region }, ...outer] };
}

function useFor(context: RegionContext, region: Region, expression: Expression): void {
  const cause = { reason: { kind: "use" }, span: expression.span } as const;
  requireOutlives(context.lifetimes, region, lifetimeOfExpression(context, expression), cause);
}

function limitsOfTemporary(context: RegionContext, value: Expression): Limit[] {
  const { scopes } = context;
  if (hasFixedRegions(context)) return [ownedBy(context, enclosingRegion(scopes, value))];
  const isEmpty = value.kind === "vector" && value.elements.length === 0;
  if (isEmpty || context.isStatic || isImplicitSlice(value)) return [];
  return [ownedBy(context, scopeOfTemporary(scopes, value))];
}

/** A method of slices that takes `&self` gets a pointer to a slice that lasts as long as the slice does. */
function isImplicitSlice(value: Expression): boolean {
  if (value.kind === "coerce") return value.coercion.kind === "unsize" && isImplicitSlice(value.operand);
  return value.kind === "borrow" && value.isImplicit;
}

export function ownedBy({ lifetimes }: RegionContext, scope: Scope): Limit {
  return { kind: "owner", region: lifetimeOfScope(lifetimes, scope) };
}

export function fieldTypes(type: Type, maker: Constructor | null): Type[] {
  return maker && type.kind === "adt" ? fieldTypesOf(maker, type) : partsOf(type);
}

/** A type that was worked out from its parts can have `!` where the checked tree has the type that was expected. */
export function conformed(context: RegionContext, found: Type | undefined, plain: Type): Type {
  if (!hasRegions(plain)) return plain;
  return found?.kind === plain.kind ? found : freshType(context.lifetimes, plain);
}

/** Gives a borrow its lifetime, to be inferred within what the place allows. */
export function borrowLifetime(
  context: RegionContext,
  site: BorrowSite,
  { limits }: Located,
  place: Place,
  span: Span,
): Lifetime {
  const lifetime = openLifetime(context.lifetimes, span);
  for (const { kind, region } of limits) {
    requireOutlives(context.lifetimes, region, lifetime, { reason: { kind, place }, span });
  }
  context.borrows.set(site, lifetime);
  return lifetime;
}

export function inferBorrow(context: RegionContext, borrow: ExpressionOf<"borrow">, expected: Type | null): Type {
  const { place, span } = borrow;
  const located = locate(context, place, expected?.kind === "pointer" ? expected.target : null);
  if (borrow.type.kind !== "pointer") return borrow.type;
  if (hasFixedRegions(context)) {
    const region = fixedLifetimeOf(context, borrow, located);
    context.borrows.set(borrow, region);
    return { ...borrow.type, region, target: located.type };
  }
  const region = borrowLifetime(context, borrow, located, placeOf(place), span);
  const type: Type = { ...borrow.type, region, target: located.type };
  requireValidFor(context.lifetimes, type, lifetimeOfExpression(context, borrow), { reason: { kind: "use" }, span });
  return type;
}

/** An automatic borrow lasts for the call that it is made for, and a written one as long as its place. */
function fixedLifetimeOf(context: RegionContext, borrow: ExpressionOf<"borrow">, { limits }: Located): Lifetime {
  const { lifetimes, scopes } = context;
  if (borrow.isImplicit) return lifetimeOfScope(lifetimes, enclosingRegion(scopes, borrow));
  const [nearest] = limits;
  return (nearest && lifetimeOf(lifetimes, nearest.region)) ?? lifetimes.static;
}
