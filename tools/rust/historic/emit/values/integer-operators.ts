/** Wrapping arithmetic at every width. */
import type { Span } from "../../../common/span.ts";
import type { ArithmeticOperator } from "../../syntax/ast.ts";
import { bitsOf, isSigned } from "../../types/declarations/primitives.ts";
import type { Type } from "../../types/type.ts";
import { integerCode, integerValueOf, stringCode } from "../code/literals.ts";
import { type Code, helperCall } from "../code/unit.ts";
import { emit, emitNested, locatedCall, reusable, type Writer } from "../code/writer.ts";
import { type Formula, isFullWidth, isOperation, literalValueOf, type WideOperator } from "./formula.ts";
import { formulaCode, isSmallMask, largeTests, not32BitTests } from "./wide-arithmetic.ts";

export interface Width {
  bits: number;
  isSigned: boolean;
}

export const WORD: Width = { bits: 64, isSigned: false };

/** The pre-2014 editions also calculate with characters. */
export function widthOf(type: Type): Width {
  if (type.kind === "integer") return { bits: bitsOf(type.name), isSigned: isSigned(type.name) };
  return { bits: 32, isSigned: true };
}

/** Cuts the result of a JavaScript operation to a width of at most 32 bits. */
function wrapNarrow(operation: string, { bits, isSigned }: Width): Code {
  if (bits === 32) return `((${operation}) ${isSigned ? "| 0" : ">>> 0"})`;
  return isSigned ? `((${operation}) << ${32 - bits} >> ${32 - bits})` : `((${operation}) & ${2 ** bits - 1})`;
}

function wrapConstant(value: bigint, { bits, isSigned }: Width): Code {
  return integerCode(isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
}

function choose(slowTests: string[], slow: Code, fast: string): Code {
  if (slowTests.includes("true")) return slow;
  return slowTests.length === 0 ? `(${fast})` : `(${slowTests.join(" || ")} ? ${slow} : ${fast})`;
}

export function convertInteger(writer: Writer, code: Code, from: Width, to: Width): Code {
  const known = integerValueOf(code);
  if (known !== null) return wrapConstant(known, to);
  const widens = to.bits > from.bits && (to.isSigned || !from.isSigned);
  if (widens || (to.bits === from.bits && to.isSigned === from.isSigned)) return code;
  if (from.bits < 64 && to.bits < 64) return wrapNarrow(code, to);
  const value = reusable(writer, code);
  if (to.bits < 64)
    return wrapNarrow(choose(largeTests([value]), helperCall(writer.unit, "lowWord", value), value), to);
  const wrapped = helperCall(writer.unit, "wrapWide", value, to.isSigned);
  return choose(to.isSigned ? largeTests([value]) : [`${value} < 0`], wrapped, value);
}

export interface IntegerOperation {
  operator: ArithmeticOperator;
  left: Code;
  right: Code;
  width: Width;
  /** The width of the right operand, which differs from `width` only in a shift. */
  rightWidth: Width;
  span: Span | null;
}

type Divisor = Omit<IntegerOperation, "left">;

export function integerOperation(writer: Writer, operation: IntegerOperation): Code {
  const { operator, left, right, width } = operation;
  switch (operator) {
    case "+":
    case "-":
    case "*":
      if (width.bits === 64) return wideOperation(writer, operator, operation);
      return wrapNarrow(operator === "*" ? `Math.imul(${left}, ${right})` : `${left} ${operator} ${right}`, width);
    case "/":
    case "%":
      return division(writer, operator, operation);
    case "&":
    case "|":
    case "^":
      if (width.bits === 64) return wideOperation(writer, operator, operation);
      return wrapNarrow(`${left} ${operator} ${right}`, width);
    case "<<":
    case ">>":
      return shift(writer, operator, operation);
    default: {
      const shifted: Width = { bits: width.bits, isSigned: operator === "asr" };
      const operand = convertInteger(writer, left, width, shifted);
      const result = shift(writer, ">>", { ...operation, left: operand, width: shifted });
      return convertInteger(writer, result, shifted, width);
    }
  }
}

export function negateInteger(writer: Writer, code: Code, width: Width): Code {
  const known = integerValueOf(code);
  if (known !== null) return wrapConstant(-known, width);
  return integerOperation(writer, { operator: "-", left: "0", right: code, width, rightWidth: width, span: null });
}

export function complementInteger(writer: Writer, code: Code, width: Width): Code {
  const known = integerValueOf(code);
  if (known !== null) return wrapConstant(~known, width);
  const left = wrapConstant(-1n, width);
  return integerOperation(writer, { operator: "-", left, right: code, width, rightWidth: width, span: null });
}

const CONSTANT_OPERATORS: Record<WideOperator, (left: bigint, right: bigint) => bigint> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
};

/** Joins two formulas. The count of a shift is a literal, or code for a number below 256. */
export function combine(
  writer: Writer,
  operator: WideOperator,
  left: Formula,
  given: Formula,
  { isSigned }: Width,
): Formula {
  const isShift = operator === "<<" || operator === ">>";
  const count = literalValueOf(given);
  if (isShift && count === null) {
    const name = operator === ">>" ? "shiftRightWide" : "shiftLeftWide";
    return helperCall(writer.unit, name, formulaCode(writer, left, isSigned), `${given} & 63`, isSigned);
  }
  const right = isShift && count !== null ? String(count & 63n) : given;
  const [first, second] = [literalValueOf(left), literalValueOf(right)];
  if (first === null || second === null) return { operator, left, right };
  return wrapConstant(CONSTANT_OPERATORS[operator](first, second), { bits: 64, isSigned });
}

function wideOperation(writer: Writer, operator: WideOperator, { left, right, width }: IntegerOperation): Code {
  return formulaCode(writer, combine(writer, operator, left, right, width), width.isSigned);
}

/** `right` is an atom. The dividend is needed only where that is -1. */
function emitDivisionChecks(writer: Writer, { operator, right, width, span }: Divisor, dividend: () => Code): void {
  const divisor = integerValueOf(right);
  if (divisor === null || divisor === 0n) {
    emit(writer, `if (${right} === 0) { ${locatedCall(writer, span, "failZeroDivisor", `"${operator}"`)} }`);
  }
  if (!width.isSigned || (divisor !== null && divisor !== -1n)) return;
  const lowest = integerCode(-(1n << BigInt(width.bits - 1)));
  const abort = locatedCall(writer, span, "abort", stringCode("arithmetic exception: the quotient is out of range"));
  emitNested(writer, `if (${right} === -1)`, () => emit(writer, `if (${dividend()} === ${lowest}) { ${abort} }`));
}

/** Whether dividing by it comes down to a shift or a mask. */
function isBinaryDivisor(code: Code, { isSigned }: Width): boolean {
  const divisor = integerValueOf(code);
  return !isSigned && !!divisor && isSmallMask(code) && (divisor & (divisor - 1n)) === 0n;
}

/** A product modulo a prime is best finished in the registers, but engines are quick at that only below 63 bits. */
export function formulaRemainder(writer: Writer, left: Formula, given: Code, width: Width, span: Span): Code {
  const operation = { operator: "%", right: reusable(writer, given), width, rightWidth: width, span } as const;
  const dividend = (): Code => formulaCode(writer, left, width.isSigned);
  if (!isOperation(left) || isFullWidth(left) || isBinaryDivisor(operation.right, width)) {
    return division(writer, "%", { ...operation, left: dividend() });
  }
  emitDivisionChecks(writer, operation, dividend);
  return formulaCode(writer, { operator: "%", left, right: operation.right }, width.isSigned);
}

function division(writer: Writer, operator: "/" | "%", operation: IntegerOperation): Code {
  const { width } = operation;
  const [left, right] = [reusable(writer, operation.left), reusable(writer, operation.right)];
  emitDivisionChecks(writer, { ...operation, right }, () => left);
  if (width.bits < 64) return wrapNarrow(`${left} ${operator} ${right}`, width);
  const slow = helperCall(writer.unit, operator === "/" ? "divideWide" : "remainderWide", left, right, width.isSigned);
  const withoutMinusZero = (exact: string): string => (width.isSigned ? `${exact} + 0` : exact);
  const large = largeTests([left, right]);
  if (isBinaryDivisor(right, width)) {
    if (operator === "%") return wideOperation(writer, "&", { ...operation, left, right: String(Number(right) - 1) });
    return wideOperation(writer, ">>", { ...operation, left, right: String(Math.log2(Number(right))) });
  }
  if (operator === "/") return choose(large, slow, withoutMinusZero(`Math.trunc(${left} / ${right})`));
  // Engines are slow at the remainder of anything but 32-bit integers.
  return choose([...large, ...not32BitTests([left])], slow, withoutMinusZero(`${left} % ${right}`));
}

/** A count beyond the width had no defined result. It is cut as the processors of the day cut it. */
export function shiftCountCode(writer: Writer, count: Code, width: Width): Code {
  return convertInteger(writer, count, width, { bits: 8, isSigned: false });
}

function shift(writer: Writer, operator: "<<" | ">>", operation: IntegerOperation): Code {
  const { left, width } = operation;
  const count = shiftCountCode(writer, operation.right, operation.rightWidth);
  if (width.bits === 64) return wideOperation(writer, operator, { ...operation, right: count });
  return wrapNarrow(`${left} ${operator === ">>" && !width.isSigned ? ">>>" : operator} ${count}`, width);
}
