/** An impl's methods against their declarations in the trait. */

import type { Span } from "../../../common/span.ts";
import { reportUnrecovered } from "../../diagnostics/error-log.ts";
import { unsupported } from "../../diagnostics/errors.ts";
import type { FunctionDefinition, ImplDefinition, TypeParameterDefinition } from "../../resolve/definitions.ts";
import { genericsOf } from "../declarations/generics.ts";
import { isCondensed } from "../declarations/library-attributes.ts";
import { countText } from "../declarations/path-arguments.ts";
import { signatureOf } from "../declarations/signatures.ts";
import { parameterType, type Substitution, substituteSignature, substitutionOf } from "../substitute.ts";
import { methodNamed } from "../traits/impl-index.ts";
import { emptyMatch, matchType } from "../traits/match.ts";
import type { BuiltinBound, Signature, TraitReference } from "../type.ts";
import { signatureKey } from "../type-key.ts";
import { builtinBoundText, signatureText } from "../type-text.ts";
import { lifetimesAgree } from "./signature-lifetimes.ts";

export function checkImplMethods(impl: ImplDefinition, reference: TraitReference, traitSpan: Span): void {
  const { methodAgreement, blamesMethods } = impl.crate.edition.declarations;
  const { trait } = reference;
  if (isCondensed(trait) && trait.methods.some(({ name }) => !methodNamed(impl, name))) {
    unsupported(traitSpan, `a program's own impl of \`${trait.name}\``);
  }
  for (const method of impl.methods) {
    const declared = methodNamed(trait, method.name);
    const problem = declared ? disagreement(method, declared, reference) : null;
    if (problem) {
      reportUnrecovered(
        "trait",
        blamesMethods ? method.node.span : traitSpan,
        `the method \`${method.name}\` ${problem}`,
      );
    }
    if (!declared && methodAgreement === "subtype") {
      reportUnrecovered("trait", method.node.span, `the trait \`${trait.name}\` has no method \`${method.name}\``, {
        help: "move it into an impl without a trait",
      });
    }
  }
  const missing = trait.methods.filter((method) => !method.node.body && !methodNamed(impl, method.name));
  if (missing.length > 0) {
    const names = missing.map((method) => `\`${method.name}\``).join(", ");
    const span = methodAgreement === "subtype" ? impl.node.span : traitSpan;
    reportUnrecovered("trait", span, `this impl of \`${trait.name}\` is missing ${names}`);
  }
}

/** Completes the sentence "the method `name` …"; null if all is well. */
function disagreement(
  method: FunctionDefinition,
  declared: FunctionDefinition,
  reference: TraitReference,
): string | null {
  const there = `in \`${reference.trait.name}\``;
  if (method.node.self && !declared.node.self) return `takes \`self\` here, but not ${there}`;
  if (!method.node.self && declared.node.self) return `takes \`self\` ${there}, but not here`;
  const counts: [string, number, number][] = [
    ["type parameter", method.typeParameters.length, declared.typeParameters.length],
    ["parameter", method.node.signature.parameters.length, declared.node.signature.parameters.length],
  ];
  for (const [noun, here, expected] of counts) {
    if (here !== expected) return `has ${countText(here, noun)} here, but ${countText(expected, noun)} ${there}`;
  }
  for (const [index, parameter] of method.typeParameters.entries()) {
    const own = boundsOn(parameter, method);
    const problem = boundsDisagreement(own, boundsOn(declared.typeParameters[index], declared), method);
    if (problem) return `${problem} on \`${parameter.name}\`, unlike its declaration ${there}`;
  }
  const offered = signatureOf(method);
  const wanted = substituteSignature(signatureOf(declared), intoImpl(method, declared, reference));
  const { edition } = method.crate;
  const show = (signature: Signature): string => {
    const purity = signature.purity === "impure" ? "" : `${signature.purity} `;
    const parameters = signature.parameters.slice(method.node.self?.kind === "implicit" ? 1 : 0);
    return `\`${purity}fn${signatureText({ ...signature, parameters }, edition)}\``;
  };
  if (!typesAgree(offered, wanted, method)) return `has the type ${show(offered)}, but ${show(wanted)} ${there}`;
  return lifetimesAgree(offered, wanted) ? null : `has the lifetimes of ${show(offered)}, but ${show(wanted)} ${there}`;
}

/** From the declaration's parameters to the impl's. */
function intoImpl(method: FunctionDefinition, declared: FunctionDefinition, reference: TraitReference): Substitution {
  const types = [reference.selfType, ...reference.arguments, ...method.typeParameters.map(parameterType)];
  const inherited = method.owner ? genericsOf(method.owner).regions.length : 0;
  const regions = [...reference.regions, ...genericsOf(method).regions.slice(inherited)];
  return substitutionOf(genericsOf(declared), types, regions);
}

interface ParameterBounds {
  builtin: BuiltinBound[];
  traits: TraitReference[];
}

function boundsOn(parameter: TypeParameterDefinition | undefined, method: FunctionDefinition): ParameterBounds {
  const { bounds, builtinBounds } = genericsOf(method);
  return {
    builtin: builtinBounds.filter((entry) => entry.parameter === parameter).map((entry) => entry.bound),
    traits: bounds.filter(({ selfType }) => selfType.kind === "parameter" && selfType.definition === parameter),
  };
}

function boundsDisagreement(
  own: ParameterBounds,
  declared: ParameterBounds,
  method: FunctionDefinition,
): string | null {
  const { edition } = method.crate;
  const extra = own.builtin.find((bound) => !declared.builtin.includes(bound));
  if (extra) return `has the bound \`${builtinBoundText(extra, edition)}\``;
  if (edition.declarations.methodAgreement === "subtype") {
    // The original compiler compared only how many traits there were.
    return own.traits.length === declared.traits.length ? null : `has ${countText(own.traits.length, "trait bound")}`;
  }
  const lacking = declared.builtin.find((bound) => !own.builtin.includes(bound));
  if (lacking) return `lacks the bound \`${builtinBoundText(lacking, edition)}\``;
  const traitsOf = (bounds: ParameterBounds): string => bounds.traits.map(({ trait }) => trait.id).join();
  return traitsOf(own) === traitsOf(declared) ? null : "has other interface bounds";
}

function typesAgree(offered: Signature, wanted: Signature, method: FunctionDefinition): boolean {
  switch (method.crate.edition.declarations.methodAgreement) {
    case "sameTypes":
      return signatureKey({ ...offered, purity: wanted.purity }) === signatureKey(wanted);
    case "sameTypesAndPurity":
      return signatureKey(offered) === signatureKey(wanted);
    case "subtype":
      return (
        (offered.purity !== "unsafe" || wanted.purity === "unsafe") &&
        (offered.result.kind === "never" || matchType(wanted.result, offered.result, emptyMatch([]))) &&
        offered.parameters.every(({ type }, index) =>
          matchType(type, wanted.parameters[index]?.type ?? type, emptyMatch([])),
        )
      );
  }
}
