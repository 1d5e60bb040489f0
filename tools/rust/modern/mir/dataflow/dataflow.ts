/**
 * Dataflow over a body's graph, for the borrow checker, drop elaboration and `async` state machines. `move-paths.ts`
 * finds what can be moved, `initialization.ts` tracks it, and `liveness.ts` tracks which locals are still to be read.
 */
import { at } from "../../diagnostics/diagnostic.ts";
import { reversePostorder, successorsOf } from "../graph.ts";
import { type BasicBlock, type BlockId, START_BLOCK } from "../mir.ts";
import { type BitSet, emptySet, unionInto } from "./bit-set.ts";

/** Numbers the statements and terminators of a body, block after block. A block's terminator follows its statements. */
export type Point = number;

export interface Flow {
  blocks: readonly BasicBlock[];
  /** Each block's first point. */
  starts: Point[];
  pointCount: number;
  successors: BlockId[][];
  /** Reverse postorder. */
  order: BlockId[];
}

export function flowOf(blocks: readonly BasicBlock[]): Flow {
  const starts: Point[] = [];
  let pointCount = 0;
  for (const block of blocks) {
    starts.push(pointCount);
    pointCount += block.statements.length + 1;
  }
  const successors = blocks.map((block) => successorsOf(block.terminator));
  return { blocks, starts, pointCount, successors, order: reversePostorder(blocks) };
}

export function terminatorPoint(flow: Flow, block: BlockId): Point {
  return at(flow.starts, block) + at(flow.blocks, block).statements.length;
}

/** A bit is set where it is set on any path. */
export interface ForwardAnalysis {
  capacity: number;
  enter: (state: BitSet) => void;
  /** The effect of a statement, or that of a terminator on all its edges. */
  apply: (state: BitSet, point: Point) => void;
  /** The further effect of a call on the edge along which it returns. */
  applyReturn?: (state: BitSet, point: Point) => void;
}

/** The state on entry to each block. */
export function solveForward(flow: Flow, analysis: ForwardAnalysis): BitSet[] {
  const entries = flow.blocks.map(() => emptySet(analysis.capacity));
  analysis.enter(at(entries, START_BLOCK));
  const isPending = new Uint8Array(flow.blocks.length).fill(1);
  const state = emptySet(analysis.capacity);
  const propagate = (target: BlockId): void => {
    if (unionInto(at(entries, target), state)) isPending[target] = 1;
  };
  for (let visitedAny = true; visitedAny; ) {
    visitedAny = false;
    for (const id of flow.order) {
      if (!isPending[id]) continue;
      isPending[id] = 0;
      visitedAny = true;
      state.set(at(entries, id));
      const last = terminatorPoint(flow, id);
      for (let point = at(flow.starts, id); point <= last; point++) analysis.apply(state, point);
      const { terminator } = at(flow.blocks, id);
      if (terminator.kind !== "call") {
        for (const successor of at(flow.successors, id)) propagate(successor);
        continue;
      }
      if (terminator.unwind !== null) propagate(terminator.unwind);
      if (terminator.target === null) continue;
      analysis.applyReturn?.(state, last);
      propagate(terminator.target);
    }
  }
  return entries;
}

/** The state just before a block's terminator. */
export function stateBeforeTerminator(
  flow: Flow,
  analysis: ForwardAnalysis,
  entries: readonly BitSet[],
  block: BlockId,
): BitSet {
  const state = at(entries, block).slice();
  const last = terminatorPoint(flow, block);
  for (let point = at(flow.starts, block); point < last; point++) analysis.apply(state, point);
  return state;
}
