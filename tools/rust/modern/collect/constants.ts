/** Constants in types. Stable Rust lets them be a parameter or else depend on none, so they are evaluated at once. */
import type { AnonConstDef, Expression, GenericParam, TypeNode } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import { asType, constType, ERROR } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import type { Type } from "../types/type.ts";
import { paramArg } from "./generics.ts";
import { type Lowering, lowerPlaceholder, typeError } from "./lowering.ts";

/** An anonymous constant has the type that its position asks for, which is known once that position is lowered. */
const expectedTypes = new WeakMap<AnonConstDef, Type>();

export function anonConstType(def: AnonConstDef): Type {
  return expectedTypes.get(def) ?? ERROR;
}

function withoutBraces(expression: Expression): Expression {
  const isBare = expression.kind === "block" && expression.statements.length === 0;
  return isBare && expression.tail ? expression.tail : expression;
}

/** Most lengths are literals, which need no evaluator. */
function literalValue(value: Expression, expected: Type): bigint | null {
  if (value.kind !== "literal" || value.literal.kind !== "int" || expected.kind !== "int") return null;
  const fits = value.literal.value < 1n << BigInt(expected.bits - 1);
  return fits && (value.literal.suffix ?? expected.name) === expected.name ? value.literal.value : null;
}

export function evaluateAnonConst(cx: Context, def: AnonConstDef, expected: Type): bigint | null {
  expectedTypes.set(def, expected);
  if (expected === ERROR) return null;
  return literalValue(withoutBraces(def.item().body.value), expected) ?? cx.evaluateInteger(def, []);
}

export function lowerConstParamType(lowering: Lowering, param: GenericParam): Type {
  return param.constType ? lowering.within(param.owner).type(param.constType) : ERROR;
}

function lowerConstParam(lowering: Lowering, param: GenericParam, expected: Type, node: TypeNode): Type {
  const { cx } = lowering;
  if (lowering.owner.kind === "anonConst") {
    return typeError(cx, null, node.span, "generic parameters may not be used in const operations");
  }
  const declared = lowerConstParamType(lowering, param);
  if (declared === expected || declared === ERROR || expected === ERROR) return asType(paramArg(cx, param));
  return typeError(cx, null, node.span, `the constant \`${param.name}\` is not of type \`${typeText(expected)}\``);
}

export function lowerConstant(lowering: Lowering, node: TypeNode, expected: Type): Type {
  const { cx } = lowering;
  if (node.kind === "error") return ERROR;
  if (node.kind === "infer") return lowerPlaceholder(lowering, node.span);
  const written = node.kind === "const" ? withoutBraces(node.def.item().body.value) : node;
  const resolution = written.kind === "path" && written.path.kind === "resolved" ? written.path.resolution : null;
  if (resolution?.kind === "error") return ERROR;
  if (resolution?.kind === "param" && resolution.param.kind === "const") {
    return lowerConstParam(lowering, resolution.param, expected, node);
  }
  if (node.kind === "const") {
    const value = evaluateAnonConst(cx, node.def, expected);
    return value === null ? ERROR : constType(value);
  }
  if (resolution?.kind === "definition" && resolution.def.kind === "const") {
    const declared = lowering.typeOf(resolution.def);
    if (declared !== expected) {
      const label = `expected \`${typeText(expected)}\`, found \`${typeText(declared)}\``;
      return typeError(cx, "E0308", node.span, "mismatched types", label);
    }
    const value = cx.evaluateForPattern(resolution.def, [], expected);
    return value?.kind === "scalar" ? constType(value.value) : ERROR;
  }
  return typeError(cx, "E0747", node.span, "type provided when a constant was expected");
}
