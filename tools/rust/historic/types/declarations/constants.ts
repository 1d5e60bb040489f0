/** The constants that the checker itself needs: lengths, discriminants and patterns. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type { Definition, StaticDefinition, VariantDefinition } from "../../resolve/definitions.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import type { Expression, TypeNode } from "../../syntax/ast.ts";
import type { Literal } from "../../syntax/token.ts";
import { shallow, type Type } from "../type.ts";
import { binaryConstant, type Constant, castConstant, type Evaluation, unaryConstant } from "./constant-operators.ts";
import { primitiveType, wrapInteger } from "./primitives.ts";

/** `blamed` is where an error goes. Rejects whatever is not a scalar or string constant. */
export function evaluateConstant(expression: Expression, blamed: Span = expression.span): Constant {
  const result = tryEvaluate(expression);
  if (result.kind === "problem") reject("constant", blamed, `expected a constant, but ${result.reason}`);
  return result;
}

export function tryEvaluate(expression: Expression): Evaluation {
  return evaluate(expression, []);
}

/** The length of an array type or of a `[x, ..n]`. */
export function evaluateLength(expression: Expression, blamed: Span = expression.span): number {
  const length = evaluateConstant(expression, blamed);
  if (length.kind !== "integer")
    reject("constant", blamed, `a length must be an integer, but this is a ${length.kind}`);
  if (length.value < 0n) reject("constant", blamed, "a length cannot be negative");
  return Number(length.value);
}

/** The constant as a value of the type that inference gave it. */
export function constantValue(constant: Constant, outer: Type): bigint | number | string | boolean | null {
  const type = shallow(outer);
  if (constant.kind === "integer" && type.kind === "integer") return wrapInteger(constant.value, type.name);
  if (constant.kind === "integer" && type.kind === "char") return Number(constant.value);
  if (constant.kind === "float" && type.kind === "float" && type.name === "f32") return Math.fround(constant.value);
  return constant.value;
}

function evaluate(expression: Expression, active: Definition[]): Evaluation {
  switch (expression.kind) {
    case "literal":
      return constantOfLiteral(expression.literal);
    case "parenthesized":
      return evaluate(expression.inner, active);
    case "store":
      return evaluate(expression.literal, active);
    case "unary": {
      const operand = evaluate(expression.operand, active);
      return operand.kind === "problem" ? operand : unaryConstant(expression.operator, operand);
    }
    case "binary": {
      const left = evaluate(expression.left, active);
      if (left.kind === "problem") return left;
      const right = evaluate(expression.right, active);
      return right.kind === "problem" ? right : binaryConstant(expression.operator, left, right);
    }
    case "cast": {
      const operand = evaluate(expression.operand, active);
      return operand.kind === "problem" ? operand : castConstant(operand, scalarNamedBy(expression.type, []));
    }
    case "path": {
      const definition = definitionOf(expression.path);
      if (definition.kind === "static") return evaluateStatic(definition, active);
      if (definition.kind === "variant") return evaluateVariant(definition, active);
      return { kind: "problem", reason: `\`${definition.name}\` is not one` };
    }
    default:
      return { kind: "problem", reason: "this cannot be worked out while compiling" };
  }
}

function evaluateStatic(definition: StaticDefinition, active: Definition[]): Evaluation {
  const { isMutable, type, value } = definition.node;
  if (isMutable || !value) return { kind: "problem", reason: `\`${definition.name}\` can change at run time` };
  if (active.includes(definition)) return { kind: "problem", reason: `\`${definition.name}\` depends on itself` };
  const result = evaluate(value, [...active, definition]);
  const scalar = scalarNamedBy(type, []);
  return result.kind === "integer" && scalar?.kind === "integer" ? castConstant(result, scalar) : result;
}

/** The compiler looked up the expression after `=`, and did not count on from an earlier variant. */
function evaluateVariant(variant: VariantDefinition, active: Definition[]): Evaluation {
  const { name, node, crate } = variant;
  if (!crate.edition.declarations.constantForms.includes("data") || !node.discriminant) {
    return { kind: "problem", reason: `\`${name}\` is not one` };
  }
  if (active.includes(variant)) return { kind: "problem", reason: `\`${name}\` depends on itself` };
  return evaluate(node.discriminant, [...active, variant]);
}

/** Lowering a type may need a constant, so this finds the scalar behind a name without it. */
function scalarNamedBy(node: TypeNode, visited: TypeNode[]): Type | null {
  if (node.kind !== "path" || visited.includes(node)) return null;
  const definition = definitionOf(node.path);
  if (definition.kind === "primitive") return primitiveType(definition);
  const aliased = definition.kind === "alias" ? definition.node.type : null;
  return aliased && scalarNamedBy(aliased, [...visited, node]);
}

function constantOfLiteral(literal: Literal): Constant {
  switch (literal.kind) {
    case "integer":
      return { kind: "integer", value: literal.value, type: literal.suffix };
    case "char":
      return { kind: "integer", value: BigInt(literal.value), type: "u32" };
    case "unit":
      return { kind: "unit", value: null };
    default:
      return literal;
  }
}
