/** Matches the arguments written in a path's segment with the parameters of what it names. */
import type { Span } from "../../common/span.ts";
import { describeKind } from "../hir/definitions.ts";
import type { Definition, GenericParam, Segment, TypeNode } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import { substitute } from "../types/fold.ts";
import { asRegion, ERASED, ERROR, STATIC } from "../types/intern.ts";
import { counted } from "../types/print.ts";
import type { GenericArg, GenericArgs, Region } from "../types/type.ts";
import { lowerConstant, lowerConstParamType } from "./constants.ts";
import { genericsOf, writtenGenerics } from "./generics.ts";
import { type Lowering, lowerLifetime, lowerPlaceholder } from "./lowering.ts";
import { paramNamedBy } from "./type-nodes.ts";

/** In an expression or pattern, a segment without arguments leaves them all to inference. */
export type ArgPosition = "type" | "value" | "method";

export function prohibitConstraints(cx: Context, segment: Segment): void {
  const [constraint] = segment.constraints;
  if (!constraint) return;
  if (segment.isParenthesized) {
    const message = "parenthesized type parameters may only be used with a `Fn` trait";
    cx.error({ code: "E0214", span: segment.span, message, label: "only `Fn` traits may use parentheses" });
  } else {
    cx.error({ code: "E0229", span: constraint.span, message: "associated item constraints are not allowed here" });
  }
}

export function prohibitArgs(cx: Context, segments: readonly Segment[]): void {
  for (const segment of segments) {
    const first = segment.lifetimes[0] ?? segment.args[0];
    if (first && !segment.isParenthesized) {
      const sort = first.kind === "lifetime" ? "lifetime" : "type";
      const message = `${sort} arguments are not allowed on \`${segment.name}\``;
      cx.error({ code: "E0109", span: first.span, message, label: `${sort} argument not allowed` });
    }
    prohibitConstraints(cx, segment);
  }
}

function reportCount(cx: Context, def: Definition, span: Span, noun: string, expected: string, given: number): void {
  const item = `${describeKind(def)} \`${def.name}\``;
  const supplied = `${counted(given, noun)} ${given === 1 ? "was" : "were"} supplied`;
  const message = given === 0 ? `missing generics for ${item}` : `${item} takes ${expected} but ${supplied}`;
  cx.error({ code: "E0107", span, message, label: `expected ${expected}` });
}

/** Whether the written lifetimes can be used. */
function checkLifetimeCount(
  cx: Context,
  def: Definition,
  segment: Segment,
  count: number,
  position: ArgPosition,
): boolean {
  const [first] = segment.lifetimes;
  if (first && genericsOf(cx, def).lateBound.length > 0) {
    const message = "cannot specify lifetime arguments explicitly if late bound lifetime parameters are present";
    if (position === "value" && segment.lifetimes.length !== count)
      cx.error({ code: "E0794", span: first.span, message });
    else cx.lint({ code: "late_bound_lifetime_arguments", span: first.span, message });
    return false;
  }
  // The resolver fills in elided lifetimes, except those of an associated type.
  const mayOmit = position !== "type" || def.kind !== "alias" || def.parent?.kind !== "trait";
  if (segment.lifetimes.length === count || (!first && mayOmit)) return true;
  const noun = "lifetime argument";
  reportCount(cx, def, segment.span, noun, counted(count, noun), segment.lifetimes.length);
  return false;
}

function checkArgCount(cx: Context, def: Definition, segment: Segment, params: GenericParam[]): boolean {
  const least = params.filter((param) => !param.default).length;
  const given = segment.args.length;
  if (given >= least && given <= params.length) return true;
  const noun = "generic argument";
  const limit = given < least ? `at least ${counted(least, noun)}` : `at most ${counted(params.length, noun)}`;
  reportCount(cx, def, segment.span, noun, least === params.length ? counted(least, noun) : limit, given);
  return false;
}

/** A parameter declared as `T: 'a` gives `'a` to a `dyn` argument that names no lifetime. */
function objectRegionFor(
  lowering: Lowering,
  def: Definition,
  param: GenericParam,
  args: GenericArgs,
  node: TypeNode,
): Region | undefined {
  const { cx } = lowering;
  const bounds = (writtenGenerics(def)?.predicates ?? []).flatMap((predicate) =>
    predicate.kind === "type" && paramNamedBy(predicate.type) === param ? predicate.bounds : [],
  );
  const [target, another] = new Set(bounds.flatMap((bound) => (bound.kind === "lifetime" ? [bound.target] : [])));
  if (another && !lowering.inference) {
    const message = "cannot deduce the lifetime bound for this trait object type from context";
    cx.error({ code: "E0228", span: node.span, message, help: "name it, as in `dyn Trait + 'a`" });
  }
  if (target === "static") return STATIC;
  const arg = typeof target === "object" ? args[genericsOf(cx, def).params.indexOf(target)] : undefined;
  return arg && asRegion(arg);
}

/** `known` holds the first arguments: those of the parent, or a trait's `Self`. Constraints are the caller's business. */
export function lowerArgs(
  lowering: Lowering,
  def: Definition,
  segment: Segment,
  known: GenericArgs,
  position: ArgPosition,
): GenericArgs {
  const { cx } = lowering;
  const params = genericsOf(cx, def).params.slice(known.length);
  if (params.length === 0 && segment.args.length === 0 && segment.lifetimes.length === 0) return known;
  const lifetimeCount = params.filter((param) => param.kind === "lifetime").length;
  const explicit = params.filter((param) => param.kind !== "lifetime" && param.origin !== "implTrait");
  const infersAll = position !== "type" && segment.args.length === 0;
  const lifetimes = checkLifetimeCount(cx, def, segment, lifetimeCount, position) ? [...segment.lifetimes] : [];
  const hasRightCount = infersAll || checkArgCount(cx, def, segment, explicit);
  const args: GenericArg[] = [...known];

  function argFor(param: GenericParam): GenericArg {
    if (param.kind === "lifetime") {
      const lifetime = lifetimes.shift();
      return lifetime ? lowerLifetime(lowering, lifetime) : ERASED;
    }
    if (!hasRightCount) return ERROR;
    if (infersAll || param.origin === "implTrait") return lowerPlaceholder(lowering, segment.span);
    const node = segment.args[explicit.indexOf(param)];
    if (!node) return substitute(lowering.defaultOf(param), args);
    if (param.kind === "const") return lowerConstant(lowering, node, lowerConstParamType(lowering, param));
    return lowering.type(
      node,
      node.kind === "dyn" && !node.lifetime ? objectRegionFor(lowering, def, param, args, node) : undefined,
    );
  }

  for (const param of params) args.push(argFor(param));
  return args;
}
