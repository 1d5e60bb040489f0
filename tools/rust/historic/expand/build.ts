/** Builds the expressions that expansions are made of. */
import type { Span } from "../../common/span.ts";
import type * as ast from "../syntax/ast.ts";
import { libraryPath, literalExpression, pathExpression } from "../syntax/nodes.ts";
import type { IntegerName } from "../syntax/token.ts";

export function stringLiteral(value: string, span: Span): ast.Expression {
  return literalExpression({ kind: "string", value }, span);
}

export function integerLiteral(value: number, suffix: IntegerName, span: Span): ast.Expression {
  const operand = literalExpression({ kind: "integer", value: BigInt(Math.abs(value)), suffix }, span);
  return value < 0 ? { kind: "unary", operator: "-", operand, span } : operand;
}

export function characterLiteral(character: string, span: Span): ast.Expression {
  return literalExpression({ kind: "char", value: character.codePointAt(0) ?? 0 }, span);
}

export function booleanLiteral(value: boolean, span: Span): ast.Expression {
  return literalExpression({ kind: "bool", value }, span);
}

export function libraryCall(path: string, list: ast.Expression[], span: Span): ast.Expression {
  return { kind: "call", callee: pathExpression(libraryPath(path, span)), arguments: list, span };
}

export function storedVector(storage: "owned" | "borrowed", elements: ast.Expression[], span: Span): ast.Expression {
  const literal: ast.Expression = { kind: "vector", elements, mutability: "immutable", span };
  return { kind: "store", storage, mutability: "immutable", literal, span };
}

export function borrow(operand: ast.Expression, mutability: ast.Mutability = "immutable"): ast.Expression {
  return { kind: "borrow", mutability, operand, span: operand.span };
}

export function binary(operator: ast.BinaryOperator, left: ast.Expression, right: ast.Expression): ast.Expression {
  return { kind: "binary", operator, left, right, span: left.span };
}

export function match(scrutinee: ast.Expression, cases: [ast.Pattern, ast.Expression][], span: Span): ast.Expression {
  const arms = cases.map(([pattern, body]) => ({ attributes: [], patterns: [pattern], guard: null, body }));
  return { kind: "match", scrutinee, arms, isChecked: false, span };
}
