/** Hands each kind of expression to the module that translates it. */
import { bug } from "../../diagnostics/errors.ts";
import type { Expression } from "../../types/typed.ts";
import { NOTHING } from "../code/literals.ts";
import type { Code } from "../code/unit.ts";
import { emit, resultVariable } from "../code/writer.ts";
import { castCode } from "../values/casts.ts";
import { boxedCode, compoundValueCode, repeatCode, vectorCode } from "./aggregates.ts";
import { emitBlock } from "./blocks.ts";
import { emitIf, emitMatch, logicalCode } from "./branches.ts";
import { callCode, functionValueCode } from "./calls.ts";
import { closureCode } from "./closures.ts";
import { coercionCode } from "./coercions.ts";
import { constantCode } from "./constants.ts";
import { expandBind, forwardingClosure } from "./forwarding.ts";
import { type Destination, type Frame, typeOf } from "./frame.ts";
import { emitJump, emitLoop, emitReturn } from "./loops.ts";
import { objectCode } from "./objects.ts";
import { binaryCode, emitAssignment, emitSwap, emitUpdate, unaryCode } from "./operators.ts";
import { addressCode, borrowCode, dereferenced } from "./place-expressions.ts";
import { checkCode, emitAssert, emitFail, emitLog } from "./reports.ts";
import { copyValue, moveValue, usePlace } from "./uses.ts";

export function translateValue(frame: Frame, expression: Expression): Code {
  switch (expression.kind) {
    case "literal":
      return constantCode(expression.value, typeOf(frame, expression));
    case "variable":
    case "static":
    case "field":
    case "index":
    case "dereference":
      return usePlace(frame, expression);
    case "copy":
      return copyValue(frame, expression.operand);
    case "move":
      return moveValue(frame, expression.operand);
    case "borrow":
      return borrowCode(frame, expression);
    case "compound":
      return compoundValueCode(frame, expression);
    case "vector":
      return vectorCode(frame, expression);
    case "repeat":
      return repeatCode(frame, expression);
    case "allocate":
      return boxedCode(frame, typeOf(frame, expression), translateValue(frame, expression.value));
    case "unary":
      return unaryCode(frame, expression);
    case "binary":
      return binaryCode(frame, expression);
    case "logical":
      return logicalCode(frame, expression);
    case "cast":
      return translateCast(frame, expression.operand, expression);
    case "coerce":
      return coercionCode(frame, expression);
    case "function":
      return functionValueCode(frame, expression);
    case "constructor":
    case "objectMethod":
      return translateValue(frame, forwardingClosure(expression));
    case "bind":
      return translateValue(frame, expandBind(expression));
    case "closure":
      return closureCode(frame, expression);
    case "object":
      return objectCode(frame, expression);
    case "call":
      return callCode(frame, expression);
    case "check":
      return checkCode(frame, expression);
    case "block":
      return emitBlock(frame, expression, (tail) => translateValue(frame, tail));
    case "if":
    case "match": {
      const { kind } = typeOf(frame, expression);
      const result = kind === "unit" || kind === "never" ? null : resultVariable(frame);
      translateInto(frame, expression, result);
      return result ?? NOTHING;
    }
    default:
      translateEffect(frame, expression);
      return NOTHING;
  }
}

export function translateInto(frame: Frame, expression: Expression, destination: Destination): void {
  if (expression.kind === "if") {
    emitIf(frame, expression, destination);
  } else if (expression.kind === "match") {
    emitMatch(frame, expression, destination);
  } else if (expression.kind === "block") {
    emitBlock(frame, expression, (tail) => {
      translateInto(frame, tail, destination);
      return NOTHING;
    });
  } else {
    const code = translateValue(frame, expression);
    if (destination && code !== NOTHING) emit(frame, `${destination} = ${code};`);
  }
}

function translateCast(frame: Frame, operand: Expression, cast: Expression): Code {
  const [from, to] = [typeOf(frame, operand), typeOf(frame, cast)];
  if (from.kind !== "pointer" || from.sigil !== "borrowed") {
    return castCode(frame, translateValue(frame, operand), from, to, cast.span);
  }
  return castCode(frame, addressCode(frame, dereferenced(operand)), { ...from, sigil: "raw" }, to, cast.span);
}

/** Emits the kinds of expression that have an effect and no value. */
function translateEffect(frame: Frame, expression: Expression): void {
  switch (expression.kind) {
    case "assign":
      emitAssignment(frame, expression);
      break;
    case "update":
      emitUpdate(frame, expression);
      break;
    case "swap":
      emitSwap(frame, expression);
      break;
    case "while":
    case "doWhile":
    case "loop":
    case "for":
      emitLoop(frame, expression);
      break;
    case "break":
    case "continue":
      emitJump(frame, expression);
      break;
    case "return":
      emitReturn(frame, expression);
      break;
    case "fail":
      emitFail(frame, expression);
      break;
    case "assert":
      emitAssert(frame, expression);
      break;
    case "log":
      emitLog(frame, expression);
      break;
    default:
      bug(`no translation for the expression ${expression.kind}`);
  }
}
