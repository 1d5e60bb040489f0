/** A function's frame on the stack in linear memory, and the saving of its locals when its thread is suspended. */
import { alignUp, type ValueKind } from "../../layout/shape.ts";
import { STACK_OVERFLOW } from "../../lir/host.ts";
import { type LirFunction, type Slot, type Value, widthOf } from "../../lir/lir.ts";
import { accessOf, I32, type Operation } from "../../lir/operations.ts";
import { OP } from "./bytes.ts";
import type { Locals } from "./locals.ts";
import {
  addLocal,
  type Frame,
  readGlobal,
  type Writer,
  writeAccess,
  writeGlobal,
  writeHole,
  writeI32,
  writeIf,
  writeIndexed,
  writeOperation,
} from "./writer.ts";

const STACK_ALIGN = 16;
/** No stack is this large, so a larger frame overflows just the same. */
const MAX_FRAME_SIZE = 2 ** 30;
const SAVED_LOCAL_SIZE = 8;

export function layOutFrame({ blocks }: LirFunction, locals: Locals): Frame | null {
  const offsets = new Map<Slot, number>();
  let size = 0;
  let align = STACK_ALIGN;
  const place = (operands: readonly Value[]): void => {
    for (const value of operands) {
      if (value.form !== "address" || value.base.sort !== "slot" || offsets.has(value.base)) continue;
      size = alignUp(size, value.base.align);
      offsets.set(value.base, size);
      size = Math.min(size + value.base.size, MAX_FRAME_SIZE);
      align = Math.max(align, value.base.align);
    }
  };
  for (const { instructions, terminator } of blocks) {
    for (const { operands } of instructions) place(operands);
    place(terminator.operands);
  }
  if (offsets.size === 0) return null;
  return {
    size: alignUp(size, STACK_ALIGN),
    align,
    offsets,
    base: addLocal(locals, "i32"),
    callerTop: addLocal(locals, "i32"),
  };
}

/** Takes an address from the operand stack, and fails unless the stack has this many bytes below it. */
function checkRoom(w: Writer, size: number): void {
  readGlobal(w, "stackLimit");
  writeOperation(w, I32.sub);
  writeI32(w, size);
  writeOperation(w, I32.lt_u);
  writeIf(w, () => {
    writeHole(w, OP.call, { kind: "call", callee: STACK_OVERFLOW });
    w.bytes.push(OP.unreachable);
  });
}

export function enterFrame(w: Writer): void {
  if (!w.frame) return;
  const { size, align, base, callerTop } = w.frame;
  readGlobal(w, "stackPointer");
  writeIndexed(w, OP.localTee, callerTop);
  checkRoom(w, size + align - STACK_ALIGN);
  writeIndexed(w, OP.localGet, callerTop);
  writeI32(w, size);
  writeOperation(w, I32.sub);
  if (align > STACK_ALIGN) {
    writeI32(w, -align);
    writeOperation(w, I32.and);
  }
  writeIndexed(w, OP.localTee, base);
  writeGlobal(w, "stackPointer");
}

function accessesOf(kind: ValueKind): { load: Operation; store: Operation } {
  return accessOf({ kind, size: widthOf(kind) / 8 });
}

function moveSavedPointer(w: Writer, operation: Operation): void {
  readGlobal(w, "savedPointer");
  writeI32(w, w.locals.kinds.length * SAVED_LOCAL_SIZE);
  writeOperation(w, operation);
  writeGlobal(w, "savedPointer");
}

/** The locals go below the innermost frame, those of the outermost function last, since it is the first to resume. */
export function saveLocals(w: Writer): void {
  readGlobal(w, "savedPointer");
  checkRoom(w, w.locals.kinds.length * SAVED_LOCAL_SIZE);
  moveSavedPointer(w, I32.sub);
  for (const [index, kind] of w.locals.kinds.entries()) {
    readGlobal(w, "savedPointer");
    writeIndexed(w, OP.localGet, index);
    writeAccess(w, accessesOf(kind).store, index * SAVED_LOCAL_SIZE);
  }
}

export function restoreLocals(w: Writer): void {
  for (const [index, kind] of w.locals.kinds.entries()) {
    readGlobal(w, "savedPointer");
    writeAccess(w, accessesOf(kind).load, index * SAVED_LOCAL_SIZE);
    writeIndexed(w, OP.localSet, index);
  }
  moveSavedPointer(w, I32.add);
}
