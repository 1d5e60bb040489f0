/** Sends each expression to its rule, and records its type. */
import type { Expression } from "../../hir/hir.ts";
import { shallowResolve } from "../../infer/infer.ts";
import { adtType, ERASED, ERROR, NEVER, refType, UNIT } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import type { Checker, Expectation } from "../checker.ts";
import { checkValuePath } from "../paths.ts";
import { checkArray, checkRepeat, checkStruct, checkTuple, literalType } from "./aggregates.ts";
import { checkBlock } from "./blocks.ts";
import { checkCall, checkMethodCall } from "./calls.ts";
import { checkCast } from "./casts.ts";
import { checkClosureExpression } from "./closures.ts";
import { checkBreak, checkIf, checkLetCondition, checkLoop, checkMatch, checkReturn } from "./control-flow.ts";
import { checkAssign, checkAssignOperator, checkBinary, checkLogical, checkUnary } from "./operators.ts";
import { checkBorrow, checkDeref, checkField, checkIndex, checkOffsetOf } from "./places.ts";

function applyRule(checker: Checker, expression: Expression, expectation: Expectation): Type {
  switch (expression.kind) {
    case "block":
      return checkBlock(checker, expression, expectation);
    case "literal":
      return literalType(checker, expression.literal, expression.span, expectation);
    case "path":
      return checkValuePath(checker, expression, expression.path);
    case "call":
      return checkCall(checker, expression, expectation);
    case "methodCall":
      return checkMethodCall(checker, expression, expectation);
    case "field":
      return checkField(checker, expression);
    case "index":
      return checkIndex(checker, expression);
    case "unary":
      return checkUnary(checker, expression, expectation);
    case "deref":
      return checkDeref(checker, expression);
    case "borrow":
      return checkBorrow(checker, expression, expectation);
    case "binary":
      return checkBinary(checker, expression);
    case "logical":
      return checkLogical(checker, expression);
    case "assign":
      return checkAssign(checker, expression);
    case "assignOperator":
      return checkAssignOperator(checker, expression);
    case "cast":
      return checkCast(checker, expression);
    case "tuple":
      return checkTuple(checker, expression, expectation);
    case "array":
      return checkArray(checker, expression, expectation);
    case "repeat":
      return checkRepeat(checker, expression, expectation);
    case "struct":
      return checkStruct(checker, expression, expectation);
    case "let":
      return checkLetCondition(checker, expression);
    case "if":
      return checkIf(checker, expression, expectation);
    case "match":
      return checkMatch(checker, expression, expectation);
    case "loop":
      return checkLoop(checker, expression, expectation);
    case "break":
      return checkBreak(checker, expression);
    case "continue":
      return NEVER;
    case "return":
      return checkReturn(checker, expression);
    case "closure":
      return checkClosureExpression(checker, expression, expectation);
    case "dropTemporaries":
      return checker.expression(expression.operand, expectation);
    case "offsetOf":
      return checkOffsetOf(checker, expression);
    case "taskContext":
      return refType(adtType(checker.cx.lang("Context"), [ERASED]), true);
    case "yield":
      return UNIT;
    case "error":
      return ERROR;
  }
}

export function checkExpression(checker: Checker, expression: Expression, expectation: Expectation): Type {
  const divergedBefore = checker.diverges;
  checker.diverges = false;
  const type = shallowResolve(checker.infer, applyRule(checker, expression, expectation));
  checker.results.types.set(expression, type);
  checker.diverges ||= divergedBefore || type === NEVER;
  return type;
}
