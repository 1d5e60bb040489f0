/** Which regions of a value must still be valid when it is dropped. */

import { fieldTypesOf, genericsOf, typeOf } from "../../collect/collect.ts";
import { typeckRoot } from "../../hir/definitions.ts";
import type { AdtDef, ClosureDef } from "../../hir/hir.ts";
import { fieldTypesOfAll } from "../../traits/structural.ts";
import { dropImplOf, isAlias, needsDrop, paramEnvOf } from "../../traits/traits.ts";
import { childrenOf } from "../../types/children.ts";
import { type Context, query } from "../../types/context.ts";
import { substitute } from "../../types/fold.ts";
import { constType } from "../../types/intern.ts";
import { type GenericArg, HAS_FREE_REGION, HAS_PARAM, type Type, type TypeOf } from "../../types/type.ts";
import { type Cause, type RegionId, type Regions, regionsIn } from "../regions/graph.ts";
import { normalizeWithRegions } from "../regions/normalize.ts";
import { contentsOf, declaredRegionBounds } from "../regions/outlives.ts";

/** The regions that a use of a value keeps alive. An alias that is declared to outlive one region can hold no other. */
export function usedRegions(cx: Context, arg: GenericArg, found: RegionId[] = []): RegionId[] {
  if (arg.kind === "region" || !(arg.flags & HAS_FREE_REGION)) return regionsIn(arg, found);
  const declared = isAlias(arg) ? new Set(declaredRegionBounds(cx, arg)) : null;
  if (declared?.size === 1) found.push(...declared);
  else for (const part of arg.kind === "opaque" ? contentsOf(cx, arg) : childrenOf(arg)) usedRegions(cx, part, found);
  return found;
}

/** The arguments that a type's own `Drop` impl may look at: those that it does not mark `#[may_dangle]`. */
function inspectedArgs(cx: Context, type: TypeOf<"adt">): GenericArg[] {
  const impl = dropImplOf(cx, type.def);
  if (!impl) return [];
  const self = typeOf(cx, impl);
  const { params } = genericsOf(cx, impl);
  return type.args.filter((_, index) => {
    const written = self.kind === "adt" ? self.args[index] : undefined;
    return !(written && "index" in written && params[written.index]?.mayDangle);
  });
}

/** A type that grows at each level, such as `struct Nest<T>(Option<Box<Nest<(T, T)>>>)`, is cut off here. */
const MOST_INSTANCES = 16;
const RECURSION_LIMIT = 128;

export function regionsUsedByDrop(regions: Regions, dropped: Type, cause: Cause): RegionId[] {
  const { cx } = regions;
  const found: RegionId[] = [];
  const seen = new Set<Type>();
  const instances = new Map<AdtDef, number>();

  function visitAdt(type: TypeOf<"adt">): void {
    const count = instances.get(type.def) ?? 0;
    if (type.def === cx.lang("manually_drop") || count > MOST_INSTANCES) return;
    instances.set(type.def, count + 1);
    for (const arg of inspectedArgs(cx, type)) usedRegions(cx, arg, found);
    const ownsArguments = type.def === cx.lang("phantom_data") || type.def === cx.lang("owned_box");
    const fields = type.def.item().variants.flatMap((variant) => fieldTypesOf(cx, variant));
    if (ownsArguments) type.args.forEach(visit);
    else for (const field of fields) visit(normalizeWithRegions(regions, substitute(field, type.args), cause));
    instances.set(type.def, count);
  }

  function visit(type: GenericArg): void {
    if (type.kind === "region" || !(type.flags & HAS_FREE_REGION) || seen.has(type)) return;
    seen.add(type);
    if (type.kind === "adt") visitAdt(type);
    else if (type.kind === "coroutine" && holdsDestructors(cx, type.def)) usedRegions(cx, type.upvars, found);
    else if (type.kind === "closure" || type.kind === "coroutine") visit(type.upvars);
    else if (type.kind === "dyn" || isAlias(type)) usedRegions(cx, type, found);
    else if (type.kind === "tuple" || type.kind === "slice") childrenOf(type).forEach(visit);
    else if (type.kind === "array" && type.length !== constType(0)) visit(type.element);
  }

  visit(dropped);
  return found;
}

/** Whatever a suspended `async` block drops may refer to any of its captures. */
function holdsDestructors(cx: Context, def: ClosureDef): boolean {
  const env = paramEnvOf(cx, typeckRoot(def));
  return cx.coroutineWitnesses(def)?.some((type) => needsDrop(cx, env, type)) ?? true;
}

/** Whether a type owns ever larger instances of itself, so that no finite rule says how to drop it. */
export const growsWithoutEnd = query((cx, def: AdtDef): boolean => {
  const owned = new Set([typeOf(cx, def)]);
  let instances = 0;
  for (const type of owned) {
    if (type.kind === "adt" && type.def === def && instances++ > RECURSION_LIMIT) return true;
    if (type.kind === "ref" || type.kind === "pointer" || type.kind === "fnPointer" || !(type.flags & HAS_PARAM))
      continue;
    // The library's types are taken to own their arguments, which spares a look at their fields.
    const parts = type.kind === "adt" && !type.def.crate.isLibrary ? fieldTypesOfAll(cx, type) : childrenOf(type);
    for (const part of parts) if (part.kind !== "region") owned.add(part);
  }
  return false;
});
