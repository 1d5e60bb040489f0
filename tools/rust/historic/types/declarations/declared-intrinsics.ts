/** A program may declare an intrinsic of the compiler for itself, which then means the one of `std::intrinsics`. */

import { memoize } from "../../../../collections/memoize.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import { followPath, newSearch } from "../../resolve/look-up.ts";
import { pathOf } from "../../syntax/nodes.ts";
import { parameterType, substituteSignature, substitutionOf } from "../substitute.ts";
import type { Signature } from "../type.ts";
import { typesKey } from "../type-key.ts";
import { genericsOf } from "./generics.ts";
import { signatureOf } from "./signatures.ts";

function shapeOf({ parameters, result }: Signature): string {
  return typesKey([...parameters.map(({ type }) => type), result]);
}

/** Null unless the library has a function of that name and type. */
export const libraryIntrinsicFor = memoize((declared: FunctionDefinition): FunctionDefinition | null => {
  const { crate, foreign, name, scope, span, typeParameters } = declared;
  if (crate.isLibrary || foreign?.abi !== "rust-intrinsic") return null;
  const names = ["intrinsics", name].map((text) => ({ text, span }));
  const { found } = followPath(pathOf(names, span, "library"), "value", scope, newSearch());
  const known = found && "definition" in found && found.isPublic ? found.definition : null;
  if (known?.kind !== "function" || known.foreign || known.typeParameters.length !== typeParameters.length) return null;
  const renaming = substitutionOf(genericsOf(known), typeParameters.map(parameterType));
  return shapeOf(substituteSignature(signatureOf(known), renaming)) === shapeOf(signatureOf(declared)) ? known : null;
});
