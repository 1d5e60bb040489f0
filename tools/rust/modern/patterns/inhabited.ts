/** Types that have no values, as far as the code in one module can tell. */

import { fieldTypesOf } from "../collect/collect.ts";
import { hasAttribute } from "../hir/attributes.ts";
import { isVisibleFrom } from "../hir/definitions.ts";
import type { AdtDef, Definition, VariantDef } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import { substitute } from "../types/fold.ts";
import type { GenericArgs, Type } from "../types/type.ts";

/** A type that contains itself is an error that is reported elsewhere, and must not loop here. */
const MAX_DEPTH = 16;

/** Another crate may add variants to such an enum, so no list of them is complete. */
export function isForeignNonExhaustive(def: AdtDef | VariantDef, user: Definition): boolean {
  return def.crate !== user.crate && !user.crate.isLibrary && hasAttribute(def, "non_exhaustive");
}

export function isUninhabited(cx: Context, type: Type, user: Definition, depth = 0): boolean {
  switch (type.kind) {
    case "never":
      return true;
    case "tuple":
      return type.elements.some((element) => isUninhabited(cx, element, user, depth));
    case "array":
      return type.length.kind === "const" && type.length.value > 0n && isUninhabited(cx, type.element, user, depth);
    case "adt": {
      const { keyword, variants } = type.def.item();
      if (keyword === "union" || depth > MAX_DEPTH) return false;
      const isEmpty = variants.every((variant) => isVariantUninhabited(cx, variant, type.args, user, depth));
      return isEmpty && !isForeignNonExhaustive(type.def, user);
    }
    default:
      return false;
  }
}

export function isVariantUninhabited(
  cx: Context,
  variant: VariantDef,
  args: GenericArgs,
  user: Definition,
  depth = 0,
): boolean {
  return variant.item().fields.some((field, index) => {
    const type = isVisibleFrom(field, user) ? fieldTypesOf(cx, variant)[index] : undefined;
    return type !== undefined && isUninhabited(cx, substitute(type, args), user, depth + 1);
  });
}
