/** Whether using a place as a value copies or moves it. */

import { movesByDefault } from "../../types/traits/builtin-bounds.ts";
import { concreteEnvironment, environmentOf } from "../../types/traits/environment.ts";
import type { Type } from "../../types/type.ts";
import type { Expression, Variable } from "../../types/typed.ts";
import { isPlace } from "../../types/typed-parts.ts";
import { type Code, remember, unitTable } from "../code/unit.ts";
import { copyCode, needsCopy } from "../values/copy.ts";
import type { Place } from "../values/places.ts";
import { keyOf, needsDrop } from "../values/representation.ts";
import { moveOut } from "../values/transfer.ts";
import { evaluate, type Frame } from "./frame.ts";
import { outermostPlace, placeOf } from "./place-expressions.ts";

const movingTypes = unitTable<string, boolean>();

export function typeMoves({ unit, context }: Frame, type: Type): boolean {
  if (!context.edition.flow.movesByType) return false;
  return remember(movingTypes(unit), keyOf(type), () =>
    movesByDefault(type, concreteEnvironment(unit.program, context.body.definition)),
  );
}

export function takeFrom(frame: Frame, place: Place, isLastUse = false): Code {
  const { unit } = frame;
  if (!needsCopy(unit, place.type) && !needsDrop(unit, place.type)) return place.code;
  return isLastUse || typeMoves(frame, place.type) ? moveOut(frame, place) : copyCode(unit, place);
}

export function usePlace(frame: Frame, expression: Expression): Code {
  const place = placeOf(frame, expression);
  if (outermostPlace(expression).kind === "static") return copyCode(frame.unit, place);
  return takeFrom(frame, place, frame.context.lastUses.has(expression) || movesAtAnyType(frame, expression, place));
}

const movingVariables = new WeakMap<Variable, boolean>();

/** Generic code moves a value that it cannot know to be copyable, and so has no more use for the variable. */
function movesAtAnyType({ unit, context }: Frame, expression: Expression, { type }: Place): boolean {
  if (expression.kind !== "variable" || type === expression.type) return false;
  if (!context.edition.flow.movesByType || !needsCopy(unit, type)) return false;
  const { variable } = expression;
  const moves =
    movingVariables.get(variable) ??
    movesByDefault(variable.type, environmentOf(unit.program, context.body.definition));
  movingVariables.set(variable, moves);
  return moves;
}

export function moveValue(frame: Frame, expression: Expression): Code {
  const canMove = isPlace(expression) && outermostPlace(expression).kind !== "static";
  return canMove ? moveOut(frame, placeOf(frame, expression)) : evaluate(frame, expression);
}

export function copyValue(frame: Frame, expression: Expression): Code {
  const isCopied = isPlace(expression) && !frame.context.lastUses.has(expression);
  return isCopied ? copyCode(frame.unit, placeOf(frame, expression)) : evaluate(frame, expression);
}
