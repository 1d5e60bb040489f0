/** Checks that `transmute` is between types of one size (E0512), even where they are generic. */
import { fieldTypesOf } from "../collect/collect.ts";
import { hasAttribute } from "../hir/attributes.ts";
import type { BodyOwner } from "../hir/hir.ts";
import { isSized, normalizeErasing, paramEnvOf, structTail } from "../traits/traits.ts";
import { typeckOf } from "../typeck/typeck.ts";
import type { Context } from "../types/context.ts";
import { ERASE_ALL_REGIONS, type Folder, foldChildren, keepRegion, substitute } from "../types/fold.ts";
import { constType, typeAt, U8 } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import { HAS_PARAM, type Type } from "../types/type.ts";
import { layoutOf } from "./layout.ts";
import { monomorphize, unlessReported } from "./monomorphic.ts";

/** A number of bytes, or the type on which the size of a pointer depends. Null if nothing is known. */
type Size = number | Type | null;

export function checkTransmutes(cx: Context, owner: BodyOwner): void {
  const { paths, hasErrors } = typeckOf(cx, owner);
  if (hasErrors) return;
  for (const [{ span }, { def, args }] of paths) {
    if (def.name !== "transmute" || !def.crate.isLibrary || !hasAttribute(def, "rustc_intrinsic")) continue;
    const from = ERASE_ALL_REGIONS.type(typeAt(args, 0));
    const to = ERASE_ALL_REGIONS.type(typeAt(args, 1));
    const sizes = from === to ? null : unlessReported(() => [sizeOf(cx, owner, from), sizeOf(cx, owner, to)] as const);
    if (!sizes || (sizes[0] !== null && sizes[0] === sizes[1])) continue;
    if (from.kind === "fnItem" && sizes[1] === 8) {
      const help = "cast it with `as` to a pointer instead";
      cx.error({ code: "E0591", message: "can't transmute zero-sized type", span, help });
      continue;
    }
    cx.error({
      code: "E0512",
      message: "cannot transmute between types of different sizes, or dependently-sized types",
      span,
      label: `from ${describe(from, sizes[0])} to ${describe(to, sizes[1])}`,
    });
  }
}

function describe(type: Type, size: Size): string {
  return `\`${typeText(type)}\` (${typeof size === "number" ? `${size * 8} bits` : "its size can vary"})`;
}

function sizeOf(cx: Context, owner: BodyOwner, type: Type): Size {
  if (!(type.flags & HAS_PARAM)) return layoutOf(cx, monomorphize(cx, type, [])).size;
  const env = paramEnvOf(cx, owner);
  const pointees = new Set<Type>();
  // A type's size is fixed if its parameters occur only behind thin pointers, in `PhantomData` and the like.
  const isFixed = (inner: Type): boolean => {
    if (!(inner.flags & HAS_PARAM) || inner.kind === "fnPointer" || inner.kind === "fnItem") return true;
    if (inner.kind === "ref" || inner.kind === "pointer") {
      const tail = structTail(cx, env, inner.target);
      if ((tail.kind === "param" || tail.kind === "projection") && !isSized(cx, env, tail)) pointees.add(tail);
      return true;
    }
    if (inner.kind === "tuple") return inner.elements.every(isFixed);
    if (inner.kind === "array") return inner.length.kind === "const" && isFixed(inner.element);
    if (inner.kind !== "adt") return false;
    const fields = inner.def.item().variants.flatMap((variant) => fieldTypesOf(cx, variant));
    return fields.every((field) => isFixed(normalizeErasing(cx, env, substitute(field, inner.args))));
  };
  if (!isFixed(type)) return null;
  const { size } = layoutOf(cx, monomorphize(cx, PARAMS_AS_BYTES.type(type), []));
  const [pointee] = pointees;
  if (!pointee) return size;
  return size === 8 ? pointee : null;
}

const PARAMS_AS_BYTES: Folder = {
  type: (type) => {
    if (type.kind === "param" && type.param.kind === "const") return constType(1);
    return type.kind === "param" || type.kind === "projection" ? U8 : foldChildren(type, PARAMS_AS_BYTES);
  },
  region: keepRegion,
};
