/** The order of blocks, and who dominates whom. */
import { at } from "../diagnostics/diagnostic.ts";
import type { Block, LirFunction } from "./lir.ts";

const UNSEEN = -1;
const SEEN = -2;

/**
 * Drops the unreachable blocks, and puts the rest in reverse postorder: an edge leads to a later block unless it closes
 * a loop. `visit` may change a block's edges just before they are followed.
 */
export function orderBlocks(fn: LirFunction, visit?: (block: Block) => void): LirFunction {
  for (const block of fn.blocks) block.index = UNSEEN;
  const order: Block[] = [];
  const path: Block[] = [];
  const progress: number[] = [];
  const enter = (block: Block): void => {
    block.index = SEEN;
    visit?.(block);
    path.push(block);
    progress.push(0);
  };
  enter(at(fn.blocks, 0));
  for (let block = path.at(-1); block; block = path.at(-1)) {
    const { kind, targets } = block.terminator;
    const done = progress.pop() ?? 0;
    // What is followed first is placed last, which is where cleanup belongs.
    const next = done < targets.length ? targets[kind === "call" ? 1 - done : done] : undefined;
    if (next) {
      progress.push(done + 1);
      if (next.index === UNSEEN) enter(next);
    } else {
      order.push(block);
      path.pop();
    }
  }
  setBlocks(fn, order.reverse());
  return fn;
}

export function setBlocks(fn: LirFunction, blocks: Block[]): void {
  fn.blocks = blocks;
  for (let index = 0; index < blocks.length; index++) at(blocks, index).index = index;
}

/** The copy has blocks and terminators of its own, but shares the instructions. */
export function copyFunction(fn: LirFunction): LirFunction {
  const blocks = fn.blocks.map((block) => ({ ...block, instructions: [...block.instructions] }));
  for (const block of blocks) {
    block.terminator = { ...block.terminator, targets: block.terminator.targets.map(({ index }) => at(blocks, index)) };
  }
  return { ...fn, blocks };
}

export function predecessorsOf({ blocks }: LirFunction): Block[][] {
  const predecessors: Block[][] = blocks.map(() => []);
  for (const block of blocks) for (const target of block.terminator.targets) predecessors[target.index]?.push(block);
  return predecessors;
}

/** By the index of a block. Those that it dominates have a `first` from its own up to, but without, its `end`. */
export interface Dominators {
  first: number[];
  end: number[];
  /** Whether an edge leads back to it. */
  isLoopHeader: boolean[];
}

/** The blocks must be in order. */
export function dominatorsOf({ blocks }: LirFunction): Dominators {
  const parents = blocks.map(() => UNSEEN);
  const isLoopHeader = blocks.map(() => false);
  const common = (left: number, right: number): number => {
    let a = left;
    let b = right;
    while (a !== b) {
      if (a > b) a = parents[a] ?? 0;
      else b = parents[b] ?? 0;
    }
    return a;
  };
  // One sweep is enough unless a loop has several entries, in which case a back edge changes something.
  for (let isStale = true; isStale; ) {
    isStale = false;
    for (const { index, terminator } of blocks) {
      for (const target of terminator.targets) {
        const known = parents[target.index] ?? UNSEEN;
        const parent = known === UNSEEN ? index : common(known, index);
        parents[target.index] = parent;
        if (target.index > index) continue;
        isLoopHeader[target.index] = true;
        isStale ||= parent !== known;
      }
    }
  }

  const sizes = blocks.map(() => 1);
  for (let index = blocks.length - 1; index > 0; index--) {
    const parent = parents[index] ?? 0;
    sizes[parent] = (sizes[parent] ?? 0) + (sizes[index] ?? 0);
  }
  const first = [0];
  const end = [1];
  // Until a block's children are all placed, its `end` is where the next one starts.
  for (let index = 1; index < blocks.length; index++) {
    const parent = parents[index] ?? 0;
    const start = end[parent] ?? 0;
    end[parent] = start + (sizes[index] ?? 0);
    first.push(start);
    end.push(start + 1);
  }
  return { first, end, isLoopHeader };
}

export function dominates({ first, end }: Dominators, above: number, below: number): boolean {
  const position = first[below] ?? 0;
  return position >= (first[above] ?? 0) && position < (end[above] ?? 0);
}

/** How often each register is assigned and read, by its id. A parameter is assigned on entry. */
export function countOccurrences(fn: LirFunction): { definitions: number[]; uses: number[] } {
  const definitions = zeros(fn.registerCount);
  const uses = zeros(fn.registerCount);
  for (const param of fn.params) increment(definitions, param.id);
  for (const { instructions, terminator } of fn.blocks) {
    for (const { result, operands } of instructions) {
      if (result) increment(definitions, result.id);
      for (const operand of operands) if (operand.form === "register") increment(uses, operand.id);
    }
    for (const operand of terminator.operands) if (operand.form === "register") increment(uses, operand.id);
    if (terminator.call) for (const result of terminator.call.results) increment(definitions, result.id);
  }
  return { definitions, uses };
}

export function zeros(count: number): number[] {
  return new Array<number>(count).fill(0);
}

export function increment(counts: number[], index: number, step = 1): void {
  counts[index] = (counts[index] ?? 0) + step;
}
