/** Moves stack slots into registers where their addresses serve only for loads and stores. */
import { at, required } from "../../diagnostics/diagnostic.ts";
import { disjointScalars, type Scalar } from "../../layout/shape.ts";
import {
  addRegister,
  type Instruction,
  instruction,
  type LirFunction,
  type Register,
  type Slot,
  type Value,
} from "../../lir/lir.ts";
import { accessOf, COPY_BYTES, MOVE, REINTERPRET } from "../../lir/operations.ts";

/** WebAssembly's `memory.copy` is a call into the engine, which costs as much as this many bytes do by words. */
const MAX_EXPANDED_COPY = 128;

function slotIn(value: Value | undefined): Slot | null {
  return value?.form === "address" && value.base.sort === "slot" ? value.base : null;
}

/** The bytes of a slot that a load or store reaches. */
function accessedPart({ operation, operands, result, offset }: Instruction): Scalar | null {
  const [address, stored] = operands;
  const value = result ?? stored;
  if (operation.size === 0 || address?.form !== "address" || !value) return null;
  return { offset: address.offset + offset, size: operation.size, kind: value.kind };
}

function isSmallCopy({ operation, operands }: Instruction): boolean {
  const count = operands[2];
  return operation === COPY_BYTES && count?.form === "immediate" && count.bits <= MAX_EXPANDED_COPY;
}

/** All is loaded before anything is stored, since the two ranges may overlap. */
function expandCopy(fn: LirFunction, { operands }: Instruction): Instruction[] {
  const count = at(operands, 2);
  const total = count.form === "immediate" ? Number(count.bits) : 0;
  const loads: Instruction[] = [];
  const stores: Instruction[] = [];
  for (let offset = 0, size = 8; offset < total; offset += size) {
    while (size > total - offset) size /= 2;
    const word = addRegister(fn, size === 8 ? "i64" : "i32");
    const { load, store } = accessOf({ size, kind: word.kind });
    loads.push(instruction(load, word, [at(operands, 1)], offset));
    stores.push(instruction(store, null, [at(operands, 0), word], offset));
  }
  return [...loads, ...stores];
}

/** Tells whether any slot was promoted. */
export function promoteSlots(fn: LirFunction): boolean {
  const accesses = new Map<Slot, Scalar[]>();
  const escaped = new Set<Slot | null>();
  for (const block of fn.blocks) {
    if (block.instructions.some(isSmallCopy)) {
      block.instructions = block.instructions.flatMap((each) => (isSmallCopy(each) ? expandCopy(fn, each) : [each]));
    }
    for (const each of block.instructions) {
      for (let index = 0; index < each.operands.length; index++) {
        const slot = slotIn(each.operands[index]);
        if (!slot) continue;
        const part = index === 0 ? accessedPart(each) : null;
        if (!part) escaped.add(slot);
        else if (!accesses.get(slot)?.push(part)) accesses.set(slot, [part]);
      }
    }
    for (const operand of block.terminator.operands) escaped.add(slotIn(operand));
  }

  const promoted = new Map<Slot | null, Map<number, Register>>();
  for (const [slot, parts] of accesses) {
    const scalars = escaped.has(slot) ? null : disjointScalars(parts);
    if (scalars) promoted.set(slot, new Map(scalars.map(({ offset, kind }) => [offset, addRegister(fn, kind)])));
  }
  if (promoted.size === 0) return false;
  for (const block of fn.blocks) {
    for (const each of block.instructions) {
      const registers = promoted.get(slotIn(each.operands[0]));
      if (registers) replaceAccess(each, required(registers.get(accessedPart(each)?.offset ?? -1), "part of a slot"));
    }
  }
  return true;
}

function replaceAccess(access: Instruction, register: Register): void {
  const source = access.result ? register : at(access.operands, 1);
  const result = access.result ?? register;
  access.operation = source.kind === result.kind ? MOVE : REINTERPRET[result.kind];
  access.result = result;
  access.operands = [source];
  access.offset = 0;
}
