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
  checkAllocation(machine, target.length + length);
  for (let index = start; index < start + length; index++) {
    const item = items[index] as Item;
    target.push(copy ? copy(item) : item);
  }
  return target;
}

/** Changes the length. `make` gives each new element. */
export function resize<Item>(machine: Machine, items: Item[], length: number, make: () => Item): Item[] {
  checkAllocation(machine, length);
  if (length < items.length) items.length = length;
  while (items.length < length) items.push(make());
  return items;
}

export function removeAt<Item>(items: Item[], index: number): Item | undefined {
  return index === 0 ? items.shift() : items.splice(index, 1)[0];
}
