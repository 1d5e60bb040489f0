/** Tells whether obligations hold, to any depth, and infers nothing that lasts. */
import { haveSameConstructor } from "../infer/constructors.ts";
import { type Infer, probe, resolveArgs, resolver } from "../infer/infer.ts";
import { childrenOf, predicateParts } from "../types/children.ts";
import { foldPredicate } from "../types/fold.ts";
import { predicateText } from "../types/print.ts";
import { type GenericArgs, HAS_INFER, type TraitRef } from "../types/type.ts";
import { canonicalKey, createCache, goalFlags, tableFor } from "./cache.ts";
import { kindAllows } from "./callable.ts";
import { chooseCandidate } from "./candidates.ts";
import { confirm } from "./confirm.ts";
import { normalizerFor } from "./normalize.ts";
import { type Obligation, traitPredicate } from "./obligation.ts";
import { solveProjection } from "./project.ts";
import { checkDepth, type Evaluation, type Goal, langNameOf, makeGoal, type Solver } from "./solver.ts";
import { isTriviallySized } from "./structural.ts";

export function solverFor(infer: Infer): Solver {
  return { cx: infer.cx, infer, stack: [], dependsOn: Infinity, evaluateAll, normalizer: normalizerFor };
}

export function goalOf({ infer }: Solver, { trait, args }: TraitRef, obligation: Obligation): Goal {
  return makeGoal({ trait, args: resolveArgs(infer, args) }, obligation);
}

/** Projections among the obligations infer types for the others, so the caller runs this in a probe. */
export function evaluateAll(solver: Solver, obligations: readonly Obligation[]): Evaluation {
  let result: Evaluation = "holds";
  for (const obligation of obligations) {
    const one = evaluateOne(solver, obligation);
    if (one === "fails") return one;
    if (one === "ambiguous") result = one;
  }
  return result;
}

/** Replaces an obligation that awaits normalising by its normal form, if the time has come. */
export function normalizeLate(solver: Solver, obligation: Obligation, nested: Obligation[]): "solved" | "ambiguous" {
  const resolved = foldPredicate(obligation.predicate, resolver(solver.infer));
  const [self] = predicateParts(resolved);
  if (self?.kind === "infer" && self.sort === "general") return "ambiguous";
  const predicate = foldPredicate(resolved, solver.normalizer(solver, obligation, nested));
  nested.push({ ...obligation, predicate, awaitsNormalizing: false });
  return "solved";
}

function evaluateOne(solver: Solver, obligation: Obligation): Evaluation {
  const { predicate } = obligation;
  if (obligation.awaitsNormalizing) {
    const nested: Obligation[] = [];
    return normalizeLate(solver, obligation, nested) === "solved" ? evaluateAll(solver, nested) : "ambiguous";
  }
  if (predicate.kind === "projection") {
    const nested: Obligation[] = [];
    const outcome = solveProjection(solver, obligation, nested);
    if (outcome === "solved") return evaluateAll(solver, nested);
    return outcome === "ambiguous" ? outcome : "fails";
  }
  if (predicate.kind !== "trait") return "holds";
  const goal = goalOf(solver, predicate, obligation);
  if (!obligation.awaitsClosureKind) return evaluateGoal(solver, goal);
  const allowed = kindAllows(solver, goal);
  if (allowed === "ambiguous") return allowed;
  return allowed ? "holds" : "fails";
}

/** A proof of such a trait may rest on itself: a list is `Send` if its tail is. */
export function isCoinductive({ cx }: Solver, { trait }: TraitRef): boolean {
  return trait.item().isAuto || langNameOf(cx, trait) === "sized";
}

const evaluations = createCache<Evaluation>();

export function evaluateGoal(solver: Solver, goal: Goal): Evaluation {
  const { cx, infer, stack } = solver;
  if (langNameOf(cx, goal.trait) === "sized" && isTriviallySized(cx, goal.self)) return "holds";
  if (goal.self.kind === "infer" && goal.self.sort === "general") return "ambiguous";
  const flags = goalFlags(goal.trait, goal.args);
  const table = infer.isCoherence ? null : tableFor(evaluations, infer, flags);
  const key = canonicalKey(goal.trait, goal.args);
  const known = table?.get(key);
  if (known) return known;
  checkDepth(solver.cx, goal.cause, () => predicateText(traitPredicate(goal.trait, goal.args, goal.cause.span)));
  const repeated = repeatedGoal(solver, goal, key, flags);
  if (repeated) return repeated;

  const outer = solver.dependsOn;
  solver.dependsOn = Infinity;
  stack.push({ goal, key });
  const result = evaluateCandidate(solver, goal);
  stack.pop();
  if (solver.dependsOn >= stack.length) {
    table?.set(key, result);
    solver.dependsOn = Infinity;
  }
  solver.dependsOn = Math.min(outer, solver.dependsOn);
  return result;
}

function evaluateCandidate(solver: Solver, goal: Goal): Evaluation {
  const choice = chooseCandidate(solver, goal);
  if (choice === "ambiguous") return choice;
  if (choice === "unimplemented") return "fails";
  return probe(solver.infer, () => {
    const selection = confirm(solver, goal, choice);
    return selection ? evaluateAll(solver, selection.nested) : "fails";
  });
}

/** The answer for a goal that is already under evaluation, or that only wraps more types around an earlier one's variable. */
function repeatedGoal(solver: Solver, goal: Goal, key: string, flags: number): Evaluation | null {
  const { stack } = solver;
  const same = stack.findIndex((entry) => entry.key === key);
  const isGrowing = (earlier: Goal): boolean => earlier.trait === goal.trait && isInstance(goal.args, earlier.args);
  const position = same < 0 && flags & HAS_INFER ? stack.findIndex((entry) => isGrowing(entry.goal)) : same;
  if (position < 0) return null;
  solver.dependsOn = Math.min(solver.dependsOn, position);
  const holds = same >= 0 && stack.slice(same).every((entry) => isCoinductive(solver, entry.goal));
  return holds ? "holds" : "ambiguous";
}

function isInstance(args: GenericArgs, patterns: GenericArgs): boolean {
  return patterns.every((pattern, index) => {
    const arg = args[index];
    if (!arg || arg === pattern || arg.kind === "region" || pattern.kind === "region") return true;
    if (pattern.kind === "infer") return true;
    return haveSameConstructor(arg, pattern) && isInstance(childrenOf(arg), childrenOf(pattern));
  });
}
