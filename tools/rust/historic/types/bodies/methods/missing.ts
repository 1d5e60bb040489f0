/** Says why a value has no field or method of some name. */

import type { Span } from "../../../../common/span.ts";
import { closestName } from "../../../../common/spelling.ts";
import { reject, unsupported } from "../../../diagnostics/errors.ts";
import type { ImplDefinition, ItemDefinition } from "../../../resolve/definitions.ts";
import { qualifiedName } from "../../../resolve/scopes.ts";
import { fieldsOf } from "../../declarations/fields.ts";
import { selfTypeOf } from "../../declarations/impl-headers.ts";
import { lacks } from "../../declarations/library-attributes.ts";
import { assumptionsAbout } from "../../traits/environment.ts";
import { implsForTypes, methodNamed, traitOfImpl } from "../../traits/impl-index.ts";
import { emptyMatch, matchType } from "../../traits/match.ts";
import type { Type } from "../../type.ts";
import type { Expression } from "../../typed.ts";
import { autoderefSteps, type Step } from "../autoderef.ts";
import { type Checker, quoted } from "../checker.ts";
import { knownType } from "../demands.ts";
import { objectAssumptions } from "./candidates.ts";
import { isTraitInScope, receiverForms } from "./global-lookup.ts";

/** `noun` is what the author seems to have meant. */
export function rejectMissingMember(
  checker: Checker,
  value: Expression,
  name: string,
  noun: "field" | "method",
  span: Span,
): never {
  const steps = [...autoderefSteps(checker, value, false)];
  for (const step of steps) knownType(checker, step.type, span);
  const providers = providersOf(checker, steps);
  if (providers.some((provider) => lacks(provider, name))) {
    unsupported(span, `the ${noun} \`${name}\` of ${quoted(checker, value.type)}`);
  }
  const help = explain(checker, steps, providers, name, noun);
  const wanted = checker.rules.mixesFieldsAndMethods ? "field or method" : noun;
  return reject("type", span, `${quoted(checker, value.type)} has no ${wanted} \`${name}\``, { ...(help && { help }) });
}

/** Every type, impl and trait that could have given the value a member, whether it is in scope or not. */
function providersOf(checker: Checker, steps: Step[]): ItemDefinition[] {
  const { program, generics } = checker.environment;
  const types = receiverForms(steps).map((form) => form.type);
  const applies = (impl: ImplDefinition): boolean =>
    types.some((type) => matchType(selfTypeOf(impl), type, emptyMatch(impl.typeParameters)));
  const impls = implsForTypes(program, types).filter(applies);
  const assumptions = steps.flatMap(({ type }) =>
    type.kind === "parameter" ? assumptionsAbout(type.definition, generics) : objectAssumptions(checker, type),
  );
  return [
    ...steps.flatMap(({ type }) => (type.kind === "adt" ? [type.definition] : [])),
    ...impls,
    ...impls.flatMap((impl) => traitOfImpl(impl) ?? []),
    ...assumptions.map(({ reference }) => reference.trait),
  ];
}

function fieldNamesOf(type: Type): string[] {
  if (type.kind === "record") return type.fields.map((field) => field.name);
  if (type.kind === "object") return type.methods.map((method) => method.name);
  if (type.kind !== "adt" || type.definition.kind !== "struct") return [];
  return fieldsOf(type.definition).flatMap((field) => field.name ?? []);
}

function explain(
  checker: Checker,
  steps: Step[],
  providers: ItemDefinition[],
  name: string,
  noun: string,
): string | null {
  const fields = steps.flatMap((step) => fieldNamesOf(step.type));
  if (fields.includes(name)) return `\`${name}\` is a field: write \`(value.${name})(…)\` to call what it holds`;
  const owners = providers.filter((provider) => provider.kind === "impl" || provider.kind === "trait");
  const owner = owners.find((candidate) => methodNamed(candidate, name));
  if (!owner) {
    const isIterable = name === "next" && owners.some((candidate) => methodNamed(candidate, "iter"));
    if (isIterable) return "it is not an iterator: call `.iter()` on it";
    const suggestion = closestName(name, [
      ...fields,
      ...owners.flatMap(({ methods }) => methods.map((method) => method.name)),
    ]);
    return suggestion && `did you mean \`${suggestion}\`?`;
  }
  if (!methodNamed(owner, name)?.node.self) return `\`${name}\` takes no \`self\`, so it is called by its path`;
  if (owner.crate.edition.declarations.hasScopedImpls) {
    return `\`${qualifiedName(owner)}\` has such a method, but that impl is not in scope or is not for exactly this type`;
  }
  if (noun === "field") return `\`${name}\` is a method: call it with \`()\``;
  const trait = owner.kind === "impl" ? traitOfImpl(owner) : owner;
  if (trait && !isTraitInScope(checker, trait))
    return `it is a method of \`${qualifiedName(trait)}\`: \`use\` that trait`;
  return `\`${name}\` takes \`self\` in a form that this value cannot be given`;
}
