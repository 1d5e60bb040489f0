/**
 * Chooses how a trait goal is to be proved. Where-clauses come first, then the bounds of the self type, then impls.
 * A lone candidate is chosen without a look at what it requires, so that it guides inference and explains a failure.
 */
import { probe, unifyArgs } from "../infer/infer.ts";
import { flagsOf } from "../types/children.ts";
import { ERASE_ALL_REGIONS, foldArgs } from "../types/fold.ts";
import { typeAt } from "../types/intern.ts";
import { HAS_ERROR, HAS_INFER, HAS_PARAM } from "../types/type.ts";
import { isAlias } from "./bounds.ts";
import { canonicalKey, createCache, exactKey, goalFlags, tableFor } from "./cache.ts";
import { callableSignature, callTraitOf, kindAllows } from "./callable.ts";
import { type Candidate, confirm, declaredBounds, structuralConditions } from "./confirm.ts";
import { matchImpl, relevantImpls } from "./impls.ts";
import { isKnowable } from "./orphan.ts";
import { type Goal, langNameOf, type Solver } from "./solver.ts";
import { mayUnsize } from "./unsize.ts";

export type Choice = Candidate | "ambiguous" | "unimplemented";

const TRIVIAL: Candidate = { kind: "builtin", rule: "trivial" };
const STRUCTURAL: Candidate = { kind: "builtin", rule: "structural" };
const CALLABLE: Candidate = { kind: "builtin", rule: "callable" };
const UNSIZE: Candidate = { kind: "builtin", rule: "unsize" };

const choices = createCache<Choice>();

export function chooseCandidate(solver: Solver, goal: Goal): Choice {
  const flags = goalFlags(goal.trait, goal.args);
  if (flags & HAS_ERROR) return TRIVIAL;
  if (goal.self.kind === "infer" && goal.self.sort === "general") return "ambiguous";
  if (solver.infer.isCoherence) return isKnowable(goal) ? assemble(solver, goal) : "ambiguous";
  const table = tableFor(choices, solver.infer, flags);
  const key = canonicalKey(goal.trait, goal.args);
  const known = table.get(key);
  if (known) return known;
  const outer = solver.dependsOn;
  solver.dependsOn = Infinity;
  const choice = assemble(solver, goal);
  if (solver.dependsOn === Infinity) table.set(key, choice);
  solver.dependsOn = Math.min(outer, solver.dependsOn);
  return choice;
}

function assemble(solver: Solver, goal: Goal): Choice {
  const builtin = builtinChoice(solver, goal);
  const clauses = whereClauseCandidates(solver, goal);
  const isGeneric = ({ index }: { index: number }): boolean => {
    const clause = solver.infer.env.predicates[index];
    return clause?.kind === "trait" && (flagsOf(clause.args) & HAS_PARAM) !== 0;
  };
  if (builtin === "ambiguous") return builtin;
  if (clauses.some(isGeneric)) {
    if (!goal.trait.crate.isLibrary) detectOverflow(solver, goal);
    return clauses.length === 1 && clauses[0] ? clauses[0] : "ambiguous";
  }
  const declared = declaredCandidates(solver, goal);
  if (declared[0]) return declared.length === 1 || !(flagsOf(goal.args) & HAS_INFER) ? declared[0] : "ambiguous";
  const choice = builtin ?? implChoice(solver, goal);
  const [global] = clauses;
  if (!global || choice === "ambiguous") return choice;
  return choice !== "unimplemented" && mayApply(solver, goal, choice) ? choice : global;
}

/** An impl whose proof never ends is an error even where a where-clause makes it needless. The library has none. */
function detectOverflow(solver: Solver, goal: Goal): void {
  for (const impl of relevantImpls(solver.cx, goal)) mayApply(solver, goal, { kind: "impl", impl });
}

function builtinChoice(solver: Solver, goal: Goal): Choice | null {
  const { cx } = solver;
  const { self } = goal;
  switch (langNameOf(cx, goal.trait)) {
    case "":
      return null;
    case "sized":
    case "copy":
    case "clone":
      return structuralChoice(solver, goal);
    case "tuple_trait":
      return self.kind === "tuple" ? TRIVIAL : null;
    case "fn_ptr_trait":
      return self.kind === "fnPointer" ? TRIVIAL : null;
    case "future_trait":
      return self.kind === "coroutine" ? TRIVIAL : null;
    case "unsize": {
      const verdict = mayUnsize(cx, self, typeAt(goal.args, 1));
      if (verdict === "ambiguous") return verdict;
      return verdict ? UNSIZE : null;
    }
    default:
      return callTraitOf(cx, goal.trait) && callableSignature(cx, self) && kindAllows(solver, goal) ? CALLABLE : null;
  }
}

function structuralChoice(solver: Solver, goal: Goal): Choice | null {
  const conditions = structuralConditions(solver, goal);
  return conditions === null || conditions === "ambiguous" ? conditions : STRUCTURAL;
}

/** Of clauses that differ only in their regions one is kept: the most general, which has a binder. */
function whereClauseCandidates({ infer }: Solver, goal: Goal): (Candidate & { kind: "param" })[] {
  const found = new Map<string, Candidate & { kind: "param" }>();
  infer.env.predicates.forEach((clause, index) => {
    if (clause.kind !== "trait" || clause.trait !== goal.trait) return;
    if (!probe(infer, () => unifyArgs(infer, clause.args, goal.args))) return;
    const key = exactKey(clause.trait, foldArgs(clause.args, ERASE_ALL_REGIONS));
    if (!found.has(key) || clause.bound.length > 0) found.set(key, { kind: "param", index });
  });
  return [...found.values()];
}

function declaredCandidates(solver: Solver, goal: Goal): Candidate[] {
  if (goal.self.kind !== "dyn" && !isAlias(goal.self)) return [];
  const kind = goal.self.kind === "dyn" ? "object" : "aliasBound";
  const found = new Map<string, Candidate>();
  declaredBounds(solver, goal).forEach((args, index) => {
    const candidate: Candidate = { kind, index };
    const key = exactKey(goal.trait, foldArgs(args, ERASE_ALL_REGIONS));
    if (found.has(key) || !probe(solver.infer, () => confirm(solver, goal, candidate) !== null)) return;
    found.set(key, candidate);
  });
  return [...found.values()];
}

function mayApply(solver: Solver, goal: Goal, candidate: Candidate): boolean {
  return probe(solver.infer, () => {
    const selection = confirm(solver, goal, candidate);
    return selection !== null && solver.evaluateAll(solver, selection.nested) !== "fails";
  });
}

function implChoice(solver: Solver, goal: Goal): Choice {
  let first: (Candidate & { kind: "impl" }) | null = null;
  let applicable: (Candidate & { kind: "impl" })[] | null = null;
  for (const impl of relevantImpls(solver.cx, goal)) {
    if (!probe(solver.infer, () => matchImpl(solver, impl, goal, []) !== null)) continue;
    const candidate = { kind: "impl", impl } as const;
    if (!first) {
      first = candidate;
      continue;
    }
    applicable ??= mayApply(solver, goal, first) ? [first] : [];
    if (mayApply(solver, goal, candidate)) applicable.push(candidate);
    if (applicable.length > 1) return "ambiguous";
  }
  const chosen = applicable ? applicable[0] : first;
  if (chosen) return chosen.impl.item().isNegative ? "unimplemented" : chosen;
  if (first || !goal.trait.item().isAuto || hasImplForSameType(solver, goal)) return "unimplemented";
  return structuralChoice(solver, goal) ?? "unimplemented";
}

/** An explicit impl of an auto trait for one instance of a type turns off the automatic impl for all. */
function hasImplForSameType({ cx }: Solver, { trait, self }: Goal): boolean {
  return self.kind === "adt" && cx.traitImpls(trait, self.def).length > 0;
}
