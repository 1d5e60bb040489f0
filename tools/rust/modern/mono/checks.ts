/** The checks of bounds and arithmetic, which panic when they fail. */
import type { BinaryOperator } from "../hir/primitives.ts";
import { terminator, type Value } from "../lir/lir.ts";
import { I32, I64 } from "../lir/operations.ts";
import { bodyInstance } from "../lir/symbols.ts";
import type { Check, Operand } from "../mir/mir.ts";
import { abortBlock, type Builder, compute, emitCall, newBlock, sideBlock, terminate } from "./builder.ts";
import { callerLocation, stringValues } from "./constants.ts";
import { arithmetic, compare, type Integer, integerConstant, integerTypeOf, leastOf } from "./integers.ts";
import { overflows } from "./overflow.ts";
import { type Place, read, readFirst } from "./places.ts";

const VERBS: Partial<Record<BinaryOperator, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "calculate the remainder",
  "<<": "shift left",
  ">>": "shift right",
};

function panicIf(b: Builder, hasFailed: Value, handler: "panic" | "panic_bounds_check", args: () => Value[]): void {
  const panic = sideBlock(b, b.unreachable, () => {
    emitCall(b, { callee: bodyInstance(b.cx, b.cx.lang(handler), []), results: [] }, [...args(), callerLocation(b)]);
  });
  const next = newBlock(b);
  terminate(b, terminator("branch", [hasFailed], [panic, next]), next);
}

function failIf(b: Builder, hasFailed: Value, attempt: string): void {
  panicIf(b, hasFailed, "panic", () => stringValues(b.cx, `attempt to ${attempt}`));
}

/** Panics if the address is null. As in rustc's debug builds, that panic cannot unwind. */
export function checkNotNull(b: Builder, address: Value): void {
  const { unwind } = b;
  b.unwind = abortBlock(b);
  panicIf(b, compute(b, I64.eqz, address), "panic", () => stringValues(b.cx, "null pointer dereference occurred"));
  b.unwind = unwind;
}

export function emitCheck(b: Builder, check: Check, operand: (operand: Operand) => Place): void {
  if (check.kind === "bounds") {
    const values = [readFirst(b, operand(check.index)), readFirst(b, operand(check.length))];
    panicIf(b, compute(b, I64.ge_u, ...values), "panic_bounds_check", () => values);
  } else if (check.kind === "negation") {
    const place = operand(check.operand);
    const type = integerTypeOf(place.layout);
    failIf(b, compare(b, type, "==", read(b, place), integerConstant(type, leastOf(type))), "negate with overflow");
  } else {
    checkArithmetic(b, check.operator, operand(check.left), operand(check.right));
  }
}

function checkArithmetic(b: Builder, operator: BinaryOperator, left: Place, right: Place): void {
  const type = integerTypeOf(left.layout);
  const x = read(b, left);
  const y = read(b, right);
  const overflow = `${VERBS[operator]} with overflow`;
  const equals = (value: Integer, known: bigint): Value => compare(b, type, "==", value, integerConstant(type, known));
  if (operator === "+" || operator === "-" || operator === "*") {
    const hasOverflowed = overflows(b, type, operator, [x, y], () => arithmetic(b, type, operator, x, y));
    failIf(b, hasOverflowed, overflow);
  } else if (operator === "/" || operator === "%") {
    failIf(b, equals(y, 0n), operator === "/" ? "divide by zero" : "calculate the remainder with a divisor of zero");
    if (type.signed) failIf(b, compute(b, I32.and, equals(x, leastOf(type)), equals(y, -1n)), overflow);
  } else {
    const count = { bits: right.layout.size * 8, signed: false };
    failIf(b, compare(b, count, ">=", y, integerConstant(count, BigInt(type.bits))), overflow);
  }
}
