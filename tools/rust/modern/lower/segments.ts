/** Lowers the generic arguments of a path's segment. */

import type { Span } from "../../common/span.ts";
import type * as hir from "../hir/hir.ts";
import type { Target } from "../resolve/scopes.ts";
import type * as ast from "../syntax/ast.ts";
import { type Lowering, report, withoutImplTrait } from "./context.ts";
import { elidedLifetime, lowerBoundSignature, lowerLifetime } from "./lifetimes.ts";

export function plainSegment(name: string, span: Span, def: hir.Definition | null): hir.Segment {
  return { name, span, def, lifetimes: [], args: [], constraints: [], isParenthesized: false };
}

export interface SegmentOptions {
  /** In an expression or pattern, missing arguments are left to inference. */
  isInferred: boolean;
  /** Takes the lifetimes that are elided in `Fn(…)`. */
  bound: hir.GenericParam[];
}

export function lowerSegment(
  cx: Lowering,
  { name, args }: ast.Segment,
  target: Target | null,
  options: SegmentOptions,
): hir.Segment {
  const segment = plainSegment(name.text, name, target?.def ?? null);
  if (args?.isParenthesized) {
    const inner = withoutImplTrait(cx, "the parameters or return type of `Fn` trait bounds");
    const { inputs, output } = lowerBoundSignature(inner, args.types, args.output, options.bound);
    const { span } = args.output ?? args;
    if (output?.kind === "never" && !span.file.isLibrary) report(cx, "E0658", "the `!` type is experimental", span);
    const type: hir.TypeNode = output ?? { kind: "tuple", elements: [], span };
    segment.isParenthesized = true;
    segment.args = [{ kind: "tuple", elements: inputs, span: args.span }];
    segment.constraints = [{ segment: plainSegment("Output", span, null), type, bounds: [], span }];
    return segment;
  }
  if (args) lowerAngleArgs(cx, args, segment);
  if (target && segment.lifetimes.length === 0 && !options.isInferred && target.category !== "associated type") {
    for (let count = 0; count < target.lifetimeCount; count++) {
      const isRepeatedError = segment.lifetimes[0]?.target === "error";
      segment.lifetimes.push((isRepeatedError && segment.lifetimes[0]) || elidedLifetime(cx, name, "path"));
    }
    if (target.lifetimeCount > 0 && !name.expandedFrom) {
      cx.site.crate.lint({
        code: "elided_lifetimes_in_paths",
        message: "hidden lifetime parameters in types are deprecated",
        span: name,
      });
    }
  }
  return segment;
}

function lowerAngleArgs(cx: Lowering, args: ast.GenericArgs, segment: hir.Segment): void {
  if (args.misplacedLifetime) {
    const help = "lifetime arguments must be provided before type arguments";
    report(cx, "E0747", "type provided when a lifetime was expected", args.types[0]?.span ?? args.span, { help });
  }
  segment.lifetimes = args.lifetimes.map((name) => lowerLifetime(cx, name));
  segment.args = args.types.map((type) => cx.rules.genericArg(cx, type));
  const inner = cx.implTrait.kind === "nested" ? { ...cx, implTrait: cx.implTrait.outer } : cx;
  segment.constraints = args.constraints.map((constraint) => ({
    segment: lowerSegment({ ...cx, elision: { kind: "forbidden" } }, constraint.segment, null, {
      isInferred: false,
      bound: [],
    }),
    type: constraint.type && cx.rules.genericArg(inner, constraint.type),
    bounds: cx.rules.bounds(inner, constraint.bounds),
    span: constraint.span,
  }));
}
