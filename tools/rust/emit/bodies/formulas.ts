/** Finds the runs of 64-bit operators that can be calculated as one formula. */
import type { ArithmeticOperator, ComparisonOperator } from "../../syntax/ast.ts";
import type { Type } from "../../types/type.ts";
import type { Expression } from "../../types/typed.ts";
import type { Code } from "../code/unit.ts";
import { widthOf } from "../values/integer-operators.ts";
import { type Formula, OPERAND_LIMIT, type WideOperator } from "../values/wide-arithmetic.ts";

/** Null unless the operator can be part of a formula on this type. */
export function wideOperatorOf(
  operator: ArithmeticOperator | ComparisonOperator,
  type: Type,
  right: Expression,
): WideOperator | null {
  if (type.kind !== "integer" || widthOf(type).bits !== 64) return null;
  switch (operator) {
    case "+":
    case "-":
    case "*":
    case "&":
    case "|":
    case "^":
      return operator;
    case "<<":
    case ">>":
      return right.kind === "literal" && Number(right.value) >= 0 && Number(right.value) < 64 ? operator : null;
    default:
      return null;
  }
}

export interface FormulaParts {
  /** In the order of evaluation. */
  operands: Expression[];
  /** Takes the code of each operand from the front of `codes`. */
  build: (codes: Code[]) => Formula;
}

/** `type` is the concrete type of the expression, and so of every operator below it that joins the formula. */
export function formulaPartsOf(expression: Expression, type: Type, limit: number = OPERAND_LIMIT): FormulaParts {
  const operator =
    expression.kind === "binary" && limit > 1 && wideOperatorOf(expression.operator, type, expression.right);
  if (!operator) return { operands: [expression], build: (codes) => codes.shift() ?? "" };
  const left = formulaPartsOf(expression.left, type, limit - 1);
  const right = formulaPartsOf(expression.right, type, limit - left.operands.length);
  return {
    operands: [...left.operands, ...right.operands],
    build: (codes) => ({ operator, left: left.build(codes), right: right.build(codes) }),
  };
}
