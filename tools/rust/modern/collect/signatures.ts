/** The signatures of functions, and the fields and discriminants of data types. */
import { reprHints } from "../hir/attributes.ts";
import { adtOf } from "../hir/definitions.ts";
import type { AdtDef, FunctionDef, VariantDef } from "../hir/hir.ts";
import { isIntegerName } from "../hir/primitives.ts";
import { type Context, query } from "../types/context.ts";
import { ISIZE, intType, UNIT } from "../types/intern.ts";
import type { Signature, Type } from "../types/type.ts";
import { evaluateAnonConst } from "./constants.ts";
import { acyclicQuery } from "./cycles.ts";
import { genericsOf } from "./generics.ts";
import { createLowering, typeOf } from "./item-types.ts";

export const fieldTypesOf: (cx: Context, variant: VariantDef) => Type[] = query((cx, variant: VariantDef) => {
  const lowering = createLowering(cx, adtOf(variant));
  return variant.item().fields.map((field) => lowering.type(field.type));
});

export const signatureOf: (cx: Context, def: FunctionDef | VariantDef) => Signature = query(
  (cx, def: FunctionDef | VariantDef) => {
    if (def.kind === "variant") {
      const output = typeOf(cx, adtOf(def));
      return { bound: [], inputs: fieldTypesOf(cx, def), output, isUnsafe: false, isVariadic: false, abi: "Rust" };
    }
    const { inputs, output, isUnsafe, isVariadic, abi } = def.item();
    const lowering = createLowering(cx, def);
    return {
      bound: genericsOf(cx, def).lateBound,
      inputs: inputs.map((input) => lowering.type(input)),
      output: output ? lowering.type(output) : UNIT,
      isUnsafe,
      isVariadic,
      abi,
    };
  },
);

export const discriminantTypeOf: (cx: Context, adt: AdtDef) => Type = query((_cx, adt: AdtDef) => {
  const name = reprHints(adt)
    .map((hint) => hint.name)
    .find(isIntegerName);
  return name ? intType(name) : ISIZE;
});

/** An implicit discriminant is one more than the last, even beyond the type's range, which `check/` reports. */
export const discriminantsOf: (cx: Context, adt: AdtDef) => bigint[] = acyclicQuery(
  (adt: AdtDef) => `computing the discriminants of \`${adt.name}\``,
  (adt) => adt.item().variants.map((_, index) => BigInt(index)),
  (cx, adt) => {
    let previous = -1n;
    return adt.item().variants.map((variant) => {
      const { discriminant } = variant.item();
      previous = (discriminant && evaluateAnonConst(cx, discriminant, discriminantTypeOf(cx, adt))) ?? previous + 1n;
      return previous;
    });
  },
);
