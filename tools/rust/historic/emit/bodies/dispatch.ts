/**
 * Calls of functions and methods, and the tables of trait objects. A table gets an entry only for a method that some
 * call in the program reaches through an object of its type.
 */

import type { Span } from "../../../common/span.ts";
import { bug } from "../../diagnostics/errors.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import { genericsOf } from "../../types/declarations/generics.ts";
import { signatureOf } from "../../types/declarations/signatures.ts";
import { evidenceForSupertrait, resolveMethod } from "../../types/traits/instantiate.ts";
import { type Evidence, type Instantiation, type ParameterType, pointerTo, type Type } from "../../types/type.ts";
import { evidenceKey, instantiationKey } from "../../types/type-key.ts";
import { type Instance, requestInstance } from "../code/instances.ts";
import { indirectRoutine } from "../code/routines.ts";
import { type Code, constant, type Routine, remember, type Unit, unitTable } from "../code/unit.ts";
import { emitCall, generatedRoutine, reusable, type Writer } from "../code/writer.ts";
import { partsDropper } from "../values/drop.ts";
import { dereference, itemAt, type Place, referenceTo, slotOf, slotTarget, valuePlace } from "../values/places.ts";
import { erasedKeyOf } from "../values/raw-pointers.ts";
import { isAddressed, isPassedAsSlot, keyOf, needsDrop } from "../values/representation.ts";

export interface Callee {
  definition: FunctionDefinition;
  instantiation: Instantiation;
  requester: Instance | null;
}

interface Table {
  name: string;
  objectType: Type;
  selfType: Type;
  evidence: Evidence;
}

interface Selector extends Callee {
  /** The method's routine, whose name is the method's key in every vtable. */
  routine: Routine;
}

interface ObjectKind {
  tables: Map<string, Table>;
  selectors: Map<Routine, Selector>;
}

const objectKinds = unitTable<string, ObjectKind>();

function objectKindOf(unit: Unit, objectType: Type): ObjectKind {
  return remember(objectKinds(unit), erasedKeyOf(objectType), () => ({ tables: new Map(), selectors: new Map() }));
}

/** Null if the receiver is an object. */
export function staticRoutine(unit: Unit, { definition, instantiation, requester }: Callee): Routine | null {
  const target = resolveMethod(unit.program, definition, instantiation);
  return target.kind === "static" ? requestInstance(unit, target.definition, target.instantiation, requester) : null;
}

export function callFunction(writer: Writer, callee: Callee, values: Code[], span: Span | null): Code {
  const target = staticRoutine(writer.unit, callee);
  if (target) return emitCall(writer, { target, arguments: values, span });
  const { routine } = selectorOf(writer.unit, callee);
  const receiver = reusable(writer, itemAt(values, 0));
  const { type, mode } = itemAt(signatureOf(callee.definition).parameters, 0);
  const object = isPassedAsSlot(writer.unit, mode) ? slotTarget(type, receiver).code : receiver;
  const given = [`${object}.self`, ...values.slice(1)];
  return emitCall(writer, { target: routine, callee: `${object}.table.${routine.name}`, arguments: given, span });
}

function selectorOf(unit: Unit, callee: Callee): Selector {
  const { definition, instantiation } = callee;
  const receiver = itemAt(instantiation.types, 0);
  const objectType = receiver.kind === "pointer" ? receiver.target : receiver;
  const kind = objectKindOf(unit, objectType);
  const rest = { types: instantiation.types.slice(1), evidence: instantiation.evidence.slice(1) };
  const routine = indirectRoutine(unit, `select ${erasedKeyOf(objectType)} ${definition.id}${instantiationKey(rest)}`);
  return remember(kind.selectors, routine, () => {
    const selector = { ...callee, routine };
    for (const table of kind.tables.values()) addEntry(unit, table, selector);
    return selector;
  });
}

/** The value behind the `self` of an object. */
export function selfPlace(unit: Unit, selfType: Type, self: Code): Place {
  return dereference(unit, valuePlace(pointerTo("borrowed", "mutable", selfType), self));
}

export function tableCode(unit: Unit, objectType: Type, selfType: Type, evidence: Evidence, isOwned: boolean): Code {
  const kind = objectKindOf(unit, objectType);
  const key = `table ${erasedKeyOf(objectType)} ${keyOf(selfType)} ${evidenceKey(evidence)} ${isOwned}`;
  return remember(kind.tables, key, () => {
    const contents = (object: Code): Place[] => [selfPlace(unit, selfType, `${object}.self`)];
    const drop = isOwned && needsDrop(unit, selfType) ? partsDropper(unit, contents) : "null";
    const table = { name: constant(unit, `{ drop: ${drop} }`, key), objectType, selfType, evidence };
    for (const selector of kind.selectors.values()) addEntry(unit, table, selector);
    return table;
  }).name;
}

function addEntry(unit: Unit, table: Table, selector: Selector): void {
  const { definition, routine } = selector;
  const { parameters } = signatureOf(definition);
  const names = parameters.map((_, index) => `argument${index}`);
  const entry = generatedRoutine(unit, `entry ${table.name} ${routine.name}`, names, (writer) => {
    const self = receiverCode(unit, selfPlace(unit, table.selfType, "argument0"), itemAt(parameters, 0));
    const instantiation = instantiationFor(table, selector);
    return callFunction(writer, { ...selector, instantiation }, [self, ...names.slice(1)], null);
  });
  entry.callers.add(routine);
  unit.setup.push(`${table.name}.${routine.name} = ${entry.name};`);
}

/** The code of a receiver, which is declared as `Self` or as a pointer to `Self`. */
function receiverCode(unit: Unit, self: Place, { type: declared, mode }: ParameterType): Code {
  if (isPassedAsSlot(unit, mode)) return referenceTo(unit, self, "mutable");
  if (declared.kind !== "pointer") return self.code;
  if (declared.sigil === "borrowed") return referenceTo(unit, self, declared.mutability);
  return isAddressed(unit, self.type) ? slotOf(unit, self).holder : self.code;
}

function instantiationFor({ objectType, selfType, evidence }: Table, selector: Selector): Instantiation {
  const { owner } = selector.definition;
  if (owner?.kind !== "trait" || objectType.kind !== "traitObject") return bug("only a trait has dynamic methods");
  const types = [selfType, ...selector.instantiation.types.slice(1)];
  const traitArguments = types.slice(1, genericsOf(owner).parameters.length);
  const reference = { trait: owner, selfType, regions: [], arguments: traitArguments };
  const own = owner === objectType.trait ? evidence : evidenceForSupertrait(evidence, reference);
  return { types, evidence: [own, ...selector.instantiation.evidence.slice(1)] };
}
