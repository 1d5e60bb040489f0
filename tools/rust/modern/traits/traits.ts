/**
 * The trait solver, which works as rustc's does. For a goal `T: Trait`, `candidates.ts` chooses a where-clause, a
 * declared bound, a built-in rule or an impl, and `confirm.ts` unifies it with the goal and lists what it requires in
 * turn. `fulfill.ts` repeats this over a body's obligations while inference proceeds, and `evaluate.ts` does it without
 * lasting effect. `normalize.ts` and `project.ts` replace associated types by their values. Later phases, whose types
 * have no variables, ask through `settled.ts` and `members.ts`.
 *
 * Regions are ignored throughout, and outlives predicates always hold. The borrow checker retraces each proof with them.
 */
export { evaluate, normalize, normalizedObligation, normalizer, select } from "./ask.ts";
export { aliasBounds, isAlias, objectTraits, traitOfOpaque } from "./bounds.ts";
export { EMPTY_ENV, REVEAL_ALL } from "./cache.ts";
export { callableSignature, callTraitOf, lendsToFuture } from "./callable.ts";
export type { Selection } from "./confirm.ts";
export {
  createFulfillment,
  type Fulfillment,
  pendingObligations,
  register,
  selectAll,
  selectWherePossible,
} from "./fulfill.ts";
export { isForFnPointers } from "./impls.ts";
export { type ImplSource, implSourceOf, type ResolvedMember, resolveMember } from "./members.ts";
export { type Obligation, obligation, type TraitError, traitObligation, traitPredicate } from "./obligation.ts";
export { orphanViolation, uncoveredParameter } from "./orphan.ts";
export { implsOverlap } from "./overlap.ts";
export { type LocateVariable, reportTraitError } from "./report.ts";
export { rebaseOntoImpl, returnedInImpl } from "./returned-opaque.ts";
export {
  dropImplOf,
  implementsTrait,
  isCopy,
  isFreeze,
  isSized,
  needsDrop,
  normalizeErasing,
  normalizeFully,
  paramEnvFrom,
  paramEnvOf,
  structTail,
} from "./settled.ts";
export { type Evaluation, langNameOf } from "./solver.ts";
