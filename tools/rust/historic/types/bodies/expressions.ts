/** Hands each kind of expression to the file that checks it. */
import { bug } from "../../diagnostics/errors.ts";
import { enclosingModule } from "../../resolve/modules.ts";
import type * as ast from "../../syntax/ast.ts";
import { BOOL, NEVER, type Type, UNIT } from "../type.ts";
import type { Expression } from "../typed.ts";
import { checkFields, checkTuple } from "./aggregates.ts";
import { checkAssign, checkSwap } from "./assignments.ts";
import { checkBlock } from "./blocks.ts";
import { checkIf, checkMatch } from "./branches.ts";
import { checkBind, checkCall } from "./calls.ts";
import { checkCast } from "./casts.ts";
import { type Checker, conditionally } from "./checker.ts";
import { checkClosure } from "./closures.ts";
import { checkAgainst } from "./demands.ts";
import { checkArray, checkLiteral, checkStore, stringType } from "./literals.ts";
import { checkFor, checkJump, checkLoop, checkReturn, checkWhile } from "./loops.ts";
import { checkField, checkMethodCall } from "./members.ts";
import { abandoned, neverFinishes } from "./nodes.ts";
import { checkObject } from "./objects.ts";
import { checkBinary, checkUnary } from "./operators.ts";
import { checkPath } from "./paths.ts";
import { checkAllocate, checkBorrow, checkDereference, checkIndex } from "./pointers.ts";

const LOG_LEVEL: Type = { kind: "integer", name: "u32" };

export function checkExpression(
  checker: Checker,
  node: ast.Expression,
  hint: Type | null,
  isWritten: boolean,
): Expression {
  const checked = checkByKind(checker, node, hint, isWritten);
  const isCutShort =
    checker.rules.operandsDiverge && !neverFinishes(checked) && eagerOperandsOf(checked).some(neverFinishes);
  const expression = isCutShort ? abandoned([checked], node.span) : checked;
  checker.hasDiverged ||= neverFinishes(expression);
  return expression;
}

/** The parts that make the whole count as diverging if they do, whatever type it would have had. */
function eagerOperandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "call":
      return expression.arguments;
    case "assign":
      return [expression.value];
    case "repeat":
      return [expression.element];
    case "if":
    case "while":
      return [expression.condition];
    case "compound":
      return expression.constructor?.node.shape.style === "named" ? [] : expression.fields.map(({ value }) => value);
    default:
      return [];
  }
}

function checkByKind(checker: Checker, node: ast.Expression, hint: Type | null, isWritten: boolean): Expression {
  const { span } = node;
  switch (node.kind) {
    case "literal":
      return checkLiteral(checker, node.literal, span);
    case "path":
      return checkPath(checker, node.path, span);
    case "parenthesized":
      return checkByKind(checker, node.inner, hint, isWritten);
    case "tuple":
      return checkTuple(checker, node, hint);
    case "vector":
    case "repeat":
      return checkArray(checker, node);
    case "store":
      return checkStore(checker, node);
    case "fields":
      return checkFields(checker, node, hint);
    case "allocate":
      return checkAllocate(checker, node, hint);
    case "borrow":
      return checkBorrow(checker, node, hint);
    case "unary":
      if (node.operator === "*") return checkDereference(checker, node, isWritten);
      return checkUnary(checker, node.operator, node, hint);
    case "binary":
      return checkBinary(checker, node);
    case "cast":
      return checkCast(checker, node);
    case "assign":
      return checkAssign(checker, node);
    case "swap":
      return checkSwap(checker, node);
    case "copy":
    case "move": {
      const operand = checker.check(node.operand, hint);
      return { kind: node.kind, operand, type: operand.type, span };
    }
    case "field":
      return checkField(checker, node, isWritten);
    case "index":
      return checkIndex(checker, node, isWritten);
    case "call":
      return checkCall(checker, node);
    case "methodCall":
      return checkMethodCall(checker, node);
    case "bind":
      return checkBind(checker, node);
    case "closure":
      return checkClosure(checker, node, hint);
    case "object":
      return checkObject(checker, node);
    case "block":
      return checkBlock(checker, node.block, hint);
    case "if":
      return checkIf(checker, node, hint);
    case "match":
      return checkMatch(checker, node, hint);
    case "while":
    case "doWhile":
      return checkWhile(checker, node);
    case "loop":
      return checkLoop(checker, node);
    case "for":
      return checkFor(checker, node);
    case "break":
    case "continue":
      return checkJump(checker, node);
    case "return":
      return checkReturn(checker, node);
    case "fail": {
      const message = node.message && checkAgainst(checker, node.message, stringType(checker));
      return { kind: "fail", message, type: NEVER, span };
    }
    case "log": {
      const level = checkAgainst(checker, node.level, LOG_LEVEL);
      const value = conditionally(checker, () => checker.check(node.value));
      return { kind: "log", level, value, module: enclosingModule(checker.environment.scope), type: UNIT, span };
    }
    case "assert":
      return { kind: "assert", condition: checkAgainst(checker, node.condition, BOOL), type: UNIT, span };
    case "check": {
      const predicate = checkAgainst(checker, node.predicate, BOOL);
      return { kind: "check", mode: node.mode, predicate, type: node.mode === "test" ? BOOL : UNIT, span };
    }
    case "macro":
      return bug("a macro survived expansion");
  }
}
