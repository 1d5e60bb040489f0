import { memoize } from "../../../../collections/memoize.ts";
import { present, reject } from "../../diagnostics/errors.ts";
import type { EnumDefinition, VariantDefinition } from "../../resolve/definitions.ts";
import { evaluateConstant } from "./constants.ts";

/** One per variant. A variant without its own is one more than the variant before. */
export const discriminantsOf = memoize((definition: EnumDefinition): bigint[] => {
  let next = 0n;
  return definition.variants.map(({ node }) => {
    if (node.discriminant) {
      const constant = evaluateConstant(node.discriminant);
      if (constant.kind !== "integer") reject("type", node.discriminant.span, "a discriminant must be an integer");
      next = constant.value;
    }
    return next++;
  });
});

export function discriminantOf(variant: VariantDefinition): bigint {
  return present(discriminantsOf(variant.owner)[variant.index], "a discriminant");
}
