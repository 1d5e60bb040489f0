/** How subtyping of a struct's or enum's arguments carries over to the type itself. */
import { capturedArgsOf, fieldTypesOf, genericsOf } from "../collect/collect.ts";
import type { AdtDef } from "../hir/hir.ts";
import { childrenOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { type GenericArg, HAS_FREE_REGION, HAS_PARAM } from "../types/type.ts";

/** A parameter is bivariant if no field uses it. */
export type Variance = "covariant" | "contravariant" | "invariant" | "bivariant";

/** The variance of a position that has `inner` variance within a position of `outer` variance. */
export function composeVariance(outer: Variance, inner: Variance): Variance {
  if (outer === "covariant") return inner;
  if (outer !== "contravariant" || inner === "bivariant") return inner === "bivariant" ? inner : outer;
  if (inner === "invariant") return inner;
  return inner === "covariant" ? "contravariant" : "covariant";
}

function join(a: Variance, b: Variance): Variance {
  if (a === "bivariant" || a === b) return b;
  return b === "bivariant" ? a : "invariant";
}

const settled = new WeakMap<AdtDef, readonly Variance[]>();

/** Types that contain each other are solved together, by repeating until nothing changes. */
export function variancesOf(cx: Context, adt: AdtDef): readonly Variance[] {
  const known = settled.get(adt);
  if (known) return known;
  const open = new Map<AdtDef, Variance[]>();
  let hasChanged = true;

  function current(def: AdtDef): readonly Variance[] {
    const found = settled.get(def) ?? open.get(def);
    if (found) return found;
    const builtin = def === cx.lang("unsafe_cell") ? "invariant" : "bivariant";
    const start = def === cx.lang("phantom_data") ? "covariant" : builtin;
    const variances = genericsOf(cx, def).params.map(
      (param): Variance => (param.kind === "const" ? "invariant" : start),
    );
    open.set(def, variances);
    hasChanged = true;
    return variances;
  }

  function visit(variances: Variance[], arg: GenericArg, position: Variance): void {
    if (!(arg.flags & (HAS_PARAM | HAS_FREE_REGION)) || position === "bivariant") return;
    if (arg.kind === "param" || (arg.kind === "region" && arg.sort === "param")) {
      const before = variances[arg.index] ?? "bivariant";
      variances[arg.index] = join(before, position);
      hasChanged ||= variances[arg.index] !== before;
    } else if (arg.kind !== "region") {
      const children = arg.kind === "opaque" ? capturedArgsOf(cx, arg) : childrenOf(arg);
      const inner = arg.kind === "adt" ? current(arg.def) : null;
      for (const [index, child] of children.entries()) {
        visit(
          variances,
          child,
          composeVariance(position, inner?.[index] ?? builtinVariance(arg, index, children.length)),
        );
      }
    }
  }

  current(adt);
  while (hasChanged) {
    hasChanged = false;
    for (const [def, variances] of open) {
      if (variances.length === 0) continue;
      for (const variant of def.item().variants) {
        for (const field of fieldTypesOf(cx, variant)) visit(variances, field, "covariant");
      }
    }
  }
  for (const [def, variances] of open) settled.set(def, variances);
  return current(adt);
}

/** The variance of a type other than a struct or enum in its child at `index`, of `count` children. */
export function builtinVariance(type: GenericArg, index: number, count: number): Variance {
  switch (type.kind) {
    case "ref":
      return type.mutable && index === 1 ? "invariant" : "covariant";
    case "pointer":
      return type.mutable ? "invariant" : "covariant";
    case "array":
    case "slice":
    case "tuple":
      return "covariant";
    case "fnPointer":
      return index === count - 1 ? "covariant" : "contravariant";
    case "dyn":
      return index === count - 1 ? "covariant" : "invariant";
    default:
      return "invariant";
  }
}
