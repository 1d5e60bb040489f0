/** What a trait asks of the types that implement it. */

import type { Span } from "../../../common/span.ts";
import { recovering } from "../../diagnostics/error-log.ts";
import { reject } from "../../diagnostics/errors.ts";
import type { ImplDefinition, Program } from "../../resolve/definitions.ts";
import { hasAttribute } from "../../syntax/attributes.ts";
import { checkedBody } from "../bodies/check-body.ts";
import { typeOfAdt } from "../declarations/fields.ts";
import { genericsOf, referenceSubstitution, supertraitsOf, withSupertraits } from "../declarations/generics.ts";
import { traitReferenceOf } from "../declarations/impl-headers.ts";
import { languageNameOf } from "../declarations/language-items.ts";
import { substituteReference } from "../substitute.ts";
import { satisfiesBuiltin } from "../traits/builtin-bounds.ts";
import { environmentOf, type TraitEnvironment } from "../traits/environment.ts";
import { rejectUnselected, selectForKnownTypes } from "../traits/select.ts";
import type { TraitReference } from "../type.ts";
import { builtinBoundText, typeText } from "../type-text.ts";
import { checkCoherence, checkInherentImpl } from "./coherence.ts";
import { checkImplMethods } from "./impl-methods.ts";

/** Everything that selects an impl relies on this having passed for all of them. */
export function checkImplPlacement(program: Program, impl: ImplDefinition): void {
  if (impl.crate.edition.declarations.hasScopedImpls) return;
  const reference = traitReferenceOf(impl);
  if (!reference) {
    checkInherentImpl(impl);
    return;
  }
  checkCoherence(program, impl, reference.trait);
  if (languageNameOf(reference.trait) === "drop" && reference.selfType.kind !== "adt") {
    reject("trait", impl.node.span, "`Drop` can only be implemented for a struct or enum");
  }
}

export function checkImpl(program: Program, impl: ImplDefinition): void {
  const reference = traitReferenceOf(impl);
  if (!reference || !impl.trait) return;
  checkImplMethods(impl, reference, impl.trait.span);
  if (impl.node.kind !== "impl" || impl.crate.edition.declarations.hasScopedImpls) return;

  const environment = environmentOf(program, impl);
  checkRequiredTraits(impl, reference, environment);
  if (hasAttribute(impl.node.attributes, "unsafe_destructor")) return;
  checkRequiredBuiltins(reference, impl.node.selfType.span, environment);
  if (languageNameOf(reference.trait) === "drop") checkDestructor(reference, impl.node.selfType.span, environment);
}

/** The supertraits, and the bounds on the trait's own parameters. */
function checkRequiredTraits(impl: ImplDefinition, reference: TraitReference, environment: TraitEnvironment): void {
  const substitution = referenceSubstitution(reference);
  const parameterBounds = genericsOf(reference.trait).bounds.slice(1);
  const required = [
    ...parameterBounds.map((bound) => substituteReference(bound, substitution)),
    ...withSupertraits(reference).slice(1),
  ];
  for (const bound of required) {
    const selection = selectForKnownTypes(bound, environment);
    if (selection.kind === "yes") continue;
    // As in the compiler, the methods' errors come first. For a derived impl they name the field that is to blame.
    for (const method of impl.methods) recovering(() => checkedBody(environment.program, method));
    rejectUnselected(selection, environment, impl.node.span, {
      label: `an impl of \`${reference.trait.name}\` needs that`,
    });
  }
}

function checkRequiredBuiltins(reference: TraitReference, span: Span, environment: TraitEnvironment): void {
  const { edition } = environment;
  for (const bound of supertraitsOf(reference.trait).builtin) {
    if (satisfiesBuiltin(reference.selfType, bound, environment) !== "no") continue;
    const lack = `\`${typeText(reference.selfType, edition)}\` is not \`${builtinBoundText(bound, edition)}\``;
    reject("kind", span, `${lack}, so it cannot implement \`${reference.trait.name}\``);
  }
}

/** A destructor could otherwise see borrowed or managed data that is already gone. */
function checkDestructor({ selfType }: TraitReference, span: Span, environment: TraitEnvironment): void {
  if (selfType.kind !== "adt") return;
  const { definition } = selfType;
  const details = { help: "put `#[unsafe_destructor]` on the impl to allow it anyway" };
  if (definition.typeParameters.length > 0) {
    reject("kind", span, `\`${definition.name}\` has type parameters, so it cannot have a destructor`, details);
  }
  if (satisfiesBuiltin(typeOfAdt(definition), "send", environmentOf(environment.program, definition)) === "no") {
    reject("kind", span, `\`${definition.name}\` is not \`Send\`, so it cannot have a destructor`, details);
  }
}
