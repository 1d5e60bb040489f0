/**
 * 64-bit arithmetic. A whole formula is first tried on numbers, where a result that is a safe integer is exact. If that
 * fails anywhere, or is bound to, all of it is worked out in registers.
 */
import { LARGEST_SMALL } from "../../runtime/integers.ts";
import { integerValueOf } from "../code/literals.ts";
import type { Code } from "../code/unit.ts";
import { emit, resultVariable, reusable, type Writer } from "../code/writer.ts";
import { type Formula, isFullWidth, isLargeLiteral, isOperation, operandsIn } from "./formula.ts";
import type { Place } from "./places.ts";
import { calculateElsewhere, calculateHere, calculateInto, powerOfTwo } from "./register-arithmetic.ts";

/** The conditions under which an operand is a bigint. Each is written out, so that the engine learns about each. */
export function largeTests(operands: Code[]): string[] {
  if (operands.some(isLargeLiteral)) return ["true"];
  return operands.filter((code) => integerValueOf(code) === null).map((code) => `typeof ${code} !== "number"`);
}

export function isSmallMask(code: Code): boolean {
  const value = integerValueOf(code);
  return value !== null && value >= 0n && value < 1n << 31n;
}

export function not32BitTests(operands: Code[]): string[] {
  return operands.filter((operand) => !isSmallMask(operand)).map((operand) => `(${operand} | 0) !== ${operand}`);
}

function withAtoms(writer: Writer, formula: Formula): Formula {
  if (typeof formula === "string") return reusable(writer, formula);
  if (!isOperation(formula)) return formula;
  const { operator, left, right } = formula;
  return { operator, left: withAtoms(writer, left), right: withAtoms(writer, right) };
}

export function formulaCode(writer: Writer, written: Formula, isSigned: boolean): Code {
  if (typeof written === "string") return written;
  const formula = withAtoms(writer, written);
  const operands = operandsIn(formula);
  const codes = operands.filter((operand) => typeof operand === "string");
  if (codes.length < operands.length || codes.some(isLargeLiteral)) return calculateHere(writer, formula, isSigned);
  const tests = largeTests([...new Set(codes)]);
  const result = attempt(writer, formula, isSigned, tests);
  emit(writer, `if (${tests.join(" || ")}) ${result} = ${calculateElsewhere(writer.unit, formula, isSigned)};`);
  return result;
}

/** Stores the result if the place is a full-width variable, and tells whether it is. It may become one for next time. */
export function storeFullWidth(writer: Writer, { storage }: Place, formula: Formula, isSigned: boolean): boolean {
  if (storage.kind !== "variable") return false;
  if (storage.bits) calculateInto(writer, storage.bits, withAtoms(writer, formula), isSigned);
  else if (isFullWidth(formula)) storage.widen?.();
  return storage.bits !== undefined;
}

/** Gives a variable for the result, and adds to `tests` the steps that set it. Each is true if it has to give up. */
function attempt(writer: Writer, formula: Formula, isSigned: boolean, tests: string[]): Code {
  if (!isOperation(formula)) return String(formula);
  const { operator } = formula;
  const left = attempt(writer, formula.left, isSigned, tests);
  const right = attempt(writer, formula.right, isSigned, tests);
  const result = resultVariable(writer);
  if (operator === "+" || operator === "-" || operator === "*") {
    tests.push(...arithmeticTests(result, operator, left, right, isSigned));
  } else if (operator === "<<") {
    tests.push(...arithmeticTests(result, "*", left, powerOfTwo(right), isSigned));
  } else if (operator === ">>") {
    const divided = `Math.floor(${left} / ${powerOfTwo(right)})`;
    const shifted = Number(right) < 32 ? `(${left} | 0) === ${left} ? ${left} >> ${right} : ${divided}` : divided;
    tests.push(`(${result} = ${shifted}, false)`);
  } else if (operator === "%") {
    // Engines are slow at the remainder of anything but 32-bit integers.
    const [quick, general] = [`${left} % ${right}`, `${left} - Math.trunc(${left} / ${right}) * ${right}`];
    tests.push(`(${result} = (${left} | 0) === ${left} ? ${quick}${isSigned ? " + 0" : ""} : ${general}, false)`);
  } else if (operator === "&" && right === String(2 ** 32 - 1)) {
    tests.push(`(${result} = ${left} >>> 0, false)`);
  } else {
    const needsLowWordsOnly = operator === "&" && (isSmallMask(left) || isSmallMask(right));
    tests.push(...(needsLowWordsOnly ? [] : not32BitTests([left, right])));
    tests.push(`(${result} = ${left} ${operator} ${right}, false)`);
  }
  return result;
}

function arithmeticTests(
  result: Code,
  operator: "+" | "-" | "*",
  left: Code,
  right: Code,
  isSigned: boolean,
): string[] {
  // Adding zero turns the -0 of a product into 0.
  const value = `(${result} = ${left} ${operator} ${right}${operator === "*" && isSigned ? " + 0" : ""})`;
  if (!isSigned) return [operator === "-" ? `${value} < 0` : `${value} > ${LARGEST_SMALL}`];
  const step = operator === "*" ? null : integerValueOf(right);
  if (step === null) return [`${value} > ${LARGEST_SMALL}`, `${result} < -${LARGEST_SMALL}`];
  const rises = operator === "+" ? step >= 0n : step < 0n;
  return [rises ? `${value} > ${LARGEST_SMALL}` : `${value} < -${LARGEST_SMALL}`];
}
