/** Memory from `malloc`: an array, whose elements have the type that a pointer to it is first cast to. */
import { decline } from "./failures.ts";
import type { Machine } from "./machine.ts";
import type { Pointee, RawPointer } from "./pointers.ts";
import { resize } from "./vectors.ts";

const blocks = new WeakMap<object, { bytes: number; pointee: Pointee | null }>();

export function allocateBlock(bytes: number): RawPointer {
  const items: object = [];
  blocks.set(items, { bytes, pointee: null });
  return { holder: items as RawPointer["holder"], key: 0, pointee: null };
}

/** It is left without elements, so that using it afterwards is noticed. */
export function freeBlock(machine: Machine, { holder, key }: RawPointer): void {
  if (holder === null && key === 0) return;
  if (!holder || key !== 0 || !blocks.delete(holder)) decline(machine, "freeing memory that `malloc` has not given");
  holder.length = 0;
}

export function retypePointer(
  machine: Machine,
  pointer: RawPointer,
  pointee: Pointee,
  blank: () => unknown,
): RawPointer {
  const { holder, key } = pointer;
  const block = pointer.pointee === null && holder ? blocks.get(holder) : undefined;
  if (!block || !Array.isArray(holder) || pointee.size === 0) return pointer;
  if (block.pointee === null) resize(machine, holder, Math.floor(block.bytes / pointee.size), blank);
  block.pointee ??= pointee;
  return { holder, key, pointee: block.pointee };
}
