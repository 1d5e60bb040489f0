/** Works out which facts hold at each step of a graph. */
import { type BitSet, emptySet, mergeInto } from "./bit-set.ts";
import type { Block, Graph, Step } from "./graph.ts";

export interface Problem {
  /** The number of facts. */
  size: number;
  direction: "forward" | "backward";
  /** `union` finds what holds on some path, and `intersection` what holds on all. A backward problem is a union. */
  join: "union" | "intersection";
  /** What holds at the entry of a forward problem. Nothing, if left out. */
  initial?: BitSet;
  /** Whether a forward problem also starts, with nothing, at the blocks that no path reaches. */
  entersDeadCode?: boolean;
  /** Whether a forward problem goes on behind a `break` or `continue`, in place of following it. */
  overlooksJumps?: boolean;
  apply: (step: Step, facts: BitSet) => void;
}

/** By block: the facts where the problem's direction enters it, or null if a forward problem never gets there. */
export type Solution = (BitSet | null)[];

function solve(graph: Graph, problem: Problem): Solution {
  const isForward = problem.direction === "forward";
  const order = isForward ? graph.blocks : graph.blocks.toReversed();
  // Going backward, every block is a start: an endless loop leads to no exit.
  const solution: Solution = graph.blocks.map(() =>
    isForward && !problem.entersDeadCode ? null : emptySet(problem.size),
  );
  if (isForward) solution[0] = problem.initial?.slice() ?? emptySet(problem.size);
  const isStale = solution.map((facts) => facts !== null);
  const facts = emptySet(problem.size);
  // Blocks are in source order, so a further round is needed only for each level of nested loops.
  while (isStale.includes(true)) {
    for (const block of order) {
      const entering = isStale[block.index] && solution[block.index];
      if (!entering) continue;
      facts.set(entering);
      isStale[block.index] = false;
      for (const step of stepsInOrder(block, problem)) problem.apply(step, facts);
      for (const { index } of nextBlocks(block, problem)) {
        const known = solution[index];
        if (!known) solution[index] = facts.slice();
        if (!known || mergeInto(known, facts, problem.join)) isStale[index] = true;
      }
    }
  }
  return solution;
}

/**
 * Solves the problem, then visits each reachable step with the facts before it is applied: for a backward problem,
 * those that hold after it. `facts` is reused between visits.
 */
export function forEachStep(graph: Graph, problem: Problem, visit: (step: Step, facts: BitSet) => void): Solution {
  const solution = solve(graph, problem);
  const facts = emptySet(problem.size);
  for (const block of graph.blocks) {
    const entering = solution[block.index];
    if (!entering || block.steps.length === 0) continue;
    facts.set(entering);
    for (const step of stepsInOrder(block, problem)) {
      visit(step, facts);
      problem.apply(step, facts);
    }
  }
  return solution;
}

export function isReachable(graph: Graph, block: Block): boolean {
  const reached = new Set(graph.blocks.slice(0, 1));
  for (const { successors } of reached) {
    for (const successor of successors) reached.add(successor);
  }
  return reached.has(block);
}

function nextBlocks(block: Block, problem: Problem): Block[] {
  if (problem.direction === "backward") return block.predecessors;
  return problem.overlooksJumps && block.afterJump ? [block.afterJump] : block.successors;
}

function stepsInOrder(block: Block, problem: Problem): Step[] {
  return problem.direction === "forward" ? block.steps : block.steps.toReversed();
}
