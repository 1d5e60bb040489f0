/** Lowers literals, paths, calls and the expressions that construct values. */
import { joinSpans, type Span } from "../../../common/span.ts";
import { genericsOf, identityArgs } from "../../collect/collect.ts";
import { at, bug, required } from "../../diagnostics/diagnostic.ts";
import type { ClosureDef, Expression, ExpressionOf } from "../../hir/hir.ts";
import type { Literal } from "../../hir/primitives.ts";
import { forEachSubexpression } from "../../hir/walk.ts";
import { scalarOf } from "../../patterns/literals.ts";
import { variantNamedBy } from "../../typeck/captures/fields.ts";
import { tupleType, typeAt } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import type { ConstantValue, UserType } from "../mir.ts";
import { captureExpr } from "./adjustments.ts";
import { functionConstant, type Lowering } from "./lowering.ts";
import type { Expr } from "./thir.ts";

export function lowerLiteral(literal: Literal, isNegated: boolean, type: Type, span: Span): Expr {
  let value: ConstantValue;
  if (literal.kind === "string") value = literal;
  else if (literal.kind === "byteString" || literal.kind === "cString") value = { kind: "bytes", value: literal.value };
  else value = scalarOf(literal, isNegated, type);
  return { kind: "constant", value, type, span };
}

function userTypeOf({ results }: Lowering, expression: Expression): UserType | undefined {
  const written = results.writtenArgs.get(expression);
  const def = written && (results.paths.get(expression) ?? results.callees.get(expression))?.def;
  return written && def && def.kind !== "static" ? { kind: "item", def, written } : undefined;
}

export function lowerPath(lowering: Lowering, expression: ExpressionOf<"path">, type: Type): Expr {
  const { cx, results } = lowering;
  const { path, span } = expression;
  const resolution = path.kind === "resolved" ? path.resolution : null;
  if (resolution?.kind === "local") return { kind: "variable", local: resolution.local, type, span };
  if (resolution?.kind === "param") {
    const index = genericsOf(cx, results.owner).params.indexOf(resolution.param);
    const param = typeAt(identityArgs(cx, results.owner), index);
    return { kind: "constant", value: { kind: "param", param }, type, span };
  }
  const { def, args } = required(results.paths.get(expression), "target of a path");
  if (def.kind === "static") return { kind: "static", def, type, span };
  const userType = userTypeOf(lowering, expression);
  if (def.kind === "const") return { kind: "constant", value: { kind: "item", def, args }, type, span, userType };
  if (def.kind === "variant" && type.kind === "adt") {
    return { kind: "adt", variant: def, fields: [], base: null, userType, type, span };
  }
  return { kind: "constant", value: { kind: "zeroSized" }, type, span, userType };
}

export function lowerCall(lowering: Lowering, expression: ExpressionOf<"call">, type: Type): Expr {
  const { span } = expression;
  const callee = lowering.lower(expression.callee);
  const args = expression.args.map(lowering.lower);
  const method = lowering.results.callees.get(expression);
  if (method) {
    const tuple: Expr = { kind: "sequence", elements: args, type: tupleType(args.map((arg) => arg.type)), span };
    const call = functionConstant(method, callee.span);
    return { kind: "call", callee: call, args: [callee, tuple], functionSpan: span, source: "operator", type, span };
  }
  const variant = expression.callee.kind === "path" ? variantNamedBy(lowering.results, expression.callee) : null;
  if (!variant) return { kind: "call", callee, args, functionSpan: span, source: "call", type, span };
  const fields = args.map((value, index) => ({ index, value }));
  return { kind: "adt", variant, fields, base: null, userType: userTypeOf(lowering, expression.callee), type, span };
}

export function lowerMethodCall(lowering: Lowering, expression: ExpressionOf<"methodCall">, type: Type): Expr {
  const { span, segment } = expression;
  const method = required(lowering.results.callees.get(expression), "method");
  const callee = functionConstant(method, segment.span, userTypeOf(lowering, expression));
  const args = [expression.receiver, ...expression.args].map(lowering.lower);
  return { kind: "call", callee, args, functionSpan: joinSpans(segment.span, span), source: "method", type, span };
}

export function lowerStruct(lowering: Lowering, expression: ExpressionOf<"struct">, type: Type): Expr {
  const { results, lower } = lowering;
  const variant = required(variantNamedBy(results, expression), "variant of a struct expression");
  const fields = expression.fields.map((field) => ({
    index: required(results.fieldIndexes.get(field), "field index"),
    value: lower(field.value),
  }));
  const base = expression.base && lower(expression.base);
  return {
    kind: "adt",
    variant,
    fields,
    base,
    userType: userTypeOf(lowering, expression),
    type,
    span: expression.span,
  };
}

export function lowerClosure(lowering: Lowering, { def, span }: ExpressionOf<"closure">, type: Type): Expr {
  if (def.item().form === "constBlock") return { kind: "constant", value: { kind: "constBlock", def }, type, span };
  const types = upvarTypesOf(required(lowering.results.closureTypes.get(def), "type of a closure"));
  const captures = (lowering.results.captures.get(def) ?? []).map((capture, index) =>
    captureExpr(lowering, capture, at(types, index), span),
  );
  return {
    kind: "closure",
    def,
    captures,
    ignored: def.crate.isLibrary ? [] : ignoredVariables(lowering, def),
    type,
    span,
  };
}

function ignoredVariables(lowering: Lowering, def: ClosureDef): Expr[] {
  const captured = lowering.results.captures.get(def) ?? [];
  const ignored: Expr[] = [];
  const visit = (expression: Expression): void => {
    const path = expression.kind === "path" && expression.path.kind === "resolved" ? expression.path : null;
    const local = path?.resolution.kind === "local" ? path.resolution.local : null;
    if (local && local.owner !== def && !captured.some((capture) => capture.local === local)) {
      ignored.push(lowering.lower(expression));
    }
    if (expression.kind !== "field" && expression.kind !== "deref") forEachSubexpression(expression, visit);
  };
  visit(def.item().body.value);
  return ignored;
}

export function upvarTypesOf(type: Type): readonly Type[] {
  const upvars = type.kind === "closure" || type.kind === "coroutine" ? type.upvars : null;
  return upvars?.kind === "tuple" ? upvars.elements : bug("the captures of a closure are unknown");
}
