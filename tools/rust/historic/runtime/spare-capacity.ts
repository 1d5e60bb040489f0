/**
 * The memory between a vector's length and its capacity, which unsafe code fills through a pointer before it sets the
 * length. The array's own length is the vector's, so those elements wait in a second array, under the same indices.
 */
import type { Machine } from "./machine.ts";
import { resize } from "./vectors.ts";

interface Spare {
  elements: unknown[];
  capacity: number;
  blank: () => unknown;
}

const spares = new WeakMap<object, Spare>();

function spareOf(items: unknown[], blank: () => unknown): Spare {
  const spare = spares.get(items) ?? { elements: [], capacity: 0, blank };
  spares.set(items, spare);
  return spare;
}

export function allowSpare(items: unknown[], capacity: number, blank: () => unknown): void {
  if (capacity > items.length) spareOf(items, blank).capacity = Number(capacity);
}

/** The array that holds `count` elements from `start` on, if all of them are spare. */
export function spareElements(items: unknown[], start: number, count: number): unknown[] | null {
  const spare = spares.get(items);
  if (!spare || start < items.length || start + count > spare.capacity) return null;
  for (let index = start; index < start + count; index += 1) {
    if (!(index in spare.elements)) spare.elements[index] = spare.blank();
  }
  return spare.elements;
}

/** Elements that are cut off are not dropped, and can still be read through a pointer. */
export function setVectorLength(machine: Machine, items: unknown[], length: number, blank: () => unknown): void {
  const spare = spareOf(items, blank);
  spare.capacity = Math.max(spare.capacity, items.length);
  for (let index = length; index < items.length; index += 1) spare.elements[index] = items[index];
  resize(machine, items, length, (index) => (index in spare.elements ? spare.elements[index] : blank()));
}
