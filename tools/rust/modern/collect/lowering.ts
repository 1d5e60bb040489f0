/** The state with which written types become `Type`s. The rules call each other through it, so imports form no circle. */
import type { Span } from "../../common/span.ts";
import type { Definition, GenericParam, ImplDef, Lifetime, TraitDef, TypeNode } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import { asRegion, ERASED, ERROR, STATIC } from "../types/intern.ts";
import type { Predicate, Region, TraitRef, Type } from "../types/type.ts";
import { paramArg } from "./generics.ts";

/** What only a body can do: leave parts of a type to inference. */
export interface Inference {
  type: (span: Span) => Type;
  region: () => Region;
}

export interface Lowering {
  cx: Context;
  /** The item in which the type is written. */
  owner: Definition;
  /** Null in an item's signature. */
  inference: Inference | null;
  /** `objectRegion` is the lifetime that a `dyn` type gets if it names none. */
  type: (node: TypeNode, objectRegion?: Region) => Type;
  within: (owner: Definition) => Lowering;
  typeOf: (def: Definition) => Type;
  implTraitRef: (impl: ImplDef) => TraitRef | null;
  superPredicates: (trait: TraitDef) => readonly Predicate[];
  defaultOf: (param: GenericParam) => Type;
}

export function lowerLifetime(lowering: Lowering, { target }: Lifetime): Region {
  if (target === "static") return STATIC;
  if (target === "infer") return lowering.inference?.region() ?? ERASED;
  return target === "error" ? ERASED : asRegion(paramArg(lowering.cx, target));
}

/** Reports an error, and gives the type that stands for it. */
export function typeError(cx: Context, code: string | null, span: Span, message: string, label?: string): Type {
  cx.error({ code, span, message, ...(label === undefined ? {} : { label }) });
  return ERROR;
}

export function lowerPlaceholder(lowering: Lowering, span: Span): Type {
  if (lowering.inference) return lowering.inference.type(span);
  const message = "the placeholder `_` is not allowed within types on item signatures";
  return typeError(lowering.cx, "E0121", span, message, "not allowed in type signatures");
}
