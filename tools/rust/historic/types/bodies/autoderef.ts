/** Follows pointers, and types that act as pointers, as far as they go. */
import { present, reject } from "../../diagnostics/errors.ts";
import type { TraitDefinition } from "../../resolve/definitions.ts";
import { languageItem } from "../../resolve/scopes.ts";
import { constructorsOf, fieldTypesOf } from "../declarations/fields.ts";
import { genericsOf } from "../declarations/generics.ts";
import { selfTypeOf, traitReferenceOf } from "../declarations/impl-headers.ts";
import { freshVariable } from "../inference/inference.ts";
import { substitute, substitutionOf } from "../substitute.ts";
import { emptyMatch, isUnsized, matchType } from "../traits/match.ts";
import { pointerTo, shallow, type Type } from "../type.ts";
import type { Expression } from "../typed.ts";
import { finishCall } from "./calls.ts";
import { type Checker, quoted } from "./checker.ts";
import { bestKnownType, demand } from "./demands.ts";
import { belongsTo, boundCandidates, type Candidate, traitCandidates } from "./methods/candidates.ts";
import { confirmMethod } from "./methods/confirm.ts";
import { implicitBorrow, implicitDereference } from "./nodes.ts";

/** A value after some dereferences. Nothing is demanded of the program until a step is chosen and built. */
export interface Step {
  /** The type after this step, as far as inference knows it yet. */
  type: Type;
  /** Whether the way here allows for writing, so that `DerefMut` is preferred next. */
  isWritten: boolean;
  build: () => Expression;
}

const DEREFERENCE_LIMIT = 64;

export function firstStep(checker: Checker, value: Expression, isWritten: boolean): Step {
  return { type: bestKnownType(checker, value.type), isWritten, build: () => value };
}

/** The value itself, then each thing that it leads to. */
export function* autoderefSteps(checker: Checker, value: Expression, isWritten: boolean): Generator<Step> {
  let step: Step | null = firstStep(checker, value, isWritten);
  const opened = new Set<object>();
  for (let count = 0; step; count++) {
    if (count > DEREFERENCE_LIMIT) {
      reject("type", value.span, `${quoted(checker, value.type)} can be dereferenced without end`);
    }
    yield step;
    if (step.type.kind === "adt" && checker.rules.operators.dereferencesNewtypes) {
      // An enum may wrap a box of itself.
      if (opened.has(step.type.definition)) return;
      opened.add(step.type.definition);
    }
    step = nextStep(checker, step);
  }
}

/** Raw pointers are not followed, since that is never done unasked. */
export function nextStep(checker: Checker, step: Step): Step | null {
  const { type } = step;
  if (type.kind === "pointer") {
    if (type.sigil === "raw" || isUnsized(shallow(type.target))) return null;
    return {
      type: bestKnownType(checker, type.target),
      isWritten: step.isWritten && type.mutability === "mutable",
      build: () => implicitDereference(step.build(), type.target),
    };
  }
  if (type.kind !== "adt" && type.kind !== "parameter") return null;
  return checker.rules.operators.dereferencesNewtypes ? newtypeStep(checker, step) : overloadedStep(checker, step);
}

function newtypeStep(checker: Checker, { type, isWritten, build }: Step): Step | null {
  if (type.kind !== "adt") return null;
  const { definition } = type;
  const [maker, ...others] = constructorsOf(definition);
  if (!maker || others.length > 0 || (definition.kind === "struct" && definition.node.form !== "resource")) return null;
  const [inner, ...more] = fieldTypesOf(maker, type);
  if (!inner || more.length > 0) return null;
  const open = (): Expression => {
    const base = build();
    return { kind: "field", base, index: 0, name: "0", type: inner, span: base.span };
  };
  return { type: bestKnownType(checker, inner), isWritten, build: open };
}

export function languageTrait(checker: Checker, name: string): TraitDefinition | null {
  const item = languageItem(checker.environment.program, name);
  return item?.kind === "trait" ? item : null;
}

/** Each of the two traits has the name of its method as its language item. */
function dereferenceMethod(checker: Checker, type: Type, name: "deref" | "deref_mut"): Candidate | undefined {
  const trait = languageTrait(checker, name);
  if (!trait) return undefined;
  return (
    boundCandidates(checker, type, name).find((candidate) => candidate.method.owner === trait) ??
    traitCandidates(checker, trait, name, [type]).find((candidate) => belongsTo(candidate, type))
  );
}

function overloadedStep(checker: Checker, step: Step): Step | null {
  const mutable = step.isWritten ? dereferenceMethod(checker, step.type, "deref_mut") : undefined;
  const candidate = mutable ?? dereferenceMethod(checker, step.type, "deref");
  if (!candidate) return null;
  const mutability = mutable ? "mutable" : "immutable";
  const target = targetOf(candidate, step.type);
  const build = (): Expression => {
    const receiver = implicitBorrow(step.build(), mutability);
    const { callee } = confirmMethod(checker, { candidate, receiver }, "operator", [], receiver.span);
    const pointer = finishCall(checker, callee, [receiver], [], receiver.span);
    return implicitDereference(demand(checker, pointer, pointerTo("borrowed", mutability, target)), target);
  };
  return { type: bestKnownType(checker, target), isWritten: mutable !== undefined, build };
}

function targetOf(candidate: Candidate, type: Type): Type {
  if (candidate.origin !== "impl") return present(candidate.reference.arguments[0], "the target of Deref");
  const { impl } = candidate;
  const match = emptyMatch(impl.typeParameters);
  matchType(selfTypeOf(impl), type, match);
  const types = impl.typeParameters.map((_, index) => match.types[index] ?? freshVariable());
  const declared = present(traitReferenceOf(impl)?.arguments[0], "the target of Deref");
  return substitute(declared, substitutionOf(genericsOf(impl), types));
}
