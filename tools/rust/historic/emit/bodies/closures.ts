/** A closure is a nested function. One that owns what it captures keeps that in an environment object. */
import type { ExpressionOf } from "../../flow/walk.ts";
import type { Type } from "../../types/type.ts";
import type { Capture, Closure, Parameter, Variable } from "../../types/typed.ts";
import { createRoutine, indirectRoutine } from "../code/routines.ts";
import { type Code, freshName, type Routine, type Unit } from "../code/unit.ts";
import { emit, emitNested, inOrder, temporary } from "../code/writer.ts";
import { copyCode, needsCopy } from "../values/copy.ts";
import { countedCode } from "../values/drop.ts";
import { itemAt, type Place, propertyPlace } from "../values/places.ts";
import { needsDrop, unexpectedType } from "../values/representation.ts";
import { moveOut } from "../values/transfer.ts";
import { discard } from "./blocks.ts";
import { createFrame, evaluate, type Frame, tracksBoxes, typeOf } from "./frame.ts";
import { functionCode } from "./parameters.ts";
import { scopeOfTemporaries } from "./scopes.ts";
import { takeFrom } from "./uses.ts";
import { keep, variablePlace } from "./variables.ts";

function outlineOf(type: Type): string {
  if (type.kind === "pointer") return outlineOf(type.target);
  return type.kind === "adt" ? `#${type.definition.id}` : type.kind;
}

/** The functions that a call through a value of this type may reach. No subtyping changes the outline of a parameter. */
export function calleesOfType(unit: Unit, type: Type): Routine {
  if (type.kind !== "function") return unexpectedType(type);
  return indirectRoutine(
    unit,
    `call ${type.signature.parameters.map((parameter) => outlineOf(parameter.type)).join()}`,
  );
}

/** The text of the function, in which the variables of `replaced` are in other places than outside it. */
export function closureText(
  outer: Frame,
  closure: Closure,
  parameters: Parameter[],
  callers: Routine,
  replaced: Map<Variable, Place>,
): string {
  const { unit, context } = outer;
  const routine = createRoutine(unit, outer.routine.isOwn);
  routine.callers.add(callers);
  const inner = replaced.size === 0 ? context : { ...context, places: new Map([...context.places, ...replaced]) };
  const frame = createFrame(unit, routine, inner);
  frame.blamed = outer.blamed;
  frame.inlining.depth = outer.inlining.depth;
  frame.inlining.spent = outer.inlining.spent;
  if (closure.loop) frame.enclosing = outer;
  frame.isInLoop = outer.isInLoop || closure.loop !== null;
  return functionCode(frame, parameters, () => closureResult(frame, closure));
}

export function closureResult(frame: Frame, { body, loop }: Closure): Code {
  if (!loop) return evaluate(frame, body);
  discard(frame, body);
  return "true";
}

function captureCode(frame: Frame, capture: Capture): Code {
  const place = variablePlace(frame, capture.variable);
  if (capture.mode === "byType") return takeFrom(frame, place);
  const isMoved = capture.mode === "move" || frame.context.lastUses.has(capture);
  return isMoved ? moveOut(frame, place) : copyCode(frame.unit, place);
}

export function environmentPlaces(types: Type[], environment: Code): Place[] {
  return types.map((type, index) => propertyPlace(type, environment, `captured${index}`));
}

export function environmentCode(unit: Unit, types: Type[], values: Code[], isTracked: boolean): Code {
  const properties = values.map((value, index) => `captured${index}: ${value}`);
  return countedCode(unit, properties, (environment) => environmentPlaces(types, environment), isTracked);
}

export function closureCode(frame: Frame, expression: ExpressionOf<"closure">): Code {
  const { unit } = frame;
  const { closure } = expression;
  const type = typeOf(frame, expression);
  const sigil = type.kind === "function" ? type.sigil : unexpectedType(type);
  const captures = closure.captures.filter(({ mode }) => mode !== "reference");
  const types = captures.map(({ variable }) => typeOf(frame, variable));
  const values = inOrder(frame, captures, (capture) => captureCode(frame, capture));
  const define = (places: Place[]): Code => {
    const replaced = new Map(captures.map(({ variable }, index) => [variable, itemAt(places, index)]));
    return temporary(frame, closureText(frame, closure, closure.parameters, calleesOfType(unit, type), replaced));
  };

  if (captures.length === 0) return define([]);
  if (sigil === "stack" || sigil === "any") {
    const scope = scopeOfTemporaries(frame);
    const keepOne = (capture: Capture, index: number): Place =>
      keep(frame, { identity: capture, type: itemAt(types, index), role: "owner", scope }, itemAt(values, index));
    return define(captures.map(keepOne));
  }

  const defineOver = (environment: Code): Code => {
    const name = define(environmentPlaces(types, environment));
    if (types.some((part) => needsDrop(unit, part))) emit(frame, `${name}.environment = ${environment};`);
    return name;
  };
  const first = temporary(frame, environmentCode(unit, types, values, sigil === "managed" && tracksBoxes(frame)));
  const isCopiedDeeply = sigil === "owned" && !unit.program.edition.flow.movesByType;
  return isCopiedDeeply && types.some((part) => needsCopy(unit, part))
    ? copyableClosure(frame, types, first, defineOver)
    : defineOver(first);
}

/** A copy of an owned closure has a copy of the environment. */
function copyableClosure(frame: Frame, types: Type[], first: Code, defineOver: (environment: Code) => Code): Code {
  const { unit } = frame;
  const [make, environment] = [freshName(unit, "make"), freshName(unit, "t")];
  emitNested(frame, `const ${make} = (${environment}) =>`, () => {
    const name = defineOver(environment);
    const copies = environmentPlaces(types, environment).map((place) => copyCode(unit, place));
    emit(frame, `${name}.duplicate = () => ${make}(${environmentCode(unit, types, copies, false)});`);
    emit(frame, `return ${name};`);
  });
  return temporary(frame, `${make}(${first})`);
}
