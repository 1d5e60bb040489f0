/** Which generic parameters a definition has, and at which positions. */
import { adtOf, isAssociated, typeckRoot } from "../hir/definitions.ts";
import type { Definition, FunctionItem, GenericParam, Generics, Lifetime, TypeNode } from "../hir/hir.ts";
import { type Context, query } from "../types/context.ts";
import { boundRegion, makeType, paramRegion } from "../types/intern.ts";
import type { GenericArg, GenericArgs } from "../types/type.ts";
import { walkTypeNode, walkWherePredicate } from "./type-nodes.ts";

export interface ItemGenerics {
  /** The early-bound parameters, the parent's first. */
  params: GenericParam[];
  parentCount: number;
  /** A function's lifetimes that are chosen anew at each call. */
  lateBound: GenericParam[];
}

export function writtenGenerics(def: Definition): Generics | null {
  switch (def.kind) {
    case "adt":
    case "trait":
    case "impl":
    case "function":
    case "alias":
      return def.item().generics;
    default:
      return null;
  }
}

/** The definition whose parameters and predicates this one inherits. */
export function genericParent(def: Definition): Definition | null {
  if (def.kind === "variant") return adtOf(def);
  if (def.kind === "closure") return typeckRoot(def);
  return def.kind === "opaque" || isAssociated(def) ? def.parent : null;
}

function isProjection(node: TypeNode): boolean {
  return node.kind === "path" && (node.path.kind === "typeRelative" || node.path.selfType !== null);
}

/** A lifetime is early-bound if a `where` clause names it, or if it is in the result and no argument determines it. */
function lateBoundLifetimes(item: FunctionItem): GenericParam[] {
  const lifetimes = item.generics.params.filter((param) => param.kind === "lifetime");
  if (lifetimes.length === 0) return lifetimes;
  const inClauses = new Set<Lifetime["target"]>();
  const inInputs = new Set<Lifetime["target"]>();
  const inOutput = new Set<Lifetime["target"]>();
  for (const predicate of item.generics.predicates) {
    walkWherePredicate(predicate, { lifetime: ({ target }) => inClauses.add(target) });
  }
  for (const input of item.inputs) {
    walkTypeNode(input, { type: (node) => !isProjection(node), lifetime: ({ target }) => inInputs.add(target) });
  }
  if (item.output) walkTypeNode(item.output, { lifetime: ({ target }) => inOutput.add(target) });
  return lifetimes.filter((param) => !inClauses.has(param) && (inInputs.has(param) || !inOutput.has(param)));
}

export const genericsOf: (cx: Context, def: Definition) => ItemGenerics = query((cx, def: Definition) => {
  const parent = genericParent(def);
  const inherited = parent ? genericsOf(cx, parent) : { params: [], lateBound: [] };
  const lateBound = def.kind === "function" ? lateBoundLifetimes(def.item()) : [];
  const written = writtenGenerics(def)?.params ?? [];
  const own = def.kind === "opaque" ? inherited.lateBound : written.filter((param) => !lateBound.includes(param));
  return { params: [...inherited.params, ...own], parentCount: inherited.params.length, lateBound };
});

function argAt(param: GenericParam, index: number): GenericArg {
  return param.kind === "lifetime" ? paramRegion(param, index) : makeType({ kind: "param", param, index });
}

/** The arguments that stand for the definition's own parameters. */
export const identityArgs: (cx: Context, def: Definition) => GenericArgs = query((cx, def: Definition) =>
  genericsOf(cx, def).params.map(argAt),
);

/** The type or region that a use of the parameter denotes. */
export const paramArg: (cx: Context, param: GenericParam) => GenericArg = query((cx, param: GenericParam) => {
  const index = param.origin === "binder" ? -1 : genericsOf(cx, param.owner).params.indexOf(param);
  return index < 0 ? boundRegion(param) : argAt(param, index);
});

export function ownParams(cx: Context, def: Definition): GenericParam[] {
  const { params, parentCount } = genericsOf(cx, def);
  return params.slice(parentCount);
}
