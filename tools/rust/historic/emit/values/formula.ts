/** A run of operators on one 64-bit type, which is calculated as a whole. */
import { LARGEST_SMALL } from "../../runtime/integers.ts";
import { REGISTER_COUNT } from "../../runtime/registers.ts";
import type { Type } from "../../types/type.ts";
import { integerValueOf } from "../code/literals.ts";
import type { Code } from "../code/unit.ts";

export type WideOperator = "+" | "-" | "*" | "&" | "|" | "^" | "<<" | ">>";

/** The count of a shift is a literal below 64, and a divisor has been checked. */
export interface Operation {
  operator: WideOperator | "%";
  left: Formula;
  right: Formula;
}

/** The bits of a full-width variable, as an unsigned bigint however small it is. */
export interface Bits {
  bits: Code;
}

/** Plain code gives a `Wide`. */
export type Formula = Code | Bits | Operation;

/** How many operands one formula may have. */
export const OPERAND_LIMIT = REGISTER_COUNT;

export function isWide(type: Type): boolean {
  return type.kind === "integer" && ["int", "uint", "i64", "u64"].includes(type.name);
}

export function isOperation(formula: Formula): formula is Operation {
  return typeof formula !== "string" && "operator" in formula;
}

export function literalValueOf(formula: Formula): bigint | null {
  return typeof formula === "string" ? integerValueOf(formula) : null;
}

function isLiteralBeyond(formula: Formula, limit: bigint): boolean {
  const value = literalValueOf(formula);
  return value !== null && (value > limit || value < -limit);
}

export function isLargeLiteral(formula: Formula): boolean {
  return isLiteralBeyond(formula, LARGEST_SMALL);
}

export function operandsIn(formula: Formula): (Code | Bits)[] {
  return isOperation(formula) ? [...operandsIn(formula.left), ...operandsIn(formula.right)] : [formula];
}

/** The bits of a 64-bit integer that a safe one does not have. */
const UPPER_BITS = 11n;

/** Whether the result is likely to use all 64 bits, as in a hash or a random generator. A wrong guess only costs time. */
export function isFullWidth(formula: Formula): boolean {
  if (!isOperation(formula)) return typeof formula !== "string";
  const { operator, left, right } = formula;
  const sides = [left, right];
  if (operator === "%") return false;
  if (operator === ">>" && (literalValueOf(right) ?? 0n) >= UPPER_BITS) return false;
  if (operator === "&" && sides.some((side) => literalValueOf(side) !== null && !isLargeLiteral(side))) return false;
  if (operator === "*" && sides.some((side) => isLiteralBeyond(side, 1n << 32n))) return true;
  if (operator === "^" && sides.some(isLeftShift)) return true;
  return sides.some((side) => isLargeLiteral(side) || isFullWidth(side));
}

function isLeftShift(formula: Formula): boolean {
  return isOperation(formula) && formula.operator === "<<";
}
