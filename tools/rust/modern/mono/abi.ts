/**
 * The calling convention. A value with scalars is passed and returned as those. Any other argument is passed by the
 * address of memory that the callee may change, and any other result through an address that comes first. The location
 * for `#[track_caller]` comes last.
 */
import type { LangFunction } from "../hir/lang-items.ts";
import type { Layout, ValueKind } from "../layout/shape.ts";
import { addRegister, type Register, terminator, type Value } from "../lir/lir.ts";
import { bodyInstance, type Instance } from "../lir/symbols.ts";
import { addParam, type Builder, diverge, emitCall } from "./builder.ts";
import { addressOfPlace, memoryPlace, type Place, read, temporary, valuePlace, write } from "./places.ts";

/** Declares the function's result. Call it before declaring the parameters. */
export function declareResult(b: Builder, layout: Layout): Place {
  if (!layout.scalars) return memoryPlace(layout, addParam(b, "i64"));
  b.fn.results = layout.scalars.map(({ kind }) => kind);
  return temporary(b, layout);
}

export function declareParam(b: Builder, layout: Layout): Place {
  if (!layout.scalars) return memoryPlace(layout, addParam(b, "i64"));
  const registers = layout.scalars.map(({ kind }) => addParam(b, kind));
  return valuePlace(layout, registers);
}

export function emitReturn(b: Builder, result: Place | null): void {
  diverge(b, terminator("return", result?.layout.scalars ? read(b, result) : [], []));
}

export function passArguments(b: Builder, args: readonly Place[]): Value[] {
  const values: Value[] = [];
  for (const arg of args) {
    if (arg.layout.scalars) values.push(...read(b, arg));
    else values.push(addressOfPlace(b, arg));
  }
  return values;
}

/** `callee` is an instance or a function pointer. */
export function callInto(b: Builder, destination: Place, callee: Instance | Value, args: readonly Value[]): void {
  const { scalars } = destination.layout;
  const operands = scalars ? [...args] : [addressOfPlace(b, destination), ...args];
  if ("form" in callee) operands.push(callee);
  const isWholeLocal = destination.scalars === scalars && destination.offset === 0;
  const results = isWholeLocal
    ? destination.values.filter((value) => value.form === "register")
    : (scalars ?? []).map(({ kind }) => addRegister(b.fn, kind));
  emitCall(b, { callee: "form" in callee ? null : callee, results }, operands);
  if (scalars && !isWholeLocal) write(b, destination, results);
}

/** Calls a function of the library that has no type parameters and does not panic. */
export function callHelper(b: Builder, name: LangFunction, args: Value[], kinds: readonly ValueKind[]): Register[] {
  const results = kinds.map((kind) => addRegister(b.fn, kind));
  emitCall(b, { callee: bodyInstance(b.cx, b.cx.lang(name), []), results }, args, b.unreachable);
  return results;
}
