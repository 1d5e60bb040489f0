import type { BinaryOperator } from "../../syntax/ast.ts";
import type { IntegerName } from "../../syntax/token.ts";
import type { Type } from "../type.ts";
import { bitsOf, wrapInteger } from "./primitives.ts";

/** A character is an integer here. An integer whose type is still open is not cut to any width. */
export type Constant =
  | { kind: "integer"; value: bigint; type: IntegerName | null }
  | { kind: "float"; value: number }
  | { kind: "bool"; value: boolean }
  | { kind: "string"; value: string }
  | { kind: "unit"; value: null };

/** `reason` completes the sentence "expected a constant, but …". */
export type Evaluation = Constant | { kind: "problem"; reason: string };

type IntegerConstant = Extract<Constant, { kind: "integer" }>;

function integer(value: bigint, type: IntegerName | null): Constant {
  return { kind: "integer", value: type ? wrapInteger(value, type) : value, type };
}

function misapplied(operator: string): Evaluation {
  return { kind: "problem", reason: `\`${operator}\` does not apply to these operands` };
}

export function unaryConstant(operator: "-" | "!" | "*", operand: Constant): Evaluation {
  if (operator === "-" && operand.kind === "integer") return integer(-operand.value, operand.type);
  if (operator === "-" && operand.kind === "float") return { kind: "float", value: -operand.value };
  if (operator === "!" && operand.kind === "integer") return integer(~operand.value, operand.type);
  if (operator === "!" && operand.kind === "bool") return { kind: "bool", value: !operand.value };
  return misapplied(operator);
}

export function binaryConstant(operator: BinaryOperator, left: Constant, right: Constant): Evaluation {
  if (left.kind === "integer" && right.kind === "integer") {
    const isShift = ["<<", ">>", "lsr", "asr"].includes(operator);
    if (!isShift && left.type && right.type && left.type !== right.type) return misapplied(operator);
    return compare(operator, left.value, right.value) ?? integerOperation(operator, left, right);
  }
  if (left.kind === "float" && right.kind === "float") {
    return compare(operator, left.value, right.value) ?? floatOperation(operator, left.value, right.value);
  }
  if (left.kind === "bool" && right.kind === "bool") {
    return compare(operator, left.value, right.value) ?? boolOperation(operator, left.value, right.value);
  }
  return misapplied(operator);
}

function compare<Value>(operator: BinaryOperator, left: Value, right: Value): Constant | null {
  const results: Partial<Record<BinaryOperator, boolean>> = {
    "==": left === right,
    "!=": left !== right,
    "<": left < right,
    "<=": left <= right,
    ">": left > right,
    ">=": left >= right,
  };
  const value = results[operator];
  return value === undefined ? null : { kind: "bool", value };
}

function integerOperation(operator: BinaryOperator, left: IntegerConstant, right: IntegerConstant): Evaluation {
  const type = left.type ?? right.type;
  const bits = bitsOf(left.type ?? "int");
  const distance = right.value & BigInt(bits - 1);
  if (right.value === 0n && (operator === "/" || operator === "%")) {
    return { kind: "problem", reason: "it divides by zero" };
  }
  switch (operator) {
    case "+":
      return integer(left.value + right.value, type);
    case "-":
      return integer(left.value - right.value, type);
    case "*":
      return integer(left.value * right.value, type);
    case "/":
      return integer(left.value / right.value, type);
    case "%":
      return integer(left.value % right.value, type);
    case "&":
      return integer(left.value & right.value, type);
    case "|":
      return integer(left.value | right.value, type);
    case "^":
      return integer(left.value ^ right.value, type);
    case "<<":
      return integer(left.value << distance, left.type);
    case ">>":
      return integer(left.value >> distance, left.type);
    case "lsr":
      return integer(BigInt.asUintN(bits, left.value) >> distance, left.type);
    case "asr":
      return integer(BigInt.asIntN(bits, left.value) >> distance, left.type);
    default:
      return misapplied(operator);
  }
}

function floatOperation(operator: BinaryOperator, left: number, right: number): Evaluation {
  const results: Partial<Record<BinaryOperator, number>> = {
    "+": left + right,
    "-": left - right,
    "*": left * right,
    "/": left / right,
    "%": left % right,
  };
  const value = results[operator];
  return value === undefined ? misapplied(operator) : { kind: "float", value };
}

function boolOperation(operator: BinaryOperator, left: boolean, right: boolean): Evaluation {
  if (operator === "&&" || operator === "&") return { kind: "bool", value: left && right };
  if (operator === "||" || operator === "|") return { kind: "bool", value: left || right };
  return operator === "^" ? { kind: "bool", value: left !== right } : misapplied(operator);
}

export function castConstant(operand: Constant, type: Type | null): Evaluation {
  const impossible: Evaluation = { kind: "problem", reason: "this cast cannot be done while compiling" };
  if (operand.kind === "string" || operand.kind === "unit") return impossible;
  if (type?.kind === "float") {
    const value = Number(operand.value);
    return { kind: "float", value: type.name === "f32" ? Math.fround(value) : value };
  }
  if (operand.kind === "float" && !Number.isFinite(operand.value)) return impossible;
  const whole = BigInt(operand.kind === "float" ? Math.trunc(operand.value) : operand.value);
  if (type?.kind === "integer") return integer(whole, type.name);
  return type?.kind === "char" ? integer(whole, "u32") : impossible;
}
