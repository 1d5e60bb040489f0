/** Integer arithmetic of every width. An integer is one value, or for 128 bits its low and high halves. */
import { at, bug } from "../diagnostics/diagnostic.ts";
import type { BinaryOperator, ComparisonOperator } from "../hir/primitives.ts";
import type { Layout } from "../layout/shape.ts";
import { i32, i64, immediate, type Value } from "../lir/lir.ts";
import {
  I32,
  I64,
  integerOperationsOf,
  SIGN_EXTEND,
  SIGN_EXTEND_8,
  SIGN_EXTEND_16,
  WRAP,
  ZERO_EXTEND,
} from "../lir/operations.ts";
import { callHelper } from "./abi.ts";
import { type Builder, compute, select } from "./builder.ts";

export interface IntegerType {
  bits: number;
  signed: boolean;
}

export type Integer = readonly Value[];
export type ArithmeticOperator = Exclude<BinaryOperator, ComparisonOperator>;

export const U32: IntegerType = { bits: 32, signed: false };
export const U64: IntegerType = { bits: 64, signed: false };

/** `bool`, `char` and pointers count as unsigned integers. */
export function integerTypeOf({ type, size }: Layout): IntegerType {
  return type.kind === "int" ? type : { bits: size * 8, signed: false };
}

export function leastOf({ bits, signed }: IntegerType): bigint {
  return signed ? -(1n << BigInt(bits - 1)) : 0n;
}

export function greatestOf(type: IntegerType): bigint {
  return leastOf(type) + (1n << BigInt(type.bits)) - 1n;
}

export function integerConstant({ bits }: IntegerType, value: bigint): Value[] {
  if (bits === 128) return [i64(value), i64(value >> 64n)];
  return [bits === 64 ? i64(value) : i32(BigInt.asUintN(bits, value))];
}

/** Restores the zeros above an integer that is narrower than its register. */
export function truncate(b: Builder, { bits }: IntegerType, value: Value): Value {
  return bits < 32 ? compute(b, I32.and, value, i32(2 ** bits - 1)) : value;
}

/** Gives a narrow signed integer its sign in the whole register. */
export function extend(b: Builder, { bits, signed }: IntegerType, value: Value): Value {
  if (!signed || bits >= 32) return value;
  return compute(b, bits === 8 ? SIGN_EXTEND_8 : SIGN_EXTEND_16, value);
}

export function castInteger(b: Builder, from: IntegerType, to: IntegerType, value: Integer): Integer {
  if (from.bits === to.bits) return value;
  const low = at(value, 0);
  if (to.bits <= 32) {
    const narrow = low.kind === "i64" ? compute(b, WRAP, low) : extend(b, from, low);
    return [from.bits < to.bits && !from.signed ? narrow : truncate(b, to, narrow)];
  }
  const wide = low.kind === "i64" ? low : compute(b, from.signed ? SIGN_EXTEND : ZERO_EXTEND, extend(b, from, low));
  if (to.bits === 64) return [wide];
  return [wide, from.signed ? compute(b, I64.shr_s, wide, i64(63)) : i64(0)];
}

const ORDERINGS = { "<": "lt", "<=": "le", ">": "gt", ">=": "ge" } as const;

export function compare(b: Builder, type: IntegerType, operator: ComparisonOperator, x: Integer, y: Integer): Value {
  if (x.length === 2) {
    const low = compare(b, U64, operator, x.slice(0, 1), y.slice(0, 1));
    const high = compare(b, { bits: 64, signed: type.signed }, operator, x.slice(1), y.slice(1));
    return select(b, compute(b, I64.eq, at(x, 1), at(y, 1)), low, high);
  }
  const left = at(x, 0);
  const right = at(y, 0);
  const operations = integerOperationsOf(left.kind);
  if (operator === "==" || operator === "!=")
    return compute(b, operations[operator === "==" ? "eq" : "ne"], left, right);
  const operation = operations[`${ORDERINGS[operator]}_${type.signed ? "s" : "u"}`];
  return compute(b, operation, extend(b, type, left), extend(b, type, right));
}

const BITWISE = { "&": "and", "|": "or", "^": "xor" } as const;
const WRAPPING = { "+": "add", "-": "sub", "*": "mul" } as const;

/** Wraps around. The count of a shift may have any integer type, and is taken modulo the width. */
export function arithmetic(
  b: Builder,
  type: IntegerType,
  operator: ArithmeticOperator,
  x: Integer,
  y: Integer,
): Integer {
  const left = at(x, 0);
  const right = at(y, 0);
  const operations = integerOperationsOf(left.kind);
  if (operator === "&" || operator === "|" || operator === "^") {
    return x.map((part, index) => compute(b, operations[BITWISE[operator]], part, at(y, index)));
  }
  if (operator === "<<" || operator === ">>") return shift(b, type, operator, x, right);
  if (type.bits === 128) return wideArithmetic(b, type, operator, x, y);
  if (operator === "/" || operator === "%") {
    const operation = operations[`${operator === "/" ? "div" : "rem"}_${type.signed ? "s" : "u"}`];
    const result = compute(b, operation, extend(b, type, left), extend(b, type, right));
    return [type.signed ? truncate(b, type, result) : result];
  }
  return [truncate(b, type, compute(b, operations[WRAPPING[operator]], left, right))];
}

function wideArithmetic(b: Builder, type: IntegerType, operator: ArithmeticOperator, x: Integer, y: Integer): Integer {
  if (operator === "+" || operator === "-") {
    const operation = I64[WRAPPING[operator]];
    const low = compute(b, operation, at(x, 0), at(y, 0));
    const carry = compute(b, operator === "+" ? I64.lt_u : I64.gt_u, low, at(x, 0));
    return [low, compute(b, operation, compute(b, operation, at(x, 1), at(y, 1)), compute(b, ZERO_EXTEND, carry))];
  }
  const sign = type.signed ? "i" : "u";
  const helper = operator === "*" ? "u128_mul" : (`${sign}128_${operator === "/" ? "div" : "rem"}` as const);
  return callHelper(b, helper, [...x, ...y], ["i64", "i64"]);
}

function shift(b: Builder, type: IntegerType, operator: "<<" | ">>", x: Integer, anyCount: Value): Integer {
  const value = at(x, 0);
  const operations = integerOperationsOf(value.kind);
  const count =
    anyCount.kind === value.kind ? anyCount : compute(b, value.kind === "i64" ? ZERO_EXTEND : WRAP, anyCount);
  if (type.bits === 128) return wideShift(b, type, operator, x, count);
  const masked = type.bits < 32 ? compute(b, I32.and, count, i32(type.bits - 1)) : count;
  if (operator === "<<") return [truncate(b, type, compute(b, operations.shl, value, masked))];
  if (!type.signed) return [compute(b, operations.shr_u, value, masked)];
  return [truncate(b, type, compute(b, operations.shr_s, extend(b, type, value), masked))];
}

function wideShift(b: Builder, type: IntegerType, operator: "<<" | ">>", x: Integer, count: Value): Integer {
  const isLeft = operator === "<<";
  const [giver, taker] = isLeft ? [at(x, 0), at(x, 1)] : [at(x, 1), at(x, 0)];
  const [forwards, backwards] = isLeft ? [I64.shl, I64.shr_u] : [I64.shr_u, I64.shl];
  const isSigned = !isLeft && type.signed;
  const given = compute(b, isSigned ? I64.shr_s : forwards, giver, count);
  // Two steps, because a single shift by 64 would be a shift by 0.
  const crossing = compute(b, backwards, compute(b, backwards, giver, i64(1)), compute(b, I64.xor, count, i64(63)));
  const taken = compute(b, I64.or, compute(b, forwards, taker, count), crossing);
  const isFar = compute(b, I64.ne, compute(b, I64.and, count, i64(64)), i64(0));
  const filler = isSigned ? compute(b, I64.shr_s, giver, i64(63)) : i64(0);
  const halves = [select(b, isFar, filler, given), select(b, isFar, given, taken)];
  return isLeft ? halves : halves.reverse();
}

export function rotateLeft(b: Builder, { bits }: IntegerType, x: Integer, count: Value): Integer {
  if (bits === 32) return [compute(b, I32.rotl, at(x, 0), count)];
  if (bits === 64) return [compute(b, I64.rotl, at(x, 0), compute(b, ZERO_EXTEND, count))];
  const type = { bits, signed: false };
  const back = compute(b, I32.sub, i32(0), count);
  return arithmetic(b, type, "|", shift(b, type, "<<", x, count), shift(b, type, ">>", x, back));
}

/** Gives a `u32`. */
export function countBits(b: Builder, { bits }: IntegerType, name: "clz" | "ctz" | "popcnt", x: Integer): Value {
  const value = at(x, 0);
  if (bits === 128) {
    const [first, second] = (name === "clz" ? x.toReversed() : x).map((half) => countBits(b, U64, name, [half]));
    if (!first || !second) return bug("a 128-bit integer without two halves");
    const sum = compute(b, I32.add, first, second);
    return name === "popcnt" ? sum : select(b, compute(b, I32.eq, first, i32(64)), sum, first);
  }
  if (bits === 64) return compute(b, WRAP, compute(b, I64[name], value));
  if (bits === 32 || name === "popcnt") return compute(b, I32[name], value);
  if (name === "clz") return compute(b, I32.sub, compute(b, I32.clz, value), i32(32 - bits));
  return compute(b, I32.ctz, compute(b, I32.or, value, immediate("i32", 2 ** bits)));
}
