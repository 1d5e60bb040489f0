/** The constraints of a function or closure as a whole: its parameters, its captures and its result. */
import type { Span } from "../../../../common/span.ts";
import { regionsIn } from "../../../types/substitute.ts";
import {
  type FunctionType,
  type Region,
  type RegionParameter,
  type Signature,
  STATIC_REGION,
  type Type,
} from "../../../types/type.ts";
import type { Closure, Expression, Parameter, Variable } from "../../../types/typed.ts";
import { variablePlace } from "../../places.ts";
import type { ExpressionOf } from "../../walk.ts";
import { enclosingScope, isRepeated, type Scope, scopeOf } from "../scopes.ts";
import { hasFixedRegions, type Limit, type RegionContext, writtenRegion } from "./context.ts";
import { requireBounds } from "./instances.ts";
import {
  fixedLifetime,
  type Lifetime,
  type Lifetimes,
  lifetimeOf,
  lifetimeOfScope,
  openLifetime,
  requireOutlives,
} from "./lifetimes.ts";
import { inferPattern } from "./patterns.ts";
import { borrowLifetime, locateVariable, ownedBy } from "./places.ts";
import { forEachNesting, freshType, instantiateSignature, mapFreeRegions } from "./region-types.ts";
import { requireSubtype } from "./subtyping.ts";

/** The lifetime that `region` of a signature stands for within the routine's `scope`. */
export function freeLifetime(
  lifetimes: Lifetimes,
  region: RegionParameter,
  scope: Scope,
  signature: Signature,
  parameters: Parameter[],
): Lifetime {
  const index = signature.parameters.findIndex(({ type }) => regionsIn(type).includes(region));
  const pattern = parameters[index]?.pattern;
  const mention = pattern
    ? { name: pattern.kind === "binding" ? pattern.variable.name : null, span: pattern.span }
    : null;
  return fixedLifetime(lifetimes, { kind: "free", scope, name: region.name, mention, longer: new Set() });
}

/** `types` are those of the parameters, as the body sees them. */
export function inferRoutine(context: RegionContext, parameters: Parameter[], types: Type[], value: Expression): void {
  const limits = [ownedBy(context, scopeOf(context.scopes, value))];
  for (const [index, { pattern, type: plain }] of parameters.entries()) {
    const type = types[index] ?? freshType(context.lifetimes, plain);
    assumeWellFormed(context.lifetimes, type);
    const place = { kind: "temporary", value: null, type: plain, span: pattern.span } as const;
    inferPattern(context, pattern, { located: { type, limits }, place, isDeclared: true });
  }
  inferResult(context, value);
}

export function inferResult(context: RegionContext, value: Expression): void {
  const type = context.infer(context, value, context.resultType);
  requireSubtype(context, type, context.resultType, { reason: { kind: "result" }, span: spanOfValue(value) });
}

function spanOfValue(expression: Expression): Span {
  return expression.kind === "block" && expression.tail ? spanOfValue(expression.tail) : expression.span;
}

/** A caller that has an `&'a &'b T` has shown that `'b` outlives `'a`. */
function assumeWellFormed(lifetimes: Lifetimes, type: Type): void {
  const extentOf = (region: Region): Lifetime["extent"] => lifetimeOf(lifetimes, region)?.extent ?? null;
  const assume = (inner: Region, outer: Region): void => {
    const longer = extentOf(inner);
    const shorter = extentOf(outer);
    if (longer?.kind === "free" && shorter?.kind === "free") shorter.longer.add(longer);
  };
  forEachNesting(type, STATIC_REGION, assume, (region) => extentOf(region)?.kind === "free");
}

export function inferClosure(context: RegionContext, expression: ExpressionOf<"closure">, expected: Type | null): Type {
  const { closure, type, span } = expression;
  if (type.kind !== "function") return type;
  const { lifetimes } = context;
  const signature = closureSignature(context, closure, type, expected);
  const region = type.sigil === "stack" ? openLifetime(lifetimes, span) : type.region;
  const captured = hasFixedRegions(context) ? context.captured : inferCaptures(context, expression, region);

  const scope = scopeOf(context.scopes, closure.body);
  const free = signature.boundRegions.map((bound) =>
    freeLifetime(lifetimes, bound, scope, signature, closure.parameters),
  );
  const inside = instantiateSignature(signature, free);
  // A `return` in the body of a `for` leaves the function around it.
  const inner = { ...context, captured, resultType: closure.loop ? context.resultType : inside.result };
  const types = inside.parameters.map((parameter) => parameter.type);
  inferRoutine(inner, closure.parameters, types, closure.body);
  return { ...type, region, signature };
}

/** What is written in the closure's header counts, and what is expected of it fills in the rest. */
function closureSignature(
  context: RegionContext,
  closure: Closure,
  own: FunctionType,
  expected: Type | null,
): Signature {
  const fallback = expected?.kind === "function" ? expected : freshType(context.lifetimes, own);
  const given = fallback.kind === "function" ? fallback.signature : own.signature;
  const bound = new Set<Region>(own.signature.boundRegions);
  const written = (annotation: Type): Type =>
    mapFreeRegions(annotation, (region) =>
      bound.has(region) ? region : writtenRegion(context, region, closure.body.span),
    );
  const boundRegions = [...new Set([...given.boundRegions, ...own.signature.boundRegions])];
  const parameters = given.parameters.map((parameter, index) => {
    const annotation = closure.parameters[index]?.annotation;
    return annotation ? { ...parameter, type: written(annotation) } : parameter;
  });
  const result = closure.resultAnnotation ? written(closure.resultAnnotation) : given.result;
  return { ...given, parameters, result, boundRegions };
}

/** A capture by reference is a borrow for as long as the closure lives. */
function inferCaptures(
  context: RegionContext,
  expression: ExpressionOf<"closure">,
  region: Region,
): Map<Variable, Limit> {
  const { lifetimes, scopes } = context;
  const { closure, type, span } = expression;
  const captured = new Map<Variable, Limit>();
  for (const capture of closure.captures) {
    const { variable } = capture;
    const located = locateVariable(context, variable);
    if (capture.mode !== "reference") {
      if (type.kind === "function") requireBounds(context, located.type, type.bounds, capture.span);
      captured.set(variable, ownedBy(context, scopeOf(scopes, closure.body)));
      continue;
    }
    const lifetime = borrowLifetime(context, capture, located, variablePlace(variable, capture.span), span);
    requireOutlives(lifetimes, lifetime, region, { reason: { kind: "use" }, span: capture.span });
    captured.set(variable, { kind: "reborrow", region: lifetime });
  }
  if (closure.captures.length > 0) {
    const own = scopeOf(scopes, expression);
    requireOutlives(lifetimes, region, lifetimeOfScope(lifetimes, own), { reason: { kind: "use" }, span });
    const frame = lifetimeOfScope(lifetimes, enclosingScope(own, isRepeated));
    requireOutlives(lifetimes, frame, region, { reason: { kind: "frame" }, span });
  }
  return captured;
}
