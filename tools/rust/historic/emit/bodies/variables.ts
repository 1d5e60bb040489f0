/** Variables and temporaries. Each is a plain JavaScript variable, unless a reference to it needs a slot. */
import { present } from "../../diagnostics/errors.ts";
import type { Type } from "../../types/type.ts";
import type { Expression, Variable } from "../../types/typed.ts";
import { type Code, helperCall } from "../code/unit.ts";
import { declareLocal, emit, snapshot } from "../code/writer.ts";
import { copyCode } from "../values/copy.ts";
import { type Formula, isWide } from "../values/formula.ts";
import { widthOf } from "../values/integer-operators.ts";
import { cellCode, cellPlace, type Place, slotCode, slotOf, slotTarget, type VariableRole } from "../values/places.ts";
import { needsDrop } from "../values/representation.ts";
import { formulaCode, storeFullWidth } from "../values/wide-arithmetic.ts";
import { type Frame, type Scope, typeOf } from "./frame.ts";
import { own, scopeOfTemporaries } from "./scopes.ts";

export interface Storage {
  name: string;
  place: Place;
}

export interface StorageRequest {
  /** The variable, or the node whose value it holds. It is the same at every attempt. */
  identity: object;
  type: Type;
  role: VariableRole;
  scope: Scope;
  /** The name of an existing JavaScript variable to use, instead of a new one. */
  name?: string;
}

/** The pre-2014 compilers copied such a binding where the matched value might be freed while the binding was in use. */
function isSharedBox(type: Type): boolean {
  return type.kind === "object" || ((type.kind === "pointer" || type.kind === "function") && type.sigil === "managed");
}

/** The library never assigns to what it has matched, and is spared the cost. */
export function bindingsSeeAssignments({ context }: Frame): boolean {
  return !context.body.definition.crate.isLibrary && context.edition.runtime.bindingsSeeAssignments;
}

export function createStorage(frame: Frame, request: StorageRequest): Storage {
  const { identity, type, role, scope, name = declareLocal(frame) } = request;
  const { promoted, widened } = frame.context;
  const isCell = promoted.has(identity);
  if (role === "alias" && (isCell || bindingsSeeAssignments(frame))) return { name, place: slotTarget(type, name) };
  if (role === "owner" || (role === "alias" && isSharedBox(type))) own(frame, scope, { name, type, isCell });
  if (isCell) return { name, place: cellPlace(type, name) };
  const promote = (): void => void promoted.add(identity);
  if (widened.has(identity) && role !== "alias" && isWide(type)) {
    // Only arithmetic can write to a full-width variable. It is declared as an alias, so that any other write promotes
    // it to a slot.
    const code = helperCall(frame.unit, "wrapWide", name, widthOf(type).isSigned);
    return { name, place: { type, code, storage: { kind: "variable", role: "alias", promote, bits: name } } };
  }
  const widen = (): void => void widened.add(identity);
  return { name, place: { type, code: name, storage: { kind: "variable", role, promote, widen } } };
}

/** Only a 64-bit integer has a `value` that is more than code. */
export function initialize(frame: Frame, { name, place }: Storage, value: Formula): void {
  const isSigned = isWide(place.type) && widthOf(place.type).isSigned;
  if (storeFullWidth(frame, place, value, isSigned)) return;
  const code = formulaCode(frame, value, isSigned);
  const stored = place.storage.kind === "variable" ? code : cellCode(code);
  if (stored !== name) emit(frame, `${name} = ${stored};`);
}

export function initializeAlias(frame: Frame, { name, place }: Storage, source: Place): void {
  const { unit } = frame;
  if (place.storage.kind !== "variable") emit(frame, `${name} = ${slotCode(slotOf(unit, source))};`);
  else emit(frame, `${name} = ${isSharedBox(place.type) ? copyCode(unit, source) : source.code};`);
}

/** Makes a place that holds `value`. */
export function keep(frame: Frame, request: StorageRequest, value: Code): Place {
  const storage = createStorage(frame, request);
  initialize(frame, storage, value);
  return storage.place;
}

/** Like `keep`, but quicker as long as nothing writes to the place. */
export function keepUnchanged(frame: Frame, request: StorageRequest, value: Code): Place {
  const { identity, type } = request;
  const { promoted } = frame.context;
  if (needsDrop(frame.unit, type) || promoted.has(identity)) return keep(frame, request, value);
  const promote = (): void => void promoted.add(identity);
  return { type, code: snapshot(frame, value), storage: { kind: "variable", role: "alias", promote } };
}

/** Makes a place for the value of an expression that is not one. */
export function temporaryPlace(frame: Frame, expression: Expression, value: Code): Place {
  const scope = frame.extended.get(expression) ?? scopeOfTemporaries(frame);
  return keepUnchanged(frame, { identity: expression, type: typeOf(frame, expression), role: "owner", scope }, value);
}

export function variablePlace(frame: Frame, variable: Variable): Place {
  return present(frame.context.places.get(variable), `the variable ${variable.name}`);
}
