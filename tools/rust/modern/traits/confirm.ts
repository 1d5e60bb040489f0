/** The ways in which a trait goal can hold, and what each infers and requires once it is chosen. */
import { at } from "../diagnostics/diagnostic.ts";
import type { ImplDef } from "../hir/hir.ts";
import { unifyArgs } from "../infer/infer.ts";
import { foldArgs } from "../types/fold.ts";
import type { GenericArgs, Predicate } from "../types/type.ts";
import { aliasBounds, objectTraits } from "./bounds.ts";
import { confirmCallable } from "./callable.ts";
import { matchImpl, requireImplClauses } from "./impls.ts";
import type { Obligation } from "./obligation.ts";
import { type Goal, langNameOf, requireOfEach, type Solver } from "./solver.ts";
import {
  autoTraitConditions,
  type Conditions,
  cloneConditions,
  copyConditions,
  sizedConditions,
} from "./structural.ts";
import { confirmUnsize } from "./unsize.ts";

/** It holds no type, so that it can be cached for all goals of one shape. */
export type Candidate =
  | { kind: "impl"; impl: ImplDef }
  /** `index` is into the environment's predicates. */
  | { kind: "param"; index: number }
  /** `index` is into `declaredBounds`. */
  | { kind: "aliasBound" | "object"; index: number }
  | { kind: "builtin"; rule: "trivial" | "structural" | "callable" | "unsize" };

export type Selection = { nested: Obligation[] } & (
  | { kind: "impl"; impl: ImplDef; args: GenericArgs }
  | Exclude<Candidate, { kind: "impl" }>
);

/** The arguments with which the goal's self type, an alias or a `dyn` type, is declared to implement its trait. */
export function declaredBounds(
  { cx }: Pick<Solver, "cx">,
  { self, trait }: Pick<Goal, "self" | "trait">,
): GenericArgs[] {
  if (self.kind === "dyn") return objectTraits(cx, self).flatMap((ref) => (ref.trait === trait ? [ref.args] : []));
  const isWanted = (bound: Predicate): boolean => bound.kind === "trait" && bound.trait === trait;
  return aliasBounds(cx, self, isWanted).flatMap((bound) => (bound.kind === "trait" ? [bound.args] : []));
}

export function structuralConditions(solver: Solver, goal: Goal): Conditions {
  switch (langNameOf(solver.cx, goal.trait)) {
    case "sized":
      return sizedConditions(solver.cx, goal.self);
    case "copy":
      return copyConditions(goal.self);
    case "clone":
      return cloneConditions(goal.self);
    default:
      return autoTraitConditions(solver, goal);
  }
}

/** Unifies arguments that were just instantiated with the goal's. The self type is often the very same, and then normal. */
export function matchBound(
  solver: Solver,
  bound: GenericArgs,
  target: Pick<Goal, "args" | "cause">,
  nested: Obligation[],
): boolean {
  const skipped = bound[0] === target.args[0] ? 1 : 0;
  const normalized = foldArgs(bound.slice(skipped), solver.normalizer(solver, target.cause, nested));
  return unifyArgs(solver.infer, normalized, target.args.slice(skipped));
}

function confirmBuiltin(solver: Solver, goal: Goal, rule: string, nested: Obligation[]): boolean {
  if (rule === "callable") return confirmCallable(solver, goal, nested) !== null;
  if (rule === "unsize") return confirmUnsize(solver, goal, nested);
  const parts = rule === "structural" ? structuralConditions(solver, goal) : null;
  if (parts === null || parts === "ambiguous") return true;
  const normalizer = solver.normalizer(solver, goal.cause, nested);
  const normalized = parts.map((part) => normalizer.type(part));
  nested.push(...requireOfEach(goal, goal.trait, [...new Set(normalized)]));
  return true;
}

/** Null if the candidate does not fit after all, and then the caller rolls back. */
export function confirm(solver: Solver, goal: Goal, candidate: Candidate): Selection | null {
  const nested: Obligation[] = [];
  switch (candidate.kind) {
    case "impl": {
      const args = matchImpl(solver, candidate.impl, goal, nested);
      if (!args) return null;
      requireImplClauses(solver, candidate.impl, args, goal.cause, nested);
      return { kind: "impl", impl: candidate.impl, args, nested };
    }
    case "param": {
      const clause = at(solver.infer.env.predicates, candidate.index);
      const fits = clause.kind === "trait" && unifyArgs(solver.infer, clause.args, goal.args);
      return fits ? { ...candidate, nested } : null;
    }
    case "aliasBound":
    case "object": {
      const bound = at(declaredBounds(solver, goal), candidate.index);
      return matchBound(solver, bound, goal, nested) ? { ...candidate, nested } : null;
    }
    case "builtin":
      return confirmBuiltin(solver, goal, candidate.rule, nested) ? { ...candidate, nested } : null;
  }
}
