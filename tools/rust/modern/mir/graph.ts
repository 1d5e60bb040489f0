/** The edges between basic blocks, and the operands inside them. */
import { at } from "../diagnostics/diagnostic.ts";
import { type BasicBlock, type BlockId, type Operand, type Rvalue, START_BLOCK, type Terminator } from "./mir.ts";

/** Unwind, imaginary and coroutine drop edges are included, after the normal ones. */
export function successorsOf(terminator: Terminator): BlockId[] {
  switch (terminator.kind) {
    case "goto":
      return [terminator.target];
    case "switch":
      return [...terminator.cases.map(({ target }) => target), terminator.otherwise];
    case "drop":
    case "assert":
    case "falseUnwind":
    case "call":
      return [terminator.target, terminator.unwind].filter((block) => block !== null);
    case "falseEdge":
      return [terminator.target, terminator.imaginary];
    case "yield":
      return terminator.drop === null ? [terminator.target] : [terminator.target, terminator.drop];
    default:
      return [];
  }
}

/** A copy of the terminator with each successor replaced. */
export function retarget(terminator: Terminator, replace: (block: BlockId) => BlockId): Terminator {
  const optional = (block: BlockId | null): BlockId | null => (block === null ? null : replace(block));
  switch (terminator.kind) {
    case "goto":
      return { ...terminator, target: replace(terminator.target) };
    case "switch": {
      const cases = terminator.cases.map(({ value, target }) => ({ value, target: replace(target) }));
      return { ...terminator, cases, otherwise: replace(terminator.otherwise) };
    }
    case "drop":
    case "assert":
    case "falseUnwind":
      return { ...terminator, target: replace(terminator.target), unwind: optional(terminator.unwind) };
    case "call":
      return { ...terminator, target: optional(terminator.target), unwind: optional(terminator.unwind) };
    case "falseEdge":
      return { ...terminator, target: replace(terminator.target), imaginary: replace(terminator.imaginary) };
    case "yield":
      return { ...terminator, target: replace(terminator.target), drop: optional(terminator.drop) };
    default:
      return terminator;
  }
}

export function predecessorsOf(blocks: readonly BasicBlock[]): BlockId[][] {
  const predecessors: BlockId[][] = blocks.map(() => []);
  blocks.forEach((block, id) => {
    for (const successor of successorsOf(block.terminator)) at(predecessors, successor).push(id);
  });
  return predecessors;
}

/** The reachable blocks, each before its successors except along a loop's back edge. */
export function reversePostorder(blocks: readonly BasicBlock[]): BlockId[] {
  const order: BlockId[] = [];
  const seen = new Uint8Array(blocks.length);
  const stack: { id: BlockId; pending: BlockId[] }[] = [];
  const enter = (id: BlockId): void => {
    seen[id] = 1;
    stack.push({ id, pending: successorsOf(at(blocks, id).terminator) });
  };
  enter(START_BLOCK);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.pending.pop();
    if (next === undefined) {
      order.push(top.id);
      stack.pop();
    } else if (!seen[next]) enter(next);
  }
  return order.reverse();
}

export function rvalueOperands(rvalue: Rvalue): readonly Operand[] {
  switch (rvalue.kind) {
    case "use":
    case "repeat":
    case "cast":
    case "unary":
      return [rvalue.operand];
    case "binary":
      return [rvalue.left, rvalue.right];
    case "aggregate":
      return rvalue.operands;
    default:
      return [];
  }
}

export function terminatorOperands(terminator: Terminator): readonly Operand[] {
  switch (terminator.kind) {
    case "switch":
      return [terminator.value];
    case "call":
      return [terminator.callee, ...terminator.args];
    case "assert": {
      const { check } = terminator;
      if (check.kind === "bounds") return [check.index, check.length];
      return check.kind === "arithmetic" ? [check.left, check.right] : [check.operand];
    }
    default:
      return [];
  }
}

/** The reachable blocks in reverse postorder, numbered anew. */
export function removeUnreachableBlocks(blocks: readonly BasicBlock[]): BasicBlock[] {
  const order = reversePostorder(blocks);
  const renumbered: BlockId[] = [];
  order.forEach((id, position) => {
    renumbered[id] = position;
  });
  return order.map((id) => {
    const { statements, terminator, isCleanup } = at(blocks, id);
    return { statements, terminator: retarget(terminator, (block) => at(renumbered, block)), isCleanup };
  });
}
