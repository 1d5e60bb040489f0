/** Finds the impls that may prove a goal, and matches an impl's header with one. */
import { genericsOf, implTraitRef, predicatesOf, typeOf } from "../collect/collect.ts";
import type { ImplDef } from "../hir/hir.ts";
import { INTEGER_NAMES } from "../hir/primitives.ts";
import type { TypeHead } from "../hir/program.ts";
import { haveSameConstructor } from "../infer/constructors.ts";
import { type Infer, newVariable, shallowResolve, unify } from "../infer/infer.ts";
import { childrenOf } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import { eraseRegions, foldPredicate, substitute, substitutePredicate } from "../types/fold.ts";
import { headOf } from "../types/head.ts";
import { ERASED } from "../types/intern.ts";
import {
  type GenericArg,
  type GenericArgs,
  HAS_LOCAL,
  HAS_PARAM,
  HAS_PROJECTION,
  type Predicate,
  type Type,
} from "../types/type.ts";
import { goalFlags } from "./cache.ts";
import { type Cause, derive, type Obligation } from "./obligation.ts";
import { type Goal, langNameOf, type Solver } from "./solver.ts";

const FLOAT_NAMES: readonly TypeHead[] = ["f32", "f64"];

/** The heads that a self type has or may come to have. Null stands for all. */
export function possibleHeads(self: Type): readonly (TypeHead | null)[] {
  if (self.kind !== "infer" || self.sort === "general") return [headOf(self)];
  return self.sort === "int" ? INTEGER_NAMES : FLOAT_NAMES;
}

/** The arguments of an impl's trait, or the self type alone of an inherent impl. */
export function headerOf(cx: Context, impl: ImplDef): GenericArgs {
  return implTraitRef(cx, impl)?.args ?? [typeOf(cx, impl)];
}

/** The library writes one impl for all function pointers as a blanket impl, which must not compete for other types. */
export const isForFnPointers = query(
  (cx, impl: ImplDef): boolean =>
    typeOf(cx, impl).kind === "param" &&
    predicatesOf(cx, impl).some((clause) => clause.kind === "trait" && langNameOf(cx, clause.trait) === "fn_ptr_trait"),
);

/** The impls whose headers look as if they fit. They come one at a time, since two are enough to show an ambiguity. */
export function* relevantImpls(cx: Context, goal: Goal): Generator<ImplDef> {
  // An orphan impl is an error of its own, and must not leave its mark on what is cached about the library.
  const admitsUserImpls = (goalFlags(goal.trait, goal.args) & HAS_LOCAL) !== 0;
  const seen = new Set<ImplDef>();
  for (const head of possibleHeads(goal.self)) {
    for (const impl of cx.traitImpls(goal.trait, head)) {
      if (seen.has(impl) || !(admitsUserImpls || impl.crate.isLibrary)) continue;
      const header = implTraitRef(cx, impl);
      if (!header || !mayMatchAll(header.args, goal.args)) continue;
      if (goal.self.kind !== "fnPointer" && goal.self.kind !== "param" && isForFnPointers(cx, impl)) continue;
      seen.add(impl);
      yield impl;
    }
  }
}

function mayMatchAll(patterns: GenericArgs, args: GenericArgs): boolean {
  for (let index = 0; index < patterns.length; index++) {
    const pattern = patterns[index];
    const arg = args[index];
    if (pattern && arg && pattern.kind !== "region" && arg.kind !== "region" && !mayMatch(pattern, arg)) return false;
  }
  return true;
}

/** A quick test that binds nothing, and takes each parameter of the impl for a wildcard. */
function mayMatch(pattern: Type, type: Type): boolean {
  if (pattern === type || pattern.kind === "param" || needsNormalizing(pattern)) return true;
  if (type.kind === "infer") return type.sort === "general" || type.sort === pattern.kind;
  if (type.kind === "error" || pattern.kind === "error") return true;
  return haveSameConstructor(pattern, type) && mayMatchAll(childrenOf(pattern), childrenOf(type));
}

function needsNormalizing(type: Type): boolean {
  return type.kind === "projection";
}

interface HeaderMatch {
  infer: Infer;
  found: (Type | undefined)[];
  /** Pairs of a part of the header and a part of the goal, to unify once every parameter has an argument. */
  postponed: [Type, Type][];
}

/** Reads arguments straight off the goal where it can, which spares most impls any inference variable. */
function matchPart(match: HeaderMatch, pattern: GenericArg, arg: GenericArg | undefined): boolean {
  if (!arg || pattern.kind === "region" || arg.kind === "region") return true;
  if (!(pattern.flags & (HAS_PARAM | HAS_PROJECTION))) return unify(match.infer, pattern, arg);
  const type = shallowResolve(match.infer, arg);
  if (pattern.kind === "param") {
    const earlier = match.found[pattern.index];
    if (earlier) return unify(match.infer, earlier, type);
    match.found[pattern.index] = eraseRegions(type);
    return true;
  }
  if (type.kind === "infer" || type.kind === "error" || needsNormalizing(pattern)) {
    match.postponed.push([pattern, type]);
    return true;
  }
  if (!haveSameConstructor(pattern, type)) return false;
  const children = childrenOf(type);
  return childrenOf(pattern).every((child, index) => matchPart(match, child, children[index]));
}

/** Unifies an impl's header with `target`, and gives the impl's arguments. The caller rolls back if it gives null. */
export function matchImpl(
  solver: Solver,
  impl: ImplDef,
  target: { args: GenericArgs; cause: Cause },
  nested: Obligation[],
): GenericArgs | null {
  const { cx, infer } = solver;
  const match: HeaderMatch = { infer, found: [], postponed: [] };
  if (!headerOf(cx, impl).every((pattern, index) => matchPart(match, pattern, target.args[index]))) return null;
  const args = genericsOf(cx, impl).params.map((param, index) =>
    param.kind === "lifetime" ? ERASED : (match.found[index] ?? newVariable(infer, target.cause.span)),
  );
  for (const [pattern, type] of match.postponed) {
    const instantiated = solver.normalizer(solver, target.cause, nested).type(substitute(pattern, args));
    if (!unify(infer, instantiated, type)) return null;
  }
  return args;
}

/** Adds one clause of an impl or other item to `nested`, after whatever its normalisation asks for. */
export function requireClause(
  solver: Solver,
  clause: Predicate,
  args: GenericArgs,
  cause: Cause,
  nested: Obligation[],
): void {
  if (clause.kind !== "trait" && clause.kind !== "projection") return;
  const predicate = foldPredicate(substitutePredicate(clause, args), solver.normalizer(solver, cause, nested));
  nested.push(derive(cause, predicate));
}

export function requireImplClauses(
  solver: Solver,
  impl: ImplDef,
  args: GenericArgs,
  cause: Cause,
  nested: Obligation[],
): void {
  for (const clause of predicatesOf(solver.cx, impl)) requireClause(solver, clause, args, cause, nested);
}
