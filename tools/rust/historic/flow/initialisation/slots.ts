/** The places whose emptiness is followed, and what each step does to them. */
import { fieldsOf } from "../../types/declarations/fields.ts";
import { declaresDestructor } from "../../types/traits/destructors.ts";
import type { Variable } from "../../types/typed.ts";
import { type Access, type Graph, type Step, stepsOf } from "../graph/graph.ts";
import { type Place, rootVariableOf } from "../places.ts";
import type { Subject } from "../subject.ts";
import { captureOf } from "../upvars.ts";

/** A variable that is declared without a value or is moved from, or a field of the class being initialized. */
export interface Slot {
  bit: number;
  name: string;
  variable: Variable;
}

export interface Slots {
  subject: Subject;
  graph: Graph;
  variables: Map<Variable, Slot>;
  /** The slots of the class's fields, in the order of their declarations. */
  fields: Slot[];
}

export function slotsOf(subject: Subject, graph: Graph): Slots {
  const slots: Slots = { subject, graph, variables: new Map(), fields: fieldSlots(subject, graph) };
  for (const step of stepsOf(graph)) {
    const variable = emptiedVariable(slots, step);
    if (!variable || slots.variables.has(variable)) continue;
    slots.variables.set(variable, { bit: slotCount(slots), name: variable.name, variable });
  }
  return slots;
}

export function slotCount({ variables, fields }: Slots): number {
  return variables.size + fields.length;
}

function fieldSlots({ body }: Subject, graph: Graph): Slot[] {
  const variable = graph.closure ? null : body.initializing;
  if (variable?.type.kind !== "adt" || variable.type.definition.kind !== "struct") return [];
  return fieldsOf(variable.type.definition).map(({ name }, bit) => ({ bit, name: `self.${name}`, variable }));
}

export function emptiedSlot(slots: Slots, step: Step): Slot | undefined {
  const variable = emptiedVariable(slots, step);
  return variable ? slots.variables.get(variable) : undefined;
}

/**
 * Moving any part of a variable makes all of it unusable, until all of it is assigned. A move that is not allowed
 * empties nothing: it is reported for what it is, by a later check.
 */
function emptiedVariable({ subject, graph }: Slots, step: Step): Variable | null {
  if (step.kind === "declare") return step.variable;
  if (step.kind !== "access" || step.use !== "move" || !isMovable(subject, step.place)) return null;
  const variable = rootVariableOf(step.place);
  return variable && (graph.isOnce || captureOf(graph, variable)?.mode !== "reference") ? variable : null;
}

function isMovable(subject: Subject, place: Place): boolean {
  if (!("base" in place)) return true;
  const { type } = place.base;
  if (!subject.rules.movesByType) return false;
  if (type.kind === "pointer" && type.sigil !== "owned") return false;
  if (type.kind === "adt" && declaresDestructor(subject.program, type.definition)) return false;
  return isMovable(subject, place.base);
}

export function filledSlot(slots: Slots, step: Step): Slot | undefined {
  if (step.kind === "bind") return slots.variables.get(step.binding.variable);
  if (step.kind !== "access" || step.use !== "assign") return undefined;
  const { place } = step;
  if (place.kind === "variable") return slots.variables.get(place.variable);
  return place.kind === "field" && isSelf(slots, place.base) ? slots.fields[place.index] : undefined;
}

/** The slots that have to hold a value for the access to be made. */
export function neededSlots(slots: Slots, access: Access): Slot[] {
  const { place, cause, use } = access;
  // Before a value is taken apart, there is an access to the whole of it.
  if (cause.kind === "binding" || cause.kind === "base") return [];
  if (use === "assign" && (place.kind === "variable" || filledSlot(slots, access))) return [];
  if (cause.kind === "capture" && isSelf(slots, place)) return [];
  return slotsBelow(slots, place);
}

function slotsBelow(slots: Slots, place: Place): Slot[] {
  if (isSelf(slots, place)) return slots.fields;
  if (place.kind === "field" && isSelf(slots, place.base)) return slots.fields.slice(place.index, place.index + 1);
  if ("base" in place) return slotsBelow(slots, place.base);
  const slot = place.kind === "variable" && slots.variables.get(place.variable);
  return slot ? [slot] : [];
}

function isSelf({ fields }: Slots, place: Place): boolean {
  return place.kind === "variable" && place.variable === fields[0]?.variable;
}
