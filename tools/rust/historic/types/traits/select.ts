/**
 * Finds out why a type implements a trait. As in the original compilers, the type alone picks the impl: the
 * trait's arguments follow from it, and the impl's own bounds must then hold.
 */

import type { Span } from "../../../common/span.ts";
import { type ErrorDetails, present, reject, unsupported } from "../../diagnostics/errors.ts";
import type { ImplDefinition, Program, TraitDefinition } from "../../resolve/definitions.ts";
import { implsInScope } from "../../resolve/scopes.ts";
import { genericsOf } from "../declarations/generics.ts";
import { selfTypeOf, traitReferenceOf } from "../declarations/impl-headers.ts";
import { lacks } from "../declarations/library-attributes.ts";
import { signatureOf } from "../declarations/signatures.ts";
import { createInference, freshVariable } from "../inference/inference.ts";
import { unify } from "../inference/unify.ts";
import { substitute, substituteReference, substitutionOf } from "../substitute.ts";
import { mapParts, someType, type TypeMapper, typesInSignature } from "../traverse.ts";
import { type Evidence, shallow, type TraitReference, type Type, UNIT } from "../type.ts";
import { traitText, typeText } from "../type-text.ts";
import { type Assumption, assumptionsAbout, concreteEnvironment, type TraitEnvironment } from "./environment.ts";
import { implsOfTrait, traitOfImpl } from "./impl-index.ts";
import { emptyMatch, type Match, matchType, matchTypes } from "./match.ts";

/** What selection needs of type inference. */
export interface Unifier {
  fresh: () => Type;
  unify: (left: Type, right: Type) => boolean;
}

/** `reference` is the bound that failed, which may be one of an impl's own. */
export interface Unselected {
  kind: "no" | "ambiguous";
  reference: TraitReference;
  /** Set when there is more to say than that no impl exists. */
  reason?: string;
}

export type Selection = { kind: "yes"; evidence: Evidence } | Unselected;

/** The deepest chain of impls in which each requires the next. */
const DEPTH_LIMIT = 64;

/**
 * `ambiguous` means that more must be known about the types first. Whatever was unified on the way to it is certain,
 * so the question can simply be asked again.
 */
export function selectEvidence(
  reference: TraitReference,
  environment: TraitEnvironment,
  unifier: Unifier,
  depth = 0,
): Selection {
  if (depth > DEPTH_LIMIT) return { kind: "no", reference, reason: "its impls need each other without end" };
  const selfType = shallow(reference.selfType);
  if (selfType.kind === "variable" && selfType.restriction === null) return { kind: "ambiguous", reference };
  const { hasScopedImpls } = environment.edition.declarations;
  if (selfType.kind === "parameter") {
    const assumed = selectAssumption(
      reference,
      assumptionsAbout(selfType.definition, environment.generics),
      environment,
      unifier,
    );
    if (assumed) return assumed;
    if (hasScopedImpls) return { kind: "no", reference };
  }
  const target = selfType.kind === "pointer" ? shallow(selfType.target) : selfType;
  if (hasScopedImpls && target.kind === "traitObject" && target.trait === reference.trait) {
    return selectObject(reference, target.arguments, environment, unifier);
  }
  for (const impls of candidateLevels(reference, environment)) {
    const fitting = fittingImpls(impls, reference);
    const [first] = fitting;
    if (!first) continue;
    if (fitting.some(({ match }) => match.isTentative)) return { kind: "ambiguous", reference };
    if (fitting.length > 1) return { kind: "no", reference, reason: "more than one impl in scope applies" };
    return confirmImpl(first, reference, environment, unifier, depth);
  }
  return { kind: "no", reference };
}

/** For types without variables. An impl may still have parameters that only its bounds determine. */
export function selectForKnownTypes(reference: TraitReference, environment: TraitEnvironment): Selection {
  const inference = createInference(environment.edition);
  const unifier: Unifier = { fresh: freshVariable, unify: (left, right) => unify(inference, left, right) };
  const selection = selectEvidence(reference, environment, unifier);
  return selection.kind === "yes" ? { kind: "yes", evidence: withoutVariables(selection.evidence) } : selection;
}

/** A parameter that nothing determines cannot matter, so any type will do for it. */
const SETTLING: TypeMapper = {
  type: (outer: Type): Type => {
    const type = shallow(outer);
    return type.kind === "variable" ? UNIT : mapParts(type, SETTLING);
  },
};

function withoutVariables(evidence: Evidence): Evidence {
  if (evidence.kind !== "impl") return evidence;
  const { types, evidence: parts } = evidence.instantiation;
  return { ...evidence, instantiation: { types: types.map(SETTLING.type), evidence: parts.map(withoutVariables) } };
}

/** Stops at a bound that does not hold, unless it held in the real library. */
export function rejectUnselected(
  selection: Unselected,
  environment: TraitEnvironment,
  span: Span,
  details: ErrorDetails = {},
): never {
  const { selfType, trait } = selection.reference;
  const type = shallow(selfType);
  if (type.kind === "adt" && trait.crate.isLibrary && lacks(type.definition, trait.name)) {
    unsupported(span, `the impl of \`${trait.name}\` for \`${type.definition.name}\``);
  }
  return reject("trait", span, unselectedText(selection, environment), details);
}

/** The sentence that reports a failed selection. */
function unselectedText({ kind, reference, reason }: Unselected, { edition }: TraitEnvironment): string {
  const type = `\`${typeText(reference.selfType, edition)}\``;
  const trait = `\`${traitText(reference, edition)}\``;
  if (kind === "ambiguous") return `cannot tell which impl of ${trait} is meant, since the type ${type} is not known`;
  return reason ? `${type} cannot be used as ${trait}: ${reason}` : `${type} does not implement ${trait}`;
}

/**
 * For a bound with no parameter left in it, where impls are global. It can fail only through a hole in the original compiler's
 * checks, which let an impl's method ask for other traits than its declaration does.
 */
export function selectConcrete(program: Program, reference: TraitReference): Evidence {
  const environment = concreteEnvironment(program, reference.trait);
  const selection = selectForKnownTypes(reference, environment);
  return selection.kind === "yes"
    ? selection.evidence
    : unsupported(null, `a use of a bound that does not hold: ${unselectedText(selection, environment)}`);
}

function selectAssumption(
  reference: TraitReference,
  assumptions: Assumption[],
  environment: TraitEnvironment,
  unifier: Unifier,
): Selection | null {
  const ofTrait = assumptions.filter((assumption) => assumption.reference.trait === reference.trait);
  const chosen =
    ofTrait.find((assumption) => matchTypes(assumption.reference.arguments, reference.arguments, emptyMatch([]))) ??
    ofTrait[0];
  if (!chosen) return null;
  return (
    relateArguments(chosen.reference, reference, environment, unifier) ?? { kind: "yes", evidence: chosen.evidence }
  );
}

function selectObject(
  reference: TraitReference,
  types: Type[],
  environment: TraitEnvironment,
  unifier: Unifier,
): Selection {
  const reason = environment.edition.declarations.limitsObjectsAsBounds ? obstacleToObjects(reference.trait) : null;
  if (reason) return { kind: "no", reference, reason };
  const mismatch = relateArguments({ ...reference, arguments: types }, reference, environment, unifier);
  return mismatch ?? { kind: "yes", evidence: { kind: "object" } };
}

function obstacleToObjects(trait: TraitDefinition): string | null {
  const isSelf = (type: Type): boolean => type.kind === "parameter" && type.definition === trait.selfParameter;
  for (const method of trait.methods) {
    if (method.typeParameters.length > 0) return `a boxed value cannot supply the generic method \`${method.name}\``;
    const written = typesInSignature(signatureOf(method)).slice(1);
    if (written.some((type) => someType(type, isSelf))) {
      return `a boxed value cannot supply \`${method.name}\`, which mentions the \`self\` type`;
    }
  }
  return null;
}

/** The first level with an impl that fits decides. */
function candidateLevels({ trait, selfType }: TraitReference, environment: TraitEnvironment): ImplDefinition[][] {
  const all = implsOfTrait(environment.program, trait, [selfType]);
  if (!environment.edition.declarations.hasScopedImpls) return [all];
  const scoped = implsInScope(environment.scope).map((level) => level.filter((impl) => traitOfImpl(impl) === trait));
  return [...scoped, all.filter((impl) => impl.class !== null)];
}

interface Candidate {
  impl: ImplDefinition;
  match: Match;
}

function fittingImpls(impls: ImplDefinition[], reference: TraitReference): Candidate[] {
  const fitting: Candidate[] = [];
  for (const impl of impls) {
    const match = emptyMatch(impl.typeParameters);
    if (matchType(selfTypeOf(impl), reference.selfType, match)) fitting.push({ impl, match });
  }
  return fitting;
}

function confirmImpl(
  { impl, match }: Candidate,
  reference: TraitReference,
  environment: TraitEnvironment,
  unifier: Unifier,
  depth: number,
): Selection {
  const generics = genericsOf(impl);
  const header = present(traitReferenceOf(impl), "the trait of an impl");
  // A failure here is reported by `relateArguments`. This only finds the parameters that the self type leaves open.
  matchTypes(header.arguments, reference.arguments, match);
  const types = generics.parameters.map((_, index) => match.types[index] ?? unifier.fresh());
  const substitution = substitutionOf(generics, types);
  const mismatch = relateArguments(substituteReference(header, substitution), reference, environment, unifier);
  if (mismatch) return mismatch;

  const evidence: Evidence[] = [];
  let open = generics.bounds.map((bound, index) => ({ bound, index }));
  // One bound may settle the type that another is about, so go round while that helps.
  while (open.length > 0) {
    let ambiguity: Unselected | null = null;
    for (const { bound, index } of open) {
      const selection = selectEvidence(substituteReference(bound, substitution), environment, unifier, depth + 1);
      if (selection.kind === "yes") evidence[index] = selection.evidence;
      else if (selection.kind === "no") return selection;
      else ambiguity = selection;
    }
    const remaining = open.filter(({ index }) => !evidence[index]);
    if (ambiguity && remaining.length === open.length) return ambiguity;
    open = remaining;
  }
  const instantiation = { types: types.map((type) => substitute(type, RESOLVING)), evidence };
  return { kind: "yes", evidence: { kind: "impl", impl, instantiation } };
}

/** A substitution that only resolves inference variables. */
const RESOLVING = substitutionOf({ regions: [], parameters: [] }, []);

/** Null if the trait's arguments agree. */
function relateArguments(
  offered: TraitReference,
  wanted: TraitReference,
  environment: TraitEnvironment,
  unifier: Unifier,
): Unselected | null {
  if (offered.arguments.every((type, index) => unifier.unify(type, wanted.arguments[index] ?? type))) return null;
  return { kind: "no", reference: wanted, reason: `it implements \`${traitText(offered, environment.edition)}\`` };
}
