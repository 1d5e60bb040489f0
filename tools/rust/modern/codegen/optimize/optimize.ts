/**
 * Optimises each instance after its callees. Small ones are inlined (`inline.ts`), which lets `promote.ts` take locals
 * out of memory and `propagate.ts` fold what is then known. Registers and machine code are left to the engine.
 */
import { EVALUATOR } from "../../consteval/consteval.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { findAttribute, hasAttribute } from "../../hir/attributes.ts";
import { addBlock, type Block, type LirFunction, type Slot } from "../../lir/lir.ts";
import type { Instance } from "../../lir/symbols.ts";
import type { Target } from "../../mono/builder.ts";
import { lowerInstance } from "../../mono/mono.ts";
import type { Context } from "../../types/context.ts";
import { checkInstantiationDepth } from "../instantiation-depth.ts";
import { inlineCall } from "./inline.ts";
import { promoteSlots } from "./promote.ts";
import { propagate } from "./propagate.ts";
import { removeDeadInstructions, tidyBlocks } from "./tidy.ts";

export interface Optimized {
  fn: LirFunction;
  /** Instructions and terminators on the paths that do not panic. */
  size: number;
  frameSize: number;
  canReturn: boolean;
  canUnwind: boolean;
  /** The user's functions that its source calls, even in dead code, whose constants must all be evaluated. */
  mentioned: Instance[];
}

const RUN_TIME: Target = { evaluator: EVALUATOR, phase: "runTime" };

const MAX_ROUNDS = 6;
/** A callee that lies deeper than this is called and not inlined, to spare the compiler's own stack. */
const MAX_DEPTH = 100;
const MAX_CALLER_SIZE = 6000;
const MAX_INLINED_FRAME = 256;
/** The largest callee that is inlined: anywhere, where that is likely to pay, and in a loop. */
const INLINE_LIMITS = { always: 16, hinted: 60, inLoop: 160 };

const finished = new WeakMap<Instance, Optimized>();
const active = new Set<Instance>();

export function optimizedOf(cx: Context, instance: Instance): Optimized {
  const known = finished.get(instance);
  if (known) return known;
  checkInstantiationDepth(cx, instance);
  active.add(instance);
  try {
    const result = optimize(cx, lowerInstance(cx, RUN_TIME, instance));
    finished.set(instance, result);
    return result;
  } finally {
    active.delete(instance);
  }
}

function optimize(cx: Context, fn: LirFunction): Optimized {
  tidyBlocks(fn);
  const mentioned = fn.blocks.flatMap(({ terminator }) => {
    const callee = terminator.call?.callee;
    return callee?.sort === "instance" && callee.kind === "body" && !callee.def.crate.isLibrary ? [callee] : [];
  });
  cleanUp(fn);
  if (inlineCalls(cx, fn)) {
    tidyBlocks(fn);
    cleanUp(fn);
  }
  const endsIn = (kind: string): boolean => fn.blocks.some(({ terminator }) => terminator.kind === kind);
  return { fn, ...measure(fn), canReturn: endsIn("return"), canUnwind: endsIn("resume"), mentioned };
}

function cleanUp(fn: LirFunction): void {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const hasChangedEdges = propagate(fn);
    if (hasChangedEdges) tidyBlocks(fn);
    removeDeadInstructions(fn);
    if (!promoteSlots(fn) && !hasChangedEdges) break;
  }
  tidyBlocks(fn);
}

function measure(fn: LirFunction): { size: number; frameSize: number } {
  const isCold = coldBlocks(fn);
  const slots = new Set<Slot>();
  let size = 0;
  for (const { index, instructions, terminator } of fn.blocks) {
    size += (instructions.length + (terminator.call ? 3 : 1)) * (isCold[index] ? 0.25 : 1);
    for (const { operands } of [...instructions, terminator]) {
      for (const value of operands) if (value.form === "address" && value.base.sort === "slot") slots.add(value.base);
    }
  }
  return { size, frameSize: [...slots].reduce((sum, slot) => sum + slot.size, 0) };
}

/** By index: whether every way on from a block ends in a panic. */
function coldBlocks({ blocks }: LirFunction): boolean[] {
  const isCold = blocks.map(() => false);
  for (let index = blocks.length - 1; index >= 0; index--) {
    const { kind, targets } = at(blocks, index).terminator;
    isCold[index] = kind !== "return" && targets.every((target) => isCold[target.index]);
  }
  return isCold;
}

/** By index: whether a block lies between a loop's header and one of its back edges. */
function loopBlocks({ blocks }: LirFunction): boolean[] {
  let earliest = blocks.length;
  const isInLoop = blocks.map(() => false);
  for (let index = blocks.length - 1; index >= 0; index--) {
    for (const target of at(blocks, index).terminator.targets) {
      if (target.index <= index) earliest = Math.min(earliest, target.index);
    }
    isInLoop[index] = earliest <= index;
  }
  return isInLoop;
}

function inlineLimit(callee: Instance, site: Block, isInLoop: boolean): number {
  const def = callee.kind === "body" ? callee.def : null;
  const hint = def && findAttribute(def, "inline");
  const mode = hint?.list?.[0]?.name;
  if (mode === "never" || (def && hasAttribute(def, "cold"))) return -1;
  if (isInLoop || mode === "always") return INLINE_LIMITS.inLoop;
  const passesSlot = site.terminator.operands.some((value) => value.form === "address" && value.base.sort === "slot");
  return hint || passesSlot || def?.kind === "closure" ? INLINE_LIMITS.hinted : INLINE_LIMITS.always;
}

/** Also drops the edges that a callee never takes. Tells whether anything has changed. */
function inlineCalls(cx: Context, fn: LirFunction): boolean {
  const isCold = coldBlocks(fn);
  const isInLoop = loopBlocks(fn);
  let growth = 0;
  let hasChanged = false;
  for (const site of fn.blocks.filter(({ index, terminator }) => terminator.call && !isCold[index])) {
    const { call, targets, operands } = site.terminator;
    const instance = call?.callee;
    if (instance?.sort !== "instance" || active.has(instance) || active.size > MAX_DEPTH) continue;
    const limit = inlineLimit(instance, site, isInLoop[site.index] ?? false);
    if (limit < 0) continue;
    const callee = optimizedOf(cx, instance);
    const isSmall = callee.size <= (growth < MAX_CALLER_SIZE ? limit : INLINE_LIMITS.always);
    if (isSmall && callee.frameSize <= MAX_INLINED_FRAME && callee.fn.params.length === operands.length) {
      inlineCall(fn, site, callee.fn);
      growth += callee.size;
      hasChanged = true;
    } else if (!callee.canReturn || !callee.canUnwind) {
      targets[callee.canReturn ? 1 : 0] = addBlock(fn);
      hasChanged = true;
    }
  }
  return hasChanged;
}
