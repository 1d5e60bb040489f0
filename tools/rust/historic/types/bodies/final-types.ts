/** Takes the inference variables out of a checked body, in place. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import { wrapInteger } from "../declarations/primitives.ts";
import { defaultMode } from "../default-mode.ts";
import { defaultOf } from "../inference/defaults.ts";
import { mapRegions, substituteReference } from "../substitute.ts";
import { mapParts, settledMode, someType, type TypeMapper } from "../traverse.ts";
import {
  ERASED_REGION,
  type Evidence,
  type FunctionType,
  type Instantiation,
  type Region,
  shallow,
  type Type,
} from "../type.ts";
import type { Body, Closure, ConstantValue, Expression, Parameter, Pattern } from "../typed.ts";
import { childrenOf, subpatternsOf } from "../typed-parts.ts";
import { type Checker, quoted } from "./checker.ts";

/** Rejects a type that is still open; `subject` is what has it. */
type FinalType = (type: Type, span: Span, subject?: string) => Type;

export function finishTypes(checker: Checker, body: Body): void {
  const finalType = finalTypesOf(checker);
  for (const variable of body.variables) {
    variable.type = finalType(variable.type, variable.span, `\`${variable.name}\``);
  }
  finishParameters(finalType, body.parameters);
  finishExpression(finalType, body.value);
}

function finalTypesOf(checker: Checker): FinalType {
  const known = new Map<Type, Type>();
  let isOpen = false;
  const mapper: TypeMapper = {
    type: (outer: Type): Type => {
      const type = shallow(outer);
      if (type.kind === "variable") {
        type.binding = defaultOf(checker.inference, type);
        isOpen ||= type.binding === null;
        return type.binding ?? type;
      }
      const mapped = known.get(type) ?? mapParts(type, mapper);
      const final = mapped.kind === "function" ? withFinalModes(checker, mapped) : mapped;
      known.set(type, final);
      return final;
    },
  };
  return (type: Type, span: Span, subject = "this expression"): Type => {
    const final = mapper.type(type);
    if (!isOpen) return final;
    return reject("type", span, `cannot determine a type for ${subject}`, {
      ...(final.kind !== "variable" && { label: `known only to be ${quoted(checker, final)}` }),
      help: "add a type annotation",
    });
  };
}

function withFinalModes(checker: Checker, type: FunctionType): FunctionType {
  if (type.signature.parameters.every(({ mode }) => typeof mode === "string")) return type;
  const parameters = type.signature.parameters.map((parameter) => ({
    type: parameter.type,
    mode: settledMode(parameter.mode) ?? defaultMode(parameter.type, checker.environment.edition),
  }));
  return { ...type, signature: { ...type.signature, parameters } };
}

/** A literal is cut to its type only now that the type is known. */
function finalValue<Value extends ConstantValue>(value: Value, type: Type): Value | bigint | number {
  if (typeof value === "bigint" && type.kind === "integer") return wrapInteger(value, type.name);
  return typeof value === "number" && type.kind === "float" && type.name === "f32" ? Math.fround(value) : value;
}

/** What fills a `_` was not written, so its lifetimes are erased, except those that a function type in it binds. */
function finalAnnotation(finalType: FinalType, annotation: Type | null, span: Span): Type | null {
  const mapper: TypeMapper = {
    type: (part: Type): Type => {
      if (part.kind !== "variable") return mapParts(part, mapper);
      const filling = finalType(part, span);
      const isBound = (region: Region): boolean =>
        someType(
          filling,
          (type) => type.kind === "function" && type.signature.boundRegions.some((own) => own === region),
        );
      return mapRegions(filling, (region) => (isBound(region) ? region : ERASED_REGION));
    },
  };
  return annotation && finalType(mapper.type(annotation), span);
}

function finishClosure(finalType: FinalType, closure: Closure): void {
  finishParameters(finalType, closure.parameters);
  closure.resultAnnotation = finalAnnotation(finalType, closure.resultAnnotation, closure.body.span);
}

function finishParameters(finalType: FinalType, parameters: Parameter[]): void {
  for (const parameter of parameters) {
    finishPattern(finalType, parameter.pattern);
    parameter.type = parameter.pattern.type;
    parameter.annotation = finalAnnotation(finalType, parameter.annotation, parameter.pattern.span);
  }
}

function finishPattern(finalType: FinalType, pattern: Pattern): void {
  pattern.type = finalType(pattern.type, pattern.span, "this pattern");
  if (pattern.kind === "constant") pattern.value = finalValue(pattern.value, pattern.type);
  if (pattern.kind === "range") {
    pattern.low = finalValue(pattern.low, pattern.type);
    pattern.high = finalValue(pattern.high, pattern.type);
  }
  for (const part of subpatternsOf(pattern)) finishPattern(finalType, part);
}

function finalInstantiation(finalType: FinalType, { types, evidence }: Instantiation, span: Span): Instantiation {
  return {
    types: types.map((type) => finalType(type, span, "a type parameter of this function")),
    evidence: evidence.map((part) => finalEvidence(finalType, part, span)),
  };
}

function finalEvidence(finalType: FinalType, evidence: Evidence, span: Span): Evidence {
  if (evidence.kind === "impl")
    return { ...evidence, instantiation: finalInstantiation(finalType, evidence.instantiation, span) };
  if (evidence.kind !== "supertrait") return evidence;
  const reference = substituteReference(evidence.reference, { type: (type) => finalType(type, span) });
  return { kind: "supertrait", of: finalEvidence(finalType, evidence.of, span), reference };
}

function finishExpression(finalType: FinalType, expression: Expression): void {
  expression.type = finalType(expression.type, expression.span);
  finishDetails(finalType, expression);
  for (const child of childrenOf(expression)) finishExpression(finalType, child);
}

/** Whatever an expression holds besides its own type and other expressions. */
function finishDetails(finalType: FinalType, expression: Expression): void {
  const { span } = expression;
  switch (expression.kind) {
    case "literal":
      expression.value = finalValue(expression.value, expression.type);
      return;
    case "function":
      expression.instantiation = finalInstantiation(finalType, expression.instantiation, span);
      expression.annotations = expression.annotations.map((type) => finalAnnotation(finalType, type, span));
      return;
    case "coerce":
      expression.annotation = finalAnnotation(finalType, expression.annotation, span);
      if (expression.coercion.kind !== "toObject") return;
      expression.coercion.evidence = finalEvidence(finalType, expression.coercion.evidence, span);
      return;
    case "closure":
      finishClosure(finalType, expression.closure);
      return;
    case "object":
      for (const method of expression.methods) finishClosure(finalType, method.closure);
      return;
    case "block":
      for (const statement of expression.statements) {
        if (statement.kind !== "let") continue;
        finishPattern(finalType, statement.pattern);
        statement.annotation = finalAnnotation(finalType, statement.annotation, statement.span);
      }
      return;
    case "match":
      for (const pattern of expression.arms.flatMap((arm) => arm.patterns)) finishPattern(finalType, pattern);
      return;
    case "for":
      finishPattern(finalType, expression.pattern);
  }
}
