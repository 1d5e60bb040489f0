/**
 * The size, alignment and field offsets of monomorphic types, as rustc has them on x86-64. `structs.ts` orders fields
 * and `enums.ts` chooses tags. A layout also lists the scalars in which small values travel outside memory.
 */
import { discriminantsOf, fieldTypesOf } from "../collect/collect.ts";
import { at, bug, unsupported } from "../diagnostics/diagnostic.ts";
import { findAttribute } from "../hir/attributes.ts";
import type { AdtDef } from "../hir/hir.ts";
import { coroutineOf } from "../mir/queries.ts";
import { isSized, paramEnvOf } from "../traits/traits.ts";
import { type Context, query } from "../types/context.ts";
import { U8 } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import type { GenericArgs, Type, TypeOf } from "../types/type.ts";
import { enumLayout } from "./enums.ts";
import { AlreadyReported, constantOf, monomorphize } from "./monomorphic.ts";
import {
  alignUp,
  integerScalars,
  type Layout,
  MAX_SCALARS,
  makeLayout,
  mergeScalars,
  type Niche,
  POINTER_SIZE,
  unusedValues,
} from "./shape.ts";
import { arrangeFields, DEFAULT_REPR, type Repr, reprOf } from "./structs.ts";

const MAX_DEPTH = 200;
let depth = 0;

export const layoutOf: (cx: Context, type: Type) => Layout = query((cx, type: Type): Layout => {
  if (depth >= MAX_DEPTH) {
    if (cx.errorCount() > 0) throw new AlreadyReported();
    unsupported("a type that is nested so deeply", null);
  }
  depth++;
  try {
    return computeLayout(cx, type);
  } finally {
    depth--;
  }
});

function computeLayout(cx: Context, type: Type): Layout {
  switch (type.kind) {
    case "bool":
      return integerLayout(type, 1, { offset: 0, size: 1, start: 0n, end: 1n });
    case "char":
      return integerLayout(type, 4, { offset: 0, size: 4, start: 0n, end: 0x10ffffn });
    case "int":
      return integerLayout(type, type.bits / 8, null);
    case "float": {
      const size = type.bits / 8;
      return makeLayout(type, size, size, { scalars: [{ offset: 0, size, kind: type.name }] });
    }
    case "fnPointer":
      return integerLayout(type, POINTER_SIZE, NON_NULL);
    case "ref":
    case "pointer":
      return pointerLayout(cx, type);
    case "never":
      return makeLayout(type, 0, 1, { isUninhabited: true, scalars: [] });
    case "fnItem":
      return makeLayout(type, 0, 1, { scalars: [] });
    case "dyn":
      return makeLayout(type, 0, 1, { isSized: false });
    case "str":
    case "slice": {
      const element = layoutOf(cx, type.kind === "str" ? U8 : type.element);
      return makeLayout(type, 0, element.align, { isSized: false, element });
    }
    case "array":
      return arrayLayout(type, layoutOf(cx, type.element), Number(constantOf(type.length)));
    case "tuple":
      return structLayout(type, layoutsOf(cx, type.elements, []), DEFAULT_REPR, true);
    case "closure":
      return structLayout(type, at(layoutOf(cx, type.upvars).variants, 0).fields, DEFAULT_REPR, false);
    case "coroutine": {
      const fields = layoutsOf(cx, coroutineOf(cx, type.def).fields, type.args);
      // Most fields are not initialised at any one time, so they neither offer a niche nor rule out a value.
      return { ...structLayout(type, fields, DEFAULT_REPR, false), niche: null, isUninhabited: false };
    }
    case "adt":
      return adtLayout(cx, type);
    default:
      if (cx.errorCount() > 0) throw new AlreadyReported();
      return bug(`\`${typeText(type)}\` has no layout`);
  }
}

const NON_NULL: Niche = { offset: 0, size: POINTER_SIZE, start: 1n, end: 2n ** 64n - 1n };

function layoutsOf(cx: Context, types: readonly Type[], args: GenericArgs): Layout[] {
  return types.map((type) => layoutOf(cx, monomorphize(cx, type, args)));
}

function integerLayout(type: Type, size: number, niche: Niche | null): Layout {
  return makeLayout(type, size, size, { niche, scalars: integerScalars(0, size) });
}

/** The last field of a struct, at any depth, if that makes it unsized: a slice, `str` or `dyn`. */
export function unsizedTail(cx: Context, type: Type): Type | null {
  if (type.kind === "slice" || type.kind === "str" || type.kind === "dyn") return type;
  if (type.kind !== "adt" || !mayBeUnsized(cx, type.def)) return null;
  const last = fieldTypesOf(cx, at(type.def.item().variants, 0)).at(-1);
  return last ? unsizedTail(cx, monomorphize(cx, last, type.args)) : null;
}

const mayBeUnsized = query((cx, def: AdtDef): boolean => {
  const { keyword, variants } = def.item();
  const last = keyword === "struct" ? fieldTypesOf(cx, at(variants, 0)).at(-1) : undefined;
  return last !== undefined && !isSized(cx, paramEnvOf(cx, def), last);
});

function pointerLayout(cx: Context, type: TypeOf<"ref" | "pointer">): Layout {
  const niche = type.kind === "ref" ? NON_NULL : null;
  const tail = unsizedTail(cx, type.target);
  if (!tail) return integerLayout(type, POINTER_SIZE, niche);
  const vtableNiche = tail.kind === "dyn" ? { ...NON_NULL, offset: POINTER_SIZE } : null;
  return makeLayout(type, 2 * POINTER_SIZE, POINTER_SIZE, {
    niche: niche ?? vtableNiche,
    scalars: integerScalars(0, 2 * POINTER_SIZE),
  });
}

function arrayLayout(type: Type, element: Layout, length: number): Layout {
  const size = element.size * length;
  if (!Number.isSafeInteger(size)) unsupported(`a type as large as \`${typeText(type)}\``, null);
  const count = element.size === 0 ? 0 : length;
  const offsets = count > MAX_SCALARS ? null : Array.from({ length: count }, (_, index) => index * element.size);
  return makeLayout(type, size, element.align, {
    isUninhabited: length > 0 && element.isUninhabited,
    niche: length > 0 ? element.niche : null,
    element,
    length,
    scalars: offsets && mergeScalars([{ offsets, fields: offsets.map(() => element) }]),
  });
}

function structLayout(type: Type, fields: readonly Layout[], repr: Repr, pinsLast: boolean): Layout {
  const arranged = arrangeFields(fields, repr, { pinsLast, prefix: 0 });
  return makeLayout(type, arranged.size, arranged.align, {
    isSized: fields.every((field) => field.isSized),
    isUninhabited: fields.some((field) => field.isUninhabited),
    niche: arranged.niche,
    variants: [arranged],
    scalars: mergeScalars([arranged]),
  });
}

function unionLayout(type: Type, fields: readonly Layout[], repr: Repr): Layout {
  const align = Math.max(repr.align, ...fields.map((field) => Math.min(field.align, repr.pack)));
  const size = alignUp(Math.max(0, ...fields.map((field) => field.size)), align);
  const variants = [{ fields, offsets: fields.map(() => 0) }];
  return makeLayout(type, size, align, { variants, scalars: mergeScalars(variants) });
}

function adtLayout(cx: Context, type: TypeOf<"adt">): Layout {
  const { def, args } = type;
  const { keyword, variants } = def.item();
  const fields = variants.map((variant) => layoutsOf(cx, fieldTypesOf(cx, variant), args));
  const repr = reprOf(def);
  if (keyword === "enum") return enumLayout(type, fields, repr, discriminantsOf(cx, def));
  if (keyword === "union") return unionLayout(type, at(fields, 0), repr);
  const layout = structLayout(type, at(fields, 0), repr, mayBeUnsized(cx, def));
  if (def === cx.lang("unsafe_cell")) return { ...layout, niche: null };
  const declared = declaredNiche(def, layout);
  return declared && unusedValues(declared) >= unusedValues(layout.niche) ? { ...layout, niche: declared } : layout;
}

/** The library restricts the values of `NonNull`, `NonZero` and the like by attributes. */
function declaredNiche(def: AdtDef, layout: Layout): Niche | null {
  const limit = (side: string): bigint | null => {
    const text = findAttribute(def, `rustc_layout_scalar_valid_range_${side}`)?.list?.[0]?.name;
    return text === undefined ? null : BigInt(text.replaceAll("_", ""));
  };
  const start = limit("start");
  const end = limit("end");
  if (start === null && end === null) return null;
  const size = Math.min(layout.size, layout.align);
  return { offset: 0, size, start: start ?? 0n, end: end ?? BigInt.asUintN(size * 8, -1n) };
}

/** What a reference, raw pointer or `Box` points to. */
export function pointeeOf(cx: Context, { type }: Layout): Layout {
  if (type.kind === "ref" || type.kind === "pointer") return layoutOf(cx, type.target);
  const boxed = type.kind === "adt" ? at(type.args, 0) : null;
  return boxed && boxed.kind !== "region" ? layoutOf(cx, boxed) : bug(`\`${typeText(type)}\` is not a pointer`);
}
