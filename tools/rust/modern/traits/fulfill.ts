/** Works through a body's obligations as inference proceeds, and keeps those that wait for a variable. */
import { attempt, type Infer, resolveArgs, unify, variablesIn } from "../infer/infer.ts";
import { isBound, type Variable } from "../infer/variables.ts";
import { flagsOf } from "../types/children.ts";
import { predicateText } from "../types/print.ts";
import { HAS_INFER } from "../types/type.ts";
import { exactKey } from "./cache.ts";
import { callableSignature, callTraitOf, kindAllows } from "./callable.ts";
import { chooseCandidate } from "./candidates.ts";
import { confirm } from "./confirm.ts";
import { evaluateGoal, goalOf, isCoinductive, normalizeLate, solverFor } from "./evaluate.ts";
import type { Obligation, TraitError } from "./obligation.ts";
import { solveProjection } from "./project.ts";
import { checkDepth, type Goal, langNameOf, type Solver } from "./solver.ts";
import { isTriviallySized } from "./structural.ts";

interface Pending {
  obligation: Obligation;
  /** Nothing can come of the obligation until one of these is bound. Null if it has not been tried. */
  stalledOn: readonly Variable[] | null;
}

export interface Fulfillment {
  solver: Solver;
  pending: Pending[];
  /** The trait goals whose candidates were confirmed, so that a repeated goal costs nothing. */
  confirmed: Set<string>;
  /** How many variables were bound when the last pass ended, or -1 if an obligation has come since. */
  bindingCount: number;
}

type Outcome = "solved" | "ambiguous" | Exclude<TraitError["kind"], "ambiguous">;

export function createFulfillment(infer: Infer): Fulfillment {
  return { solver: solverFor(infer), pending: [], confirmed: new Set(), bindingCount: 0 };
}

export function register(fulfillment: Fulfillment, obligation: Obligation): void {
  const { kind } = obligation.predicate;
  if (kind !== "trait" && kind !== "projection") return;
  fulfillment.pending.push({ obligation, stalledOn: null });
  fulfillment.bindingCount = -1;
}

export function pendingObligations(fulfillment: Fulfillment): Obligation[] {
  return fulfillment.pending.map(({ obligation }) => obligation);
}

export function selectWherePossible(fulfillment: Fulfillment): TraitError[] {
  const { infer } = fulfillment.solver;
  const errors: TraitError[] = [];
  while (fulfillment.bindingCount !== infer.bindings.length) {
    fulfillment.bindingCount = infer.bindings.length;
    const queue = fulfillment.pending;
    const waiting: Pending[] = [];
    // The loop also reaches the nested obligations that it appends to the queue.
    for (const entry of queue) {
      const { obligation, stalledOn } = entry;
      if (stalledOn && !stalledOn.some((variable) => isBound(infer, variable))) {
        waiting.push(entry);
        continue;
      }
      const nested: Obligation[] = [];
      const outcome = processObligation(fulfillment, obligation, nested);
      if (outcome === "ambiguous") waiting.push({ obligation, stalledOn: variablesOf(infer, obligation) });
      else if (outcome !== "solved") errors.push({ kind: outcome, obligation });
      for (const inner of nested) queue.push({ obligation: inner, stalledOn: null });
    }
    fulfillment.pending = waiting;
  }
  return errors;
}

/** Also gives an error for each obligation that stays ambiguous, unless there is an error of another kind. */
export function selectAll(fulfillment: Fulfillment): TraitError[] {
  const errors = selectWherePossible(fulfillment);
  const remaining = pendingObligations(fulfillment);
  fulfillment.pending = [];
  return errors.length > 0 ? errors : remaining.map((obligation) => ({ kind: "ambiguous", obligation }));
}

function variablesOf(infer: Infer, { predicate }: Obligation): Variable[] {
  return "args" in predicate ? resolveArgs(infer, predicate.args).flatMap(variablesIn) : [];
}

function processObligation(fulfillment: Fulfillment, obligation: Obligation, nested: Obligation[]): Outcome {
  const { solver } = fulfillment;
  const { predicate } = obligation;
  checkDepth(solver.cx, obligation, () => predicateText(predicate));
  if (obligation.awaitsNormalizing) return normalizeLate(solver, obligation, nested);
  if (predicate.kind === "projection") return solveProjection(solver, obligation, nested);
  if (predicate.kind !== "trait") return "solved";
  const goal = goalOf(solver, predicate, obligation);
  if (obligation.awaitsClosureKind) {
    const allowed = kindAllows(solver, goal);
    if (allowed === "ambiguous") return allowed;
    return allowed ? "solved" : "closureKind";
  }
  if (!obligation.defines) return processGoal(fulfillment, goal, obligation, nested);
  const choice = chooseCandidate(solver, goal);
  if (typeof choice === "string") return choice;
  const value = solver.normalizer(solver, obligation, nested).type(obligation.defines.alias);
  return unify(solver.infer, obligation.defines.variable, value) ? "solved" : "mismatch";
}

function processGoal(fulfillment: Fulfillment, goal: Goal, obligation: Obligation, nested: Obligation[]): Outcome {
  const { solver, confirmed } = fulfillment;
  const { cx, infer } = solver;
  if (langNameOf(cx, goal.trait) === "sized" && isTriviallySized(cx, goal.self)) return "solved";
  const isSettled = !(flagsOf(goal.args) & HAS_INFER) && !infer.isCoherence;
  if (isSettled && evaluateGoal(solver, goal) === "holds") return "solved";
  const choice = chooseCandidate(solver, goal);
  if (choice === "ambiguous") return choice;
  if (choice === "unimplemented") {
    return callTraitOf(cx, goal.trait) && callableSignature(cx, goal.self) ? "closureKind" : choice;
  }
  const key = exactKey(goal.trait, goal.args);
  if (confirmed.has(key)) return isInductiveCycle(solver, obligation, key) ? "overflow" : "solved";
  const selection = attempt(infer, () => confirm(solver, goal, choice));
  if (!selection) return choice.kind === "builtin" && choice.rule === "callable" ? "signature" : "unimplemented";
  confirmed.add(key);
  nested.push(...selection.nested);
  return "solved";
}

function isInductiveCycle(solver: Solver, obligation: Obligation, key: string): boolean {
  let isInductive = false;
  for (let ancestor = obligation.parent; ancestor; ancestor = ancestor.parent) {
    const { predicate } = ancestor;
    if (predicate.kind !== "trait") continue;
    isInductive ||= !isCoinductive(solver, predicate);
    if (exactKey(predicate.trait, resolveArgs(solver.infer, predicate.args)) === key) return isInductive;
  }
  return false;
}
