/** Expands calls of the functions in `library/base/intrinsics.rs`. */
import { present } from "../../diagnostics/errors.ts";
import { modeOf } from "../../flow/graph/operands.ts";
import type { ExpressionOf } from "../../flow/walk.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import { signatureOf } from "../../types/declarations/signatures.ts";
import type { Callee } from "../bodies/dispatch.ts";
import { type Frame, typeOf } from "../bodies/frame.ts";
import { alwaysFinishes, evaluateOperand } from "../bodies/operands.ts";
import { pointeeOf } from "../bodies/place-expressions.ts";
import type { Code } from "../code/unit.ts";
import { snapshot } from "../code/writer.ts";
import { itemAt, type Place, valuePlace } from "../values/places.ts";
import type { Intrinsic } from "./call.ts";
import { HOST_INTRINSICS } from "./host.ts";
import { MEMORY_INTRINSICS } from "./memory.ts";
import { NUMBER_INTRINSICS } from "./numbers.ts";
import { STRING_INTRINSICS, VECTOR_INTRINSICS } from "./sequences.ts";
import { TASK_INTRINSICS } from "./tasks.ts";

export const INTRINSICS = new Map<string, Intrinsic>(
  [
    MEMORY_INTRINSICS,
    VECTOR_INTRINSICS,
    STRING_INTRINSICS,
    NUMBER_INTRINSICS,
    HOST_INTRINSICS,
    TASK_INTRINSICS,
  ].flatMap((table) => Object.entries(table)),
);

/**
 * Whether a function is one of our library's intrinsics. One that a program declares could have any signature, so it
 * counts as foreign.
 */
export function isIntrinsic({ foreign, crate, name }: FunctionDefinition): boolean {
  return foreign?.abi === "rust-intrinsic" && crate.isLibrary && INTRINSICS.has(name);
}

export function callIntrinsic(frame: Frame, call: ExpressionOf<"call">, { definition, instantiation }: Callee): Code {
  const { span } = call;
  const { parameters } = signatureOf(definition);
  const lastEffect = call.arguments.findLastIndex((argument) => !alwaysFinishes(argument));
  const places = call.arguments.map((expression, index): Place => {
    const { type } = itemAt(parameters, index);
    const place =
      type.kind === "pointer" && type.sigil === "borrowed"
        ? pointeeOf(frame, expression, span)
        : valuePlace(typeOf(frame, expression), evaluateOperand(frame, { expression, mode: modeOf(call, index) }));
    return index < lastEffect && place.storage.kind === "value"
      ? { ...place, code: snapshot(frame, place.code) }
      : place;
  });
  const expand = present(INTRINSICS.get(definition.name), `the intrinsic ${definition.name}`);
  return expand({ frame, span, types: instantiation.types, resultType: typeOf(frame, call) }, ...places);
}
