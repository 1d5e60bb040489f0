/** Removes what the other passes leave behind: detours between blocks, and results that nothing reads. */
import { at } from "../../diagnostics/diagnostic.ts";
import { countOccurrences, increment, orderBlocks, setBlocks, zeros } from "../../lir/graph.ts";
import { addBlock, type Block, isOnly, jumpTo, type LirFunction, terminator } from "../../lir/lir.ts";
import { hasEffect } from "../../lir/operations.ts";

/** An empty endless loop is a circle of jumps, so they are followed only so far. */
const MAX_DETOUR = 32;

function destinationOf(block: Block): Block {
  let destination = block;
  for (let steps = 0; steps < MAX_DETOUR && isOnly(destination, "jump"); steps++) {
    destination = at(destination.terminator.targets, 0);
  }
  return destination;
}

function shortenEdges(block: Block, unreachable: Block): void {
  const { kind, targets, cases, operands } = block.terminator;
  for (let index = 0; index < targets.length; index++) {
    const destination = destinationOf(at(targets, index));
    targets[index] = isOnly(destination, "unreachable") ? unreachable : destination;
  }
  if (kind !== "branch" && kind !== "switch") return;
  const otherwise = targets.findLast((target) => !isOnly(target, "unreachable")) ?? at(targets, 0);
  const isNeedless = (target: Block): boolean => target === otherwise || isOnly(target, "unreachable");
  if (targets.every(isNeedless)) {
    block.terminator = jumpTo(otherwise);
  } else if (kind === "switch" && targets.findIndex(isNeedless) < cases.length) {
    const kept = cases.filter((_, index) => !isNeedless(at(targets, index)));
    block.terminator = terminator(
      kind,
      operands,
      [...targets.filter((target) => !isNeedless(target)), otherwise],
      null,
      kept,
    );
  }
}

/** Also puts the blocks in order. */
export function tidyBlocks(fn: LirFunction): void {
  const unreachable = addBlock(fn);
  orderBlocks(fn, (block) => shortenEdges(block, unreachable));
  const entries = zeros(fn.blocks.length);
  for (const block of fn.blocks) for (const target of block.terminator.targets) increment(entries, target.index);
  const kept: Block[] = [];
  for (const block of fn.blocks) {
    if (block.index > 0 && entries[block.index] === 0) continue;
    kept.push(block);
    while (block.terminator.kind === "jump") {
      const next = at(block.terminator.targets, 0);
      if (entries[next.index] !== 1) break;
      entries[next.index] = 0;
      for (const instruction of next.instructions) block.instructions.push(instruction);
      block.terminator = next.terminator;
    }
  }
  setBlocks(fn, kept);
}

export function removeDeadInstructions(fn: LirFunction): void {
  const { uses } = countOccurrences(fn);
  for (let position = fn.blocks.length - 1; position >= 0; position--) {
    const block = at(fn.blocks, position);
    const { instructions } = block;
    let firstKept = instructions.length;
    for (let index = instructions.length - 1; index >= 0; index--) {
      const instruction = at(instructions, index);
      const { operation, result, operands } = instruction;
      if (hasEffect(operation) || (result && uses[result.id] !== 0)) instructions[--firstKept] = instruction;
      else for (const operand of operands) if (operand.form === "register") increment(uses, operand.id, -1);
    }
    if (firstKept > 0) block.instructions = instructions.slice(firstKept);
  }
}
