/** Evaluating several expressions whose values are then used together. */
import { modeOf } from "../../flow/graph/operands.ts";
import type { ExpressionOf } from "../../flow/walk.ts";
import type { ArgumentMode } from "../../syntax/ast.ts";
import type { Expression } from "../../types/typed.ts";
import { NOTHING } from "../code/literals.ts";
import type { Code } from "../code/unit.ts";
import { declareLocal, emit, inOrder, temporary } from "../code/writer.ts";
import { referenceTo } from "../values/places.ts";
import { isPassedAsSlot, needsDrop } from "../values/representation.ts";
import { evaluate, type Frame, type Owned, typeOf } from "./frame.ts";
import { inspect, placeOf } from "./place-expressions.ts";
import { innermostScope, own } from "./scopes.ts";
import { moveValue } from "./uses.ts";

export interface Operand {
  expression: Expression;
  mode: ArgumentMode;
}

export function operandsOf(call: ExpressionOf<"call">): Operand[] {
  return call.arguments.map((expression, index) => ({ expression, mode: modeOf(call, index) }));
}

export function passesOwnership(mode: ArgumentMode): boolean {
  return mode === "owned" || mode === "copy" || mode === "move";
}

export function evaluateOperand(frame: Frame, { expression, mode }: Operand): Code {
  if (isPassedAsSlot(frame.unit, mode)) return referenceTo(frame.unit, placeOf(frame, expression), "mutable");
  if (mode === "move") return moveValue(frame, expression);
  return passesOwnership(mode) ? evaluate(frame, expression) : inspect(frame, expression);
}

/** Whether it can neither fail nor jump. */
export function alwaysFinishes(expression: Expression): boolean {
  switch (expression.kind) {
    case "literal":
    case "variable":
    case "function":
    case "closure":
      return true;
    case "field":
      return alwaysFinishes(expression.base);
    case "borrow":
      return alwaysFinishes(expression.place);
    case "dereference":
      return alwaysFinishes(expression.pointer);
    default:
      return false;
  }
}

/**
 * Evaluates operands in order. The frame owns the earlier ones until the last is done, since a later one may fail or
 * jump away.
 */
export function evaluateOperands(frame: Frame, operands: Operand[]): Code[] {
  const lastRisk = operands.findLastIndex(({ expression }) => !alwaysFinishes(expression));
  const scope = innermostScope(frame);
  const held = new Map<number, Owned>();
  const codes = inOrder(frame, operands, (operand, index) => {
    const code = evaluateOperand(frame, operand);
    if (index >= lastRisk || !passesOwnership(operand.mode)) return code;
    const type = typeOf(frame, operand.expression);
    if (!needsDrop(frame.unit, type)) return code;
    const owned: Owned = { name: declareLocal(frame), type, isCell: false };
    emit(frame, `${owned.name} = ${code};`);
    own(frame, scope, owned);
    held.set(index, owned);
    return NOTHING;
  });
  for (const [index, owned] of held) {
    codes[index] = temporary(frame, owned.name);
    emit(frame, `${owned.name} = ${NOTHING};`);
  }
  const released = new Set(held.values());
  if (released.size > 0) scope.owned = scope.owned.filter((owned) => !released.has(owned));
  return codes;
}

export function evaluateValues(frame: Frame, expressions: Expression[]): Code[] {
  return evaluateOperands(
    frame,
    expressions.map((expression) => ({ expression, mode: "owned" })),
  );
}
