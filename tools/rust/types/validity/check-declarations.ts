/** Finds the errors in the items of the user's crate. The library's items are trusted. */
import type { ItemDefinition, Program } from "../../resolve/definitions.ts";
import { checkDiscriminants } from "./discriminants.ts";
import { checkFunctionHeader } from "./functions.ts";
import { checkAliasParameters, checkSupertraits, checkTypeParameters } from "./generics.ts";
import { checkImpl, checkImplPlacement } from "./impls.ts";
import { checkRecursion } from "./recursive-types.ts";
import { checkShapes } from "./shapes.ts";
import { checkStatic } from "./statics.ts";
import { checkBoundsOnTypes, lowerItem } from "./written-types.ts";

/** Each pass may rely on those before it having passed for all items. */
export function checkDeclarations(program: Program): void {
  const { definitions, impls } = program.crate;
  for (const definition of definitions) lowerItem(definition);
  for (const definition of definitions) {
    if (definition.kind === "trait") checkSupertraits(definition);
    if (definition.kind === "struct" || definition.kind === "enum") checkRecursion(definition);
  }
  for (const impl of impls) checkImplPlacement(program, impl);
  for (const definition of definitions) checkItem(program, definition);
  for (const definition of definitions) {
    if (definition.kind === "static") checkStatic(program, definition);
  }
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
