/** Binds arguments to parameters. */
import { pointerTo } from "../../types/type.ts";
import type { Parameter } from "../../types/typed.ts";
import { type Code, freshName } from "../code/unit.ts";
import { emit, snapshot } from "../code/writer.ts";
import { dereference, itemAt, type Place, valuePlace } from "../values/places.ts";
import { isPassedAsSlot } from "../values/representation.ts";
import { type Frame, type Scope, typeOf } from "./frame.ts";
import { passesOwnership } from "./operands.ts";
import { bind, declareBindings } from "./patterns.ts";
import { finishFrame, valueInScope } from "./scopes.ts";
import { keep, keepUnchanged } from "./variables.ts";

/** The text of a function. `writeBody` gives the result. */
export function functionCode(frame: Frame, parameters: Parameter[], writeBody: () => Code): string {
  const names = parameters.map(() => freshName(frame.unit, "v"));
  emit(frame, `return ${withArguments(frame, parameters, names, writeBody)};`);
  return finishFrame(frame, names);
}

/** `values` are the function's own JavaScript parameters, unless it is being inlined. */
export function withArguments(frame: Frame, parameters: Parameter[], values: Code[], writeBody: () => Code): Code {
  return valueInScope(frame, true, (scope) => {
    for (const [index, parameter] of parameters.entries()) {
      const { pattern } = parameter;
      const isName = pattern.kind === "binding" && pattern.mode.kind !== "reference" && !pattern.subpattern;
      const place = argumentPlace(frame, parameter, itemAt(values, index), scope);
      if (isName) frame.context.places.set(pattern.variable, place);
      else bind(frame, declareBindings(frame, pattern, scope), pattern, place, passesOwnership(parameter.mode));
    }
    return valueInScope(frame, true, writeBody);
  });
}

function argumentPlace(frame: Frame, parameter: Parameter, value: Code, scope: Scope): Place {
  const type = typeOf(frame, parameter);
  const { mode, pattern } = parameter;
  const isInlined = frame.inlining.isInline;
  if (isPassedAsSlot(frame.unit, mode)) {
    const pointer = isInlined ? snapshot(frame, value) : value;
    return dereference(frame.unit, valuePlace(pointerTo("borrowed", "mutable", type), pointer));
  }
  const variable = pattern.kind === "binding" && pattern.mode.kind !== "reference" ? pattern.variable : null;
  const role = passesOwnership(mode) ? "owner" : "borrowedArgument";
  const identity = variable ?? pattern;
  if (!isInlined) return keep(frame, { identity, type, role, scope, name: value }, value);
  return (variable?.isMutable ? keep : keepUnchanged)(frame, { identity, type, role, scope }, value);
}
