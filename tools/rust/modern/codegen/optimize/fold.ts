/** Rewrites one instruction to a simpler one, from its operands and from what computed them. */
import { at } from "../../diagnostics/diagnostic.ts";
import { STACK_BOTTOM } from "../../lir/host.ts";
import { addressOf, type Instruction, i32, immediate, type Value } from "../../lir/lir.ts";
import {
  I32,
  I64,
  integerOperationsOf,
  MOVE,
  NON_ZERO,
  type Operation,
  oppositeOf,
  SELECT,
  WRAP,
  ZERO_EXTEND,
} from "../../lir/operations.ts";
import { bitLength } from "../../math/floats.ts";

/** The instruction that computed a value, if its operands still hold what they held then. */
export type Origin = (value: Value) => Instruction | null;

/** The result, if it is known from the operands alone. */
export function knownResult(operation: Operation, operands: readonly Value[]): Value | null {
  const a = operands[0];
  const b = operands[1];
  const condition = operands[2];
  if (!a || operation.category !== "pure") return null;
  if (operation === MOVE) return a;
  if (operation === SELECT) {
    if (condition?.form !== "immediate") return a === b ? a : null;
    return condition.bits === 0n ? (b ?? null) : a;
  }
  if (b && b.form !== "immediate") return null;
  const right = b?.bits ?? 0n;
  if (a.form === "immediate") {
    const bits = operation.evaluate?.(a.bits, right) ?? null;
    return bits === null ? null : { form: "immediate", kind: operation.result ?? a.kind, bits };
  }
  if (a.form === "address") {
    if (operation === NON_ZERO) return a;
    if (right === 0n && a.offset >= 0 && operation === I64.ne) return i32(1);
    const offset = a.offset + Number(BigInt.asIntN(64, right));
    if (operation === I64.add && Math.abs(offset) < 2 ** 30) return addressOf(a.base, offset);
    if (right === 0n && a.offset >= 0 && (operation === I64.eq || operation === I64.eqz)) return i32(0);
  }
  return b && (a.kind === "i32" || a.kind === "i64") ? identityOf(operation, a, right) : null;
}

function identityOf({ name }: Operation, a: Value, right: bigint): Value | null {
  if (right === 1n) return name === "mul" || name === "div_u" || name === "div_s" ? a : null;
  if (right !== 0n) return null;
  if (name === "mul" || name === "and") return immediate(a.kind, 0);
  if (name === "lt_u") return i32(0);
  if (name === "ge_u") return i32(1);
  return KEEPS_WITH_ZERO.has(name) ? a : null;
}

const KEEPS_WITH_ZERO = new Set(["add", "sub", "or", "xor", "shl", "shr_u", "shr_s", "rotl"]);
const COMMUTATIVE = new Set([I32, I64].flatMap((of) => [of.add, of.mul, of.and, of.or, of.xor, of.eq, of.ne]));

function become(instruction: Instruction, operation: Operation, ...operands: Value[]): true {
  instruction.operation = operation;
  instruction.operands = operands;
  return true;
}

export function simplify(instruction: Instruction, origin: Origin): void {
  while (instruction.operation !== MOVE && rewrite(instruction, origin));
}

function rewrite(instruction: Instruction, origin: Origin): boolean {
  const { operation, operands } = instruction;
  const a = operands[0];
  const b = operands[1];
  if (!a) return false;
  if (operation.category === "load" || operation.category === "store") return absorbOffset(instruction, origin(a));
  if (operation.category !== "pure") return false;
  const known = knownResult(operation, operands);
  if (known) return become(instruction, MOVE, known);
  if (operation === SELECT) return rewriteSelect(instruction);
  if (a.kind === "f32" || a.kind === "f64") return false;
  if (!b) return rewriteUnary(instruction, origin(a));
  if (b.form === "immediate") return rewriteWithConstant(instruction, a, b.bits, origin(a));
  return a.form === "immediate" && COMMUTATIVE.has(operation) && become(instruction, operation, b, a);
}

/** The base must be a valid address too, which it is if the offset is less than the lowest address in use. */
function absorbOffset(instruction: Instruction, sum: Instruction | null): boolean {
  const step = sum?.operation === I64.add ? sum.operands[1] : null;
  if (!sum || step?.form !== "immediate" || step.bits >= STACK_BOTTOM - instruction.offset) return false;
  instruction.operands[0] = at(sum.operands, 0);
  instruction.offset += Number(step.bits);
  return true;
}

/** The condition of a `select` is always 0 or 1. */
function rewriteSelect(instruction: Instruction): boolean {
  const [a, b, condition] = instruction.operands;
  if (a?.form !== "immediate" || b?.form !== "immediate" || !condition) return false;
  if (a.bits === b.bits) return become(instruction, MOVE, a);
  if (a.kind !== "i32" || a.bits + b.bits !== 1n) return false;
  return become(instruction, a.bits === 1n ? MOVE : I32.eqz, condition);
}

function rewriteUnary(instruction: Instruction, source: Instruction | null): boolean {
  const { operation } = instruction;
  const inner = source?.operands[0];
  if (!source || !inner) return false;
  if (source.operation === ZERO_EXTEND) {
    if (operation === WRAP) return become(instruction, MOVE, inner);
    if (operation === I64.eqz) return become(instruction, I32.eqz, inner);
  }
  if (source.operation === NON_ZERO) {
    if (operation === I64.eqz) return become(instruction, MOVE, i32(0));
    if (operation === NON_ZERO) return become(instruction, MOVE, at(instruction.operands, 0));
  }
  if (operation === I32.eqz && source.operation.name === "eqz") {
    return become(instruction, integerOperationsOf(inner.kind).ne, inner, immediate(inner.kind, 0));
  }
  const opposite = operation === I32.eqz && oppositeOf(source.operation);
  return opposite ? become(instruction, opposite, ...source.operands) : false;
}

function isComparison(operation: Operation): boolean {
  return operation.name === "eqz" || oppositeOf(operation) !== null;
}

function rewriteWithConstant(instruction: Instruction, a: Value, bits: bigint, source: Instruction | null): boolean {
  const { operation } = instruction;
  const of = integerOperationsOf(a.kind);
  const constant = (value: bigint | number): Value => immediate(a.kind, value);
  if (operation === of.sub) return become(instruction, of.add, a, constant(-bits));
  if (operation === of.eq && bits === 0n) return become(instruction, of.eqz, a);
  if (operation === of.mul || operation === of.div_u || operation === of.rem_u) {
    if (bits === 0n || (bits & (bits - 1n)) !== 0n) return false;
    if (operation === of.rem_u) return become(instruction, of.and, a, constant(bits - 1n));
    return become(instruction, operation === of.mul ? of.shl : of.shr_u, a, constant(bitLength(bits) - 1));
  }
  if (source?.operation === NON_ZERO && operation === of.ne && bits === 0n) return become(instruction, MOVE, i32(1));
  const keepsTruth = (operation === I32.eq && bits === 1n) || (operation === I32.ne && bits === 0n);
  if (keepsTruth && source && isComparison(source.operation)) return become(instruction, MOVE, a);
  const [x, y, condition] = source?.operands ?? [];
  if (!source || !x || y?.form !== "immediate") return false;
  if (operation === source.operation && (operation === of.add || operation === of.and)) {
    return become(instruction, operation, x, constant(operation === of.add ? y.bits + bits : y.bits & bits));
  }
  if (source.operation !== SELECT || x.form !== "immediate" || !condition) return false;
  const [ifTrue, ifFalse] = [x, y].map((choice) => knownResult(operation, [choice, constant(bits)]));
  return ifTrue && ifFalse ? become(instruction, SELECT, ifTrue, ifFalse, condition) : false;
}
