/** The built-in operators and numeric casts, on all primitive types. */
import { at, bug } from "../diagnostics/diagnostic.ts";
import { type BinaryOperator, isComparison, type UnaryOperator } from "../hir/primitives.ts";
import type { Layout, ValueKind } from "../layout/shape.ts";
import { i32, type Value } from "../lir/lir.ts";
import { DEMOTE, F32, F64, type FloatOperations, floatToInt, I32, intToFloat, PROMOTE } from "../lir/operations.ts";
import { MATH_FUNCTIONS } from "../math/math.ts";
import { callHelper } from "./abi.ts";
import { type Builder, callHost, compute, select } from "./builder.ts";
import {
  arithmetic,
  castInteger,
  compare,
  extend,
  greatestOf,
  type Integer,
  type IntegerType,
  integerConstant,
  integerTypeOf,
  leastOf,
  truncate,
} from "./integers.ts";
import { type Place, read, readFirst } from "./places.ts";

const FLOAT_OPERATORS: Partial<Record<BinaryOperator, keyof FloatOperations>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "==": "eq",
  "!=": "ne",
  "<": "lt",
  "<=": "le",
  ">": "gt",
  ">=": "ge",
};

export function floatOperationsOf({ kind }: Value): FloatOperations {
  return kind === "f32" ? F32 : F64;
}

export function binary(b: Builder, operator: BinaryOperator, left: Place, right: Place): readonly Value[] {
  if (left.layout.type.kind === "float") return [floatBinary(b, operator, readFirst(b, left), readFirst(b, right))];
  const type = integerTypeOf(left.layout);
  const x = read(b, left);
  const y = read(b, right);
  if (!isComparison(operator)) return arithmetic(b, type, operator, x, y);
  // Wide pointers are ordered by their addresses first, where an integer has its low half.
  if (left.layout.type.kind !== "int") return [compare(b, type, operator, x.reverse(), y.reverse())];
  return [compare(b, type, operator, x, y)];
}

function floatBinary(b: Builder, operator: BinaryOperator, x: Value, y: Value): Value {
  const name = FLOAT_OPERATORS[operator];
  if (name) return compute(b, floatOperationsOf(x)[name], x, y);
  const remainder = i32(MATH_FUNCTIONS.length - 1);
  const result = callHost(b, "float_math", [remainder, castFloat(b, x, "f64"), castFloat(b, y, "f64")], ["f64"]);
  return castFloat(b, at(result, 0), x.kind);
}

export function unary(b: Builder, operator: UnaryOperator, operand: Place): readonly Value[] {
  const values = read(b, operand);
  const first = at(values, 0);
  if (operand.layout.type.kind === "float") return [compute(b, floatOperationsOf(first).neg, first)];
  if (operand.layout.type.kind === "bool") return [compute(b, I32.eqz, first)];
  const type = integerTypeOf(operand.layout);
  if (operator === "!") return arithmetic(b, type, "^", values, integerConstant(type, -1n));
  return arithmetic(b, type, "-", integerConstant(type, 0n), values);
}

function castFloat(b: Builder, value: Value, kind: ValueKind): Value {
  return value.kind === kind ? value : compute(b, kind === "f64" ? PROMOTE : DEMOTE, value);
}

export function numericCast(b: Builder, source: Place, target: Layout): readonly Value[] {
  const values = read(b, source);
  const first = values[0] ?? bug("a cast of a value without scalars");
  const isFromFloat = source.layout.type.kind === "float";
  if (target.type.kind !== "float") {
    const to = integerTypeOf(target);
    return isFromFloat ? floatToInteger(b, first, to) : castInteger(b, integerTypeOf(source.layout), to, values);
  }
  const kind = target.type.name;
  if (isFromFloat) return [castFloat(b, first, kind)];
  const from = integerTypeOf(source.layout);
  if (from.bits === 128) return callHelper(b, `${from.signed ? "i" : "u"}128_to_${kind}`, values, [kind]);
  return [compute(b, intToFloat(first.kind, from.signed, kind), extend(b, from, first))];
}

function floatToInteger(b: Builder, value: Value, to: IntegerType): Integer {
  if (to.bits === 128) {
    return callHelper(b, `f64_to_${to.signed ? "i" : "u"}128`, [castFloat(b, value, "f64")], ["i64", "i64"]);
  }
  const word = compute(b, floatToInt(value.kind, to.signed, to.bits === 64 ? "i64" : "i32"), value);
  if (to.bits >= 32) return [word];
  const least = i32(leastOf(to));
  const greatest = i32(greatestOf(to));
  const capped = select(b, compute(b, to.signed ? I32.gt_s : I32.gt_u, word, greatest), greatest, word);
  return [truncate(b, to, select(b, compute(b, I32.lt_s, capped, least), least, capped))];
}
