import { memoize } from "../../../../collections/memoize.ts";
import type { Edition } from "../../editions/edition.ts";
import type { ItemDefinition, ModuleDefinition, Program, TypeParameterDefinition } from "../../resolve/definitions.ts";
import { directSupertraits, genericsOf, NO_GENERICS, supertraitsOf } from "../declarations/generics.ts";
import { signatureOf } from "../declarations/signatures.ts";
import type { BuiltinBound, Evidence, Generics, RegionParameter, TraitReference } from "../type.ts";
import { referenceKey } from "../type-key.ts";

/** What may be assumed in the place where a question about traits is asked. */
export interface TraitEnvironment {
  program: Program;
  /** The rules of the code that asks, which for a library need not be the program's. */
  edition: Edition;
  generics: Generics;
  /** The lifetimes that a caller chooses, and which are therefore not `'static`. */
  regions: RegionParameter[];
  scope: ModuleDefinition;
}

export function environmentOf(program: Program, definition: ItemDefinition): TraitEnvironment {
  const generics = genericsOf(definition);
  const bound = definition.kind === "function" ? signatureOf(definition).boundRegions : [];
  const regions = [...generics.regions, ...bound];
  return { program, edition: definition.crate.edition, generics, regions, scope: definition.scope };
}

/** For questions about types that have no parameter left, asked beside `definition`. */
export function concreteEnvironment(program: Program, definition: ItemDefinition): TraitEnvironment {
  return { program, edition: definition.crate.edition, generics: NO_GENERICS, regions: [], scope: definition.scope };
}

export interface Assumption {
  reference: TraitReference;
  evidence: Evidence;
}

/** The bounds of a definition with all the supertraits that they imply. */
export const assumptionsOf = memoize((generics: Generics): Assumption[] => {
  const assumptions = new Map<string, Assumption>();
  const assume = (reference: TraitReference, evidence: Evidence): void => {
    const key = referenceKey(reference);
    if (!assumptions.has(key)) assumptions.set(key, { reference, evidence });
  };
  for (const [index, reference] of generics.bounds.entries()) assume(reference, { kind: "bound", index });
  // The loop also meets what it adds. Supertraits have been checked for cycles by the time that anyone asks.
  for (const { reference, evidence } of assumptions.values()) {
    for (const inherited of directSupertraits(reference)) {
      assume(inherited, { kind: "supertrait", of: evidence, reference: inherited });
    }
  }
  return [...assumptions.values()];
});

/** The assumptions about one type parameter: its direct bounds first. */
export function assumptionsAbout(parameter: TypeParameterDefinition, generics: Generics): Assumption[] {
  return assumptionsOf(generics).filter(
    ({ reference: { selfType } }) => selfType.kind === "parameter" && selfType.definition === parameter,
  );
}

/** Those that are declared on the parameter, and those that its traits inherit. */
export function builtinBoundsOf(parameter: TypeParameterDefinition, generics: Generics): BuiltinBound[] {
  return [
    ...generics.builtinBounds.filter((entry) => entry.parameter === parameter).map((entry) => entry.bound),
    ...assumptionsAbout(parameter, generics).flatMap(({ reference }) => supertraitsOf(reference.trait).builtin),
  ];
}
