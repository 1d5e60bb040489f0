/** Gives each expression a type with lifetimes, and collects what it asks of them. */

import { ownParametersOf } from "../../../types/declarations/context.ts";
import { constructorSignatureOf } from "../../../types/declarations/fields.ts";
import { bareFunctionType } from "../../../types/declarations/signatures.ts";
import { substituteSignature, substitutionOf } from "../../../types/substitute.ts";
import { partsOf, typesInSignature } from "../../../types/traverse.ts";
import { type AdtType, STATIC_REGION, type Type } from "../../../types/type.ts";
import type { Expression } from "../../../types/typed.ts";
import { childrenOf } from "../../../types/typed-parts.ts";
import { type Place, placeOf } from "../../places.ts";
import type { ExpressionOf, LetStatement } from "../../walk.ts";
import { enclosingRegion, scopeOf } from "../scopes.ts";
import { requireSameBoundNames } from "./bound-names.ts";
import { inferCoercion } from "./coercions.ts";
import { chooseRegions, hasFixedRegions, lifetimeOfExpression, type RegionContext, writtenType } from "./context.ts";
import { inferFunction, requireBounds } from "./instances.ts";
import { type Cause, lifetimeOfScope, requireOutlives } from "./lifetimes.ts";
import { inferPattern } from "./patterns.ts";
import { conformed, fieldTypes, inferBorrow, locate } from "./places.ts";
import { freshType, hasRegions, instantiateSignature, mapFreeRegions, requireValidFor } from "./region-types.ts";
import { inferClosure, inferResult } from "./routines.ts";
import { relateTypes, requireSubtype } from "./subtyping.ts";

export function inferExpression(context: RegionContext, expression: Expression, expected: Type | null): Type {
  const type = conformed(context, typeByKind(context, expression, expected), expression.type);
  if (hasFixedRegions(context) && hasRegions(type)) requireValidInPlace(context, expression, type);
  return type;
}

/** Nothing stretches a fixed borrow, so each value is checked against the region in which it appears. */
function requireValidInPlace({ lifetimes, scopes }: RegionContext, expression: Expression, type: Type): void {
  // A variable is checked where it is declared, and a closure's result goes to its caller.
  if (expression.kind === "variable" || scopeOf(scopes, expression).parent?.node.kind === "closure") return;
  const region = lifetimeOfScope(lifetimes, enclosingRegion(scopes, expression));
  requireValidFor(lifetimes, type, region, { reason: { kind: "use" }, span: expression.span });
}

/** Undefined where the operands say nothing about the result's lifetimes. */
function typeByKind(context: RegionContext, expression: Expression, expected: Type | null): Type | undefined {
  switch (expression.kind) {
    case "literal":
      return mapFreeRegions(expression.type, () => STATIC_REGION);
    case "variable":
    case "static":
    case "field":
    case "index":
    case "dereference":
      return locate(context, expression).type;
    case "function":
      return inferFunction(context, expression);
    case "constructor":
      return inferConstructor(context, expression);
    case "compound":
      return inferCompound(context, expression);
    case "vector":
    case "repeat":
      return inferVector(context, expression);
    case "allocate":
      return inferAllocation(context, expression, expected);
    case "borrow":
      return inferBorrow(context, expression, expected);
    case "coerce":
      return inferCoercion(context, expression, expected);
    case "copy":
    case "move":
      return inferExpression(context, expression.operand, expected);
    case "call":
      return inferCall(context, expression);
    case "closure":
      return inferClosure(context, expression, expected);
    case "block":
      return inferBlock({ ...context, block: scopeOf(context.scopes, expression) }, expression, expected);
    case "if":
      inferExpression(context, expression.condition, null);
      return inferJoin(context, expression, childrenOf(expression).slice(1));
    case "match":
      return inferMatch(context, expression);
    case "binary":
      return inferJoin(context, expression, [expression.left, expression.right]);
    default:
      inferEffect(context, expression);
      return undefined;
  }
}

function inferEffect(context: RegionContext, expression: Expression): void {
  const { span } = expression;
  if (expression.kind === "assign" || expression.kind === "update") {
    inferAgainst(context, expression.value, locate(context, expression.target).type, "assignment");
  } else if (expression.kind === "swap") {
    const left = locate(context, expression.left).type;
    const right = locate(context, expression.right).type;
    relateTypes(context, left, right, "invariant", { reason: { kind: "assignment" }, span });
  } else if (expression.kind === "return" && expression.value) {
    inferResult(context, expression.value);
  } else {
    for (const child of childrenOf(expression)) inferExpression(context, child, null);
  }
}

function inferAgainst(
  context: RegionContext,
  value: Expression,
  wanted: Type,
  kind: "argument" | "assignment" | "value",
): void {
  const type = inferExpression(context, value, wanted);
  const passesParameter = kind === "argument" && value.kind === "variable" && value.variable.origin === "parameter";
  if (passesParameter) requireSameBoundNames(context, type, wanted, value.span);
  requireSubtype(context, type, wanted, { reason: { kind }, span: value.span });
}

/** The result is made of any one of `values`, or of them all. */
function inferJoin(context: RegionContext, expression: Expression, values: Expression[]): Type {
  const type = freshType(context.lifetimes, expression.type);
  for (const value of values) inferAgainst(context, value, type, "value");
  return type;
}

function inferMatch(context: RegionContext, match: ExpressionOf<"match">): Type {
  const located = locate(context, match.scrutinee);
  const matched = { located, place: placeOf(match.scrutinee), isDeclared: false };
  const type = freshType(context.lifetimes, match.type);
  for (const { patterns, guard, body } of match.arms) {
    for (const pattern of patterns) inferPattern(context, pattern, matched);
    if (guard) inferExpression(context, guard, null);
    inferAgainst(context, body, type, "value");
  }
  return type;
}

function inferBlock(context: RegionContext, block: ExpressionOf<"block">, expected: Type | null): Type | undefined {
  for (const statement of block.statements) {
    if (statement.kind === "let") inferLet(context, statement);
    else inferExpression(context, statement.expression, null);
  }
  return block.tail ? inferExpression(context, block.tail, expected) : undefined;
}

function inferLet(context: RegionContext, { pattern, annotation, value, span }: LetStatement): void {
  const declared = annotation && writtenType(context, annotation, span);
  const found = value ? locate(context, value, declared) : null;
  if (value && found && declared) {
    if (value.kind !== "variable") requireSameBoundNames(context, found.type, declared, value.span);
    requireSubtype(context, found.type, declared, { reason: { kind: "assignment" }, span: value.span });
  }
  const type = declared ?? found?.type ?? freshType(context.lifetimes, pattern.type);
  const place: Place = value ? placeOf(value) : { kind: "temporary", value, type: pattern.type, span };
  inferPattern(context, pattern, {
    located: { type, limits: found?.limits ?? [] },
    place,
    isDeclared: declared !== null,
  });
}

function inferCall(context: RegionContext, call: ExpressionOf<"call">): Type | undefined {
  const { lifetimes } = context;
  const callee = inferExpression(context, call.callee, null);
  if (callee.kind !== "function") return undefined;
  const signature = instantiateSignature(
    callee.signature,
    chooseRegions(context, callee.signature.boundRegions, call.span),
  );
  for (const [index, argument] of call.arguments.entries()) {
    const wanted = signature.parameters[index]?.type;
    if (wanted) inferAgainst(context, argument, wanted, "argument");
    else inferExpression(context, argument, null);
  }
  if (!hasRegions(callee)) return signature.result;
  const during = lifetimeOfExpression(context, call);
  const cause: Cause = { reason: { kind: "call" }, span: call.span };
  requireOutlives(lifetimes, callee.region, during, cause);
  for (const type of typesInSignature(signature)) requireValidFor(lifetimes, type, during, cause);
  return signature.result;
}

function freshAdt(context: RegionContext, type: AdtType, { span }: Expression): AdtType {
  const types = type.arguments.map((argument) => freshType(context.lifetimes, argument));
  return { ...type, regions: chooseRegions(context, type.regions, span), arguments: types };
}

function inferConstructor(context: RegionContext, use: ExpressionOf<"constructor">): Type | undefined {
  const result = use.type.kind === "function" ? use.type.signature.result : null;
  if (result?.kind !== "adt") return undefined;
  const made = freshAdt(context, result, use);
  const substitution = substitutionOf(ownParametersOf(made.definition), made.arguments, made.regions);
  return bareFunctionType(substituteSignature(constructorSignatureOf(use.constructor), substitution));
}

function inferCompound(context: RegionContext, compound: ExpressionOf<"compound">): Type {
  const plain = compound.type;
  const type = plain.kind === "adt" ? freshAdt(context, plain, compound) : freshType(context.lifetimes, plain);
  const wanted = fieldTypes(type, compound.constructor);
  for (const { index, value } of compound.fields) inferAgainst(context, value, wanted[index] ?? value.type, "value");
  if (compound.base) inferAgainst(context, compound.base, type, "value");
  return type;
}

function inferVector(context: RegionContext, vector: ExpressionOf<"vector" | "repeat">): Type {
  const type = freshType(context.lifetimes, vector.type);
  const [element] = partsOf(type.kind === "pointer" ? type.target : type);
  for (const value of childrenOf(vector)) inferAgainst(context, value, element ?? value.type, "value");
  return type;
}

function inferAllocation(context: RegionContext, allocation: ExpressionOf<"allocate">, expected: Type | null): Type {
  const { type, value } = allocation;
  const target = inferExpression(context, value, expected?.kind === "pointer" ? expected.target : null);
  if (type.kind !== "pointer") return type;
  if (type.sigil === "managed" && !hasFixedRegions(context)) requireBounds(context, target, ["static"], value.span);
  return { ...type, target };
}
