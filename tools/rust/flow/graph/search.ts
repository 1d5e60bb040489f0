/** Finds the step to blame for a fact, once a dataflow problem has shown that there is one. */
import type { Block, Graph, Step } from "./graph.ts";

export interface Position {
  block: Block;
  /** The number of the block's steps that lie before it. */
  offset: number;
}

export function positionOf(graph: Graph, step: Step): Position {
  const block = graph.blocks.find(({ steps }) => steps.includes(step)) ?? graph.exit;
  return { block, offset: block.steps.indexOf(step) };
}

/** The nearest earlier step that `isCause`, on a path with no step that `undoes` it. */
export function findCause(
  from: Position,
  isCause: (step: Step) => boolean,
  undoes: (step: Step) => boolean,
): Step | null {
  const seen = new Set<Block>();
  const pending = [from];
  for (const { block, offset } of pending) {
    const step = block.steps.slice(0, offset).findLast((earlier) => isCause(earlier) || undoes(earlier));
    if (step && isCause(step)) return step;
    if (step) continue;
    for (const predecessor of block.predecessors) {
      if (!seen.has(predecessor)) pending.push({ block: predecessor, offset: predecessor.steps.length });
      seen.add(predecessor);
    }
  }
  return null;
}
