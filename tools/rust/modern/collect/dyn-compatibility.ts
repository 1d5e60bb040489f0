/** Whether a trait can be made into an object, and which of its methods the object has. */
import type { Span } from "../../common/span.ts";
import { traitOf } from "../hir/definitions.ts";
import type { AssociatedDef, FunctionDef, TraitDef } from "../hir/hir.ts";
import { walkType } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import { type GenericArgs, HAS_OPAQUE, HAS_PARAM, type Predicate } from "../types/type.ts";
import { requiresSizedSelf } from "./dyn-types.ts";
import { identityArgs, ownParams } from "./generics.ts";
import { superPredicatesOf } from "./item-types.ts";
import { itemBoundsOf, ownPredicatesOf, supertraitsOf } from "./predicates.ts";
import { signatureOf } from "./signatures.ts";

export interface DynViolation {
  /** Completes the sentence "The trait is not dyn compatible because …". */
  text: string;
  span: Span;
}

/** `Self::Item` does not count, since the object type says what it is. */
function mentionsSelf(cx: Context, trait: TraitDef, args: GenericArgs): boolean {
  const identity = identityArgs(cx, trait);
  const supertraits = supertraitsOf(cx, { trait, args: identity });
  let found = false;
  for (const arg of args) {
    walkType(arg, (part) => {
      if (part === identity[0]) found = true;
      const isKnown =
        part.kind === "projection" &&
        part.args[0] === identity[0] &&
        supertraits.some((each) => each.trait === part.def.parent);
      return !isKnown && (part.flags & HAS_PARAM) !== 0;
    });
  }
  return found;
}

function methodProblem(cx: Context, trait: TraitDef, method: FunctionDef): string | null {
  const { hasSelf, isAsync } = method.item();
  if (!hasSelf) return "has no `self` parameter";
  if (isAsync) return "is `async`";
  const { inputs, output } = signatureOf(cx, method);
  if (output.flags & HAS_OPAQUE) return "returns an `impl Trait` type";
  if (mentionsSelf(cx, trait, inputs.slice(1))) return "references the `Self` type in a parameter";
  if (mentionsSelf(cx, trait, [output])) return "references the `Self` type in its return type";
  if (ownParams(cx, method).some((param) => param.kind !== "lifetime")) return "has generic type parameters";
  const boundsSelf = ownPredicatesOf(cx, method).some(
    (predicate) =>
      predicate.kind === "trait" && !predicate.trait.item().isAuto && mentionsSelf(cx, trait, predicate.args),
  );
  return boundsSelf ? "references the `Self` type in its `where` clause" : null;
}

function passesSelf(cx: Context, trait: TraitDef, predicates: readonly Predicate[]): boolean {
  return predicates.some((predicate) => predicate.kind === "trait" && mentionsSelf(cx, trait, predicate.args.slice(1)));
}

function memberProblem(cx: Context, trait: TraitDef, member: AssociatedDef): string | null {
  if (member.kind === "const") return `it contains the associated constant \`${member.name}\``;
  if (requiresSizedSelf(cx, member)) return null;
  if (member.kind === "function") {
    const problem = methodProblem(cx, trait, member);
    return problem && `\`${member.name}\` ${problem}`;
  }
  if (ownParams(cx, member).length > 0) return `it contains the generic associated type \`${member.name}\``;
  return passesSelf(cx, trait, itemBoundsOf(cx, member)) ? "it uses `Self` as a type parameter" : null;
}

function ownViolations(cx: Context, trait: TraitDef): DynViolation[] {
  const violations = trait.item().members.flatMap((member) => {
    const text = memberProblem(cx, trait, member);
    return text ? [{ text, span: member.span }] : [];
  });
  if (passesSelf(cx, trait, superPredicatesOf(cx, trait)))
    violations.push({ text: "it uses `Self` as a type parameter", span: trait.span });
  return violations;
}

export const dynViolationsOf: (cx: Context, trait: TraitDef) => DynViolation[] = query((cx, trait: TraitDef) => {
  if (trait === cx.lang("sized") || requiresSizedSelf(cx, trait))
    return [{ text: "it requires `Self: Sized`", span: trait.span }];
  return supertraitsOf(cx, { trait, args: identityArgs(cx, trait) }).flatMap((each) => ownViolations(cx, each.trait));
});

export const isVtableMethod: (cx: Context, method: FunctionDef) => boolean = query((cx, method: FunctionDef) => {
  const trait = traitOf(method);
  return trait !== null && !requiresSizedSelf(cx, method) && methodProblem(cx, trait, method) === null;
});

/** Reports E0038 unless the trait is dyn compatible, and tells whether it is. */
export function checkDynCompatible(cx: Context, trait: TraitDef, span: Span): boolean {
  const [violation] = dynViolationsOf(cx, trait);
  if (!violation) return true;
  cx.error({
    code: "E0038",
    span,
    message: `the trait \`${trait.name}\` is not dyn compatible`,
    label: `\`${trait.name}\` cannot be made into an object, because ${violation.text}`,
    notes: [{ span: violation.span, text: "this rules out a vtable" }],
  });
  return false;
}
