/** Which crates may write an impl: the orphan rule, and what follows from it for the overlap check. */
import { implTraitRef } from "../collect/collect.ts";
import { hasAttribute } from "../hir/attributes.ts";
import type { ImplDef } from "../hir/hir.ts";
import { flagsOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { type GenericArgs, HAS_ERROR, HAS_PARAM, type TraitRef, type Type } from "../types/type.ts";

/** Looks through references, `Box` and `Pin`, which count as the types in them. */
function withoutFundamental(type: Type): Type {
  if (type.kind === "ref") return withoutFundamental(type.target);
  if (type.kind !== "adt" || !hasAttribute(type.def, "fundamental")) return type;
  const inner = type.args.find((arg) => arg.kind !== "region");
  return inner ? withoutFundamental(inner) : type;
}

function inputTypes(args: GenericArgs): Type[] {
  return args.filter((arg) => arg.kind !== "region").map(withoutFundamental);
}

function isLocal(type: Type): boolean {
  if (type.kind === "dyn") return type.principal !== null && !type.principal.trait.crate.isLibrary;
  return type.kind === "adt" && !type.def.crate.isLibrary;
}

/** A type that some other crate could choose to be one of its own. */
function isUncovered(type: Type): boolean {
  if (type.kind === "param") return type.param.kind === "type";
  if (type.kind === "projection") return (type.flags & HAS_PARAM) !== 0;
  return type.kind === "infer" && type.sort === "general";
}

/** The first type parameter of the impl that stands, uncovered, before any local type. */
export function uncoveredParameter(args: GenericArgs): Type | null {
  const first = inputTypes(args).find((type) => isLocal(type) || isUncovered(type));
  return first && isUncovered(first) ? first : null;
}

export function orphanViolation(cx: Context, impl: ImplDef): "E0117" | "E0210" | null {
  const header = implTraitRef(cx, impl);
  if (!header || header.trait.crate === impl.crate || flagsOf(header.args) & HAS_ERROR) return null;
  if (uncoveredParameter(header.args)) return "E0210";
  return inputTypes(header.args).some(isLocal) ? null : "E0117";
}

/** Whether neither a crate that uses this one nor a later version of the library could add an impl for the goal. */
export function isKnowable({ trait, args }: TraitRef): boolean {
  const types = inputTypes(args);
  if (types.some(isUncovered)) return false;
  return !trait.crate.isLibrary || hasAttribute(trait, "fundamental") || types.some(isLocal);
}
