/** The questions that type checking asks about one obligation or type. */
import type { Span } from "../../common/span.ts";
import { attempt, type Infer, probe } from "../infer/infer.ts";
import { flagsOf, predicateParts } from "../types/children.ts";
import { erasePredicateRegions, type Folder, foldPredicate } from "../types/fold.ts";
import { HAS_OPAQUE, HAS_PROJECTION, type Predicate, type Type } from "../types/type.ts";
import { chooseCandidate } from "./candidates.ts";
import { confirm, type Selection } from "./confirm.ts";
import { evaluateAll, goalOf, solverFor } from "./evaluate.ts";
import { normalizerFor } from "./normalize.ts";
import { type Obligation, obligation } from "./obligation.ts";
import type { Evaluation } from "./solver.ts";

/** Regions outside associated types are kept. It does not require that the associated types' traits be implemented. */
export function normalizer(infer: Infer, span: Span, obligations: Obligation[]): Folder {
  return normalizerFor(solverFor(infer), { span, depth: 0 }, obligations);
}

export function normalize(infer: Infer, type: Type, span: Span, obligations: Obligation[]): Type {
  return type.flags & (HAS_PROJECTION | HAS_OPAQUE) ? normalizer(infer, span, obligations).type(type) : type;
}

/** The solver takes only predicates that are normalised and have no free regions. */
export function normalizedObligation(infer: Infer, predicate: Predicate, span: Span, nested: Obligation[]): Obligation {
  const erased = erasePredicateRegions(predicate);
  const hasAlias = flagsOf(predicateParts(erased)) & (HAS_PROJECTION | HAS_OPAQUE);
  const [self] = predicateParts(erased);
  if (hasAlias && erased.bound.length > 0 && self?.kind === "infer") {
    return { ...obligation(erased, span), awaitsNormalizing: true };
  }
  return obligation(hasAlias ? foldPredicate(erased, normalizer(infer, span, nested)) : erased, span);
}

export function evaluate(infer: Infer, obligation: Obligation): Evaluation {
  return probe(infer, () => evaluateAll(solverFor(infer), [obligation]));
}

/** Chooses and confirms a candidate for a trait obligation. What is nested in it is left for the caller to prove. */
export function select(infer: Infer, obligation: Obligation): Selection | "ambiguous" | "unimplemented" {
  if (obligation.predicate.kind !== "trait") return "ambiguous";
  const solver = solverFor(infer);
  const goal = goalOf(solver, obligation.predicate, obligation);
  const choice = chooseCandidate(solver, goal);
  if (typeof choice === "string") return choice;
  return attempt(infer, () => confirm(solver, goal, choice)) ?? "unimplemented";
}
