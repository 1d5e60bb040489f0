/** Which registers hold a value that may still be read. */
import { at } from "../diagnostics/diagnostic.ts";
import type { LirFunction, Register, Value } from "./lir.ts";

/** The blocks must be in order. Gives the registers that are live on entry to the block of an index. */
export function liveOnEntry({ blocks, registerCount }: LirFunction): (index: number) => Register[] {
  // Only a register that some block reads before assigning it gets a bit.
  const tracked: Register[] = [];
  const bits = new Array<number | undefined>(registerCount);
  const assignedIn = new Array<number | undefined>(registerCount);
  const exposed: number[][] = [];
  const assigned: Register[][] = [];
  for (const { index, instructions, terminator } of blocks) {
    const reads: number[] = [];
    const writes: Register[] = [...(terminator.call?.results ?? [])];
    const read = (operands: readonly Value[]): void => {
      for (const value of operands) {
        if (value.form !== "register" || assignedIn[value.id] === index) continue;
        const bit = bits[value.id] ?? tracked.push(value) - 1;
        bits[value.id] = bit;
        reads.push(bit);
      }
    };
    for (const { operands, result } of instructions) {
      read(operands);
      if (!result) continue;
      assignedIn[result.id] = index;
      writes.push(result);
    }
    read(terminator.operands);
    exposed.push(reads);
    assigned.push(writes);
  }

  const words = Math.ceil(tracked.length / 32);
  const sets = new Int32Array(words * blocks.length);
  const live = new Int32Array(words);
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (let index = blocks.length - 1; index >= 0; index--) {
      live.fill(0);
      for (const target of at(blocks, index).terminator.targets) {
        for (let word = 0; word < words; word++)
          live[word] = (live[word] ?? 0) | (sets[target.index * words + word] ?? 0);
      }
      for (const { id } of at(assigned, index)) {
        const bit = bits[id];
        if (bit !== undefined) live[bit >> 5] = (live[bit >> 5] ?? 0) & ~(1 << bit);
      }
      for (const bit of at(exposed, index)) live[bit >> 5] = (live[bit >> 5] ?? 0) | (1 << bit);
      for (let word = 0; word < words; word++) hasGrown ||= sets[index * words + word] !== live[word];
      sets.set(live, index * words);
    }
  }
  return (index) => tracked.filter((_, bit) => (sets[index * words + (bit >> 5)] ?? 0) & (1 << bit));
}
