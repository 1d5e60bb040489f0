/** Turns the constants of MIR, and the locations for `#[track_caller]`, into operands. */
import { locate, type Span } from "../../common/span.ts";
import { at, bug } from "../diagnostics/diagnostic.ts";
import { layoutOf } from "../layout/layout.ts";
import { constantOf, monomorphize, monomorphizeArgs } from "../layout/monomorphic.ts";
import { type Layout, POINTER_SIZE } from "../layout/shape.ts";
import { addressOf, i64, immediate, type Value } from "../lir/lir.ts";
import { readScalar, writeAddress, writeBits } from "../lir/memory.ts";
import { type Allocation, allocate, constantBytes, staticSymbol } from "../lir/symbols.ts";
import { floatToBits } from "../math/floats.ts";
import type { Constant, ConstantValue } from "../mir/mir.ts";
import { runtimeMirOf } from "../mir/queries.ts";
import { type Context, query } from "../types/context.ts";
import { adtType, ERASED } from "../types/intern.ts";
import type { GenericArgs } from "../types/type.ts";
import type { Builder } from "./builder.ts";
import { integerConstant, integerTypeOf } from "./integers.ts";
import { memoryPlace, type Place, valuePlace } from "./places.ts";

const encoder = new TextEncoder();

/** Equal texts share their bytes within a compilation, as they mostly do in a program from rustc. */
const textsOf = query((_, _compilation: Context) => new Map<string, Allocation>());

function textAllocation(cx: Context, text: string): Allocation {
  const texts = textsOf(cx, cx);
  const allocation = texts.get(text) ?? constantBytes(encoder.encode(text));
  texts.set(text, allocation);
  return allocation;
}

function sliceOf(allocation: Allocation): Value[] {
  return [addressOf(allocation), i64(allocation.bytes.length)];
}

export function stringValues(cx: Context, text: string): Value[] {
  return sliceOf(textAllocation(cx, text));
}

const bytesAllocation = query((_, bytes: Uint8Array) => constantBytes(bytes));

function allocationPlace(layout: Layout, allocation: Allocation): Place {
  if (!layout.scalars) return memoryPlace(layout, addressOf(allocation));
  const values = layout.scalars.map((scalar) => readScalar(allocation, scalar));
  return valuePlace(layout, values);
}

export function constantOperand(b: Builder, { type, value }: Constant, args: GenericArgs): Place {
  const { cx, evaluator } = b;
  const layout = layoutOf(cx, monomorphize(cx, type, args));
  switch (value.kind) {
    case "item":
      return allocationPlace(layout, evaluator.item(cx, value.def, monomorphizeArgs(cx, value.args, args)));
    case "constBlock":
      return allocationPlace(layout, evaluator.body(cx, runtimeMirOf(cx, value.def), args));
    case "promoted":
      return allocationPlace(layout, evaluator.body(cx, value.body, args));
    default:
      return valuePlace(layout, literalValues(cx, layout, value, args));
  }
}

function literalValues(cx: Context, layout: Layout, value: ConstantValue, args: GenericArgs): Value[] {
  switch (value.kind) {
    case "scalar":
      return integerConstant(integerTypeOf(layout), value.value);
    case "param":
      return integerConstant(integerTypeOf(layout), constantOf(monomorphize(cx, value.param, args)));
    case "float":
      return [immediate(layout.size === 4 ? "f32" : "f64", floatToBits(value.value, layout.size * 8))];
    case "string":
      return stringValues(cx, value.value);
    case "bytes":
      return sliceOf(bytesAllocation(cx, value.value)).slice(0, layout.size / POINTER_SIZE);
    case "static":
      return [addressOf(staticSymbol(cx, value.def))];
    default:
      return [];
  }
}

const locationAllocation = query((cx, span: Span): Allocation => {
  let outermost = span;
  while (outermost.expandedFrom) outermost = outermost.expandedFrom;
  const { file, line, column } = locate(outermost);
  const def = cx.lang("panic_location");
  const layout = layoutOf(cx, adtType(def, [ERASED]));
  const { fields } = at(def.item().variants, 0).item();
  const offsetOf = (name: string): number => {
    const index = fields.findIndex((field) => field.name === name);
    return at(at(layout.variants, 0).offsets, index);
  };
  const allocation = allocate(layout.size, layout.align, "constant");
  const text = textAllocation(cx, file);
  writeAddress(allocation, offsetOf("file"), { base: text, offset: 0 });
  writeBits(allocation, offsetOf("file") + POINTER_SIZE, POINTER_SIZE, BigInt(text.bytes.length));
  writeBits(allocation, offsetOf("line"), 4, BigInt(line));
  writeBits(allocation, offsetOf("column"), 4, BigInt(column));
  return allocation;
});

export function callerLocation(b: Builder): Value {
  return b.callerLocation ?? addressOf(locationAllocation(b.cx, b.span ?? bug("a call without a span")));
}
