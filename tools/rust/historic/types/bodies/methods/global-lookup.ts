/** Method lookup where impls are global and methods declare how they take `self`. */
import type { Span } from "../../../../common/span.ts";
import type { TraitDefinition } from "../../../resolve/definitions.ts";
import { isInScope } from "../../../resolve/scopes.ts";
import type { Mutability } from "../../../syntax/ast.ts";
import { settleLiterals } from "../../inference/defaults.ts";
import { traitOfImpl, traitsWithMethod } from "../../traits/impl-index.ts";
import { isUnsized } from "../../traits/match.ts";
import { pointerTo, shallow, type Type } from "../../type.ts";
import type { Expression } from "../../typed.ts";
import { autoderefSteps, firstStep, type Step } from "../autoderef.ts";
import type { Checker } from "../checker.ts";
import { isOpen, knownType } from "../demands.ts";
import { implicitBorrow, reborrow, sliceOfArray } from "../nodes.ts";
import {
  belongsTo,
  boundCandidates,
  type Candidate,
  inherentCandidates,
  soleCandidate,
  traitCandidates,
} from "./candidates.ts";
import type { Selected } from "./confirm.ts";

/** One form in which the receiver could be passed. */
export type Form = Pick<Step, "type" | "build">;

const MUTABILITIES: Mutability[] = ["immutable", "mutable"];

export function isTraitInScope({ definition, environment }: Checker, trait: TraitDefinition): boolean {
  const owner = definition.kind === "function" ? definition.owner : null;
  return isInScope(trait, environment.scope) || trait === (owner?.kind === "impl" ? traitOfImpl(owner) : owner);
}

/** A type's own methods win over those of traits, however many dereferences they need. */
export function findGlobalMethod(checker: Checker, receiver: Expression, name: string, span: Span): Selected | null {
  const steps = [...autoderefSteps(checker, receiver, true)];
  const forms = receiverForms(steps);
  const inherent = steps.flatMap((step) => inherentCandidates(checker, step.type, name));
  const own = select(checker, forms, [distinct(inherent)], span);
  if (own) return own;
  const bounds = steps.flatMap((step) => boundCandidates(checker, step.type, name));
  const extensions = traitsWithMethod(checker.environment.program, name)
    .filter((trait) => isTraitInScope(checker, trait))
    .flatMap((trait) => traitCandidates(checker, trait, name, selfTypesOf(forms)));
  return select(checker, forms, [bounds, extensions], span);
}

/** An operator borrows its operand before it tries the operand as it is, and only `[]` follows pointers. */
export function findOperatorMethod(
  checker: Checker,
  operand: Expression,
  trait: TraitDefinition,
  name: string,
  followsPointers: boolean,
  span: Span,
): Selected | null {
  const steps = followsPointers ? [...autoderefSteps(checker, operand, false)] : [firstStep(checker, operand, false)];
  const forms = [...steps.flatMap((step) => [borrowed(step, "immutable"), asItIs(step)]), ...slicedForms(steps.at(-1))];
  const bounds = steps
    .flatMap((step) => boundCandidates(checker, step.type, name))
    .filter((candidate) => candidate.method.owner === trait);
  return select(checker, forms, [bounds, traitCandidates(checker, trait, name, selfTypesOf(forms))], span);
}

/** Drops repeated candidates: dereferencing `Rc<Rc<T>>` meets the same impl twice. */
function distinct(candidates: Candidate[]): Candidate[] {
  return candidates.filter(
    (candidate, index) => candidates.findIndex(({ method }) => method === candidate.method) === index,
  );
}

export function receiverForms(steps: Step[]): Form[] {
  const direct = steps.flatMap((step) => [
    asItIs(step),
    ...MUTABILITIES.map((mutability) => borrowed(step, mutability)),
  ]);
  return [...direct, ...slicedForms(steps.at(-1))];
}

/** A mutable reference is lent to the method, and not moved into it. */
function asItIs(step: Step): Form {
  const { type } = step;
  if (type.kind !== "pointer" || type.sigil !== "borrowed") return step;
  return { type, build: () => reborrow(step.build(), type, type.mutability) };
}

function borrowed(form: Form, mutability: Mutability): Form {
  return { type: pointerTo("borrowed", mutability, form.type), build: () => implicitBorrow(form.build(), mutability) };
}

/** Where the dereferences end at a vector, string or object, that can still be borrowed. */
function slicedForms(last: Step | undefined): Form[] {
  if (!last) return [];
  const { type, build } = last;
  const forms = MUTABILITIES.flatMap((mutability): Form[] => {
    if (type.kind === "array") {
      const slice = pointerTo("borrowed", mutability, { kind: "slice", element: type.element });
      return [{ type: slice, build: () => sliceOfArray(build(), type.element, mutability) }];
    }
    if (type.kind !== "pointer" || !isUnsized(shallow(type.target))) return [];
    return [{ type: pointerTo("borrowed", mutability, type.target), build: () => reborrow(build(), type, mutability) }];
  });
  return [...forms, ...forms.map((form) => borrowed(form, "immutable"))];
}

/** All that `selfTypeFor` can give. */
function selfTypesOf(forms: Form[]): Type[] {
  return forms
    .map((form) => shallow(form.type))
    .flatMap((type) => (type.kind === "pointer" ? [type, type.target] : [type]));
}

/** The type that `Self` must be for the method to take a receiver of this type. */
function selfTypeFor(candidate: Candidate, receiver: Type): Type | null {
  const { self } = candidate.method.node;
  if (!self) return null;
  const type = shallow(receiver);
  // An object has no value to give. It counts as a match, so that the error can say so.
  if (self.kind === "value") return candidate.origin === "object" && type.kind === "pointer" ? type.target : type;
  if (type.kind !== "pointer" || type.sigil !== self.kind) return null;
  return self.kind === "owned" || type.mutability === self.mutability ? type.target : null;
}

/** The first form that any candidate takes decides, and among those the first group. */
function select(checker: Checker, forms: Form[], groups: Candidate[][], span: Span): Selected | null {
  for (const form of forms) {
    for (const group of groups) {
      const fitting = (): Candidate[] =>
        group.filter((candidate) => {
          const selfType = selfTypeFor(candidate, form.type);
          if (!selfType || !belongsTo(candidate, selfType)) return false;
          if (isOpen(selfType)) knownType(checker, selfType, span);
          return true;
        });
      let found = fitting();
      // The library's impls are not cut up as the real ones were, so its own code gets the benefit of the doubt.
      if (found.length > 1 && span.file.isLibrary && settleLiterals(checker.inference, form.type)) found = fitting();
      const [first] = found;
      if (!first) continue;
      const candidate = soleCandidate(checker, found, selfTypeFor(first, form.type) ?? form.type, span);
      return { candidate, receiver: form.build() };
    }
  }
  return null;
}
