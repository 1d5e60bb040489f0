/** Finds the runs of 64-bit operators that can be calculated as one formula. */

import type { ExpressionOf } from "../../flow/walk.ts";
import type { ArithmeticOperator, ComparisonOperator } from "../../syntax/ast.ts";
import type { Type } from "../../types/type.ts";
import type { Expression } from "../../types/typed.ts";
import type { Code } from "../code/unit.ts";
import { inOrder } from "../code/writer.ts";
import { type Formula, isWide, OPERAND_LIMIT, type WideOperator } from "../values/formula.ts";
import { combine, formulaRemainder, shiftCountCode, widthOf } from "../values/integer-operators.ts";
import { itemAt } from "../values/places.ts";
import { formulaCode } from "../values/wide-arithmetic.ts";
import { evaluate, type Frame, typeOf } from "./frame.ts";

const WIDE_OPERATORS: WideOperator[] = ["+", "-", "*", "&", "|", "^", "<<", ">>"];

/** Null unless the operator can be part of a formula on this type. */
export function wideOperatorOf(operator: ArithmeticOperator | ComparisonOperator, type: Type): WideOperator | null {
  return isWide(type) ? (WIDE_OPERATORS.find((wide) => wide === operator) ?? null) : null;
}

interface Operand {
  expression: Expression;
  isShiftCount: boolean;
}

interface FormulaParts {
  /** In the order of evaluation. */
  operands: Operand[];
  /** Takes the value of each operand from the front of `values`. */
  build: (values: Formula[]) => Formula;
}

function singleOperand(expression: Expression, isShiftCount: boolean): FormulaParts {
  return { operands: [{ expression, isShiftCount }], build: (values) => itemAt(values.splice(0, 1), 0) };
}

function partsOf(frame: Frame, expression: Expression, limit: number): FormulaParts {
  const type = typeOf(frame, expression);
  const operator = expression.kind === "binary" && limit > 1 && wideOperatorOf(expression.operator, type);
  if (!operator) return singleOperand(expression, false);
  const left = partsOf(frame, expression.left, limit - 1);
  const right = rightPartsOf(frame, operator, expression.right, limit - left.operands.length);
  return {
    operands: [...left.operands, ...right.operands],
    build: (values) => combine(frame, operator, left.build(values), right.build(values), widthOf(type)),
  };
}

function rightPartsOf(frame: Frame, operator: WideOperator, right: Expression, limit: number): FormulaParts {
  return operator === "<<" || operator === ">>" ? singleOperand(right, true) : partsOf(frame, right, limit);
}

function bitsOf(frame: Frame, { expression, isShiftCount }: Operand): Code | undefined {
  const storage = expression.kind === "variable" ? frame.context.places.get(expression.variable)?.storage : undefined;
  return storage?.kind === "variable" && !isShiftCount ? storage.bits : undefined;
}

function evaluateOperand(frame: Frame, { expression, isShiftCount }: Operand): Code {
  const code = evaluate(frame, expression);
  return isShiftCount ? shiftCountCode(frame, code, widthOf(typeOf(frame, expression))) : code;
}

function evaluateOperands(frame: Frame, operands: Operand[]): Formula[] {
  const bits = operands.map((operand) => bitsOf(frame, operand));
  const codes = inOrder(frame, operands, (operand, index) => bits[index] ?? evaluateOperand(frame, operand));
  return codes.map((code, index) => (bits[index] ? { bits: code } : code));
}

function evaluateParts(frame: Frame, { operands, build }: FormulaParts): Formula {
  return build(evaluateOperands(frame, operands));
}

/** Evaluates a 64-bit expression as a formula. An expression with no operator is a formula of one operand. */
export function evaluateFormula(frame: Frame, expression: Expression): Formula {
  return evaluateParts(frame, partsOf(frame, expression, OPERAND_LIMIT));
}

/** The right side of an update such as `+=`, which leaves room for the left. */
export function evaluateRightSide(frame: Frame, operator: WideOperator, expression: Expression): Formula {
  return evaluateParts(frame, rightPartsOf(frame, operator, expression, OPERAND_LIMIT - 1));
}

export function remainderCode(frame: Frame, expression: ExpressionOf<"binary">): Code {
  const dividend = partsOf(frame, expression.left, OPERAND_LIMIT - 1);
  const divisor = singleOperand(expression.right, false);
  const width = widthOf(typeOf(frame, expression));
  const values = evaluateOperands(frame, [...dividend.operands, ...divisor.operands]);
  const [left, right] = [dividend.build(values), divisor.build(values)];
  return formulaRemainder(frame, left, formulaCode(frame, right, width.isSigned), width, expression.span);
}
