/** Wrapping arithmetic at every width. */
import type { Span } from "../../diagnostics/span.ts";
import type { ArithmeticOperator } from "../../syntax/ast.ts";
import { bitsOf, isSigned } from "../../types/declarations/primitives.ts";
import type { Type } from "../../types/type.ts";
import { integerCode, integerValueOf, stringCode } from "../code/literals.ts";
import { type Code, helperCall } from "../code/unit.ts";
import { emit, locatedCall, reusable, type Writer } from "../code/writer.ts";
import { formulaCode, isSmallMask, largeTests, not32BitTests, type WideOperator } from "./wide-arithmetic.ts";

export interface Width {
  bits: number;
  isSigned: boolean;
}

export const WORD: Width = { bits: 64, isSigned: false };

/** The early editions also calculate with characters. */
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
  /** It differs from `width` only in a shift. */
  rightWidth: Width;
  span: Span | null;
}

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

function wideOperation(writer: Writer, operator: WideOperator, { left, right, width }: IntegerOperation): Code {
  return formulaCode(writer, { operator, left, right }, width.isSigned);
}

function division(writer: Writer, operator: "/" | "%", operation: IntegerOperation): Code {
  const { width, span } = operation;
  const [left, right] = [reusable(writer, operation.left), reusable(writer, operation.right)];
  const divisor = integerValueOf(right);
  if (divisor === null || divisor === 0n) {
    emit(writer, `if (${right} === 0) { ${locatedCall(writer, span, "failZeroDivisor", `"${operator}"`)} }`);
  }
  if (width.isSigned && (divisor === null || divisor === -1n)) {
    const lowest = integerCode(-(1n << BigInt(width.bits - 1)));
    const abort = locatedCall(writer, span, "abort", stringCode("arithmetic exception: the quotient is out of range"));
    emit(writer, `if (${right} === -1 && ${left} === ${lowest}) { ${abort} }`);
  }
  if (width.bits < 64) return wrapNarrow(`${left} ${operator} ${right}`, width);
  const slow = helperCall(writer.unit, operator === "/" ? "divideWide" : "remainderWide", left, right, width.isSigned);
  const withoutMinusZero = (exact: string): string => (width.isSigned ? `${exact} + 0` : exact);
  const large = largeTests([left, right]);
  if (!width.isSigned && divisor && isSmallMask(right) && (divisor & (divisor - 1n)) === 0n) {
    if (operator === "%") return wideOperation(writer, "&", { ...operation, left, right: String(divisor - 1n) });
    return wideOperation(writer, ">>", { ...operation, left, right: String(Math.log2(Number(divisor))) });
  }
  if (operator === "/") return choose(large, slow, withoutMinusZero(`Math.trunc(${left} / ${right})`));
  // Engines are slow at the remainder of anything but 32-bit integers.
  return choose([...large, ...not32BitTests([left])], slow, withoutMinusZero(`${left} % ${right}`));
}

/** A count beyond the width had no defined result. It is cut as the processors of the day cut it. */
function shift(writer: Writer, operator: "<<" | ">>", operation: IntegerOperation): Code {
  const { unit } = writer;
  const { left, width } = operation;
  const count = convertInteger(writer, operation.right, operation.rightWidth, { bits: 8, isSigned: false });
  if (width.bits < 64) {
    return wrapNarrow(`${left} ${operator === ">>" && !width.isSigned ? ">>>" : operator} ${count}`, width);
  }
  const known = integerValueOf(count);
  if (known !== null) return wideOperation(writer, operator, { ...operation, right: String(known & 63n) });
  return helperCall(
    unit,
    operator === ">>" ? "shiftRightWide" : "shiftLeftWide",
    left,
    `${count} & 63`,
    width.isSigned,
  );
}
