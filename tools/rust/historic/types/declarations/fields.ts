import { memoize } from "../../../../collections/memoize.ts";
import type { AdtDefinition, StructDefinition, VariantDefinition } from "../../resolve/definitions.ts";
import type { FieldNode } from "../../syntax/ast.ts";
import { parameterType, substitute, substitutionOf } from "../substitute.ts";
import type { AdtType, Signature, Type } from "../type.ts";
import { declaredRegionsOf, itemContext, ownParametersOf } from "./context.ts";
import { lowerType } from "./lower-type.ts";

type Constructor = StructDefinition | VariantDefinition;

export interface Field {
  /** Null in a tuple-like shape. */
  name: string | null;
  type: Type;
  node: FieldNode;
}

export function adtOf(maker: Constructor): AdtDefinition {
  return maker.kind === "variant" ? maker.owner : maker;
}

export function constructorsOf(definition: AdtDefinition): Constructor[] {
  return definition.kind === "enum" ? definition.variants : [definition];
}

/** A struct or enum applied to its own parameters. */
export const typeOfAdt = memoize(
  (definition: AdtDefinition): AdtType => ({
    kind: "adt",
    definition,
    regions: declaredRegionsOf(definition),
    arguments: definition.typeParameters.map(parameterType),
  }),
);

/** In terms of the type's own parameters. */
export const fieldsOf = memoize((maker: Constructor): Field[] => {
  const context = itemContext(adtOf(maker));
  return maker.node.shape.fields.map((node) => ({
    name: node.name?.text ?? null,
    type: lowerType(node.type, context),
    node,
  }));
});

/** The types of a constructor's fields in a value of `type`. */
export function fieldTypesOf(maker: Constructor, type: AdtType): Type[] {
  const substitution = substitutionOf(ownParametersOf(type.definition), type.arguments, type.regions);
  return fieldsOf(maker).map((field) => substitute(field.type, substitution));
}

/** The fields of a struct, or of all the variants of an enum. */
export function allFieldTypesOf(type: AdtType): Type[] {
  return constructorsOf(type.definition).flatMap((maker) => fieldTypesOf(maker, type));
}

/** A tuple-like constructor as a function, in terms of its type's own parameters. */
export const constructorSignatureOf = memoize((maker: Constructor): Signature => {
  const mode = maker.crate.edition.declarations.constructorMode;
  return {
    parameters: fieldsOf(maker).map(({ type }) => ({ type, mode })),
    result: typeOfAdt(adtOf(maker)),
    purity: maker.kind === "variant" && maker.crate.edition.declarations.hasArgumentModes ? "pure" : "impure",
    abi: null,
    isVariadic: false,
    boundRegions: [],
    constraints: [],
  };
});
