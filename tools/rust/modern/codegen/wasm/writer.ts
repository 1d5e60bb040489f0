/** Writes the values and instructions of one function. */
import { at, required } from "../../diagnostics/diagnostic.ts";
import type { ValueKind } from "../../layout/shape.ts";
import type { Address, Block, Instruction, Register, Slot, Value } from "../../lir/lir.ts";
import {
  type GlobalName,
  getGlobal,
  I32,
  I64,
  LEAVE_FRAME,
  type Operation,
  setGlobal,
  WRAP,
  ZERO_EXTEND,
} from "../../lir/operations.ts";
import {
  CONSTANT_OPCODES,
  type Code,
  EMPTY_TYPE,
  HOLE_SIZE,
  OP,
  pushConstant,
  pushSigned,
  pushUnsigned,
  type Reference,
} from "./bytes.ts";
import type { Locals } from "./locals.ts";

/** What a branch can name. A block stands for the label that ends just before its code. */
export type Label = Block | { repeats: Block } | "if" | "leave" | "suspend" | "dispatch";

export interface Frame {
  size: number;
  align: number;
  offsets: Map<Slot, number>;
  /** The locals that hold its lowest address, and the stack pointer of the caller. */
  base: number;
  callerTop: number;
}

export interface Writer {
  bytes: number[];
  holes: Code["holes"];
  locals: Locals;
  /** Null if the function keeps nothing in memory. */
  frame: Frame | null;
  /** The open labels, each with the number of those around it. */
  labels: Map<Label, number>;
  depth: number;
}

export function addLocal(locals: Locals, kind: ValueKind): number {
  return locals.kinds.push(kind) - 1;
}

export function writeIndexed({ bytes }: Writer, opcode: number, index: number): void {
  bytes.push(opcode);
  pushUnsigned(bytes, index);
}

export function writeOperation({ bytes }: Writer, { opcode }: Operation): void {
  for (const byte of opcode) bytes.push(byte);
}

export function writeI32({ bytes }: Writer, value: number): void {
  bytes.push(CONSTANT_OPCODES.i32);
  pushSigned(bytes, value);
}

export function readGlobal(w: Writer, name: GlobalName): void {
  writeOperation(w, getGlobal(name));
}

export function writeGlobal(w: Writer, name: GlobalName): void {
  writeOperation(w, setGlobal(name));
}

export function writeHole(w: Writer, opcode: number, reference: Reference): void {
  w.bytes.push(opcode);
  w.holes.push({ position: w.bytes.length, reference });
  for (let count = 0; count < HOLE_SIZE; count++) w.bytes.push(0);
}

export function open(w: Writer, opcode: number, label: Label): void {
  w.bytes.push(opcode, EMPTY_TYPE);
  w.labels.set(label, w.depth++);
}

export function close(w: Writer): void {
  w.bytes.push(OP.end);
  w.depth--;
}

export function distanceTo(w: Writer, label: Label): number {
  return w.depth - 1 - required(w.labels.get(label), "label");
}

/** Takes the condition from the operand stack. */
export function writeIf(w: Writer, writeBody: () => void): void {
  open(w, OP.if, "if");
  writeBody();
  close(w);
}

export function leaveFrame(w: Writer): void {
  if (!w.frame) return;
  writeIndexed(w, OP.localGet, w.frame.callerTop);
  writeGlobal(w, "stackPointer");
}

function offsetInFrame(w: Writer, slot: Slot): number {
  return required(w.frame?.offsets.get(slot), "slot");
}

/** Writes an address, as an `i32` or as the `i64` that the program sees. */
function writeAddress(w: Writer, { base, offset }: Address, kind: "i32" | "i64"): void {
  if (Math.abs(offset) >= 2 ** 30) {
    writeAddress(w, { form: "address", kind: "i64", base, offset: 0 }, "i64");
    pushConstant(w.bytes, "i64", BigInt(offset));
    writeOperation(w, I64.add);
    if (kind === "i32") writeOperation(w, WRAP);
  } else if (base.sort === "slot") {
    writeIndexed(w, OP.localGet, required(w.frame, "frame").base);
    const distance = offsetInFrame(w, base) + offset;
    if (distance !== 0) {
      writeI32(w, distance);
      writeOperation(w, I32.add);
    }
    if (kind === "i64") writeOperation(w, ZERO_EXTEND);
  } else {
    writeHole(w, CONSTANT_OPCODES[kind], { kind: "address", base, offset });
  }
}

export function writeValue(w: Writer, value: Value): void {
  if (value.form === "immediate") {
    pushConstant(w.bytes, value.kind, value.bits);
  } else if (value.form === "address") {
    writeAddress(w, value, "i64");
  } else {
    const stacked = w.locals.stacked[value.id];
    if (stacked) writeComputation(w, stacked);
    else writeIndexed(w, OP.localGet, required(w.locals.indexes[value.id], "local"));
  }
}

/** Memory and the table have 32-bit addresses. */
export function writeNarrowed(w: Writer, value: Value): void {
  if (value.form === "immediate") {
    pushConstant(w.bytes, "i32", value.bits);
  } else if (value.form === "address") {
    writeAddress(w, value, "i32");
  } else {
    writeValue(w, value);
    if (value.kind === "i64") writeOperation(w, WRAP);
  }
}

export function writeAccess(w: Writer, operation: Operation, offset: number): void {
  writeOperation(w, operation);
  // The alignment is only a hint, and none is promised.
  w.bytes.push(0);
  pushUnsigned(w.bytes, offset);
}

function writeComputation(w: Writer, { operation, operands, offset }: Instruction): void {
  const { category } = operation;
  if (category === "load" || category === "store") {
    const address = at(operands, 0);
    const isInFrame = address.form === "address" && address.base.sort === "slot" && address.offset >= 0;
    const extra = isInFrame && address.base.sort === "slot" ? offsetInFrame(w, address.base) + address.offset : 0;
    if (isInFrame) writeIndexed(w, OP.localGet, required(w.frame, "frame").base);
    else writeNarrowed(w, address);
    if (category === "store") writeValue(w, at(operands, 1));
    writeAccess(w, operation, offset + extra);
  } else if (operation === LEAVE_FRAME) {
    leaveFrame(w);
  } else {
    const writeOperand = category === "copyBytes" || category === "fillBytes" ? writeNarrowed : writeValue;
    for (const operand of operands) writeOperand(w, operand);
    writeOperation(w, operation);
  }
}

export function writeResult(w: Writer, { id }: Register): void {
  const index = w.locals.indexes[id];
  if (index === undefined) w.bytes.push(OP.drop);
  else writeIndexed(w, OP.localSet, index);
}

export function writeInstructions(w: Writer, { instructions }: Block): void {
  for (const instruction of instructions) {
    const { result } = instruction;
    if (result && w.locals.stacked[result.id]) continue;
    writeComputation(w, instruction);
    if (result) writeResult(w, result);
  }
}
