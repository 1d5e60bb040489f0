/** Finds the steps that an error message names, once a dataflow problem has shown that there is an error. */
import type { Block, Graph, Step } from "./graph.ts";

type StepTest = (step: Step) => boolean;

export interface Position {
  block: Block;
  /** The number of the block's steps that come before this point. */
  offset: number;
}

export function positionOf(graph: Graph, step: Step): Position {
  const block = graph.blocks.find(({ steps }) => steps.includes(step)) ?? graph.exit;
  return { block, offset: block.steps.indexOf(step) };
}

/** The nearest later step that `isEffect`, on a path with no step that `undoes` what came before. */
export function findEffect(from: Position, isEffect: StepTest, undoes: StepTest): Step | null {
  return search(from, "successors", isEffect, undoes);
}

/** The nearest earlier step that `isCause`, on a path with no step that `undoes` it. */
export function findCause(from: Position, isCause: StepTest, undoes: StepTest): Step | null {
  return search(from, "predecessors", isCause, undoes);
}

function search(
  from: Position,
  edges: "successors" | "predecessors",
  isSought: StepTest,
  stops: StepTest,
): Step | null {
  const isForward = edges === "successors";
  const { steps } = from.block;
  const pending = [
    { block: from.block, steps: isForward ? steps.slice(from.offset + 1) : steps.slice(0, from.offset) },
  ];
  const seen = new Set<Block>();
  for (const { block, steps } of pending) {
    const step = (isForward ? steps : steps.toReversed()).find((other) => isSought(other) || stops(other));
    if (step && isSought(step)) return step;
    if (step) continue;
    for (const next of block[edges]) {
      if (!seen.has(next)) pending.push({ block: next, steps: next.steps });
      seen.add(next);
    }
  }
  return null;
}
