/** The operations of instructions. Most are WebAssembly's own, so each has its opcode and its meaning side by side. */
import { required } from "../diagnostics/diagnostic.ts";
import type { Scalar, ValueKind } from "../layout/shape.ts";
import { bitLength, floatFromBits, floatToBits, integerToFloat, roundTiesEven } from "../math/floats.ts";

/** From the bits of the operands to the bits of the result. Null where WebAssembly would trap. */
type Evaluate = (a: bigint, b: bigint) => bigint | null;

export interface Operation {
  /** Without the kind, as in `add`. */
  name: string;
  /** `copyBytes` and `fillBytes` take a destination, then a source or byte, then a count. */
  category: "pure" | "load" | "store" | "copyBytes" | "fillBytes" | "getGlobal" | "setGlobal";
  /** Null if there is no result, or if it has the kind of the first operand. */
  result: ValueKind | null;
  opcode: readonly number[];
  /** The number of bytes that a load or store reaches. */
  size: number;
  evaluate: Evaluate | null;
}

function operation(
  name: string,
  category: Operation["category"],
  result: ValueKind | null,
  opcode: number[],
  size = 0,
  evaluate: Evaluate | null = null,
): Operation {
  return { name, category, result, opcode, size, evaluate };
}

function pure(name: string, result: ValueKind, opcode: number[], evaluate: Evaluate): Operation {
  return operation(name, "pure", result, opcode, 0, evaluate);
}

export const MOVE: Operation = operation("move", "pure", null, [], 0, (a) => a);
/** The first operand if the third is not zero, and otherwise the second. */
export const SELECT: Operation = operation("select", "pure", null, [0x1b]);
/** Gives its operand, an `i64` that is known not to be zero. */
export const NON_ZERO: Operation = operation("nonZero", "pure", null, [], 0, (a) => a);
/** Sets the stack pointer back to the caller's. */
export const LEAVE_FRAME: Operation = operation("leaveFrame", "setGlobal", null, []);
export const COPY_BYTES: Operation = operation("copyBytes", "copyBytes", null, [0xfc, 10, 0, 0]);
export const FILL_BYTES: Operation = operation("fillBytes", "fillBytes", null, [0xfc, 11, 0]);

/** The module's globals in order, each an `i32`. */
export const GLOBALS = ["stackPointer", "stackLimit", "state", "savedPointer", "threadId", "turnsLeft"] as const;
export type GlobalName = (typeof GLOBALS)[number];

export function getGlobal(name: GlobalName): Operation {
  return operation(name, "getGlobal", "i32", [0x23, GLOBALS.indexOf(name)]);
}

export function setGlobal(name: GlobalName): Operation {
  return operation(name, "setGlobal", null, [0x24, GLOBALS.indexOf(name)]);
}

export function hasEffect({ category }: Operation): boolean {
  return category !== "pure" && category !== "load" && category !== "getGlobal";
}

function accesses(kind: ValueKind, size: number, load: number, store: number): { load: Operation; store: Operation } {
  return {
    load: operation("load", "load", kind, [load], size),
    store: operation("store", "store", null, [store], size),
  };
}

const ACCESSES = {
  i8: accesses("i32", 1, 0x2d, 0x3a),
  i16: accesses("i32", 2, 0x2f, 0x3b),
  i32: accesses("i32", 4, 0x28, 0x36),
  i64: accesses("i64", 8, 0x29, 0x37),
  f32: accesses("f32", 4, 0x2a, 0x38),
  f64: accesses("f64", 8, 0x2b, 0x39),
};

export function accessOf({ size, kind }: Omit<Scalar, "offset">): { load: Operation; store: Operation } {
  if (size > 2) return ACCESSES[kind];
  return size === 1 ? ACCESSES.i8 : ACCESSES.i16;
}

/** Operations whose opcodes follow each other, in the order given. */
function consecutive<Name extends string>(
  first: number,
  result: ValueKind,
  meanings: Record<Name, Evaluate>,
): Record<Name, Operation> {
  const entries = Object.entries<Evaluate>(meanings);
  const made = entries.map(([name, evaluate], index) => [name, pure(name, result, [first + index], evaluate)]);
  return Object.fromEntries(made);
}

function truth(condition: boolean): bigint {
  return condition ? 1n : 0n;
}

type IntegerComparison = "eqz" | "eq" | "ne" | `${"lt" | "gt" | "le" | "ge"}_${"s" | "u"}`;
type IntegerArithmetic = "add" | "sub" | "mul" | `${"div" | "rem" | "shr"}_${"s" | "u"}`;
type BitOperation = "clz" | "ctz" | "popcnt" | "and" | "or" | "xor" | "shl" | "rotl";
export type IntegerOperations = Record<IntegerComparison | IntegerArithmetic | BitOperation, Operation>;

function integerOperations(kind: ValueKind, width: number, comparisons: number, arithmetic: number): IntegerOperations {
  const wrap = (value: bigint): bigint => BigInt.asUintN(width, value);
  const signed = (value: bigint): bigint => BigInt.asIntN(width, value);
  const bits = BigInt(width);
  return {
    ...consecutive(comparisons, "i32", {
      eqz: (a) => truth(a === 0n),
      eq: (a, b) => truth(a === b),
      ne: (a, b) => truth(a !== b),
      lt_s: (a, b) => truth(signed(a) < signed(b)),
      lt_u: (a, b) => truth(a < b),
      gt_s: (a, b) => truth(signed(a) > signed(b)),
      gt_u: (a, b) => truth(a > b),
      le_s: (a, b) => truth(signed(a) <= signed(b)),
      le_u: (a, b) => truth(a <= b),
      ge_s: (a, b) => truth(signed(a) >= signed(b)),
      ge_u: (a, b) => truth(a >= b),
    }),
    ...consecutive(arithmetic, kind, {
      clz: (a) => BigInt(width - bitLength(a)),
      ctz: (a) => (a === 0n ? bits : BigInt(bitLength(a & -a) - 1)),
      popcnt: (a) => BigInt(a.toString(2).replaceAll("0", "").length),
      add: (a, b) => wrap(a + b),
      sub: (a, b) => wrap(a - b),
      mul: (a, b) => wrap(a * b),
      div_s: (a, b) => (b === 0n ? null : wrap(signed(a) / signed(b))),
      div_u: (a, b) => (b === 0n ? null : a / b),
      rem_s: (a, b) => (b === 0n ? null : wrap(signed(a) % signed(b))),
      rem_u: (a, b) => (b === 0n ? null : a % b),
      and: (a, b) => a & b,
      or: (a, b) => a | b,
      xor: (a, b) => a ^ b,
      shl: (a, b) => wrap(a << (b % bits)),
      shr_s: (a, b) => wrap(signed(a) >> (b % bits)),
      shr_u: (a, b) => a >> (b % bits),
      rotl: (a, b) => wrap(a << (b % bits)) | (a >> (bits - (b % bits))),
    }),
  };
}

export const I32: IntegerOperations = integerOperations("i32", 32, 0x45, 0x67);
export const I64: IntegerOperations = integerOperations("i64", 64, 0x50, 0x79);

export function integerOperationsOf(kind: ValueKind): IntegerOperations {
  return kind === "i64" ? I64 : I32;
}

type FloatUnary = "abs" | "neg" | "ceil" | "floor" | "trunc" | "nearest" | "sqrt";
type FloatBinary = "eq" | "ne" | "lt" | "gt" | "le" | "ge" | "add" | "sub" | "mul" | "div";
export type FloatOperations = Record<FloatUnary | FloatBinary, Operation>;

function floatOperations(kind: ValueKind, width: number, comparisons: number, arithmetic: number): FloatOperations {
  const sign = 1n << BigInt(width - 1);
  const test =
    (holds: (a: number, b: number) => boolean): Evaluate =>
    (a, b) =>
      truth(holds(floatFromBits(a, width), floatFromBits(b, width)));
  const compute =
    (result: (a: number, b: number) => number): Evaluate =>
    (a, b) =>
      floatToBits(result(floatFromBits(a, width), floatFromBits(b, width)), width);
  return {
    ...consecutive(comparisons, "i32", {
      eq: test((a, b) => a === b),
      ne: test((a, b) => a !== b),
      lt: test((a, b) => a < b),
      gt: test((a, b) => a > b),
      le: test((a, b) => a <= b),
      ge: test((a, b) => a >= b),
    }),
    ...consecutive(arithmetic, kind, {
      abs: (a) => a & (sign - 1n),
      neg: (a) => a ^ sign,
      ceil: compute(Math.ceil),
      floor: compute(Math.floor),
      trunc: compute(Math.trunc),
      nearest: compute(roundTiesEven),
      sqrt: compute(Math.sqrt),
      add: compute((a, b) => a + b),
      sub: compute((a, b) => a - b),
      mul: compute((a, b) => a * b),
      div: compute((a, b) => a / b),
    }),
  };
}

export const F32: FloatOperations = floatOperations("f32", 32, 0x5b, 0x8b);
export const F64: FloatOperations = floatOperations("f64", 64, 0x61, 0x99);

function extension(opcode: number, from: number, kind: "i32" | "i64"): Operation {
  const width = kind === "i32" ? 32 : 64;
  return pure("extend_s", kind, [opcode], (a) => BigInt.asUintN(width, BigInt.asIntN(from, a)));
}

export const WRAP: Operation = pure("wrap", "i32", [0xa7], (a) => BigInt.asUintN(32, a));
export const ZERO_EXTEND: Operation = pure("extend_u", "i64", [0xad], (a) => a);
export const SIGN_EXTEND: Operation = extension(0xac, 32, "i64");
export const SIGN_EXTEND_8: Operation = extension(0xc0, 8, "i32");
export const SIGN_EXTEND_16: Operation = extension(0xc1, 16, "i32");
export const DEMOTE: Operation = pure("demote", "f32", [0xb6], (a) => floatToBits(floatFromBits(a, 64), 32));
export const PROMOTE: Operation = pure("promote", "f64", [0xbb], (a) => floatToBits(floatFromBits(a, 32), 64));

/** By the kind of the result. */
export const REINTERPRET: Record<ValueKind, Operation> = {
  i32: pure("reinterpret", "i32", [0xbc], (a) => a),
  i64: pure("reinterpret", "i64", [0xbd], (a) => a),
  f32: pure("reinterpret", "f32", [0xbe], (a) => a),
  f64: pure("reinterpret", "f64", [0xbf], (a) => a),
};

export function intToFloat(from: ValueKind, isSigned: boolean, to: ValueKind): Operation {
  const opcode = (to === "f32" ? 0xb2 : 0xb7) + (from === "i64" ? 2 : 0) + (isSigned ? 0 : 1);
  const width = to === "f32" ? 32 : 64;
  return pure("convert", to, [opcode], (a) => {
    const value = isSigned ? BigInt.asIntN(from === "i64" ? 64 : 32, a) : a;
    return floatToBits(integerToFloat(value, width), width);
  });
}

/** Saturates, and gives zero for NaN. */
export function floatToInt(from: ValueKind, isSigned: boolean, to: ValueKind): Operation {
  const variant = (to === "i64" ? 4 : 0) + (from === "f64" ? 2 : 0) + (isSigned ? 0 : 1);
  const width = to === "i64" ? 64 : 32;
  const least = isSigned ? -(1n << BigInt(width - 1)) : 0n;
  const greatest = least + (1n << BigInt(width)) - 1n;
  return pure("truncate", to, [0xfc, variant], (a) => {
    const value = floatFromBits(a, from === "f64" ? 64 : 32);
    if (Number.isNaN(value)) return 0n;
    if (value >= greatest) return greatest;
    return BigInt.asUintN(width, value <= least ? least : BigInt(Math.trunc(value)));
  });
}

const OPPOSITES = new Map<Operation, Operation>();
for (const of of [I32, I64]) {
  const pairs = [
    [of.eq, of.ne],
    [of.lt_s, of.ge_s],
    [of.lt_u, of.ge_u],
    [of.gt_s, of.le_s],
    [of.gt_u, of.le_u],
  ];
  for (const [a, b] of pairs) {
    OPPOSITES.set(required(a, "comparison"), required(b, "comparison"));
    OPPOSITES.set(required(b, "comparison"), required(a, "comparison"));
  }
}

/** For a comparison of two integers: the one that holds exactly when it does not. */
export function oppositeOf(comparison: Operation): Operation | null {
  return OPPOSITES.get(comparison) ?? null;
}
