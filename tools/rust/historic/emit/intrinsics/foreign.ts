/** The few functions of the C library that a program may call. They reach only what the `Host` offers. */
import type { ExpressionOf } from "../../flow/walk.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import { C_FUNCTIONS, type CType } from "../../runtime/libc.ts";
import { findAttribute } from "../../syntax/attributes.ts";
import type { Type } from "../../types/type.ts";
import { type Frame, typeOf } from "../bodies/frame.ts";
import { evaluateValues } from "../bodies/operands.ts";
import { NOTHING, stringCode } from "../code/literals.ts";
import type { Code } from "../code/unit.ts";
import { emit, emitUnsupported } from "../code/writer.ts";
import { castCode, isRawPointer } from "../values/casts.ts";
import { fieldPlaces } from "../values/compounds.ts";
import { itemAt, type Place, valuePlace } from "../values/places.ts";
import { rawTarget } from "../values/raw-pointers.ts";
import { isAggregate, keyOf } from "../values/representation.ts";
import { callMachine, codesOf, type IntrinsicCall } from "./call.ts";
import { mathsCode } from "./numbers.ts";

const C_INTEGERS: Partial<Record<CType, Type>> = {
  int: { kind: "integer", name: "i32" },
  long: { kind: "integer", name: "i64" },
};

const BINARY_MATHS = ["atan2", "hypot", "pow", "fmin", "fmax", "fdim", "copysign", "nextafter"];

function symbolOf({ name, node }: FunctionDefinition): string {
  const linked = findAttribute(node.attributes, "link_name")?.value;
  return linked?.kind === "string" ? linked.value : name;
}

export function callForeign(frame: Frame, expression: ExpressionOf<"call">, definition: FunctionDefinition): Code {
  const { span } = expression;
  const codes = evaluateValues(frame, expression.arguments);
  const places = expression.arguments.map((argument, index) =>
    valuePlace(typeOf(frame, argument), itemAt(codes, index)),
  );
  const call: IntrinsicCall = { frame, span, types: [], resultType: typeOf(frame, expression) };
  const symbol = symbolOf(definition);
  return (
    callMaths(call, symbol, places) ??
    callListed(call, symbol, places) ??
    (symbol === "gettimeofday" ? timeOfDay(call, places) : null) ??
    emitUnsupported(frame, span, `calling the foreign function \`${symbol}\``)
  );
}

function callMaths({ frame, resultType }: IntrinsicCall, symbol: string, places: Place[]): Code | null {
  if (resultType.kind !== "float" || places.some(({ type }) => keyOf(type) !== keyOf(resultType))) return null;
  const name = resultType.name === "f32" ? /^(.*)f$/.exec(symbol)?.[1] : symbol;
  if (!name || name === "ldexp" || places.length !== (BINARY_MATHS.includes(name) ? 2 : 1)) return null;
  return mathsCode(frame.unit, name, resultType, codesOf(places));
}

function fits(declared: Type, actual: CType): boolean {
  if (actual === "void") return false;
  if (actual === "string" || actual === "pointer") return isRawPointer(declared);
  if (actual === "double") return declared.kind === "float" && declared.name !== "f32";
  return declared.kind === "integer" || declared.kind === "char";
}

/** A declaration may use integers of another width, since C passes all of them in whole registers. */
function callListed(call: IntrinsicCall, symbol: string, places: Place[]): Code | null {
  const { frame, span, resultType } = call;
  const listed = C_FUNCTIONS.get(symbol);
  if (!listed || listed.parameters.length !== places.length) return null;
  const { parameters, result } = listed;
  if (!places.every(({ type }, index) => fits(type, itemAt(parameters, index)))) return null;
  const isResultUsed = resultType.kind !== "unit" && resultType.kind !== "never";
  if (isResultUsed && !fits(resultType, result)) return null;
  const values = places.map(({ type, code }, index) =>
    castCode(frame, code, type, C_INTEGERS[itemAt(parameters, index)] ?? type, span),
  );
  const returned = callMachine(call, "callC", stringCode(symbol), `[${values.join(", ")}]`);
  return isResultUsed ? castCode(frame, returned, C_INTEGERS[result] ?? resultType, resultType, span) : NOTHING;
}

function timeOfDay(call: IntrinsicCall, [pointer]: Place[]): Code | null {
  const { frame, span, resultType } = call;
  const target = pointer?.type.kind === "pointer" && pointer.type.sigil === "raw" ? pointer.type.target : null;
  if (!pointer || !target || !isAggregate(target) || target.kind === "array" || resultType.kind !== "integer")
    return null;
  const fields = fieldPlaces(frame.unit, rawTarget(frame, target, pointer.code, span), null);
  if (fields.length !== 2 || fields.some(({ type }) => type.kind !== "integer")) return null;
  emit(frame, `[${codesOf(fields).join(", ")}] = ${callMachine(call, "secondsAndMicroseconds")};`);
  return "0";
}
