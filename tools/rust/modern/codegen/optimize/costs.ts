/** Estimates which code runs often, and how much may be inlined there. */
import { at } from "../../diagnostics/diagnostic.ts";
import { findAttribute, hasAttribute } from "../../hir/attributes.ts";
import type { Block, LirFunction, Slot } from "../../lir/lir.ts";
import { findLoops, flatten } from "../../lir/loops.ts";
import type { Instance } from "../../lir/symbols.ts";
import { type Context, query } from "../../types/context.ts";

/** How often a block is likely to run: never, once in the program, once in a call, or many times. */
export type Heat = "cold" | "once" | "plain" | "loop";

/** The size of the largest callee that is inlined. A `tiny` one is no larger than its call. */
export const INLINE_LIMITS = { never: -1, tiny: 16, small: 60, large: 160 } as const;

/** By index: whether every way on from a block ends in a panic. */
function coldBlocks({ blocks }: LirFunction): boolean[] {
  const isCold = blocks.map(() => false);
  for (let index = blocks.length - 1; index >= 0; index--) {
    const { kind, targets } = at(blocks, index).terminator;
    isCold[index] = kind !== "return" && targets.every((target) => isCold[target.index]);
  }
  return isCold;
}

/** How often each block is expected to run, by the block's index. */
export function heatOf(fn: LirFunction, runsOnce: boolean): Heat[] {
  const heat = coldBlocks(fn).map((isCold): Heat => (isCold ? "cold" : runsOnce ? "once" : "plain"));
  for (const { index } of flatten(findLoops(fn)?.filter(({ body }) => body) ?? [])) heat[index] = "loop";
  return heat;
}

export function measure(fn: LirFunction): { size: number; frameSize: number } {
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

/** What the library does not mark `#[inline]`, and is the same in all programs, is better compiled once and kept. */
const preferenceOf = query((_, callee: Instance): "never" | "reluctant" | "neutral" | "eager" | "always" => {
  if (callee.kind !== "body") return callee.kind === "dropGlue" ? "reluctant" : "eager";
  const { def, args } = callee;
  const hint = findAttribute(def, "inline");
  const mode = hint?.list?.[0]?.name;
  if (mode === "never" || hasAttribute(def, "cold")) return "never";
  if (mode === "always") return "always";
  if (hint || def.kind === "closure") return "eager";
  return def.crate.isLibrary && args.every(({ kind }) => kind === "region") ? "reluctant" : "neutral";
});

export function inlineLimit(cx: Context, callee: Instance, site: Block, heat: Heat): number {
  const preference = preferenceOf(cx, callee);
  if (heat === "cold" || preference === "never") return INLINE_LIMITS.never;
  if (heat === "once") return INLINE_LIMITS.tiny;
  if (preference === "reluctant") return heat === "loop" ? INLINE_LIMITS.small : INLINE_LIMITS.tiny;
  if (heat === "loop" || preference === "always") return INLINE_LIMITS.large;
  // Inlining may take the slot out of memory.
  const passesSlot = site.terminator.operands.some((value) => value.form === "address" && value.base.sort === "slot");
  return passesSlot || preference === "eager" ? INLINE_LIMITS.small : INLINE_LIMITS.tiny;
}
