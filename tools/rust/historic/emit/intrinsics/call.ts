/** What an intrinsic is given. Each is expanded where it is called. */
import type { Span } from "../../../common/span.ts";
import type { HelperName } from "../../runtime/helpers.ts";
import type { Type } from "../../types/type.ts";
import type { Frame } from "../bodies/frame.ts";
import { NOTHING } from "../code/literals.ts";
import { type Code, helperCall } from "../code/unit.ts";
import { emit, emitSite, temporary } from "../code/writer.ts";
import { itemAt, type Place } from "../values/places.ts";

export interface IntrinsicCall {
  frame: Frame;
  span: Span;
  /** The type arguments. */
  types: Type[];
  resultType: Type;
}

/** Where a parameter is declared as a borrowed pointer, its argument is the place that it points to. */
export type Intrinsic = (call: IntrinsicCall, ...places: Place[]) => Code;

export type Intrinsics = Record<string, Intrinsic>;

export function typeArgument({ types }: IntrinsicCall, index = 0): Type {
  return itemAt(types, index);
}

export function codesOf(places: Place[]): Code[] {
  return places.map((place) => place.code);
}

/** Writes a statement, for an intrinsic without a result. */
export function perform({ frame }: IntrinsicCall, statement: string): Code {
  emit(frame, `${statement};`);
  return NOTHING;
}

/** Calls a helper that takes the machine. It may have effects, and may end the task. */
export function callMachine({ frame, span }: IntrinsicCall, name: HelperName, ...operands: Code[]): Code {
  emitSite(frame, span);
  return temporary(frame, helperCall(frame.unit, name, "machine", ...operands));
}

/** An intrinsic that is a helper without effects. */
export function pureHelper(name: HelperName, ...extra: (Code | boolean)[]): Intrinsic {
  return ({ frame }, ...places) => helperCall(frame.unit, name, ...codesOf(places), ...extra);
}

/** An intrinsic that is a helper which takes the machine. */
export function machineHelper(name: HelperName, ...leading: Code[]): Intrinsic {
  return (call, ...places) => callMachine(call, name, ...leading, ...codesOf(places));
}
