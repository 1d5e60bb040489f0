/** Turns written bounds into predicates. */
import type { Span } from "../../common/span.ts";
import { hasAttribute } from "../hir/attributes.ts";
import { findMember } from "../hir/definitions.ts";
import type { Bound, Constraint, GenericParam, TraitBound, WherePredicate } from "../hir/hir.ts";
import { walkType } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { makeType } from "../types/intern.ts";
import { type GenericArgs, HAS_BOUND_REGION, type Predicate, type Type } from "../types/type.ts";
import { lowerArgs } from "./generic-args.ts";
import { type Lowering, lowerLifetime } from "./lowering.ts";
import { type BoundTraitRef, chooseDeclarer, declarersOf, lastSegment, lowerTraitRef } from "./trait-refs.ts";

function boundParamsIn(args: GenericArgs, entersProjections: boolean): Set<GenericParam> {
  const found = new Set<GenericParam>();
  for (const arg of args) {
    walkType(arg, (inner) => {
      if (inner.kind === "region" && inner.sort === "bound") found.add(inner.param);
      return (inner.flags & HAS_BOUND_REGION) !== 0 && (entersProjections || inner.kind !== "projection");
    });
  }
  return found;
}

/** A higher-ranked lifetime that the output uses although no input determines it. */
export function unconstrainedLifetime(
  bound: readonly GenericParam[],
  inputs: GenericArgs,
  output: Type,
): GenericParam | null {
  if (bound.length === 0 || !(output.flags & HAS_BOUND_REGION)) return null;
  const constrained = boundParamsIn(inputs, false);
  const used = boundParamsIn([output], true);
  return bound.find((param) => used.has(param) && !constrained.has(param)) ?? null;
}

function lowerConstraint(lowering: Lowering, traitRef: BoundTraitRef, constraint: Constraint): Predicate[] {
  const { segment, span } = constraint;
  const { name } = segment;
  const declarers = findMember(traitRef.trait, name, "type") ? [traitRef] : declarersOf(lowering, traitRef, name);
  const found = chooseDeclarer(lowering, declarers, {
    name,
    subject: traitRef.trait.name,
    span,
    ambiguityCode: "E0222",
  });
  if (!found) return [];
  const { def } = found;
  const { bound } = found.traitRef;
  const args = lowerArgs(lowering, def, segment, found.traitRef.args, "type");
  if (!constraint.type)
    return lowerBounds(lowering, makeType({ kind: "projection", def, args }), constraint.bounds, bound);
  const type = lowering.type(constraint.type);
  const stray = unconstrainedLifetime(bound, args, type);
  if (stray) {
    const message = `binding for associated type \`${name}\` references lifetime \`${stray.name}\`, which does not appear in the trait input types`;
    lowering.cx.error({ code: "E0582", span, message });
  }
  return [{ kind: "projection", def, args, type, bound, span }];
}

/** The trait predicate comes first, and those of its constraints follow. */
export function lowerTraitBound(
  lowering: Lowering,
  selfType: Type,
  written: TraitBound,
  outer: readonly GenericParam[],
): Predicate[] {
  const { cx } = lowering;
  const traitRef = lowerTraitRef(lowering, written.path, selfType);
  if (!traitRef) return [];
  const { span } = written;
  const bound = outer.length > 0 ? [...outer, ...written.bound] : written.bound;
  const { constraints, isParenthesized } = lastSegment(written.path);
  if (!span.file.isLibrary && isParenthesized !== hasAttribute(traitRef.trait, "rustc_paren_sugar")) {
    const message = isParenthesized
      ? "parenthetical notation is only stable when used with `Fn`-family traits"
      : "the precise format of `Fn`-family traits' type parameters is subject to change";
    cx.error({ code: "E0658", span, message });
  }
  return [
    { kind: "trait", ...traitRef, bound, span },
    ...constraints.flatMap((constraint) => lowerConstraint(lowering, { ...traitRef, bound }, constraint)),
  ];
}

export function lowerBounds(
  lowering: Lowering,
  type: Type,
  bounds: readonly Bound[],
  outer: readonly GenericParam[] = [],
): Predicate[] {
  return bounds.flatMap((bound): Predicate[] => {
    if (bound.kind === "trait") return bound.isMaybe ? [] : lowerTraitBound(lowering, type, bound, outer);
    return [{ kind: "typeOutlives", type, region: lowerLifetime(lowering, bound), bound: outer, span: bound.span }];
  });
}

export function lowerWherePredicate(lowering: Lowering, predicate: WherePredicate): Predicate[] {
  if (predicate.kind === "type")
    return lowerBounds(lowering, lowering.type(predicate.type), predicate.bounds, predicate.bound);
  const longer = lowerLifetime(lowering, predicate.lifetime);
  return predicate.bounds.map((bound) => ({
    kind: "regionOutlives",
    longer,
    shorter: lowerLifetime(lowering, bound),
    bound: [],
    span: bound.span,
  }));
}

export function sizedPredicate(cx: Context, type: Type, span: Span): Predicate {
  return { kind: "trait", trait: cx.lang("sized"), args: [type], bound: [], span };
}

/** The implicit `Sized` bound, unless one of the written bounds is `?Sized`. */
export function implicitSized(cx: Context, type: Type, bounds: readonly Bound[], span: Span): Predicate[] {
  return bounds.some((bound) => bound.kind === "trait" && bound.isMaybe) ? [] : [sizedPredicate(cx, type, span)];
}
