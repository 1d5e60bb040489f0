import type { Program } from "../../resolve/definitions.ts";
import { genericsOf } from "../declarations/generics.ts";

export function checkDeclarations(program: Program): void {
  for (const definition of program.crate.definitions) genericsOf(definition);
}
