/** Memory from `malloc`: an array, whose elements have the type that a pointer to it is first cast to. */
import { decline } from "./failures.ts";
import type { Machine } from "./machine.ts";
import type { Pointee, RawPointer } from "./pointers.ts";
import { resize } from "./vectors.ts";

interface Block {
  bytes: number;
  contents: { pointee: Pointee; blank: () => unknown } | null;
}

const blocks = new WeakMap<object, Block>();

export function allocateBlock(bytes: number): RawPointer {
  const items: object = [];
  blocks.set(items, { bytes, contents: null });
  return { holder: items as RawPointer["holder"], key: 0, pointee: null };
}

/** Frees a block and removes its elements, so that a later use is detected. */
export function freeBlock(machine: Machine, { holder, key }: RawPointer): void {
  if (holder === null && key === 0) return;
  if (!holder || key !== 0 || !blocks.delete(holder)) decline(machine, "freeing memory that `malloc` has not given");
  holder.length = 0;
}

/** The block always moves, and keeps its type if it had one. */
export function reallocateBlock(machine: Machine, old: RawPointer, bytes: number): RawPointer {
  const fresh = allocateBlock(bytes);
  const block = old.holder && blocks.get(old.holder);
  const kept = Array.isArray(old.holder) ? [...old.holder] : [];
  freeBlock(machine, old);
  if (!block?.contents) return fresh;
  const { pointee, blank } = block.contents;
  const pointer = retypePointer(machine, fresh, pointee, blank);
  Object.assign(pointer.holder ?? [], kept.slice(0, Math.floor(bytes / pointee.size)));
  return pointer;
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
  if (block.contents === null) resize(machine, holder, Math.floor(block.bytes / pointee.size), blank);
  block.contents ??= { pointee, blank };
  return { holder, key, pointee: block.contents.pointee };
}
