import type { ItemDefinition, Program } from "../../resolve/definitions.ts";
import type { TypeNode } from "../../syntax/ast.ts";
import { itemContext } from "../declarations/context.ts";
import { constructorsOf, fieldsOf } from "../declarations/fields.ts";
import { genericsOf, supertraitsOf } from "../declarations/generics.ts";
import { selfTypeOf, traitReferenceOf } from "../declarations/impl-headers.ts";
import { lowerSignature, lowerType, typeOfAlias } from "../declarations/lower-type.ts";
import { signatureOf, typeOfStatic } from "../declarations/signatures.ts";
import { withBoundChecks } from "../traits/bounded-types.ts";
import { environmentOf } from "../traits/environment.ts";

/** Lowering is lazy, so this is what finds the errors in types that nothing uses. */
export function lowerItem(definition: ItemDefinition): void {
  genericsOf(definition);
  switch (definition.kind) {
    case "function":
      signatureOf(definition);
      return;
    case "static":
      typeOfStatic(definition);
      return;
    case "alias":
      typeOfAlias(definition);
      return;
    case "struct":
    case "enum":
      for (const maker of constructorsOf(definition)) fieldsOf(maker);
      return;
    case "trait":
      supertraitsOf(definition);
      return;
    case "impl":
      selfTypeOf(definition);
      traitReferenceOf(definition);
  }
}

/** Kinds depend on the fields of other items, so the types are gone through again once all have been lowered. */
export function checkBoundsOnTypes(program: Program, definition: ItemDefinition): void {
  if (definition.crate.edition.declarations.boundsOnTypes !== "checked") return;
  const context = withBoundChecks(itemContext(definition), environmentOf(program, definition));
  const { node } = definition;
  if (node.kind === "function") lowerSignature(node.signature, context, []);
  for (const type of typesWrittenIn(node)) lowerType(type, context);
}

function typesWrittenIn(node: ItemDefinition["node"]): TypeNode[] {
  switch (node.kind) {
    case "static":
    case "alias":
      return node.type ? [node.type] : [];
    case "struct":
      return node.shape.fields.map((field) => field.type);
    case "enum":
      return node.variants.flatMap((variant) => variant.shape.fields.map((field) => field.type));
    case "impl":
      return [node.selfType];
    default:
      return [];
  }
}
