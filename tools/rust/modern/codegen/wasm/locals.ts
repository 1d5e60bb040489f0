/**
 * Decides where each register lives: on the operand stack between its only assignment and its only use, or in a local.
 * Registers share locals where their lifetimes allow, since an engine's first compiler is slowed by every local.
 */
import { at } from "../../diagnostics/diagnostic.ts";
import type { ValueKind } from "../../layout/shape.ts";
import { countOccurrences } from "../../lir/graph.ts";
import type { Block, Instruction, LirFunction, Register, Value } from "../../lir/lir.ts";
import { liveOnEntry } from "../../lir/liveness.ts";

/** Both arrays are indexed by register. A register that nothing reads is in neither. */
export interface Locals {
  /** The instruction that is emitted in place of the use. */
  stacked: (Instruction | undefined)[];
  indexes: (number | undefined)[];
  /** The kinds of all locals, the parameters first. */
  kinds: ValueKind[];
}

/** Below this many registers, sharing saves less time than it takes. */
const FEW_REGISTERS = 16;

interface Lifetime {
  register: Register;
  start: number;
  end: number;
}

/** `order` is that of the code. A terminator for which `rereads` holds has its operands in locals. */
export function assignLocals(fn: LirFunction, order: readonly Block[], rereads: (block: Block) => boolean): Locals {
  const { definitions, uses } = countOccurrences(fn);
  const locals: Locals = {
    stacked: new Array(fn.registerCount),
    indexes: new Array(fn.registerCount),
    kinds: fn.params.map(({ kind }) => kind),
  };
  for (const [index, param] of fn.params.entries()) locals.indexes[param.id] = index;
  const isUsedOnce = ({ id }: Register): boolean => definitions[id] === 1 && uses[id] === 1;
  for (const block of order) stackOperands(block, isUsedOnce, !rereads(block), locals);
  const needsLocal = ({ id }: Register): boolean =>
    uses[id] !== 0 && !locals.stacked[id] && locals.indexes[id] === undefined;
  shareLocals(lifetimesOf(fn, order, needsLocal), locals);
  return locals;
}

/** Only a result that is computed just before its use is stacked, so that nothing changes its order. */
function stackOperands(
  block: Block,
  isUsedOnce: (register: Register) => boolean,
  atEnd: boolean,
  locals: Locals,
): void {
  const { instructions, terminator } = block;
  let cursor = instructions.length - 1;
  const absorb = (operands: readonly Value[]): void => {
    for (let index = operands.length - 1; index >= 0 && cursor >= 0; index--) {
      const previous = at(instructions, cursor);
      if (!previous.result || previous.result !== operands[index] || !isUsedOnce(previous.result)) continue;
      locals.stacked[previous.result.id] = previous;
      cursor--;
      absorb(previous.operands);
    }
  };
  if (atEnd) absorb(terminator.operands);
  while (cursor >= 0) absorb(at(instructions, cursor--).operands);
}

/** A lifetime is one range of positions in the code, which covers all places where the register holds a value. */
function lifetimesOf(
  fn: LirFunction,
  order: readonly Block[],
  needsLocal: (register: Register) => boolean,
): Lifetime[] {
  const lifetimes: Lifetime[] = [];
  const numbers = new Array<number | undefined>(fn.registerCount);
  const bounds: { start: number; end: number }[] = new Array(order.length);
  let position = 0;
  const touch = (value: Value): void => {
    if (value.form !== "register" || !needsLocal(value)) return;
    const number = numbers[value.id] ?? lifetimes.push({ register: value, start: position, end: position }) - 1;
    numbers[value.id] = number;
    at(lifetimes, number).end = position;
  };
  for (const block of order) {
    const start = position++;
    for (const { operands, result } of block.instructions) {
      for (const operand of operands) touch(operand);
      position++;
      if (result) touch(result);
      position++;
    }
    for (const operand of block.terminator.operands) touch(operand);
    position++;
    for (const result of block.terminator.call?.results ?? []) touch(result);
    bounds[block.index] = { start, end: position++ };
  }
  if (lifetimes.length < FEW_REGISTERS) return lifetimes.map(({ register }) => ({ register, start: 0, end: position }));

  // Along a forward edge a range grows by itself, so only what is live round a loop needs a look.
  const loopEnds = new Map<Block, number>();
  for (const { index, terminator } of order) {
    const { start, end } = at(bounds, index);
    for (const target of terminator.targets) if (at(bounds, target.index).start <= start) loopEnds.set(target, end);
  }
  if (loopEnds.size === 0) return lifetimes;
  const liveAt = liveOnEntry(fn);
  for (const [{ index }, end] of loopEnds) {
    for (const { id } of liveAt(index)) {
      const lifetime = lifetimes[numbers[id] ?? -1];
      if (!lifetime) continue;
      lifetime.start = Math.min(lifetime.start, at(bounds, index).start);
      lifetime.end = Math.max(lifetime.end, end);
    }
  }
  return lifetimes;
}

function shareLocals(lifetimes: Lifetime[], { indexes, kinds }: Locals): void {
  const free: Record<ValueKind, number[]> = { i32: [], i64: [], f32: [], f64: [] };
  const byEnd = lifetimes.toSorted((a, b) => a.end - b.end);
  let ended = 0;
  for (const { register, start } of lifetimes.sort((a, b) => a.start - b.start)) {
    for (let past = byEnd[ended]; past && past.end < start; past = byEnd[++ended]) {
      free[past.register.kind].push(indexes[past.register.id] ?? 0);
    }
    indexes[register.id] = free[register.kind].pop() ?? kinds.push(register.kind) - 1;
  }
}
