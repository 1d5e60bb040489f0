/**
 * The objects of 2011. Each method is a closure over the fields, and takes the outermost object as `self`, so the
 * methods of an extended object see those that override them.
 */
import type { ExpressionOf } from "../../flow/walk.ts";
import type { Parameter, Variable } from "../../types/typed.ts";
import { indirectRoutine } from "../code/routines.ts";
import type { Code, Routine, Unit } from "../code/unit.ts";
import { emit, temporary } from "../code/writer.ts";
import { itemAt } from "../values/places.ts";
import { closureText, environmentCode, environmentPlaces } from "./closures.ts";
import { type Frame, tracksBoxes, typeOf } from "./frame.ts";
import { evaluateValues } from "./operands.ts";

/** All methods of one name. Its own name is the property that holds them. */
export function objectMethodsNamed(unit: Unit, name: string): Routine {
  return indirectRoutine(unit, `method ${name}`);
}

export function parameterFor(variable: Variable, mode: Parameter["mode"]): Parameter {
  const { type, span } = variable;
  const pattern = { kind: "binding", variable, mode: { kind: "value" }, subpattern: null, type, span } as const;
  return { pattern, type, mode, annotation: null };
}

export function objectCode(frame: Frame, expression: ExpressionOf<"object">): Code {
  const { unit } = frame;
  const { fields, methods, inner } = expression;
  const parts = [...fields.map((field) => field.value), ...(inner ? [inner] : [])];
  const types = [...fields.map((field) => field.variable), ...(inner ? [inner] : [])].map((part) =>
    typeOf(frame, part),
  );
  const object = temporary(frame, environmentCode(unit, types, evaluateValues(frame, parts), tracksBoxes(frame)));
  const places = environmentPlaces(types, object);

  const extended = inner ? places.at(-1) : null;
  for (const { name } of extended?.type.kind === "object" ? extended.type.methods : []) {
    const property = objectMethodsNamed(unit, name).name;
    emit(frame, `${object}.${property} = ${extended?.code}.${property};`);
  }
  const replaced = new Map(fields.map(({ variable }, index) => [variable, itemAt(places, index)]));
  for (const { name, self, closure } of methods) {
    const callers = objectMethodsNamed(unit, name);
    const parameters = [parameterFor(self, "value"), ...closure.parameters];
    emit(frame, `${object}.${callers.name} = ${closureText(frame, closure, parameters, callers, replaced)};`);
  }
  return object;
}
