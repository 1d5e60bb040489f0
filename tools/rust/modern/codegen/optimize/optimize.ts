/**
 * Optimises each instance after its callees. Small ones are inlined (`inline.ts`), which lets `promote.ts` take locals
 * out of memory and `propagate.ts` fold what is then known. Registers and machine code are left to the engine.
 */
import { EVALUATOR } from "../../consteval/consteval.ts";
import { copyFunction } from "../../lir/graph.ts";
import { addBlock, type Block, type LirFunction } from "../../lir/lir.ts";
import type { Instance } from "../../lir/symbols.ts";
import type { Target } from "../../mono/builder.ts";
import { lowerInstance } from "../../mono/mono.ts";
import type { Context } from "../../types/context.ts";
import { checkInstantiationDepth } from "../instantiation-depth.ts";
import { heatOf, INLINE_LIMITS, inlineLimit, measure } from "./costs.ts";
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
const MAX_CALLER_SIZE = 3000;
const MAX_INLINED_FRAME = 256;

const finished = new WeakMap<Instance, Optimized>();
const active = new Set<Instance>();

export function optimizedOf(cx: Context, instance: Instance): Optimized {
  const known = finished.get(instance);
  if (known) return known;
  checkInstantiationDepth(cx, instance);
  active.add(instance);
  try {
    const result = optimize(cx, instance);
    finished.set(instance, result);
    return result;
  } finally {
    active.delete(instance);
  }
}

function optimize(cx: Context, instance: Instance): Optimized {
  const fn = lowerInstance(cx, RUN_TIME, instance);
  const runsOnce = instance.kind === "body" && instance.def === cx.entry;
  tidyBlocks(fn);
  const mentioned = fn.blocks.flatMap(({ terminator }) => {
    const callee = terminator.call?.callee;
    return callee?.sort === "instance" && callee.kind === "body" && !callee.def.crate.isLibrary ? [callee] : [];
  });
  // Branches on constants are folded first, so that the callees behind them need not be compiled.
  const hasTests = fn.blocks.some(({ terminator }) => terminator.kind === "branch" || terminator.kind === "switch");
  if (hasTests) cleanUp(fn);
  // A call that was not worth inlining into a callee may be so now that it stands in a loop.
  let hasChanged = false;
  for (let round = 0; round < MAX_ROUNDS && inlineCalls(cx, fn, runsOnce, round > 0); round++) {
    tidyBlocks(fn);
    hasChanged = true;
  }
  if (hasChanged || !hasTests) cleanUp(fn);
  if (instance.kind === "body" && !instance.def.crate.isLibrary) unrollRecursion(fn, instance);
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
  if (fn.blocks.length > 1) tidyBlocks(fn);
}

function callsOf({ blocks }: LirFunction, instance: Instance): Block[] {
  return blocks.filter(({ terminator }) => terminator.call?.callee === instance);
}

/** Inlines a small recursive function into itself once, since a call costs more here than in native code. */
function unrollRecursion(fn: LirFunction, instance: Instance): void {
  const sites = callsOf(fn, instance);
  if (sites.length === 0 || measure(fn).size * sites.length > INLINE_LIMITS.large) return;
  const original = copyFunction(fn);
  for (const site of sites) inlineCall(fn, site, original);
  tidyBlocks(fn);
  cleanUp(fn);
}

/** The first round also drops the edges that a callee never takes. Tells whether anything has changed. */
function inlineCalls(cx: Context, fn: LirFunction, runsOnce: boolean, isLaterRound: boolean): boolean {
  const sites = fn.blocks.filter(({ terminator }) => terminator.call?.callee?.sort === "instance");
  if (sites.length === 0 || active.size > MAX_DEPTH) return false;
  const heats = heatOf(fn, runsOnce);
  let size = fn.blocks.length;
  let hasChanged = false;
  for (const site of sites) {
    const { call, targets, operands } = site.terminator;
    const instance = call?.callee;
    const heat = heats[site.index] ?? "cold";
    if (instance?.sort !== "instance" || active.has(instance) || (isLaterRound && heat !== "loop")) continue;
    const limit = inlineLimit(cx, instance, site, heat);
    if (limit === INLINE_LIMITS.never) continue;
    const callee = optimizedOf(cx, instance);
    const isSmall = callee.size <= (size < MAX_CALLER_SIZE ? limit : INLINE_LIMITS.tiny);
    const fits = isSmall && callee.frameSize <= MAX_INLINED_FRAME && callee.fn.params.length === operands.length;
    if (fits && callsOf(callee.fn, instance).length === 0) {
      inlineCall(fn, site, callee.fn);
      size += callee.size;
      hasChanged = true;
    } else if (!isLaterRound && (!callee.canReturn || !callee.canUnwind)) {
      targets[callee.canReturn ? 1 : 0] = addBlock(fn);
      hasChanged = true;
    }
  }
  return hasChanged;
}
