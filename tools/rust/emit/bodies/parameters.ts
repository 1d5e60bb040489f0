/** From parameters and a body to the text of a function. */

import { pointerTo } from "../../types/type.ts";
import type { Parameter } from "../../types/typed.ts";
import { type Code, freshName } from "../code/unit.ts";
import { emit } from "../code/writer.ts";
import { dereference, type Place, valuePlace } from "../values/places.ts";
import { type Frame, type Scope, typeOf } from "./frame.ts";
import { passesOwnership } from "./operands.ts";
import { bind, declareBindings } from "./patterns.ts";
import { finishFrame, valueInScope } from "./scopes.ts";
import { keep } from "./variables.ts";

/** `writeBody` gives the result. */
export function functionCode(frame: Frame, parameters: Parameter[], writeBody: () => Code): string {
  const names = parameters.map(() => freshName(frame.unit, "v"));
  const result = valueInScope(frame, true, (scope) => {
    for (const [index, parameter] of parameters.entries()) receive(frame, parameter, names[index] ?? "", scope);
    return valueInScope(frame, true, writeBody);
  });
  emit(frame, `return ${result};`);
  return finishFrame(frame, names);
}

function receive(frame: Frame, parameter: Parameter, name: string, scope: Scope): void {
  const { pattern } = parameter;
  const isName = pattern.kind === "binding" && pattern.mode.kind !== "reference" && !pattern.subpattern;
  const place = argumentPlace(frame, parameter, name, scope);
  if (isName) frame.context.places.set(pattern.variable, place);
  else bind(frame, declareBindings(frame, pattern, scope), pattern, place);
}

function argumentPlace(frame: Frame, parameter: Parameter, name: string, scope: Scope): Place {
  const type = typeOf(frame, parameter);
  const { mode, pattern } = parameter;
  if (mode === "mutableReference")
    return dereference(frame.unit, valuePlace(pointerTo("borrowed", "mutable", type), name));
  const identity = pattern.kind === "binding" && pattern.mode.kind !== "reference" ? pattern.variable : pattern;
  return keep(frame, { identity, type, role: passesOwnership(mode) ? "owner" : "guest", scope, name }, name);
}
