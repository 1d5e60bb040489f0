import { memoize } from "../../../../collections/memoize.ts";
import type { ItemDefinition, TraitDefinition, TypeParameterDefinition } from "../../resolve/definitions.ts";
import type { Bound } from "../../syntax/ast.ts";
import { parameterType, regionsIn, type Substitution, substituteReference, substitutionOf } from "../substitute.ts";
import type { BuiltinBound, Generics, RegionParameter, TraitReference } from "../type.ts";
import { referenceKey } from "../type-key.ts";
import { declaredRegionsOf, itemContext, type LoweringContext } from "./context.ts";
import { builtinBoundOf, effectiveBounds } from "./lower-bounds.ts";
import { lowerTraitReference } from "./lower-type.ts";

export const NO_GENERICS: Generics = { regions: [], parameters: [], bounds: [], builtinBounds: [] };

export interface Bounds {
  traits: TraitReference[];
  builtin: BuiltinBound[];
}

function lowerBounds(nodes: Bound[], parameter: TypeParameterDefinition, context: LoweringContext): Bounds {
  const bounds: Bounds = { traits: [], builtin: [] };
  for (const node of effectiveBounds(nodes, context)) {
    const builtin = builtinBoundOf(node, context);
    if (builtin) bounds.builtin.push(builtin);
    else if (node.kind === "trait")
      bounds.traits.push(lowerTraitReference(node.path, parameterType(parameter), context));
  }
  return bounds;
}

/** `Self: Trait<…>` in terms of the trait's own parameters. */
function ownReferenceOf(trait: TraitDefinition): TraitReference {
  return {
    trait,
    selfType: parameterType(trait.selfParameter),
    regions: declaredRegionsOf(trait),
    arguments: trait.typeParameters.map(parameterType),
  };
}

function inheritedGenerics(definition: ItemDefinition): Generics {
  if (definition.kind === "function" && definition.owner) return genericsOf(definition.owner);
  if (definition.kind !== "trait") return NO_GENERICS;
  return { ...NO_GENERICS, parameters: [definition.selfParameter], bounds: [ownReferenceOf(definition)] };
}

export const genericsOf: (definition: ItemDefinition) => Generics = memoize((definition: ItemDefinition): Generics => {
  if (definition.kind === "static") return NO_GENERICS;
  const inherited = inheritedGenerics(definition);
  const context = itemContext(definition);
  const bounds = [...inherited.bounds];
  const builtinBounds = [...inherited.builtinBounds];
  for (const parameter of definition.typeParameters) {
    const { traits, builtin } = lowerBounds(parameter.node?.bounds ?? [], parameter, context);
    if (definition.crate.edition.declarations.hasSizedBound && !parameter.node?.maybeUnsized) builtin.push("sized");
    bounds.push(...traits);
    builtinBounds.push(...builtin.map((bound) => ({ parameter, bound })));
  }
  const declared = declaredRegionsOf(definition);
  const regions = definition.kind === "function" ? regionsMentionedIn(bounds, declared) : declared;
  return {
    regions: [...inherited.regions, ...regions],
    parameters: [...inherited.parameters, ...definition.typeParameters],
    bounds,
    builtinBounds,
  };
});

/** A function's lifetime is fixed with its type arguments only if a bound mentions it. Each call picks the others. */
function regionsMentionedIn(bounds: TraitReference[], declared: RegionParameter[]): RegionParameter[] {
  if (declared.length === 0) return declared;
  const mentioned = new Set(bounds.flatMap((bound) => [...bound.regions, ...bound.arguments.flatMap(regionsIn)]));
  return declared.filter((region) => mentioned.has(region));
}

/** What a trait asks of `Self` directly, in terms of its own parameters. */
export const supertraitsOf = memoize((trait: TraitDefinition): Bounds => {
  const bounds = lowerBounds(trait.node.supertraits, trait.selfParameter, itemContext(trait));
  if (trait.crate.edition.declarations.hasSizedBound && !trait.node.maybeUnsized) bounds.builtin.push("sized");
  return bounds;
});

/** From the parameters of a trait, `Self` too, to the arguments of one reference to it. */
export function referenceSubstitution(reference: TraitReference): Substitution {
  return substitutionOf(genericsOf(reference.trait), [reference.selfType, ...reference.arguments], reference.regions);
}

export function directSupertraits(reference: TraitReference): TraitReference[] {
  const { traits } = supertraitsOf(reference.trait);
  if (traits.length === 0) return traits;
  const substitution = referenceSubstitution(reference);
  return traits.map((supertrait) => substituteReference(supertrait, substitution));
}

/** The reference itself, then all that it inherits, each once. It ends even if the traits form a cycle. */
export function withSupertraits(reference: TraitReference): TraitReference[] {
  const found = new Map<string, TraitReference>();
  const visit = (current: TraitReference, path: TraitDefinition[]): void => {
    const key = referenceKey(current);
    if (found.has(key) || path.includes(current.trait)) return;
    found.set(key, current);
    for (const supertrait of directSupertraits(current)) visit(supertrait, [...path, current.trait]);
  };
  visit(reference, []);
  return [...found.values()];
}
