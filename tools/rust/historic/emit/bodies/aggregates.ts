/** Expressions that build compounds, vectors and boxes. */
import type { ExpressionOf } from "../../flow/walk.ts";
import type { Type } from "../../types/type.ts";
import type { Code } from "../code/unit.ts";
import { emit, inOrder, locatedCall, snapshot, temporary } from "../code/writer.ts";
import { compoundCode, fieldPlaces, variantOf } from "../values/compounds.ts";
import { copyCode } from "../values/copy.ts";
import { emitDrop, managedBoxCode } from "../values/drop.ts";
import { itemAt, ownedBoxCode, valuePlace } from "../values/places.ts";
import { evaluate, type Frame, tracksBoxes, typeOf } from "./frame.ts";
import { evaluateValues } from "./operands.ts";
import { outermostPlace, placeOf } from "./place-expressions.ts";
import { takeFrom } from "./uses.ts";

export function compoundValueCode(frame: Frame, expression: ExpressionOf<"compound">): Code {
  const { unit } = frame;
  const { fields, base } = expression;
  const variant = variantOf(expression.constructor);
  const values = evaluateValues(
    frame,
    fields.map((field) => field.value),
  );
  const codes: Code[] = [];
  for (const [position, { index }] of fields.entries()) {
    codes[index] = base ? snapshot(frame, itemAt(values, position)) : itemAt(values, position);
  }
  if (base) {
    const isStatic = outermostPlace(base).kind === "static";
    const all = inOrder(frame, fieldPlaces(unit, placeOf(frame, base), variant), (place, index) => {
      return codes[index] ?? (isStatic ? copyCode(unit, place) : takeFrom(frame, place));
    });
    return compoundCode(unit, typeOf(frame, expression), variant, all);
  }
  return compoundCode(unit, typeOf(frame, expression), variant, codes);
}

/** Puts a value behind a pointer, if the type is one. */
export function boxedCode(frame: Frame, type: Type, value: Code): Code {
  if (type.kind !== "pointer") return value;
  if (type.sigil === "managed") return managedBoxCode(frame.unit, type.target, value, tracksBoxes(frame));
  return ownedBoxCode(frame.unit, type.target, value);
}

export function vectorCode(frame: Frame, expression: ExpressionOf<"vector">): Code {
  return boxedCode(frame, typeOf(frame, expression), `[${evaluateValues(frame, expression.elements).join(", ")}]`);
}

export function repeatCode(frame: Frame, expression: ExpressionOf<"repeat">): Code {
  const { unit } = frame;
  const { count, span } = expression;
  const element = valuePlace(typeOf(frame, expression.element), snapshot(frame, evaluate(frame, expression.element)));
  if (count === 0) emitDrop(frame, element);
  const items = temporary(frame, count === 0 ? "[]" : `[${element.code}]`);
  emit(frame, locatedCall(frame, span, "resize", items, String(count), `() => (${copyCode(unit, element)})`));
  return boxedCode(frame, typeOf(frame, expression), items);
}
