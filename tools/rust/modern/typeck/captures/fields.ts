/** The fields that a pattern or a struct expression stands for. */
import { fieldTypesOf } from "../../collect/collect.ts";
import { required } from "../../diagnostics/diagnostic.ts";
import { hasAttribute, reprHints } from "../../hir/attributes.ts";
import type { AdtDef, Expression, Pattern, PatternOf, VariantDef } from "../../hir/hir.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import { normalizeErasing } from "../../traits/traits.ts";
import type { Context } from "../../types/context.ts";
import { substitute } from "../../types/fold.ts";
import type { GenericArgs, Type } from "../../types/type.ts";
import type { TypeckResults } from "../results.ts";

export function instantiatedFieldTypes(cx: Context, env: ParamEnv, variant: VariantDef, args: GenericArgs): Type[] {
  return fieldTypesOf(cx, variant).map((type) => normalizeErasing(cx, env, substitute(type, args)));
}

export function variantNamedBy(results: TypeckResults, node: Expression | Pattern): VariantDef | null {
  const def = results.paths.get(node)?.def;
  return def?.kind === "variant" ? def : null;
}

/** The subpatterns in the order written, each with the index of its field. */
export function fieldPatternsOf(
  results: TypeckResults,
  pattern: PatternOf<"tuple" | "tupleStruct" | "struct">,
  type: Type,
): { index: number; pattern: Pattern }[] {
  if (pattern.kind === "struct") {
    return pattern.fields.map((field) => ({
      index: required(results.fieldIndexes.get(field), "field index"),
      pattern: field.pattern,
    }));
  }
  const { elements, restAt } = pattern;
  const count = type.kind === "tuple" ? type.elements.length : variantNamedBy(results, pattern)?.item().fields.length;
  const skipped = (count ?? elements.length) - elements.length;
  return elements.map((element, position) => ({
    index: restAt !== null && position >= restAt ? position + skipped : position,
    pattern: element,
  }));
}

/** Whether matching one of the type's variants must read which variant the value has. */
export function hasDiscriminant(def: AdtDef): boolean {
  const { keyword, variants } = def.item();
  return keyword === "enum" && (variants.length !== 1 || hasAttribute(def, "non_exhaustive"));
}

export function isBoxType(cx: Context, type: Type): boolean {
  // The name is tested first so that code of `core` does not load `alloc`.
  return type.kind === "adt" && type.def.name === "Box" && type.def === cx.lang("owned_box");
}

export function isUnionType(type: Type): boolean {
  return type.kind === "adt" && type.def.item().keyword === "union";
}

/** The greatest alignment that `#[repr(packed)]` leaves to the fields, or null for any other type. */
export function packingOf(type: Type): number | null {
  const hint = type.kind === "adt" ? reprHints(type.def).find(({ name }) => name === "packed") : undefined;
  return hint ? Number.parseInt(hint.list?.[0]?.name ?? "1", 10) : null;
}
