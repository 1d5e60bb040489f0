import { memoize } from "../../../../collections/memoize.ts";
import { present } from "../../diagnostics/errors.ts";
import type { ImplDefinition } from "../../resolve/definitions.ts";
import type { TraitReference, Type } from "../type.ts";
import { itemContext } from "./context.ts";
import { typeOfAdt } from "./fields.ts";
import { lowerTraitReference, lowerType } from "./lower-type.ts";

/** In terms of the impl's own parameters. */
export const selfTypeOf = memoize((impl: ImplDefinition): Type => {
  if (impl.node.kind === "impl") return lowerType(impl.node.selfType, itemContext(impl));
  return typeOfAdt(present(impl.class, "the class of an impl"));
});

/** Null for an inherent impl. */
export const traitReferenceOf = memoize(
  (impl: ImplDefinition): TraitReference | null =>
    impl.trait && lowerTraitReference(impl.trait, selfTypeOf(impl), itemContext(impl)),
);
