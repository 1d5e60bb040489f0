/** The values and memory of the constant evaluator. A pointer remembers its allocation, since it has no address yet. */
import { POINTER_SIZE } from "../layout/shape.ts";
import { clearRelocations, readBits, relocationsIn, writeAddress, writeBits } from "../lir/memory.ts";
import { I64, type Operation } from "../lir/operations.ts";
import type { Allocation, Relocation, StaticSymbol } from "../lir/symbols.ts";

export type Word = bigint | Relocation;

/** Undefined behaviour, a panic, or something that cannot be done before the program runs. It becomes error E0080. */
export class EvaluationFailure extends Error {}

export function fail(message: string): never {
  throw new EvaluationFailure(message);
}

export interface Machine {
  readStatic: (symbol: StaticSymbol) => Allocation;
}

export function integerOf(word: Word): bigint {
  return typeof word === "bigint" ? word : fail("unable to turn pointer into integer");
}

export interface Region {
  allocation: Allocation;
  offset: number;
}

export function regionAt(machine: Machine, pointer: Word, extra: number, size: number, isWritten: boolean): Region {
  if (typeof pointer === "bigint") {
    return fail(`memory access failed: ${pointer === 0n ? "a null pointer" : "a dangling pointer"} was dereferenced`);
  }
  const { base } = pointer;
  if (base.sort === "instance") return fail("memory access failed: the pointer points to a function");
  if (isWritten && (base.sort === "static" || base.state === "static")) {
    fail("modifying a static's initial value from another static's initializer");
  }
  const allocation = base.sort === "static" ? machine.readStatic(base) : base;
  const offset = pointer.offset + extra;
  if (allocation.state === "dead")
    fail("memory access failed: the pointer is dangling, since its target has been freed");
  if (isWritten && allocation.state === "constant") fail("writing to memory that is read-only");
  if (offset < 0 || offset + size > allocation.bytes.length) fail("memory access failed: the pointer is out of bounds");
  return { allocation, offset };
}

export function readWord({ allocation, offset }: Region, size: number): Word {
  const pointer = size === POINTER_SIZE ? allocation.relocations.get(offset) : undefined;
  if (pointer) return pointer;
  if (relocationsIn(allocation, offset, size).length > 0) fail("unable to read parts of a pointer from memory");
  return readBits(allocation, offset, size);
}

export function writeWord({ allocation, offset }: Region, size: number, word: Word): void {
  if (typeof word === "bigint") writeBits(allocation, offset, size, word);
  else writeAddress(allocation, offset, word);
}

export function copyBytes(to: Region, from: Region, size: number): void {
  const { relocations, bytes } = from.allocation;
  const moved = relocationsIn(from.allocation, from.offset, size).map((start) => {
    const isWhole = start >= from.offset && start + POINTER_SIZE <= from.offset + size;
    const pointer = (isWhole && relocations.get(start)) || fail("unable to copy parts of a pointer from memory");
    return { offset: start - from.offset + to.offset, pointer };
  });
  clearRelocations(to.allocation, to.offset, size);
  to.allocation.bytes.set(bytes.subarray(from.offset, from.offset + size), to.offset);
  for (const { offset, pointer } of moved) to.allocation.relocations.set(offset, pointer);
}

export function fillBytes({ allocation, offset }: Region, byte: bigint, size: number): void {
  clearRelocations(allocation, offset, size);
  allocation.bytes.fill(Number(byte), offset, offset + size);
}

/** Stands for an allocation's address in comparisons, which can only ask about null, a niche or a neighbour. */
const SOME_ADDRESS = 1n << 40n;

/** At least one operand is a pointer. */
export function pointerArithmetic(operation: Operation, a: Word, b: Word): Word {
  const moved = ({ base, offset }: Relocation, distance: bigint): Word => ({
    base,
    offset: offset + Number(BigInt.asIntN(64, distance)),
  });
  if (typeof a !== "bigint" && typeof b === "bigint") {
    if (operation === I64.add) return moved(a, b);
    if (operation === I64.sub) return moved(a, -b);
  }
  if (typeof a === "bigint" && typeof b !== "bigint" && operation === I64.add) return moved(b, a);
  const areApart = typeof a !== "bigint" && typeof b !== "bigint" && a.base !== b.base;
  if (areApart && operation === I64.sub) fail("the two pointers are not derived from the same allocation");
  if (areApart && (operation === I64.eq || operation === I64.ne)) return operation === I64.ne ? 1n : 0n;
  const isComparison = operation.result === "i32" && operation.name !== "wrap";
  if (areApart || !(isComparison || (operation === I64.sub && typeof a !== "bigint")))
    return integerOf(typeof a === "bigint" ? b : a);
  const address = (word: Word): bigint => (typeof word === "bigint" ? word : SOME_ADDRESS + BigInt(word.offset));
  return operation.evaluate?.(address(a), address(b)) ?? 0n;
}
