/** Method lookup where an impl has to be in scope, and `self` is always passed by reference. */
import type { Span } from "../../../../common/span.ts";
import type { ImplDefinition } from "../../../resolve/definitions.ts";
import { genericsOf } from "../../declarations/generics.ts";
import { selfTypeOf } from "../../declarations/impl-headers.ts";
import { freshVariables, probe } from "../../inference/inference.ts";
import { substitute, substitutionOf } from "../../substitute.ts";
import { scopedImplsWithMethod } from "../../traits/impl-index.ts";
import { INT, shallow } from "../../type.ts";
import { sameType } from "../../type-key.ts";
import type { Expression } from "../../typed.ts";
import { autoderefSteps, firstStep } from "../autoderef.ts";
import type { Checker } from "../checker.ts";
import { tryCoerce } from "../coercions.ts";
import { knownType } from "../demands.ts";
import { boundCandidates, type Candidate, implCandidates, inherentCandidates, soleCandidate } from "./candidates.ts";
import type { Selected } from "./confirm.ts";

export function findScopedMethod(checker: Checker, value: Expression, name: string, span: Span): Selected | null {
  const steps = checker.rules.dereferencesReceivers
    ? autoderefSteps(checker, value, false)
    : [firstStep(checker, value, false)];
  for (const step of steps) {
    const type = knownType(checker, step.type, span);
    const receiver = step.build();
    const own = [...boundCandidates(checker, type, name), ...inherentCandidates(checker, type, name)];
    const seesImpls = type.kind !== "parameter" || checker.rules.parametersSeeImpls;
    const found = own.length > 0 || !seesImpls ? own : nearestImpls(checker, receiver, name);
    if (found.length > 0) return { candidate: soleCandidate(checker, found, type, span), receiver };
  }
  return null;
}

function implTakes(checker: Checker, impl: ImplDefinition, receiver: Expression): boolean {
  const selfType = substitute(selfTypeOf(impl), substitutionOf(genericsOf(impl), freshVariables(impl.typeParameters)));
  return probe(checker.inference, () => tryCoerce(checker, receiver, selfType) !== null);
}

function nearestImpls(checker: Checker, receiver: Expression, name: string): Candidate[] {
  for (const level of scopedImplsWithMethod(checker.environment, name)) {
    const fitting = level.filter((impl) => implTakes(checker, impl, receiver));
    if (fitting.length === 0) continue;
    if (shallow(receiver.type).kind !== "variable") return implCandidates(fitting, name);
    // Trying an impl on a literal settled its type, so the others never fitted. `int` came first.
    const forInt = fitting.filter((impl) => sameType(selfTypeOf(impl), INT));
    return implCandidates(forInt.length > 0 ? forInt : fitting.slice(0, 1), name);
  }
  return [];
}
