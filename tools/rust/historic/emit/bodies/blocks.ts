/** Blocks and their statements. */

import { extendedTemporaries } from "../../flow/temporaries.ts";
import type { ExpressionOf, LetStatement } from "../../flow/walk.ts";
import type { Expression } from "../../types/typed.ts";
import { isPlace } from "../../types/typed-parts.ts";
import { NOTHING } from "../code/literals.ts";
import type { Code } from "../code/unit.ts";
import { emit, locatedCall } from "../code/writer.ts";
import { emitDrop } from "../values/drop.ts";
import { isWide } from "../values/formula.ts";
import { valuePlace } from "../values/places.ts";
import { isNumber, needsDrop } from "../values/representation.ts";
import { evaluateFormula } from "./formulas.ts";
import { evaluate, evaluateInto, type Frame, type Scope, typeOf } from "./frame.ts";
import { bind, declareBindings, matchesCode } from "./patterns.ts";
import { placeOf } from "./place-expressions.ts";
import { inScope, valueInScope } from "./scopes.ts";
import { initialize } from "./variables.ts";

export const NO_MATCH = '"non-exhaustive match failure"';

/** `finish` evaluates the tail, while the block's variables are still there. */
export function emitBlock(frame: Frame, block: ExpressionOf<"block">, finish: (tail: Expression) => Code): Code {
  const { temporariesEndWithStatement } = frame.context.edition.runtime;
  return valueInScope(frame, !temporariesEndWithStatement, (scope) => {
    for (const statement of block.statements) {
      const write = (): void =>
        statement.kind === "let" ? emitLet(frame, statement, scope) : discard(frame, statement.expression);
      if (temporariesEndWithStatement) inScope(frame, write);
      else write();
    }
    return block.tail ? finish(tailOf(frame, block, block.tail)) : NOTHING;
  });
}

/**
 * A variable that a closure has captured is never at its last use, and so would be copied just before it ends. The
 * library builds its results in that way, and has nothing left that could tell if they are moved.
 */
function tailOf({ context }: Frame, { statements }: ExpressionOf<"block">, tail: Expression): Expression {
  if (tail.kind !== "variable" || context.edition.flow.movesByType || !context.body.definition.crate.isLibrary)
    return tail;
  const endsHere = statements.some(
    (statement) =>
      statement.kind === "let" &&
      statement.pattern.kind === "binding" &&
      statement.pattern.mode.kind === "value" &&
      statement.pattern.variable === tail.variable,
  );
  return endsHere ? { kind: "move", operand: tail, type: tail.type, span: tail.span } : tail;
}

export function discard(frame: Frame, expression: Expression): void {
  const type = typeOf(frame, expression);
  if (isPlace(expression) && !frame.context.edition.flow.movesByType) placeOf(frame, expression);
  else if (needsDrop(frame.unit, type)) emitDrop(frame, valuePlace(type, evaluate(frame, expression)));
  else evaluateInto(frame, expression, null);
}

function emitLet(frame: Frame, statement: LetStatement, scope: Scope): void {
  const { pattern, value, span } = statement;
  for (const expression of extendedTemporaries(statement)) frame.extended.set(expression, scope);
  if (!value || (pattern.kind === "binding" && pattern.mode.kind === "value" && !pattern.subpattern)) {
    const given = value && (isWide(typeOf(frame, value)) ? evaluateFormula : evaluate)(frame, value);
    for (const storage of declareBindings(frame, pattern, scope).values()) {
      // A variable that never holds anything but numbers can stay in a register.
      initialize(frame, storage, given ?? (isNumber(storage.place.type) ? "0" : NOTHING));
    }
    return;
  }
  const place = placeOf(frame, value);
  const matches = matchesCode(frame.unit, pattern, place);
  if (matches !== "true") emit(frame, `if (!${matches}) { ${locatedCall(frame, span, "fail", NO_MATCH)} }`);
  const isLastUse = !isPlace(value) || frame.context.lastUses.has(value);
  bind(frame, declareBindings(frame, pattern, scope), pattern, place, isLastUse);
}
