/**
 * 64-bit arithmetic. A whole formula is first tried on numbers, where a result that is a safe integer is exact. If that
 * fails anywhere, a generated function works all of it out in registers, so that at most its result becomes a bigint.
 */
import { LARGEST_SMALL, REGISTER_COUNT } from "../../runtime/integers.ts";
import { integerValueOf } from "../code/literals.ts";
import { type Code, helper, helperCall, type Unit } from "../code/unit.ts";
import { emit, generatedRoutine, resultVariable, reusable, temporary, type Writer } from "../code/writer.ts";

/** The count of a shift is a literal below 64. */
export type WideOperator = "+" | "-" | "*" | "&" | "|" | "^" | "<<" | ">>";

export type Formula = Code | { operator: WideOperator; left: Formula; right: Formula };

/** How many operands one formula may have. */
export const OPERAND_LIMIT = REGISTER_COUNT;

function isLargeLiteral(code: Code): boolean {
  const value = integerValueOf(code);
  return value !== null && (value > LARGEST_SMALL || value < -LARGEST_SMALL);
}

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

function mapOperands(formula: Formula, change: (operand: Code) => Code): Formula {
  if (typeof formula === "string") return change(formula);
  const { operator, left, right } = formula;
  return { operator, left: mapOperands(left, change), right: mapOperands(right, change) };
}

export function formulaCode(writer: Writer, written: Formula, isSigned: boolean): Code {
  const operands = new Set<Code>();
  const formula = mapOperands(written, (code) => {
    const operand = reusable(writer, code);
    operands.add(operand);
    return operand;
  });
  const slow = inRegisters(writer.unit, formula, [...operands], isSigned);
  const tests = largeTests([...operands]);
  if (tests.includes("true")) return temporary(writer, slow);
  const result = attempt(writer, formula, isSigned, tests);
  emit(writer, `if (${tests.join(" || ")}) ${result} = ${slow};`);
  return result;
}

/** Gives a variable for the result, and adds to `tests` the steps that set it. Each is true if it has to give up. */
function attempt(writer: Writer, formula: Formula, isSigned: boolean, tests: string[]): Code {
  if (typeof formula === "string") return formula;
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
  } else if (operator === "&" && right === String(2 ** 32 - 1)) {
    tests.push(`(${result} = ${left} >>> 0, false)`);
  } else {
    const needsLowWordsOnly = operator === "&" && (isSmallMask(left) || isSmallMask(right));
    tests.push(...(needsLowWordsOnly ? [] : not32BitTests([left, right])));
    tests.push(`(${result} = ${left} ${operator} ${right}, false)`);
  }
  return result;
}

function powerOfTwo(count: Formula): Code {
  return String(1n << BigInt(String(count)));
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

function inRegisters(unit: Unit, formula: Formula, operands: Code[], isSigned: boolean): Code {
  const variables = operands.filter((code) => integerValueOf(code) === null);
  const registers = helper(unit, "REGISTERS");
  const render = (part: Formula): string => {
    if (typeof part === "string") {
      return variables.includes(part) ? `${registers}[${variables.indexOf(part)}]` : `(${integerValueOf(part)}n)`;
    }
    const { operator, left, right } = part;
    if (operator === "<<") return `(${render(left)} * ${powerOfTwo(right)}n)`;
    if (operator === ">>")
      return `(BigInt.${isSigned ? "asIntN" : "asUintN"}(64, ${render(left)}) >> ${render(right)})`;
    return `(${render(left)} ${operator} ${render(right)})`;
  };
  const calculation = render(formula);
  const parameters = variables.map((_, index) => `operand${index}`);
  const routine = generatedRoutine(unit, `calculate ${calculation} ${isSigned}`, parameters, (writer) => {
    for (const [index, name] of parameters.entries()) emit(writer, `${helperCall(unit, "loadRegister", index, name)};`);
    emit(writer, `${registers}[0] = ${calculation};`);
    return helperCall(unit, "registerResult", isSigned);
  });
  return `${routine.name}(${variables.join(", ")})`;
}
