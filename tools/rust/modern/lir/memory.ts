/** Reads and writes the bytes of allocations, which are little-endian. */
import { POINTER_SIZE, type Scalar } from "../layout/shape.ts";
import { addressOf, immediate, type Value } from "./lir.ts";
import type { Allocation, Relocation } from "./symbols.ts";

export function readBits({ bytes }: Allocation, offset: number, size: number): bigint {
  if (size > 4) {
    const low = readWord(bytes, offset, 4);
    const high = readWord(bytes, offset + 4, 4);
    return high === 0 ? BigInt(low) : (BigInt(high) << 32n) | BigInt(low);
  }
  return BigInt(readWord(bytes, offset, size));
}

function readWord(bytes: Uint8Array, offset: number, size: number): number {
  let word = 0;
  for (let index = size - 1; index >= 0; index--) word = word * 256 + (bytes[offset + index] ?? 0);
  return word;
}

export function writeBits(allocation: Allocation, offset: number, size: number, bits: bigint): void {
  clearRelocations(allocation, offset, size);
  const low = Number(bits & 0xffffffffn);
  const high = size > 4 ? Number(bits >> 32n) : 0;
  for (let index = 0; index < size; index++) {
    allocation.bytes[offset + index] = (index < 4 ? low : high) >>> (8 * (index % 4));
  }
}

export function writeAddress(allocation: Allocation, offset: number, address: Relocation): void {
  writeBits(allocation, offset, POINTER_SIZE, 0n);
  allocation.relocations.set(offset, address);
}

/** The offsets of the addresses that have a byte in the range. */
export function relocationsIn({ relocations }: Allocation, offset: number, size: number): number[] {
  if (relocations.size === 0) return [];
  const first = offset - POINTER_SIZE + 1;
  if (relocations.size < size)
    return [...relocations.keys()].filter((start) => start >= first && start < offset + size);
  const found: number[] = [];
  for (let start = first; start < offset + size; start++) if (relocations.has(start)) found.push(start);
  return found;
}

export function clearRelocations(allocation: Allocation, offset: number, size: number): void {
  if (allocation.relocations.size === 0) return;
  for (const start of relocationsIn(allocation, offset, size)) allocation.relocations.delete(start);
}

export function readScalar(allocation: Allocation, { offset, size, kind }: Scalar): Value {
  const address = size === POINTER_SIZE ? allocation.relocations.get(offset) : undefined;
  return address ? addressOf(address.base, address.offset) : immediate(kind, readBits(allocation, offset, size));
}
