/** The right-hand sides of MIR's assignments. */
import { at } from "../diagnostics/diagnostic.ts";
import { i32, i64, type Value } from "../lir/lir.ts";
import { COPY_BYTES, FILL_BYTES } from "../lir/operations.ts";
import type { Rvalue, RvalueOf } from "../mir/mir.ts";
import { addOffset, type Builder, perform } from "./builder.ts";
import { construct } from "./calls.ts";
import { cast } from "./casts.ts";
import { type Frame, layoutIn, operandIn, placeIn } from "./frame.ts";
import { integerTypeOf } from "./integers.ts";
import { binary, unary } from "./numbers.ts";
import { addressOfPlace, copy, elementOf, fieldOf, lengthOf, type Place, pointerTo, read, write } from "./places.ts";
import { readDiscriminant, readVariant } from "./variants.ts";

export function emitAssignment(frame: Frame, destination: Place, rvalue: Rvalue): void {
  const { b } = frame;
  switch (rvalue.kind) {
    case "use":
      copy(b, destination, operandIn(frame, rvalue.operand));
      break;
    case "repeat":
      repeat(b, destination, operandIn(frame, rvalue.operand));
      break;
    case "cast":
      cast(b, destination, rvalue.cast, operandIn(frame, rvalue.operand));
      break;
    case "aggregate":
      aggregate(frame, destination, rvalue);
      break;
    default:
      write(b, destination, scalarsOf(frame, destination, rvalue));
  }
}

type ScalarRvalue = Exclude<Rvalue, { kind: "use" | "repeat" | "cast" | "aggregate" }>;

function scalarsOf(frame: Frame, destination: Place, rvalue: ScalarRvalue): readonly Value[] {
  const { b } = frame;
  switch (rvalue.kind) {
    case "ref":
    case "rawPointer":
      return pointerTo(b, placeIn(frame, rvalue.place, rvalue.kind === "ref"));
    case "length":
      return [lengthOf(placeIn(frame, rvalue.place))];
    case "binary":
      return binary(b, rvalue.operator, operandIn(frame, rvalue.left), operandIn(frame, rvalue.right));
    case "unary":
      return unary(b, rvalue.operator, operandIn(frame, rvalue.operand));
    case "variantIndex":
      return [readVariant(b, placeIn(frame, rvalue.place))];
    case "discriminant":
      return readDiscriminant(b, placeIn(frame, rvalue.place), integerTypeOf(destination.layout));
    case "offsetOf": {
      const offsets = rvalue.path.map(({ container, index }) =>
        at(at(layoutIn(frame, container).variants, 0).offsets, index),
      );
      return [i64(offsets.reduce((sum, offset) => sum + offset, 0))];
    }
  }
}

function aggregate(frame: Frame, destination: Place, rvalue: RvalueOf<"aggregate">): void {
  const { b } = frame;
  const operands = rvalue.operands.map((operand) => operandIn(frame, operand));
  if (rvalue.unionField !== undefined) {
    copy(b, fieldOf(b, destination, rvalue.unionField), at(operands, 0));
  } else if (destination.layout.element) {
    for (const [index, operand] of operands.entries()) copy(b, elementOf(b, destination, i64(index)), operand);
  } else {
    construct(b, destination, rvalue.variant?.item().index ?? 0, operands);
    if (destination.layout.type.kind === "coroutine") write(b, fieldOf(b, destination, operands.length), [i32(0)]);
  }
}

function repeat(b: Builder, destination: Place, operand: Place): void {
  const { size, length, scalars } = destination.layout;
  if (size === 0) return;
  if (scalars) {
    for (let index = 0; index < length; index++) copy(b, elementOf(b, destination, i64(index)), operand);
    return;
  }
  const start = addressOfPlace(b, destination);
  const byte = repeatedByte(b, operand);
  if (byte) {
    perform(b, FILL_BYTES, start, byte, i64(size));
    return;
  }
  copy(b, elementOf(b, destination, i64(0)), operand);
  for (let filled = operand.layout.size; filled < size; filled *= 2) {
    perform(b, COPY_BYTES, addOffset(b, start, filled), start, i64(Math.min(filled, size - filled)));
  }
}

function repeatedByte(b: Builder, operand: Place): Value | null {
  if (!operand.layout.scalars) return null;
  const values = read(b, operand);
  if (values.every((value) => value.form === "immediate" && value.bits === 0n)) return i32(0);
  return operand.layout.size === 1 ? at(values, 0) : null;
}
