import { exceedLimit } from "./failures.ts";
import type { Wide } from "./integers.ts";
import type { Machine } from "./machine.ts";

/** A `&[T]`. */
export interface Slice<Item = unknown> {
  items: Item[];
  start: number;
  length: number;
}

/** Well below the length at which the engine gives up on an array and takes the process with it. */
export const VECTOR_LIMIT = 2 ** 25;

export function checkAllocation(machine: Machine, length: Wide): void {
  if (length > VECTOR_LIMIT) {
    exceedLimit(machine, `out of memory: a vector grew beyond the interpreter's limit of ${VECTOR_LIMIT} elements`);
  }
}

export function appendAll<Item>(
  machine: Machine,
  target: Item[],
  items: Item[],
  start: number,
  length: number,
  copy: ((item: Item) => Item) | null,
): Item[] {
  const end = makeRoom(machine, target, length);
  for (let index = 0; index < length; index++) {
    const item = items[start + index] as Item;
    target[end + index] = copy ? copy(item) : item;
  }
  return target;
}

/** From this length on, the copies that growing leaves behind cost more than an array with holes does. */
const LONG_VECTOR = 4096;

/** Makes room for `count` more elements, and gives where they start. The caller then sets each in turn. */
export function makeRoom(machine: Machine, items: unknown[], count: Wide): number {
  const start = items.length;
  checkAllocation(machine, count);
  checkAllocation(machine, start + Number(count));
  if (count >= LONG_VECTOR && count >= start) items.length = start + Number(count);
  return start;
}

/** Changes the length. `make` gives each new element. */
export function resize<Item>(machine: Machine, items: Item[], length: number, make: (index: number) => Item): Item[] {
  checkAllocation(machine, length);
  if (length <= items.length) items.length = length;
  else
    for (let index = makeRoom(machine, items, length - items.length); index < length; index++)
      items[index] = make(index);
  return items;
}

export function removeAt<Item>(items: Item[], index: number): Item | undefined {
  return index === 0 ? items.shift() : items.splice(index, 1)[0];
}
