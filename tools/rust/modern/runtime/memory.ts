/**
 * Lends each program a linear memory. The engine counts a new or grown memory against its own heap and soon collects
 * that whole heap, compiler and all, so one memory serves many programs and grows in large steps.
 */
import { alignUp } from "../layout/shape.ts";
import { PAGE_SIZE, STACK_TOP } from "../lir/host.ts";
import { createMemory, type LinearMemory } from "./webassembly.ts";

export interface Memory {
  linear: LinearMemory;
  /** All of it. Growing replaces the view. */
  bytes: Uint8Array;
  /** The end of what the program has been given. */
  top: number;
  /** Earlier programs may have left bytes below this. */
  dirtyTop: number;
}

const INITIAL_SIZE = 16 * 1024 * 1024;
/** A memory that has grown beyond this is left to the collector. */
const MAX_KEPT_SIZE = 64 * 1024 * 1024;
const MAX_SIZE = 2 ** 32 - PAGE_SIZE;

let spare: Memory | null = null;

function newMemory(): Memory {
  const linear = createMemory(INITIAL_SIZE / PAGE_SIZE);
  return { linear, bytes: new Uint8Array(linear.buffer), top: 0, dirtyTop: 0 };
}

/** Zeroed from the top of the stack to the end of the program's data. Null if the engine refuses so much. */
export function borrowMemory(dataEnd: number): Memory | null {
  const memory = spare ?? newMemory();
  spare = null;
  memory.top = STACK_TOP;
  return extend(memory, alignUp(dataEnd, PAGE_SIZE) - STACK_TOP) === 0 ? null : memory;
}

export function returnMemory(memory: Memory): void {
  memory.dirtyTop = Math.max(memory.dirtyTop, memory.top);
  if (memory.bytes.length <= MAX_KEPT_SIZE) spare = memory;
}

/** Gives the address of so many more zeroed bytes, or 0 if there are none. */
export function extend(memory: Memory, size: number): number {
  const { linear, top, dirtyTop } = memory;
  const end = top + size;
  const capacity = memory.bytes.length;
  if (end > MAX_SIZE) return 0;
  if (end > capacity && !growTo(linear, Math.min(Math.max(end, 2 * capacity), MAX_SIZE)) && !growTo(linear, end))
    return 0;
  if (end > capacity) memory.bytes = new Uint8Array(linear.buffer);
  memory.bytes.fill(0, top, Math.min(end, dirtyTop));
  memory.top = end;
  return top;
}

function growTo(linear: LinearMemory, size: number): boolean {
  try {
    linear.grow((size - linear.buffer.byteLength) / PAGE_SIZE);
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}
