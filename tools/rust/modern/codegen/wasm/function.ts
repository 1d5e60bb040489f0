/**
 * Encodes one function. Loops become WebAssembly's loops (`lir/loops.ts`), registers its locals (`locals.ts`), and
 * slots a frame in memory (`frames.ts`). Code whose loops have several entries, and code that a thread may have to
 * resume in the middle, is instead put in one loop that starts with a jump table.
 */
import { at } from "../../diagnostics/diagnostic.ts";
import type { ValueKind } from "../../layout/shape.ts";
import { RESUMING } from "../../lir/host.ts";
import { type Block, jumpTo, type LirFunction } from "../../lir/lir.ts";
import { findLoops, flatten, type Node } from "../../lir/loops.ts";
import { I32 } from "../../lir/operations.ts";
import { type Code, functionType, KIND_CODES, OP, pushConstant, pushUnsigned } from "./bytes.ts";
import { type Control, maySuspend, writeTerminator } from "./control.ts";
import { enterFrame, layOutFrame, restoreLocals, saveLocals } from "./frames.ts";
import { assignLocals } from "./locals.ts";
import {
  addLocal,
  close,
  leaveFrame,
  open,
  readGlobal,
  type Writer,
  writeI32,
  writeIf,
  writeIndexed,
  writeInstructions,
  writeOperation,
} from "./writer.ts";

export function encodeFunction(original: LirFunction, isResumable: boolean): Code {
  const fn = isResumable ? withCallsApart(original) : original;
  const nodes = isResumable ? null : findLoops(fn);
  const order = nodes ? flatten(nodes) : fn.blocks;
  const locals = assignLocals(fn, order, ({ terminator }) => terminator.kind === "switch");
  const w: Writer = { bytes: [], holes: [], locals, frame: layOutFrame(fn, locals), labels: new Map(), depth: 0 };
  const selector = nodes ? null : addLocal(locals, "i32");
  const control: Control = { w, block: at(order, 0), next: null, loops: new Map(), selector, isResumable };
  declareLocals(w.bytes, locals.kinds.slice(fn.params.length));

  const giveUp = (): void => {
    for (const kind of fn.results) pushConstant(w.bytes, kind, 0n);
    w.bytes.push(OP.return);
  };
  if (isResumable) open(w, OP.block, "suspend");
  open(w, OP.block, "leave");
  if (isResumable) enterOrResume(w);
  else enterFrame(w);
  if (nodes) writeNodes(control, nodes, null, branchTargets(order));
  else writeDispatch(control, order, selector ?? 0);
  close(w);
  leaveFrame(w);
  giveUp();
  if (isResumable) {
    close(w);
    saveLocals(w);
    giveUp();
  }
  w.bytes.push(OP.end);
  const params = fn.params.map(({ kind }) => kind);
  return { type: functionType(params, fn.results), bytes: new Uint8Array(w.bytes), holes: w.holes };
}

function declareLocals(bytes: number[], kinds: readonly ValueKind[]): void {
  pushUnsigned(bytes, kinds.length);
  for (const kind of kinds) bytes.push(1, KIND_CODES[kind]);
}

/** A copy in which each call has a block of its own, so that resuming at the call repeats nothing else. */
function withCallsApart(fn: LirFunction): LirFunction {
  const blocks: Block[] = [];
  const append = (block: Block): Block => at(blocks, blocks.push({ ...block, index: blocks.length }) - 1);
  const starts = fn.blocks.map((block) => {
    const start = append(block);
    if (maySuspend(block.terminator) && block.instructions.length > 0) append({ ...block, instructions: [] });
    return start;
  });
  for (const block of blocks) {
    const { terminator, instructions, index } = block;
    const isSplit = maySuspend(terminator) && instructions.length > 0;
    const targets = terminator.targets.map((target) => at(starts, target.index));
    block.terminator = isSplit ? jumpTo(at(blocks, index + 1)) : { ...terminator, targets };
  }
  return { ...fn, blocks };
}

function enterOrResume(w: Writer): void {
  readGlobal(w, "state");
  writeI32(w, RESUMING);
  writeOperation(w, I32.eq);
  writeIf(w, () => {
    restoreLocals(w);
    w.bytes.push(OP.else);
    enterFrame(w);
  });
}

/** The blocks that need a label before them, because an edge gets there other than by falling through. */
function branchTargets(order: readonly Block[]): Set<Block> {
  const found = new Set<Block>();
  for (const [position, { index, terminator }] of order.entries()) {
    const { kind, targets } = terminator;
    const next = order[position + 1];
    const fallsThrough = kind === "branch" ? targets[0] !== targets[1] : kind === "jump";
    for (const [which, target] of targets.entries()) {
      const isFallthrough = target === next && (fallsThrough || (kind === "call" && which === 0));
      if (target.index > index && !isFallthrough) found.add(target);
    }
  }
  return found;
}

function writeBlock(control: Control, block: Block, next: Block | null): void {
  control.block = block;
  control.next = next;
  writeInstructions(control.w, block);
  writeTerminator(control);
}

/** `after` is the block whose code follows the last node. */
function writeNodes(control: Control, nodes: readonly Node[], after: Block | null, labelled: Set<Block>): void {
  const { w } = control;
  const later = nodes.slice(1).filter(({ block }) => labelled.has(block));
  for (const { block } of later.reverse()) open(w, OP.block, block);
  for (const [position, { block, body }] of nodes.entries()) {
    const next = nodes[position + 1]?.block ?? after;
    if (position > 0 && labelled.has(block)) close(w);
    if (body) {
      const label = { repeats: block };
      control.loops.set(block, label);
      open(w, OP.loop, label);
      writeNodes(control, [{ block, body: null }, ...body], next, labelled);
      close(w);
    } else {
      writeBlock(control, block, next);
    }
  }
}

function writeDispatch(control: Control, order: readonly Block[], selector: number): void {
  const { w } = control;
  open(w, OP.loop, "dispatch");
  for (const block of order.toReversed()) open(w, OP.block, block);
  writeIndexed(w, OP.localGet, selector);
  writeIndexed(w, OP.brTable, order.length - 1);
  for (const { index } of order) pushUnsigned(w.bytes, index);
  for (const block of order) {
    close(w);
    writeBlock(control, block, order[block.index + 1] ?? null);
  }
  close(w);
}
