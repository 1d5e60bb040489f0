/** Stops a generic function that calls itself with ever larger types. */
import { DEFAULT_RECURSION_LIMIT, recursionLimitOf } from "../hir/attributes.ts";
import { AlreadyReported } from "../layout/monomorphic.ts";
import type { Instance } from "../lir/symbols.ts";
import { childrenOf } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import type { GenericArg, GenericArgs } from "../types/type.ts";

const depthOf: (cx: Context, arg: GenericArg) => number = query((cx, arg: GenericArg): number =>
  arg.kind === "region" ? 0 : 1 + greatestDepth(cx, childrenOf(arg)),
);

function greatestDepth(cx: Context, args: GenericArgs): number {
  return args.reduce((most, arg) => Math.max(most, depthOf(cx, arg)), 0);
}

export function checkInstantiationDepth(cx: Context, instance: Instance): void {
  if (instance.kind !== "body" || instance.def.crate.isLibrary) return;
  if (greatestDepth(cx, instance.args) <= Math.max(DEFAULT_RECURSION_LIMIT, recursionLimitOf(cx.root))) return;
  const { name, span } = instance.def;
  cx.error({ code: null, message: `reached the recursion limit while instantiating \`${name}\``, span });
  throw new AlreadyReported();
}
