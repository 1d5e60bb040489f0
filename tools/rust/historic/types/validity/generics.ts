/** Rules about an item's type parameters and a trait's supertraits. */
import { reject } from "../../diagnostics/errors.ts";
import type { AliasDefinition, ItemDefinition, StaticDefinition, TraitDefinition } from "../../resolve/definitions.ts";
import { declaredRegionsOf, itemContext } from "../declarations/context.ts";
import { genericsOf, supertraitsOf } from "../declarations/generics.ts";
import { lowerType, typeOfAlias } from "../declarations/lower-type.ts";
import { regionsIn } from "../substitute.ts";
import { assumptionsAbout } from "../traits/environment.ts";
import { someType } from "../traverse.ts";

type GenericDefinition = Exclude<ItemDefinition, StaticDefinition>;

export function checkSupertraits(trait: TraitDefinition): void {
  const direct = supertraitsOf(trait).traits.map((reference) => reference.trait);
  const repeated = direct.find((other, index) => direct.indexOf(other) < index);
  if (repeated) reject("trait", trait.node.span, `\`${trait.name}\` lists the supertrait \`${repeated.name}\` twice`);
  const inherited = new Set(direct);
  for (const other of inherited) {
    for (const reference of supertraitsOf(other).traits) inherited.add(reference.trait);
  }
  if (inherited.has(trait)) reject("trait", trait.node.span, `\`${trait.name}\` inherits from itself`);
}

export function checkTypeParameters(definition: GenericDefinition): void {
  const isType = definition.kind === "struct" || definition.kind === "enum" || definition.kind === "alias";
  const forbidsBounds = isType && definition.crate.edition.declarations.boundsOnTypes === "forbidden";
  if (forbidsBounds && definition.node.generics.types.some((node) => node.bounds.length > 0)) {
    reject("trait", definition.node.span, `the type parameters of \`${definition.name}\` cannot have bounds`, {
      help: "put the bounds on the functions and impls that need them",
    });
  }
  checkDefaults(definition);
  checkUnsizedParameters(definition);
}

function checkDefaults(definition: GenericDefinition): void {
  for (const [index, parameter] of definition.typeParameters.entries()) {
    const node = parameter.node?.default;
    if (!node) continue;
    const later = definition.typeParameters.slice(index + 1);
    const type = lowerType(node, itemContext(definition));
    if (someType(type, (part) => part.kind === "parameter" && later.includes(part.definition))) {
      reject("type", node.span, `the default of \`${parameter.name}\` uses a parameter that comes after it`);
    }
  }
}

function checkUnsizedParameters(definition: GenericDefinition): void {
  const generics = genericsOf(definition);
  for (const parameter of definition.typeParameters) {
    const isSized = generics.builtinBounds.some((entry) => entry.parameter === parameter && entry.bound === "sized");
    if (isSized || !parameter.node?.maybeUnsized) continue;
    for (const { reference } of assumptionsAbout(parameter, generics)) {
      if (!supertraitsOf(reference.trait).builtin.includes("sized")) continue;
      const problem = `\`${parameter.name}\` may be unsized, which its bound \`${reference.trait.name}\` does not allow`;
      reject("kind", parameter.span, problem);
    }
  }
}

export function checkAliasParameters(alias: AliasDefinition): void {
  const { forbidsUnusedAliasParameters, hasImplicitLifetimes } = alias.crate.edition.declarations;
  const node = alias.node.type;
  if (!node || !forbidsUnusedAliasParameters) return;
  const type = typeOfAlias(alias);
  if (
    hasImplicitLifetimes &&
    declaredRegionsOf(alias).length > 0 &&
    !regionsIn(type).some((region) => region.kind === "parameter")
  ) {
    reject("lifetime", node.span, `\`${alias.name}\` is declared with a region, but holds no region pointer`);
  }
  for (const parameter of alias.typeParameters) {
    if (someType(type, (part) => part.kind === "parameter" && part.definition === parameter)) continue;
    reject("type", node.span, `the type parameter \`${parameter.name}\` is not used`);
  }
}
