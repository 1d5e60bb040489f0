/** The methods that a name could mean, before the receiver has chosen among them. */

import type { Span } from "../../../../common/span.ts";
import { present, reject } from "../../../diagnostics/errors.ts";
import type { FunctionDefinition, ImplDefinition, TraitDefinition } from "../../../resolve/definitions.ts";
import { withSupertraits } from "../../declarations/generics.ts";
import { selfTypeOf } from "../../declarations/impl-headers.ts";
import { type Assumption, assumptionsAbout } from "../../traits/environment.ts";
import { implsOfTrait, inherentImplsOf, methodNamed, nominalHeadOf } from "../../traits/impl-index.ts";
import { emptyMatch, matchType } from "../../traits/match.ts";
import { shallow, type Type } from "../../type.ts";
import { type Checker, quoted } from "../checker.ts";

/** The method of an impl is the trait's own if the impl leaves it to the default. */
export type Candidate = { method: FunctionDefinition } & (
  | { origin: "impl"; impl: ImplDefinition }
  /** A bound on a type parameter, or the trait of an object. */
  | ({ origin: "bound" | "object" } & Assumption)
);

export function implCandidates(impls: ImplDefinition[], name: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const impl of impls) {
    const method = methodNamed(impl, name);
    if (method) candidates.push({ origin: "impl", impl, method });
  }
  return candidates;
}

/**
 * Includes all for which one of `selfTypes` can be `Self`. Each has the trait's method until it is chosen, since
 * reading a library impl's own methods parses them.
 */
export function traitCandidates(
  checker: Checker,
  trait: TraitDefinition,
  name: string,
  selfTypes: Type[],
): Candidate[] {
  const impls = implsOfTrait(checker.environment.program, trait, selfTypes);
  const method = impls.length > 0 ? methodNamed(trait, name) : null;
  return method ? impls.map((impl) => ({ origin: "impl", impl, method })) : [];
}

function withOwnMethod(candidate: Candidate): Candidate {
  const own = candidate.origin === "impl" && methodNamed(candidate.impl, candidate.method.name);
  return own ? { ...candidate, method: own } : candidate;
}

function assumedCandidates(assumptions: Assumption[], origin: "bound" | "object", name: string): Candidate[] {
  const seen = new Set<TraitDefinition>();
  return assumptions.flatMap((assumption) => {
    const { trait } = assumption.reference;
    const method = seen.has(trait) ? null : methodNamed(trait, name);
    seen.add(trait);
    return method ? [{ origin, method, ...assumption }] : [];
  });
}

export function boundCandidates(checker: Checker, type: Type, name: string): Candidate[] {
  if (type.kind !== "parameter") return [];
  return assumedCandidates(assumptionsAbout(type.definition, checker.environment.generics), "bound", name);
}

/** The traits that a value of `type` brings along if it is an object. */
export function objectAssumptions(checker: Checker, type: Type): Assumption[] {
  const object = type.kind === "pointer" ? shallow(type.target) : null;
  if (object?.kind !== "traitObject") return [];
  const selfType = checker.environment.edition.declarations.hasImplicitStorage ? type : object;
  const references = withSupertraits({
    trait: object.trait,
    selfType,
    regions: object.regions,
    arguments: object.arguments,
  });
  return references.map((reference) => ({ reference, evidence: { kind: "object" } }));
}

/** The methods that a type has wherever it is used. */
export function inherentCandidates(checker: Checker, type: Type, name: string): Candidate[] {
  const head = nominalHeadOf(type);
  if (!head) return [];
  return [
    ...assumedCandidates(objectAssumptions(checker, type), "object", name),
    ...implCandidates(inherentImplsOf(checker.environment.program, head), name),
  ];
}

/** Whether `type` can be the candidate's `Self`. */
export function belongsTo(candidate: Candidate, type: Type): boolean {
  if (candidate.origin !== "impl") return matchType(candidate.reference.selfType, type, emptyMatch([]));
  return matchType(selfTypeOf(candidate.impl), type, emptyMatch(candidate.impl.typeParameters));
}

export function soleCandidate(checker: Checker, candidates: Candidate[], receiver: Type, span: Span): Candidate {
  const first = present(candidates[0], "a candidate");
  if (candidates.length === 1) return withOwnMethod(first);
  const places = candidates.map((candidate) => (candidate.origin === "impl" ? candidate.impl : candidate.method).span);
  const notes = places.filter((place) => !place.file.isLibrary).map((place) => ({ span: place, text: "a candidate" }));
  const isLiteral = shallow(receiver).kind === "variable";
  const message = `more than one method \`${first.method.name}\` in scope applies to ${quoted(checker, receiver)}`;
  return reject("trait", span, message, {
    notes,
    ...(isLiteral && { help: "give the number a suffix that tells its type" }),
  });
}
