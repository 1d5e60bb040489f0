/** The state of one question to the trait solver. */
import { FatalError } from "../diagnostics/diagnostic.ts";
import { DEFAULT_RECURSION_LIMIT, findAttribute, recursionLimitOf } from "../hir/attributes.ts";
import type { TraitDef } from "../hir/hir.ts";
import type { Infer } from "../infer/infer.ts";
import { type Context, query } from "../types/context.ts";
import type { Folder } from "../types/fold.ts";
import { typeAt } from "../types/intern.ts";
import type { TraitRef, Type } from "../types/type.ts";
import { type Cause, derive, type Obligation, traitPredicate } from "./obligation.ts";

export type Evaluation = "holds" | "ambiguous" | "fails";

/** A trait obligation whose arguments are resolved as far as inference has come. */
export interface Goal extends TraitRef {
  self: Type;
  cause: Cause;
}

/** Selection, normalisation and evaluation call each other, so two of them are reached through this record. */
export interface Solver {
  cx: Context;
  infer: Infer;
  /** The goals under evaluation, outermost first, by which cycles are found. */
  stack: { goal: Goal; key: string }[];
  /** The outermost entry of `stack` on which the current answer rests. An answer that rests on one is not cached. */
  dependsOn: number;
  evaluateAll: (solver: Solver, obligations: readonly Obligation[]) => Evaluation;
  normalizer: (solver: Solver, cause: Cause, obligations: Obligation[]) => Folder;
}

/** An overflow is usually about a type that has grown without end, of which the start is enough. */
const LONGEST_REQUIREMENT = 100;

/** A lower limit than the default is ignored, since our library's proofs have other depths than the real one's. */
export function checkDepth(cx: Context, cause: Cause, describe: () => string): void {
  if (cause.depth <= DEFAULT_RECURSION_LIMIT || cause.depth <= recursionLimitOf(cx.root)) return;
  const text = describe();
  const requirement = text.length > LONGEST_REQUIREMENT ? `${text.slice(0, LONGEST_REQUIREMENT)}…` : text;
  throw new FatalError({
    code: "E0275",
    message: `overflow evaluating the requirement \`${requirement}\``,
    span: cause.span,
    help: "each step of the proof asks for a further one: look for an impl whose `where` clause leads back to itself",
  });
}

/** Marks the current answer as a guess that a later phase checks again, so that nothing caches it. */
export function assume(solver: Solver): void {
  solver.dependsOn = -1;
}

export function makeGoal({ trait, args }: TraitRef, cause: Cause): Goal {
  return { trait, args, self: typeAt(args, 0), cause };
}

/** The obligations that each of `types` implement `trait`, as a part of the proof of `goal`. */
export function requireOfEach(goal: Goal, trait: TraitDef, types: readonly Type[]): Obligation[] {
  return types.map((type) => derive(goal.cause, traitPredicate(trait, [type], goal.cause.span)));
}

/** The name in a trait's `#[lang]` mark, or the empty string. */
export const langNameOf = query((_cx, trait: TraitDef): string => findAttribute(trait, "lang")?.value ?? "");
