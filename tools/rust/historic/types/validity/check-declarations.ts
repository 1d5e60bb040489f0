/** Finds the errors in the items of the user's crate. The library's items are trusted. */
import { recovering, stopIfUnrecovered, unrecoveredCount } from "../../diagnostics/error-log.ts";
import type { ItemDefinition, Program } from "../../resolve/definitions.ts";
import { itemContext } from "../declarations/context.ts";
import { constructorsOf } from "../declarations/fields.ts";
import { lowerType } from "../declarations/lower-type.ts";
import { checkDiscriminants } from "./discriminants.ts";
import { checkFunctionHeader } from "./functions.ts";
import { checkAliasParameters, checkSupertraits, checkTypeParameters } from "./generics.ts";
import { checkImpl, checkImplPlacement } from "./impls.ts";
import { checkRecursion } from "./recursive-types.ts";
import { checkShapes } from "./shapes.ts";
import { checkStatic } from "./statics.ts";
import { checkBoundsOnTypes, lowerItem } from "./written-types.ts";

/** Every later pass, and every body, relies on types that can be lowered and that have an end. */
export function checkDeclarations(program: Program): void {
  const { definitions, impls } = program.crate;
  for (const definition of definitions) checkWrittenTypes(definition);
  stopIfUnrecovered("nothing else is checked while the type of an item is in error");
  for (const definition of definitions) recovering(() => checkCycles(definition));
  stopIfUnrecovered("nothing else is checked while a type or trait contains itself");
  for (const impl of impls) recovering(() => checkImplPlacement(program, impl));
  for (const definition of definitions) recovering(() => checkItem(program, definition));
  for (const definition of definitions) {
    if (definition.kind === "static") recovering(() => checkStatic(program, definition));
  }
}

function checkWrittenTypes(definition: ItemDefinition): void {
  const errorsBefore = unrecoveredCount();
  recovering(() => lowerItem(definition));
  if (unrecoveredCount() === errorsBefore || (definition.kind !== "struct" && definition.kind !== "enum")) return;
  // Lowering ends at the first wrong field.
  for (const { type } of constructorsOf(definition).flatMap(({ node }) => node.shape.fields)) {
    recovering(() => lowerType(type, itemContext(definition)));
  }
}

function checkCycles(definition: ItemDefinition): void {
  if (definition.kind === "trait") checkSupertraits(definition);
  if (definition.kind === "struct" || definition.kind === "enum") checkRecursion(definition);
}

function checkItem(program: Program, definition: ItemDefinition): void {
  if (definition.kind !== "static") checkTypeParameters(definition);
  if (definition.kind === "function") checkFunctionHeader(definition);
  if (definition.kind === "alias") checkAliasParameters(definition);
  if (definition.kind === "struct" || definition.kind === "enum") checkShapes(program, definition);
  if (definition.kind === "enum") checkDiscriminants(definition);
  if (definition.kind === "impl") checkImpl(program, definition);
  checkBoundsOnTypes(program, definition);
}
