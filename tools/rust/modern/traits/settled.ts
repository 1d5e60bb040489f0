/** Questions about types that inference has finished with, as MIR, the borrow checker and code generation ask them. */
import { elaborate, predicatesOf } from "../collect/collect.ts";
import { typeckRoot } from "../hir/definitions.ts";
import type { AdtDef, Definition, ImplDef, TraitDef } from "../hir/hir.ts";
import { createInfer, type Infer, type ParamEnv, resolve } from "../infer/infer.ts";
import { flagsOf, predicateParts } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import { eraseRegions, type Folder, foldPredicate, keepRegion, substitute } from "../types/fold.ts";
import { constType } from "../types/intern.ts";
import { type GenericArgs, HAS_INFER, HAS_OPAQUE, HAS_PROJECTION, type Predicate, type Type } from "../types/type.ts";
import { normalize } from "./ask.ts";
import { createCache, EMPTY_ENV, tableFor } from "./cache.ts";
import { evaluateGoal, solverFor } from "./evaluate.ts";
import { createFulfillment, register, selectWherePossible } from "./fulfill.ts";
import type { Obligation } from "./obligation.ts";
import { makeGoal } from "./solver.ts";
import { copyConditions, fieldTypesOfAll, isTriviallySized, lastFieldType } from "./structural.ts";

/** Infers what the obligations determine, and ignores those that fail. */
export function settle(infer: Infer, obligations: readonly Obligation[]): void {
  if (obligations.length === 0) return;
  const fulfillment = createFulfillment(infer);
  for (const obligation of obligations) register(fulfillment, obligation);
  selectWherePossible(fulfillment);
}

/** Keeps the regions outside associated types. A type that cannot be normalised stays as it is. */
export function normalizeFully(cx: Context, env: ParamEnv, type: Type): Type {
  if (!(type.flags & (HAS_PROJECTION | HAS_OPAQUE))) return type;
  const infer = createInfer(cx, env);
  const obligations: Obligation[] = [];
  const normalized = normalize(infer, type, cx.root.span, obligations);
  settle(infer, obligations);
  const resolved = resolve(infer, normalized);
  return resolved.flags & HAS_INFER ? type : resolved;
}

const normalForms = createCache<Type>();

export function normalizeErasing(cx: Context, env: ParamEnv, type: Type): Type {
  if (!(type.flags & (HAS_PROJECTION | HAS_OPAQUE))) return eraseRegions(type);
  const table = tableFor(normalForms, { cx, env }, type.flags);
  const known = table.get(type.id);
  if (known) return known;
  const result = eraseRegions(normalizeFully(cx, env, eraseRegions(type)));
  // An opaque type that could not be revealed belongs to a function that is still being checked.
  if (!(env.revealsOpaque && result.flags & HAS_OPAQUE)) table.set(type.id, result);
  return result;
}

/** The environment in which `predicates`, and all that they imply, are assumed. */
export function paramEnvFrom(cx: Context, predicates: readonly Predicate[]): ParamEnv {
  const written = elaborate(cx, predicates);
  if (written.length === 0) return EMPTY_ENV;
  let env: ParamEnv = { predicates: written, written, revealsOpaque: false };
  // A clause may need another one in normal form, as `<T::Item as Add>::Output: Copy` does, so this takes two rounds.
  for (let round = 0; round < 2; round++) {
    const assumed = env;
    const folder: Folder = { type: (type) => normalizeFully(cx, assumed, type), region: keepRegion };
    let hasChanged = false;
    const normalized = assumed.predicates.map((predicate) => {
      const parts = predicateParts(predicate);
      if (!(flagsOf(parts) & HAS_PROJECTION)) return predicate;
      const folded = foldPredicate(predicate, folder);
      hasChanged ||= predicateParts(folded).some((part, index) => part !== parts[index]);
      return folded;
    });
    if (!hasChanged) break;
    env = { predicates: normalized, written, revealsOpaque: false };
  }
  return env;
}

export const paramEnvOf: (cx: Context, def: Definition) => ParamEnv = query((cx, def: Definition) =>
  def.kind === "closure" ? paramEnvOf(cx, typeckRoot(def)) : paramEnvFrom(cx, predicatesOf(cx, def)),
);

export function implementsTrait(cx: Context, env: ParamEnv, trait: TraitDef, args: GenericArgs): boolean {
  const goal = makeGoal({ trait, args }, { span: cx.root.span, depth: 0 });
  return evaluateGoal(solverFor(createInfer(cx, env)), goal) === "holds";
}

export function isCopy(cx: Context, env: ParamEnv, type: Type): boolean {
  if (type.kind === "ref") return !type.mutable;
  return copyConditions(type)?.length === 0 || implementsTrait(cx, env, cx.lang("copy"), [type]);
}

export function isSized(cx: Context, env: ParamEnv, type: Type): boolean {
  return isTriviallySized(cx, type) || implementsTrait(cx, env, cx.lang("sized"), [type]);
}

/** Whether a value has no `UnsafeCell` in it, other than behind a pointer. */
export function isFreeze(cx: Context, env: ParamEnv, type: Type): boolean {
  return type.kind === "ref" || type.kind === "pointer" || implementsTrait(cx, env, cx.lang("freeze"), [type]);
}

export const dropImplOf = query(
  (cx, adt: AdtDef): ImplDef | null =>
    cx
      .traitImpls(cx.lang("drop"), adt)
      .find((impl) => impl.crate.isLibrary === adt.crate.isLibrary && namesItsType(impl)) ?? null,
);

/** A blanket impl of `Drop` is an error, and drops nothing. */
function namesItsType(impl: ImplDef): boolean {
  const { selfType } = impl.item();
  return !(selfType.kind === "path" && selfType.path.kind === "resolved" && selfType.path.resolution.kind === "param");
}

const dropNeeds = createCache<boolean>();
/** Deeper than this, a type contains itself, which is reported elsewhere. */
const DEEPEST_FIELD = 128;

export function needsDrop(cx: Context, env: ParamEnv, type: Type, depth = 0): boolean {
  switch (type.kind) {
    case "array":
      return type.length !== constType(0) && needsDrop(cx, env, type.element, depth);
    case "slice":
      return needsDrop(cx, env, type.element, depth);
    case "tuple":
      return type.elements.some((element) => needsDrop(cx, env, element, depth));
    case "closure":
      return needsDrop(cx, env, type.upvars, depth);
    case "dyn":
    case "coroutine":
      return true;
    case "param":
    case "projection":
    case "opaque":
      return !isCopy(cx, env, type);
    case "adt": {
      if (dropImplOf(cx, type.def) || depth > DEEPEST_FIELD) return true;
      if (type.def.item().keyword === "union" || type.def === cx.lang("manually_drop")) return false;
      const table = tableFor(dropNeeds, { cx, env }, type.flags);
      const needs =
        table.get(type.id) ??
        fieldTypesOfAll(cx, type).some((field) => needsDrop(cx, env, normalizeErasing(cx, env, field), depth + 1));
      table.set(type.id, needs);
      return needs;
    }
    default:
      return false;
  }
}

/** The innermost last field of a struct or tuple, which decides what a pointer to it carries. */
export function structTail(cx: Context, env: ParamEnv, type: Type): Type {
  let tail = type;
  for (let depth = 0; depth < DEEPEST_FIELD; depth++) {
    const declared = tail.kind === "adt" ? lastFieldType(cx, tail.def) : null;
    const last: Type | undefined = tail.kind === "tuple" ? tail.elements.at(-1) : undefined;
    if (tail.kind === "adt" && declared) {
      const field = substitute(declared, tail.args);
      tail = field.flags & HAS_INFER ? eraseRegions(field) : normalizeErasing(cx, env, field);
    } else if (last) tail = last;
    else break;
  }
  return tail;
}
