/** Finds how a closure's body uses the variables around it: which parts it moves, and which it borrows. */
import type { Span } from "../../../common/span.ts";
import { adtOf } from "../../hir/definitions.ts";
import type { ClosureDef, Expression, ExpressionOf, Local, Pattern } from "../../hir/hir.ts";
import { forEachSubexpression } from "../../hir/walk.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import type { Context } from "../../types/context.ts";
import { ERROR } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import type { Capture, CaptureProjection, TypeckResults } from "../results.ts";
import { fieldPatternsOf, hasDiscriminant, instantiatedFieldTypes, variantNamedBy } from "./fields.ts";

/** The results of a type check that is not yet finished, whose types must be resolved before use. */
export interface ResultsView {
  results: TypeckResults;
  resolve: (type: Type) => Type;
  isCopy: (type: Type) => boolean;
}

/** An `element` is any part that a closure cannot capture alone: of an array, of a slice or of an enum's variant. */
export type Step = CaptureProjection | { kind: "element"; type: Type };

interface OuterPlace {
  local: Local;
  steps: Step[];
  span: Span;
}

export interface Use extends OuterPlace {
  mode: Capture["mode"];
}

interface Walker {
  cx: Context;
  env: ParamEnv;
  view: ResultsView;
  def: ClosureDef;
  uses: Use[];
  mentioned: Map<Local, Span>;
}

export function findUses(
  cx: Context,
  env: ParamEnv,
  view: ResultsView,
  def: ClosureDef,
): Pick<Walker, "uses" | "mentioned"> {
  const walker: Walker = { cx, env, view, def, uses: [], mentioned: new Map() };
  consume(walker, def.item().body.value);
  return walker;
}

export function resolvedTypeOf(view: ResultsView, node: Expression | Pattern | Local): Type {
  return view.resolve(view.results.types.get(node) ?? ERROR);
}

function extend(place: OuterPlace, step: Step): OuterPlace {
  return { ...place, steps: [...place.steps, step] };
}

function borrowPlace(walker: Walker, place: OuterPlace | null, mutable: boolean): void {
  if (place) walker.uses.push({ ...place, mode: mutable ? "refMut" : "ref" });
}

function consumePlace(walker: Walker, place: OuterPlace | null): void {
  if (!place) return;
  const type = place.steps.at(-1)?.type ?? resolvedTypeOf(walker.view, place.local);
  walker.uses.push({ ...place, mode: walker.view.isCopy(type) ? "ref" : "move" });
}

function consume(walker: Walker, expression: Expression): void {
  consumePlace(walker, evaluate(walker, expression));
}

/** Records the uses inside an expression, and gives the outer place that it denotes, if any. */
function evaluate(walker: Walker, expression: Expression): OuterPlace | null {
  let place = evaluateUnadjusted(walker, expression);
  for (const adjustment of walker.view.results.adjustments.get(expression) ?? []) {
    if (!place) break;
    if (adjustment.kind === "deref") {
      place = extend(place, { kind: "deref", type: walker.view.resolve(adjustment.target) });
      continue;
    }
    if ("mutable" in adjustment) borrowPlace(walker, place, adjustment.mutable);
    else consumePlace(walker, place);
    place = null;
  }
  return place;
}

function outerVariable(walker: Walker, local: Local, span: Span): OuterPlace | null {
  if (local.owner === walker.def) return null;
  if (!walker.mentioned.has(local)) walker.mentioned.set(local, span);
  return { local, steps: [], span };
}

function evaluateUnadjusted(walker: Walker, expression: Expression): OuterPlace | null {
  const { view } = walker;
  const { span } = expression;
  if (view.results.callees.has(expression)) {
    forEachSubexpression(expression, (child) => consume(walker, child));
    return null;
  }
  switch (expression.kind) {
    case "path": {
      const { path } = expression;
      if (path.kind !== "resolved" || path.resolution.kind !== "local") return null;
      return outerVariable(walker, path.resolution.local, span);
    }
    case "field": {
      const base = evaluate(walker, expression.base);
      const index = view.results.fieldIndexes.get(expression) ?? 0;
      return base && extend({ ...base, span }, { kind: "field", index, type: resolvedTypeOf(view, expression) });
    }
    case "index": {
      const base = evaluate(walker, expression.base);
      consume(walker, expression.index);
      return base && extend(base, { kind: "element", type: resolvedTypeOf(view, expression) });
    }
    case "deref": {
      const base = evaluate(walker, expression.operand);
      return base && extend({ ...base, span }, { kind: "deref", type: resolvedTypeOf(view, expression) });
    }
    default:
      walkValue(walker, expression);
      return null;
  }
}

function walkValue(walker: Walker, expression: Expression): void {
  switch (expression.kind) {
    case "borrow":
      borrowPlace(walker, evaluate(walker, expression.operand), expression.mutable);
      break;
    case "assign":
    case "assignOperator":
      borrowPlace(walker, evaluate(walker, expression.left), true);
      consume(walker, expression.right);
      break;
    case "let":
      walkPattern(walker, expression.pattern, evaluate(walker, expression.value));
      break;
    case "match": {
      const scrutinee = evaluate(walker, expression.scrutinee);
      for (const arm of expression.arms) {
        walkPattern(walker, arm.pattern, scrutinee);
        if (arm.guard) consume(walker, arm.guard);
        consume(walker, arm.body);
      }
      break;
    }
    case "block":
      for (const statement of expression.statements) {
        if (statement.kind === "expression") consume(walker, statement.value);
        else if (statement.value) walkPattern(walker, statement.pattern, evaluate(walker, statement.value));
        if (statement.kind === "let" && statement.otherwise) consume(walker, statement.otherwise);
      }
      if (expression.tail) consume(walker, expression.tail);
      break;
    case "struct":
      walkStruct(walker, expression);
      break;
    case "closure":
      for (const { local, projections, mode, span } of walker.view.results.captures.get(expression.def) ?? []) {
        if (!outerVariable(walker, local, span)) continue;
        if (mode === "move") consumePlace(walker, { local, steps: projections, span });
        else walker.uses.push({ local, steps: projections, span, mode });
      }
      break;
    default:
      forEachSubexpression(expression, (child) => consume(walker, child));
  }
}

function walkStruct(walker: Walker, expression: ExpressionOf<"struct">): void {
  const { cx, env, view } = walker;
  for (const field of expression.fields) consume(walker, field.value);
  const base = expression.base && evaluate(walker, expression.base);
  const variant = variantNamedBy(view.results, expression);
  const structType = resolvedTypeOf(view, expression);
  if (!base || !variant || structType.kind !== "adt") return;
  const written = expression.fields.map((field) => view.results.fieldIndexes.get(field));
  instantiatedFieldTypes(cx, env, variant, structType.args).forEach((type, index) => {
    if (!written.includes(index)) consumePlace(walker, extend(base, { kind: "field", index, type }));
  });
}

/** The type that a pattern tests, after the references that it looks through. */
function testedType(view: ResultsView, pattern: Pattern): Type {
  if (pattern.kind !== "binding") return resolvedTypeOf(view, pattern);
  const type = resolvedTypeOf(view, pattern.local);
  return view.results.bindingModes.get(pattern) !== "move" && type.kind === "ref" ? type.target : type;
}

function scrutineeType(view: ResultsView, pattern: Pattern): Type {
  const outermost = view.results.patternDerefs.get(pattern)?.[0];
  return outermost ? view.resolve(outermost) : testedType(view, pattern);
}

function walkPattern(walker: Walker, pattern: Pattern, scrutinee: OuterPlace | null): void {
  if (!scrutinee) return;
  const { view } = walker;
  let place = scrutinee;
  for (const peeled of view.results.patternDerefs.get(pattern) ?? []) {
    const reference = view.resolve(peeled);
    if (reference.kind === "ref") place = extend(place, { kind: "deref", type: reference.target });
  }
  const descend = (child: Pattern, step: { kind: "deref" } | { kind: "element" } | { kind: "field"; index: number }) =>
    walkPattern(walker, child, extend(place, { ...step, type: scrutineeType(view, child) }));
  const variant = variantNamedBy(view.results, pattern);
  const readsDiscriminant = variant !== null && hasDiscriminant(adtOf(variant));
  if (readsDiscriminant) borrowPlace(walker, place, false);
  switch (pattern.kind) {
    case "binding": {
      const mode = view.results.bindingModes.get(pattern) ?? "move";
      if (mode === "move") consumePlace(walker, place);
      else borrowPlace(walker, place, mode === "refMut");
      if (pattern.subpattern) walkPattern(walker, pattern.subpattern, place);
      break;
    }
    case "literal":
    case "range":
    case "path":
      if (!variant) borrowPlace(walker, place, false);
      break;
    case "tuple":
    case "tupleStruct":
    case "struct":
      for (const { index, pattern: child } of fieldPatternsOf(view.results, pattern, testedType(view, pattern))) {
        descend(child, readsDiscriminant ? { kind: "element" } : { kind: "field", index });
      }
      break;
    case "ref":
      descend(pattern.target, { kind: "deref" });
      break;
    case "slice": {
      const elements = [...pattern.before, ...pattern.after];
      const readsLength = testedType(view, pattern).kind === "slice" && (elements.length > 0 || !pattern.rest);
      if (readsLength) borrowPlace(walker, place, false);
      for (const element of pattern.rest ? [...elements, pattern.rest] : elements)
        descend(element, { kind: "element" });
      break;
    }
    case "or":
      for (const alternative of pattern.alternatives) walkPattern(walker, alternative, place);
      break;
    default:
      break;
  }
}
