/** Loops, and the jumps out of them and out of functions. */
import type { ExpressionOf } from "../../flow/walk.ts";
import type { Type } from "../../types/type.ts";
import type { Expression } from "../../types/typed.ts";
import { NOTHING } from "../code/literals.ts";
import { type Code, freshName } from "../code/unit.ts";
import { declareLocal, emit, emitEarlier, emitNested, snapshot } from "../code/writer.ts";
import { isWide } from "../values/formula.ts";
import { cellCode, elementPlace, lengthOf, type Place, rangeOf, rangePlace, valuePlace } from "../values/places.ts";
import { discard } from "./blocks.ts";
import { conditionCode } from "./branches.ts";
import { evaluate, type Frame, type Loop } from "./frame.ts";
import { bind, declareBindings } from "./patterns.ts";
import { placeOf } from "./place-expressions.ts";
import { emitFunctionExit, inScope, leaveScopes } from "./scopes.ts";
import { variablePlace } from "./variables.ts";

type LoopExpression = ExpressionOf<"while" | "doWhile" | "loop" | "for">;

export function emitLoop(frame: Frame, expression: LoopExpression): void {
  const { unit } = frame;
  const sequence = expression.kind === "for" ? fixedSequence(frame, expression.sequence) : null;
  const index = freshName(unit, "index");
  const head = sequence ? `let ${index} = 0; ${index} < ${snapshot(frame, lengthOf(sequence))}; ${index}++` : ";;";
  const loop: Loop = {
    breakLabel: freshName(unit, "loop"),
    continueLabel: freshName(unit, "round"),
    depth: frame.scopes.length,
  };
  frame.loops.set(expression.target, loop);
  const stopUnless = (condition: Expression): void => emit(frame, `if (!${conditionCode(frame, condition)}) break;`);

  const wasInLoop = frame.isInLoop;
  frame.isInLoop = true;
  const start = { lines: frame.lines.length, locals: frame.locals.length, assigned: frame.assigned.length };
  emitNested(frame, `${loop.breakLabel}: for (${head})`, () => {
    if (expression.kind === "while") stopUnless(expression.condition);
    emitNested(frame, `${loop.continueLabel}:`, () =>
      inScope(frame, (scope) => {
        if (expression.kind === "for" && sequence) {
          const { pattern } = expression;
          bind(frame, declareBindings(frame, pattern, scope), pattern, elementPlace(sequence, index));
        }
        discard(frame, expression.body);
      }),
    );
    if (expression.kind === "doWhile") stopUnless(expression.condition);
  });
  frame.isInLoop = wasInLoop;

  const inner = new Set(frame.locals.slice(start.locals));
  const carried = frame.assigned.slice(start.assigned).filter(({ name }) => !inner.has(name));
  const hints = new Set(carried.map(({ name, type }) => numberHint(name, type)));
  if (hints.size > 0) emitEarlier(frame, start.lines, [...hints].join("\n"));
}

/**
 * A statement with no effect that tells the engine that a variable is a number before a loop. Otherwise the engine
 * boxes the variable on every iteration.
 */
function numberHint(name: string, type: Type): string {
  return `${name} = ${isWide(type) ? `typeof ${name} === "number" ? +${name} : -(-${name})` : `+${name}`};`;
}

/** The loop goes over the elements that are there when it starts. */
function fixedSequence(frame: Frame, expression: Expression): Place {
  const place = placeOf(frame, expression);
  if (place.type.kind === "str") return valuePlace(place.type, snapshot(frame, place.code));
  const { items, start, length } = rangeOf(place);
  return rangePlace(place.type, { items: snapshot(frame, items), start: snapshot(frame, start), length });
}

export function emitJump(frame: Frame, { kind, target }: ExpressionOf<"break" | "continue">): void {
  const loop = frame.loops.get(target);
  if (loop) {
    leaveScopes(frame, loop.depth);
    emit(frame, `break ${kind === "break" ? loop.breakLabel : loop.continueLabel};`);
  } else {
    // This is the body of a `for`, which tells its caller whether to go on.
    leaveWith(frame, String(kind === "continue"));
  }
}

function returningFrame(frame: Frame): Frame {
  return frame.enclosing ? returningFrame(frame.enclosing) : frame;
}

export function emitReturn(frame: Frame, { value }: ExpressionOf<"return">): void {
  const given = value ? evaluate(frame, value) : NOTHING;
  const owner = returningFrame(frame);
  const result = owner.implicitResult ? variablePlace(frame, owner.implicitResult).code : given;
  if (frame === owner) {
    leaveWith(frame, result);
    return;
  }
  owner.earlyResult ??= declareLocal(owner);
  emit(frame, `${owner.earlyResult} = ${cellCode(result)};`);
  stopEnclosingLoop(frame);
}

function leaveWith(frame: Frame, result: Code): void {
  const { exit } = frame.inlining;
  if (exit) emit(frame, `${exit.result} = ${leaveScopes(frame, exit.depth, result)}; break ${exit.label};`);
  else emitFunctionExit(frame, result);
}

function stopEnclosingLoop(frame: Frame): void {
  if (frame.enclosing) frame.enclosing.awaitsEarlyResult = true;
  leaveWith(frame, "false");
}

/** After the call that took the body of a `for`: passes on a `return` from inside that body. */
export function checkEarlyResult(frame: Frame): void {
  if (!frame.awaitsEarlyResult) return;
  frame.awaitsEarlyResult = false;
  const { earlyResult } = returningFrame(frame);
  emitNested(frame, `if (${earlyResult})`, () =>
    frame.enclosing ? stopEnclosingLoop(frame) : leaveWith(frame, `${earlyResult}.value`),
  );
}
