/** What an impl's method returns where the trait's method has `impl Trait` or is an `async fn`. */
import { genericsOf, itemBoundsOf, signatureOf } from "../collect/collect.ts";
import type { AssociatedDef, FunctionDef, OpaqueDef } from "../hir/hir.ts";
import { haveSameConstructor } from "../infer/constructors.ts";
import { childrenOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { ERASED, ERROR, makeType } from "../types/intern.ts";
import { type GenericArg, type GenericArgs, HAS_OPAQUE, type Type } from "../types/type.ts";

/**
 * The arguments for an impl's member, from the impl's and those of the trait's member. The two members need not agree on
 * which of their lifetimes are early-bound.
 */
export function rebaseOntoImpl(
  cx: Context,
  traitMember: AssociatedDef,
  args: GenericArgs,
  implMember: AssociatedDef,
  implArgs: GenericArgs,
): GenericArgs {
  const { params, parentCount } = genericsOf(cx, traitMember);
  const own = args.slice(parentCount, params.length);
  const regions = own.filter((arg) => arg.kind === "region");
  const types = own.filter((arg) => arg.kind !== "region");
  const wanted = genericsOf(cx, implMember).params.slice(implArgs.length);
  return [
    ...implArgs,
    ...wanted.map((param) => (param.kind === "lifetime" ? (regions.shift() ?? ERASED) : (types.shift() ?? ERROR))),
  ];
}

/** In terms of the parameters of `implMethod`, and not normalised. Null if the signatures do not correspond. */
export function returnedInImpl(cx: Context, opaque: OpaqueDef, implMethod: FunctionDef): Type | null {
  if (opaque.parent?.kind !== "function") return null;
  const search = (declared: GenericArg, written: GenericArg | undefined): Type | null => {
    if (!written || declared.kind === "region" || written.kind === "region") return null;
    if (!(declared.flags & HAS_OPAQUE)) return null;
    if (declared.kind === "opaque") return declared.def === opaque ? written : searchBounds(declared.def, written);
    if (!haveSameConstructor(declared, written)) return null;
    const parts = childrenOf(written);
    return childrenOf(declared).reduce<Type | null>((found, part, index) => found ?? search(part, parts[index]), null);
  };
  // In `impl Iterator<Item = impl Display>`, the inner type is an associated type of the outer.
  const searchBounds = (outer: OpaqueDef, written: Type): Type | null => {
    for (const bound of itemBoundsOf(cx, outer)) {
      if (bound.kind !== "projection") continue;
      const found = search(
        bound.type,
        makeType({ kind: "projection", def: bound.def, args: [written, ...bound.args.slice(1)] }),
      );
      if (found) return found;
    }
    return null;
  };
  return search(signatureOf(cx, opaque.parent).output, signatureOf(cx, implMethod).output);
}
