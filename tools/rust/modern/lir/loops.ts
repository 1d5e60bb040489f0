/** Finds the loops of a graph, since WebAssembly has nested blocks and loops in place of `goto`. */
import { at } from "../diagnostics/diagnostic.ts";
import { predecessorsOf } from "./graph.ts";
import type { Block, LirFunction } from "./lir.ts";

/** Every edge leads to a later node, to a node after an enclosing loop, or to the start of an enclosing loop. */
export interface Node {
  block: Block;
  /** For a loop: what follows its header inside it. */
  body: Node[] | null;
}

/** The blocks must be in order. Null if a loop has several entries, as in the code of an `async` block. */
export function findLoops(fn: LirFunction): Node[] | null {
  const { blocks } = fn;
  const nodes = blocks.map((block): Node => ({ block, body: null }));
  if (blocks.every(({ index, terminator }) => terminator.targets.every((target) => target.index > index))) return nodes;
  const predecessors = predecessorsOf(fn);
  /** The header of the innermost loop around a block, or for a header the next one out. */
  const owners = blocks.map((): Block | null => null);
  const outermost = (block: Block): Block => {
    const owner = owners[block.index];
    return owner ? outermost(owner) : block;
  };
  for (const header of blocks.toReversed()) {
    const pending = at(predecessors, header.index).filter(({ index }) => index >= header.index);
    if (pending.length > 0) at(nodes, header.index).body = [];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const member = outermost(next);
      if (member === header) continue;
      if (member.index < header.index) return null;
      owners[member.index] = header;
      for (const predecessor of at(predecessors, member.index)) pending.push(predecessor);
    }
  }
  const top: Node[] = [];
  for (const node of nodes) {
    const owner = owners[node.block.index];
    (owner ? at(nodes, owner.index).body : top)?.push(node);
  }
  return top;
}

export function flatten(nodes: readonly Node[], into: Block[] = []): Block[] {
  for (const { block, body } of nodes) {
    into.push(block);
    if (body) flatten(body, into);
  }
  return into;
}
