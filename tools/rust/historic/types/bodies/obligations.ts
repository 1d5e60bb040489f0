/** The bounds that a body's uses of generic items must meet. */

import type { Span } from "../../../common/span.ts";
import { recovering, report } from "../../diagnostics/error-log.ts";
import { defaultOf, settleDiverging, settleLiterals } from "../inference/defaults.ts";
import { freshVariable } from "../inference/inference.ts";
import { unify } from "../inference/unify.ts";
import { substituteReference, substitutionOf } from "../substitute.ts";
import { satisfiesBuiltin } from "../traits/builtin-bounds.ts";
import type { Selection } from "../traits/select.ts";
import { rejectUnselected, selectEvidence, type Unifier, type Unselected } from "../traits/select.ts";
import { someType } from "../traverse.ts";
import type { BuiltinBound, Evidence, Generics, Instantiation, TraitReference, Type } from "../type.ts";
import { builtinBoundText } from "../type-text.ts";
import { type Checker, type Obligation, quoted } from "./checker.ts";
import { abandonIfUnrecovered } from "./recovery.ts";

export function requireTrait(
  checker: Checker,
  reference: TraitReference,
  span: Span,
  fulfil: (evidence: Evidence) => void,
): void {
  checker.obligations.push({ reference, environment: checker.environment, span, isDeferred: false, fulfil });
}

/** `purpose` completes the sentence "`T` is not `Send`, …". */
export function requireBuiltin(checker: Checker, type: Type, bound: BuiltinBound, span: Span, purpose: string): void {
  const { environment } = checker;
  if (checker.isLibrary) return;
  // Only a type parameter can lack a size here, so most bodies need not ask.
  if (bound === "sized" && environment.generics.parameters.every(({ node }) => node?.maybeUnsized === false)) return;
  checker.afterInference.push(() => {
    if (satisfiesBuiltin(type, bound, environment) !== "no") return;
    const kind = environment.edition.declarations.kinds === "contents" ? "" : "of kind ";
    const name = builtinBoundText(bound, environment.edition);
    report("kind", span, `${quoted(checker, type)} is not ${kind}\`${name}\`, ${purpose}`);
  });
}

function requireBuiltinBounds(checker: Checker, generics: Generics, types: Type[], span: Span): void {
  if (checker.isLibrary) return;
  for (const { parameter, bound } of generics.builtinBounds) {
    const type = types[generics.parameters.indexOf(parameter)];
    if (type) requireBuiltin(checker, type, bound, span, `as the type parameter \`${parameter.name}\` requires`);
  }
}

/** `known` is the evidence for the first bounds. That for the others is filled in as it is found. */
export function instantiate(
  checker: Checker,
  generics: Generics,
  types: Type[],
  span: Span,
  known: Evidence[] = [],
): Instantiation {
  const substitution = substitutionOf(generics, types);
  const evidence = [...known];
  for (const [index, bound] of generics.bounds.entries()) {
    if (index < known.length) continue;
    requireTrait(checker, substituteReference(bound, substitution), span, (found) => {
      evidence[index] = found;
    });
  }
  requireBuiltinBounds(checker, generics, types, span);
  return { types, evidence };
}

/** Gives the first obligation that cannot be decided yet, with what it waits for. */
export function solve(
  checker: Checker,
  obligations: Obligation[] = checker.obligations,
): { obligation: Obligation; selection: Unselected } | null {
  const unifier: Unifier = { fresh: freshVariable, unify: (left, right) => unify(checker.inference, left, right) };
  for (;;) {
    let waiting: ReturnType<typeof solve> = null;
    let hasProgressed = false;
    for (const obligation of obligations) {
      if (!obligation.fulfil) continue;
      const { reference } = obligation;
      const selection: Selection =
        obligation.isDeferred && hasUnknownPart(checker, reference.selfType)
          ? { kind: "ambiguous", reference }
          : selectEvidence(reference, obligation.environment, unifier);
      if (selection.kind === "yes") {
        obligation.fulfil(selection.evidence);
        obligation.fulfil = null;
        hasProgressed = true;
      } else if (selection.kind === "no") {
        obligation.fulfil = null;
        recovering(() => rejectUnselected(selection, obligation.environment, obligation.span));
      } else {
        waiting ??= { obligation, selection };
      }
    }
    if (!waiting || !hasProgressed) return waiting;
  }
}

function hasUnknownPart({ inference }: Checker, type: Type): boolean {
  return someType(type, (part) => part.kind === "variable" && defaultOf(inference, part) === null);
}

/** For when a type has to be known in the middle of a body. */
export function solveUndeferred(checker: Checker): void {
  solve(
    checker,
    checker.obligations.filter(({ isDeferred }) => !isDeferred),
  );
}

/** Looking for an impl fixed the literals in the type that needs it, so `range(0, 9)` counts in `int` at once. */
export function solveSettlingLiterals(checker: Checker, obligations: Obligation[]): void {
  const waiting = solve(checker, obligations);
  for (const { reference } of obligations) settleLiterals(checker.inference, reference.selfType);
  if (waiting) solve(checker, obligations);
}

/** At the end of a body, when nothing more can be learnt. */
export function solveAll(checker: Checker): void {
  const { inference, obligations } = checker;
  // Each is solved before the next is settled, since its impl may tell the types of later literals.
  const settleEach = (settle: typeof settleLiterals): boolean => {
    let hasSettled = false;
    for (const obligation of obligations) {
      if (!obligation.fulfil || !settle(inference, obligation.reference.selfType)) continue;
      solve(checker, [obligation]);
      hasSettled = true;
    }
    return hasSettled;
  };
  for (let waiting = solve(checker); waiting; waiting = solve(checker)) {
    if (settleEach(settleLiterals) || settleEach(settleDiverging)) continue;
    abandonIfUnrecovered(checker);
    const { obligation, selection } = waiting;
    rejectUnselected(selection, obligation.environment, obligation.span, {
      help: "add a type annotation",
    });
  }
}
