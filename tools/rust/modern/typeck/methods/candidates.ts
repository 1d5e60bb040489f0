/** The associated items that a name could mean, and the test whether one of them fits a type. */
import type { Span } from "../../../common/span.ts";
import { genericsOf, predicatesOf, signatureOf, supertraitsOf, typeOf } from "../../collect/collect.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { findAttribute } from "../../hir/attributes.ts";
import { editionAt, findMember } from "../../hir/definitions.ts";
import type { ConstDef, FunctionDef, ImplDef, TraitDef, TraitScope } from "../../hir/hir.ts";
import { freshArgs, probe, shallowResolve, unify, unifyArgs } from "../../infer/infer.ts";
import { evaluate, normalize, normalizedObligation, type Obligation, traitObligation } from "../../traits/traits.ts";
import { ERASE_FREE_REGIONS, eraseRegions, foldArgs, substitute, substitutePredicate } from "../../types/fold.ts";
import { headOf } from "../../types/head.ts";
import { typeAt } from "../../types/intern.ts";
import { type GenericArgs, HAS_PROJECTION, type TraitRef, type Type } from "../../types/type.ts";
import { builtinTarget } from "../autoderef.ts";
import type { Checker } from "../checker.ts";

export type Candidate = { def: FunctionDef | ConstDef } & (
  | { kind: "inherent"; impl: ImplDef }
  /** From a parameter's bounds or an object's traits, which count as inherent. */
  | { kind: "bound"; trait: TraitDef; args: GenericArgs }
  | { kind: "extension"; trait: TraitDef }
);

export interface Lookup {
  name: string;
  span: Span;
  scope: TraitScope;
  /** `value.name(…)` as opposed to `Type::name`. */
  isMethodCall: boolean;
}

function memberFor(owner: TraitDef | ImplDef, lookup: Lookup): FunctionDef | ConstDef | null {
  const member = findMember(owner, lookup.name, "value");
  if (!member || member.kind === "alias") return null;
  return !lookup.isMethodCall || (member.kind === "function" && member.item().hasSelf) ? member : null;
}

function boundsOn(checker: Checker, type: Type): TraitRef[] {
  if (type.kind === "dyn" && type.principal) {
    return supertraitsOf(checker.cx, { trait: type.principal.trait, args: [type, ...type.principal.args] });
  }
  if (type.kind !== "param") return [];
  return checker.infer.env.predicates.flatMap((predicate) =>
    predicate.kind === "trait" && predicate.args[0] === type ? [predicate] : [],
  );
}

export function inherentCandidates(checker: Checker, type: Type, lookup: Lookup): Candidate[] {
  const candidates: Candidate[] = [];
  for (const { trait, args } of boundsOn(checker, type)) {
    const def = memberFor(trait, lookup);
    if (def) candidates.push({ kind: "bound", def, trait, args: foldArgs(args, ERASE_FREE_REGIONS) });
  }
  const head = headOf(type);
  for (const impl of head && head !== "other" ? checker.cx.inherentImpls(head) : []) {
    const def = memberFor(impl, lookup);
    if (def) candidates.push({ kind: "inherent", def, impl });
  }
  return candidates;
}

export function extensionCandidates(traits: readonly TraitDef[], lookup: Lookup): Candidate[] {
  return [...new Set(traits)].flatMap((trait): Candidate[] => {
    const def = memberFor(trait, lookup);
    return def ? [{ kind: "extension", def, trait }] : [];
  });
}

/** Older editions keep `array.into_iter()` and `boxed_slice.into_iter()` meaning the iterator over references. */
function isHiddenByEdition(checker: Checker, trait: TraitDef, type: Type, span: Span): boolean {
  const isBoxedSlice =
    type.kind === "adt" && shallowResolve(checker.infer, builtinTarget(checker, type) ?? type).kind === "slice";
  if (type.kind !== "array" && !isBoxedSlice) return false;
  if (!findAttribute(trait, "rustc_skip_during_method_dispatch")) return false;
  return editionAt(span, checker.owner.crate) < (isBoxedSlice ? "2024" : "2021");
}

/** The type that the candidate is looked up by: its receiver in a method call, or else the `Self` of its impl or trait. */
function keyType(checker: Checker, candidate: Candidate, args: GenericArgs, lookup: Lookup): Type {
  const { cx } = checker;
  if (lookup.isMethodCall && candidate.def.kind === "function")
    return substitute(at(signatureOf(cx, candidate.def).inputs, 0), args);
  return candidate.kind === "inherent" ? substitute(typeOf(cx, candidate.impl), args) : typeAt(args, 0);
}

/** Spares the unification where a method that takes a reference meets a receiver that is none of that sort. */
function isPlainlyUnfit(checker: Checker, { def }: Candidate, type: Type): boolean {
  const receiver = def.kind === "function" ? signatureOf(checker.cx, def).inputs[0] : undefined;
  return receiver?.kind === "ref" && (type.kind !== "ref" || type.mutable !== receiver.mutable);
}

/** `unsatisfied` means that the type has the right shape, but a bound does not hold. */
export function testCandidate(
  checker: Checker,
  candidate: Candidate,
  type: Type,
  lookup: Lookup,
): "fits" | "unsatisfied" | "unfit" {
  const { cx, infer } = checker;
  const { span } = lookup;
  if (lookup.isMethodCall && isPlainlyUnfit(checker, candidate, type)) return "unfit";
  if (lookup.isMethodCall && candidate.kind === "extension" && isHiddenByEdition(checker, candidate.trait, type, span))
    return "unfit";
  return probe(infer, () => {
    const args = freshArgs(infer, candidate.def, span);
    const parentArgs = args.slice(0, genericsOf(cx, candidate.def).parentCount);
    if (candidate.kind === "bound") unifyArgs(infer, parentArgs, candidate.args);
    const obligations: Obligation[] = [];
    const key = normalize(infer, eraseRegions(keyType(checker, candidate, args, lookup)), span, obligations);
    if (!unify(infer, key, type)) return "unfit";
    // An inherent method whose result does not exist for this type, as with `join` on numbers, is not there at all.
    if (candidate.kind === "inherent" && candidate.def.kind === "function") {
      const { output } = signatureOf(cx, candidate.def);
      if (output.flags & HAS_PROJECTION) normalize(infer, eraseRegions(substitute(output, args)), span, obligations);
    }
    if (candidate.kind === "extension") obligations.push(traitObligation(candidate.trait, parentArgs, span));
    for (const predicate of candidate.kind === "inherent" ? predicatesOf(cx, candidate.impl) : []) {
      obligations.push(normalizedObligation(infer, substitutePredicate(predicate, parentArgs), span, obligations));
    }
    return obligations.some((each) => evaluate(infer, each) === "fails") ? "unsatisfied" : "fits";
  });
}
