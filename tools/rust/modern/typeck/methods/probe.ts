/**
 * Finds the item behind `value.name(…)` or `Type::name`. A receiver is dereferenced step by step; at each step it is
 * tried as it is, then borrowed, then borrowed mutably, and each time inherent items come before those of traits.
 */
import { unsupported } from "../../diagnostics/diagnostic.ts";
import { describeKind, isVisibleFrom } from "../../hir/definitions.ts";
import { headOf } from "../../types/head.ts";
import { pointerType, refType, sliceType } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import type { DerefStep } from "../autoderef.ts";
import { type Checker, isErroneous, quoted } from "../checker.ts";
import { isUnstableAt } from "../instantiate.ts";
import { type Candidate, extensionCandidates, inherentCandidates, type Lookup, testCandidate } from "./candidates.ts";

export interface ProbeStep extends DerefStep {
  /** The array that `type` was unsized from. */
  array?: Type;
}

export type ReceiverForm = "value" | "ref" | "refMut" | "constPointer";

export interface Pick {
  candidate: Candidate;
  step: ProbeStep;
  form: ReceiverForm;
}

function receiverIn(form: ReceiverForm, type: Type): Type {
  if (form === "constPointer" && type.kind === "pointer") return pointerType(type.target, false);
  return form === "value" ? type : refType(type, form === "refMut");
}

function formsOf(step: ProbeStep, lookup: Lookup): ReceiverForm[] {
  if (!lookup.isMethodCall) return ["value"];
  if (step.array) return ["ref", "refMut"];
  const isMutPointer = step.type.kind === "pointer" && step.type.mutable;
  return isMutPointer ? ["value", "ref", "refMut", "constPointer"] : ["value", "ref", "refMut"];
}

export function withUnsizedStep(steps: readonly DerefStep[]): ProbeStep[] {
  const last = steps.at(-1);
  return last?.type.kind === "array"
    ? [...steps, { ...last, type: sliceType(last.type.element), array: last.type }]
    : [...steps];
}

function chooseAmong(
  checker: Checker,
  fitting: readonly Candidate[],
  type: Type,
  lookup: Lookup,
): Candidate | undefined {
  const [first, second] = fitting;
  if (!first || !second) return first;
  // Several bounds of one trait are no ambiguity yet: the arguments will tell which is meant.
  if (first.kind !== "inherent" && fitting.every(({ def }) => def === first.def))
    return { kind: "extension", def: first.def, trait: first.trait };
  if (!isErroneous(checker, type)) {
    checker.cx.error({
      code: "E0034",
      span: lookup.span,
      message: "multiple applicable items in scope",
      label: `multiple \`${lookup.name}\` found`,
      notes: fitting.map(({ def }, index) => ({ span: def.span, text: `candidate #${index + 1}` })),
      help: `name the trait, as in \`Trait::${lookup.name}(…)\``,
    });
  }
  return first;
}

/** What the real library has at this step would have been picked, so nothing after it may be. */
function refuseIfLacking(checker: Checker, type: Type, lookup: Lookup): void {
  const head = headOf(type);
  if (head && !checker.owner.crate.isLibrary && checker.cx.lacksMember(head, lookup.name)) {
    unsupported(`\`${lookup.name}\` of ${quoted(checker, type)}`, lookup.span);
  }
}

function pickAt(checker: Checker, step: ProbeStep, groups: readonly Candidate[][], lookup: Lookup): Pick | null {
  for (const form of formsOf(step, lookup)) {
    const receiver = receiverIn(form, step.type);
    for (const group of groups) {
      const fitting = group.filter((candidate) => testCandidate(checker, candidate, receiver, lookup) === "fits");
      const candidate = chooseAmong(checker, fitting, receiver, lookup);
      if (candidate) return { candidate, step, form };
    }
  }
  return null;
}

export function pickFrom(
  checker: Checker,
  steps: readonly ProbeStep[],
  groups: readonly Candidate[][],
  lookup: Lookup,
): Pick | null {
  for (const step of steps) {
    const pick = pickAt(checker, step, groups, lookup);
    if (pick?.candidate.kind !== "inherent") refuseIfLacking(checker, step.type, lookup);
    if (pick) return pick;
  }
  return null;
}

export function candidatesFor(checker: Checker, steps: readonly ProbeStep[], lookup: Lookup): Candidate[][] {
  const inherent = steps.flatMap(({ type }, index) => {
    const head = headOf(type);
    const isRepeat = type.kind !== "param" && steps.slice(0, index).some((earlier) => headOf(earlier.type) === head);
    return isRepeat ? [] : inherentCandidates(checker, type, lookup);
  });
  return [inherent, extensionCandidates(lookup.scope.traitsWith(lookup.name), lookup)];
}

/** A private or unstable item is picked only if nothing else fits, so that its use can be reported as that. */
export function probeItem(checker: Checker, steps: readonly ProbeStep[], lookup: Lookup): Pick | null {
  const groups = candidatesFor(checker, steps, lookup);
  const isVisible = ({ def, kind }: Candidate): boolean => kind !== "inherent" || isVisibleFrom(def, checker.owner);
  const usable = groups.map((group) =>
    group.filter((each) => isVisible(each) && !isUnstableAt(checker, each.def, lookup.span)),
  );
  const found = pickFrom(checker, steps, usable, lookup);
  if (found?.candidate.kind === "extension") lookup.scope.markUsed(found.candidate.trait);
  if (found) return found;
  const reportable = groups.map((group) => group.filter((each) => isVisible(each) || !each.def.crate.isLibrary));
  const unusable = pickFrom(checker, steps, reportable, lookup);
  if (unusable && !isVisible(unusable.candidate)) {
    const { def } = unusable.candidate;
    const kind = describeKind(def);
    const notes = [{ span: def.span, text: `private ${kind} defined here` }];
    checker.cx.error({
      code: "E0624",
      span: lookup.span,
      message: `${kind} \`${def.name}\` is private`,
      label: `private ${kind}`,
      notes,
    });
  }
  return unusable;
}
