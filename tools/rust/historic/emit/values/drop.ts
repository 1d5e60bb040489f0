/** The end of a value: its destructor, then its parts in order. */
import { signatureOf } from "../../types/declarations/signatures.ts";
import { destructorOf } from "../../types/traits/destructors.ts";
import type { AdtType, PointerType, Type } from "../../types/type.ts";
import { requestInstance } from "../code/instances.ts";
import { NOTHING } from "../code/literals.ts";
import { indirectRoutine } from "../code/routines.ts";
import { type Code, helper, helperCall, type Routine, type Unit } from "../code/unit.ts";
import { emit, emitCall, emitNested, generatedRoutine, temporary, type Writer } from "../code/writer.ts";
import { fieldPlace, forEachVariant } from "./compounds.ts";
import {
  cellCode,
  cellPlace,
  dereference,
  elementPlace,
  lengthOf,
  looseReference,
  type Place,
  valuePlace,
} from "./places.ts";
import { isPassedAsSlot, keyOf, needsDrop } from "./representation.ts";

/** All the drop functions that are found at run time. */
function dynamicDrop(unit: Unit): Routine {
  return indirectRoutine(unit, "drop");
}

export function emitDrop(writer: Writer, { type, code }: Place): void {
  const { unit } = writer;
  if (!needsDrop(unit, type)) return;
  const target = generatedRoutine(unit, `drop ${keyOf(type)}`, ["dying"], (inner) => {
    emit(inner, `if (dying === ${NOTHING}) return;`);
    writeDrop(inner, valuePlace(type, "dying"));
    return NOTHING;
  });
  emitCall(writer, { target, arguments: [code], span: null });
}

/** The name of a function that drops some parts of the object that it is given. */
export function partsDropper(unit: Unit, partsOf: (object: Code) => Place[]): Code {
  const parts = partsOf("dying");
  const key = `drop parts ${parts.map(({ code, type }) => `${code} ${keyOf(type)}`).join()}`;
  const routine = generatedRoutine(unit, key, ["dying"], (writer) => {
    for (const part of parts) emitDrop(writer, part);
    return NOTHING;
  });
  routine.callers.add(dynamicDrop(unit));
  return routine.name;
}

/** An object with these properties, which is `Counted` if any of its parts needs dropping. */
export function countedCode(
  unit: Unit,
  properties: string[],
  partsOf: (object: Code) => Place[],
  isTracked: boolean,
): Code {
  if (!partsOf("object").some((part) => needsDrop(unit, part.type))) return `{ ${properties.join(", ")} }`;
  const object = `{ ${[...properties, "count: 1", `dropContents: ${partsDropper(unit, partsOf)}`].join(", ")} }`;
  return isTracked ? helperCall(unit, "track", "machine", object) : object;
}

/** The code that makes a managed box, `@T`. */
export function managedBoxCode(unit: Unit, target: Type, value: Code, isTracked: boolean): Code {
  if (target.kind === "str") return value;
  if (!needsDrop(unit, target)) return cellCode(value);
  return countedCode(unit, [`value: ${value}`], (box) => [cellPlace(target, box)], isTracked);
}

function emitRelease(writer: Writer, counted: Code): void {
  emitNested(writer, `if (${helperCall(writer.unit, "release", counted)})`, () => {
    const callee = `${counted}.dropContents`;
    emitCall(writer, { target: dynamicDrop(writer.unit), callee, arguments: [counted], span: null });
  });
}

function writeDrop(writer: Writer, dying: Place): void {
  const { type, code } = dying;
  if (type.kind === "pointer") writePointerDrop(writer, dying, type);
  else if (type.kind === "function") emitRelease(writer, `${code}.environment`);
  else if (type.kind === "object") emitRelease(writer, code);
  else if (type.kind === "array" || type.kind === "slice") writeElementsDrop(writer, dying);
  else if (type.kind === "adt") writeAdtDrop(writer, dying, type);
  else writeFieldsDrop(writer, dying);
}

function writePointerDrop(writer: Writer, dying: Place, { sigil, target }: PointerType): void {
  const { code } = dying;
  if (sigil === "managed") {
    emitRelease(writer, code);
  } else if (target.kind === "traitObject") {
    const callee = `${code}.table.drop?.`;
    emitCall(writer, { target: dynamicDrop(writer.unit), callee, arguments: [code], span: null });
  } else {
    emitDrop(writer, dereference(writer.unit, dying));
  }
}

function writeElementsDrop(writer: Writer, sequence: Place): void {
  const loop = `for (let index = 0; index < ${lengthOf(sequence)}; index++)`;
  emitNested(writer, loop, () => emitDrop(writer, elementPlace(sequence, "index")));
}

function writeFieldsDrop(writer: Writer, dying: Place): void {
  const matters = (fields: Place[]): boolean => fields.some(({ type }) => needsDrop(writer.unit, type));
  forEachVariant(writer, dying, matters, (fields) => {
    for (const field of fields) emitDrop(writer, field);
  });
}

function writeAdtDrop(writer: Writer, dying: Place, type: AdtType): void {
  const { unit } = writer;
  const destructor = destructorOf(unit.program, type);
  if (!destructor) {
    writeFieldsDrop(writer, dying);
    return;
  }

  const { definition, instantiation } = destructor;
  const isResource = type.definition.kind === "struct" && type.definition.node.form === "resource";
  const subject = isResource ? fieldPlace(unit, dying, null, 0) : dying;
  const [parameter] = signatureOf(definition).parameters;
  const takesReference =
    isPassedAsSlot(unit, parameter?.mode ?? "owned") || (!isResource && parameter?.type.kind === "pointer");
  const argument = temporary(writer, takesReference ? looseReference(unit, subject, "mutable") : subject.code);
  const target = requestInstance(unit, definition, instantiation, null);
  const call = (): void => void emitCall(writer, { target, arguments: [argument], span: null });
  // A resource's destructor may take the field as its own.
  if (isResource && (parameter?.mode === "move" || parameter?.mode === "copy")) call();
  else emitFinally(writer, call, () => writeFieldsDrop(writer, dying));
}

/** Runs the cleanup after the action, also if the task fails in that. */
export function emitFinally(writer: Writer, writeAction: () => void, writeCleanup: () => void): void {
  emitNested(writer, "try", writeAction);
  emitUnwindHandler(writer, writeCleanup);
  writeCleanup();
}

/** The `catch` of a `try` that has just been closed. */
export function emitUnwindHandler(writer: Writer, writeCleanup: () => void): void {
  emitNested(writer, "catch (error)", () => {
    emitNested(writer, `if (error === ${helper(writer.unit, "UNWINDING")})`, writeCleanup);
    emit(writer, "throw error;");
  });
}
