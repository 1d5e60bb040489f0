/** Finds the value of one associated type. */
import { genericsOf, predicatesOf, signatureOf, typeOf } from "../collect/collect.ts";
import { required } from "../diagnostics/diagnostic.ts";
import { findMember, traitOf } from "../hir/definitions.ts";
import type { AliasDef, AssociatedDef, ImplDef } from "../hir/hir.ts";
import { haveSameConstructor } from "../infer/constructors.ts";
import { attempt, probe, resolve, resolveArgs, unify, unifyArgs } from "../infer/infer.ts";
import { childrenOf, flagsOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { eraseRegions, substitute } from "../types/fold.ts";
import { ERROR, makeType } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import {
  type GenericArg,
  type GenericArgs,
  HAS_BOUND_REGION,
  HAS_ERROR,
  HAS_INFER,
  type Predicate,
  type PredicateOf,
  type Type,
} from "../types/type.ts";
import { type AliasType, aliasBounds, traitOfOpaque } from "./bounds.ts";
import { callTraitOf, confirmCallable, lendsToFuture } from "./callable.ts";
import { chooseCandidate } from "./candidates.ts";
import { type Candidate, matchBound } from "./confirm.ts";
import { headerOf, matchImpl, requireClause } from "./impls.ts";
import type { Cause, Obligation } from "./obligation.ts";
import { rebaseOntoImpl, returnedInImpl } from "./returned-opaque.ts";
import { checkDepth, type Goal, makeGoal, type Solver } from "./solver.ts";

/** The normalised value, or the alias itself where nothing more is known of it, as of `T::Item`. */
export type Projected = Type | "ambiguous" | "unimplemented";

/** The trait goal on which an associated type, or an `impl Trait` in a trait, depends. */
export function goalOfAlias(cx: Context, alias: AliasType, cause: Cause): Goal {
  const trait = required(alias.kind === "opaque" ? traitOfOpaque(alias.def) : traitOf(alias.def), "an alias's trait");
  return makeGoal({ trait, args: alias.args.slice(0, genericsOf(cx, trait).params.length) }, cause);
}

/**
 * The arguments of `alias` are resolved and normalised. The trait goal is not proved here: whoever names an associated
 * type requires its trait as well. Only what the value itself still waits for is added to `nested`.
 */
export function project(solver: Solver, alias: AliasType, cause: Cause, nested: Obligation[]): Projected {
  checkDepth(solver.cx, cause, () => typeText(alias));
  if (alias.flags & HAS_ERROR) return ERROR;
  const goal = goalOfAlias(solver.cx, alias, cause);
  const choice = chooseCandidate(solver, goal);
  if (choice === "ambiguous" || choice === "unimplemented") return choice;
  const assumed = alias.kind === "projection" ? assumedValue(solver, alias.def, alias.args, goal, nested) : null;
  if (assumed) return assumed;
  return attempt(solver.infer, () => valueFromCandidate(solver, alias, goal, choice, nested)) ?? "unimplemented";
}

/** The bindings such as `Item = u8` that a `dyn` or alias type declares for `def`. */
export function declaredBindings(cx: Context, self: Type, def: AliasDef): PredicateOf<"projection">[] {
  if (self.kind === "dyn") {
    return self.projections
      .filter((binding) => binding.def === def)
      .map(({ args, type }) => ({
        kind: "projection",
        def,
        args: [self, ...args],
        type,
        bound: self.bound,
        span: def.span,
      }));
  }
  const isWanted = (bound: Predicate): bound is PredicateOf<"projection"> =>
    bound.kind === "projection" && bound.def === def;
  return aliasBounds(cx, self, isWanted).filter(isWanted);
}

function assumedValue(
  solver: Solver,
  def: AliasDef,
  args: GenericArgs,
  { self, cause }: Goal,
  nested: Obligation[],
): Type | "ambiguous" | null {
  const { cx, infer } = solver;
  const clauses = infer.env.predicates.filter(
    (clause): clause is PredicateOf<"projection"> =>
      clause.kind === "projection" && clause.def === def && probe(infer, () => unifyArgs(infer, clause.args, args)),
  );
  const fits = (bound: PredicateOf<"projection">, into: Obligation[]): boolean =>
    clauses.length > 0 ? unifyArgs(infer, bound.args, args) : matchBound(solver, bound.args, { args, cause }, into);
  const bindings =
    clauses.length > 0
      ? clauses
      : declaredBindings(cx, self, def).filter((bound) => probe(infer, () => fits(bound, [])));
  const [binding] = bindings;
  if (!binding) return null;
  if (flagsOf(args) & HAS_INFER && bindings.some((other) => eraseRegions(other.type) !== eraseRegions(binding.type))) {
    return "ambiguous";
  }
  fits(binding, nested);
  return normalizeValue(solver, eraseRegions(binding.type), cause, nested);
}

function normalizeValue(solver: Solver, value: Type, cause: Cause, nested: Obligation[]): Type {
  return solver.normalizer(solver, { ...cause, depth: cause.depth + 1 }, nested).type(value);
}

function valueFromCandidate(
  solver: Solver,
  alias: AliasType,
  goal: Goal,
  candidate: Candidate,
  nested: Obligation[],
): Type | null {
  if (candidate.kind === "impl") return valueFromImpl(solver, alias, goal, candidate.impl, nested);
  if (candidate.kind !== "builtin") return alias;
  if (goal.self.kind === "coroutine") return goal.self.output;
  const needed: Obligation[] = [];
  const output = confirmCallable(solver, goal, needed);
  nested.push(...needed.filter(({ predicate }) => predicate.kind === "projection"));
  if (output && alias.def.name === "CallOnceFuture" && lendsToFuture(goal.self)) {
    const owning = substitute(signatureOf(solver.cx, solver.cx.lang("call_owned")).output, goal.args);
    return normalizeValue(solver, owning, goal.cause, nested);
  }
  if (!output || !callTraitOf(solver.cx, goal.trait)?.isAsync || alias.def.name !== "Output") return output;
  const awaited = makeType({ kind: "projection", def: solver.cx.lang("future_output"), args: [output] });
  return normalizeValue(solver, awaited, goal.cause, nested);
}

/** The member of an impl that defines an alias, and the alias's value in terms of that member's parameters. */
export function definitionInImpl(
  cx: Context,
  alias: AliasType,
  impl: ImplDef,
): { traitMember: AssociatedDef; member: AssociatedDef; value: Type } | null {
  if (alias.kind === "projection") {
    const member = findMember(impl, alias.def.name, "type");
    return member && { traitMember: alias.def, member, value: typeOf(cx, member) };
  }
  const traitMember = alias.def.parent;
  const member = traitMember && findMember(impl, traitMember.name, "value");
  if (traitMember?.kind !== "function" || member?.kind !== "function") return null;
  return { traitMember, member, value: returnedInImpl(cx, alias.def, member) ?? ERROR };
}

function valueFromImpl(solver: Solver, alias: AliasType, goal: Goal, impl: ImplDef, nested: Obligation[]): Type | null {
  const { cx } = solver;
  const matched = matchImpl(solver, impl, goal, nested);
  if (!matched) return null;
  const definition = definitionInImpl(cx, alias, impl);
  // A missing associated type is reported with the impl, and a missing method has a default.
  if (!definition) return alias.kind === "opaque" ? alias : ERROR;
  if (flagsOf(matched) & HAS_INFER) inferFromBindings(solver, impl, matched, goal, nested);
  const isHigherRanked = (alias.flags & HAS_BOUND_REGION) !== 0;
  const implArgs = isHigherRanked ? keepingRegions(headerOf(cx, impl), goal.args, matched) : matched;
  const args = rebaseOntoImpl(cx, definition.traitMember, alias.args, definition.member, implArgs);
  const value = substitute(definition.value, args);
  const keepsRegions = isHigherRanked && alias.kind === "projection";
  return normalizeValue(solver, keepsRegions ? value : eraseRegions(value), goal.cause, nested);
}

/** Infers the parameters that only an impl's bindings determine, such as `B` in `F: FnMut() -> B`. */
export function inferFromBindings(
  solver: Solver,
  impl: ImplDef,
  args: GenericArgs,
  goal: Goal,
  nested: Obligation[],
): void {
  const { cx, infer } = solver;
  const cause = { ...goal.cause, depth: goal.cause.depth + 1 };
  let waiting: Obligation[] = [];
  for (const clause of predicatesOf(cx, impl)) {
    if (clause.kind !== "projection" || !(resolve(infer, substitute(clause.type, args)).flags & HAS_INFER)) continue;
    requireClause(solver, clause, args, cause, waiting);
  }
  for (let progress = -1; waiting.length > 0 && progress !== infer.bindings.length; ) {
    progress = infer.bindings.length;
    const next: Obligation[] = [];
    for (const binding of waiting) if (solveProjection(solver, binding, next) !== "solved") next.push(binding);
    waiting = next;
  }
  nested.push(...waiting);
}

/** Under a binder, the value must name the same bound regions as the goal, which unification would erase. */
function keepingRegions(header: GenericArgs, goalArgs: GenericArgs, implArgs: GenericArgs): GenericArgs {
  const args = [...implArgs];
  const visit = (pattern: GenericArg, arg: GenericArg | undefined): void => {
    if (!arg || !(arg.flags & HAS_BOUND_REGION)) return;
    if (pattern.kind === "param" || (pattern.kind === "region" && pattern.sort === "param")) args[pattern.index] = arg;
    else if (pattern.kind !== "region" && arg.kind !== "region" && haveSameConstructor(pattern, arg)) {
      const parts = childrenOf(arg);
      for (const [index, part] of childrenOf(pattern).entries()) visit(part, parts[index]);
    }
  };
  for (const [index, pattern] of header.entries()) visit(pattern, goalArgs[index]);
  return args;
}

/** Works on an obligation `<T as Trait>::Name == Type`, and changes nothing unless it is solved. */
export function solveProjection(
  solver: Solver,
  obligation: Obligation,
  nested: Obligation[],
): "solved" | "ambiguous" | "unimplemented" | "mismatch" {
  const { infer } = solver;
  const { predicate } = obligation;
  if (predicate.kind !== "projection") return "ambiguous";
  const alias = makeType({ kind: "projection", def: predicate.def, args: resolveArgs(infer, predicate.args) });
  if (alias.kind !== "projection") return "ambiguous";
  const needed: Obligation[] = [];
  let failure: "ambiguous" | "unimplemented" | "mismatch" = "mismatch";
  const isSolved = attempt(infer, () => {
    const value = project(solver, alias, obligation, needed);
    if (typeof value !== "string") return unify(infer, value, predicate.type);
    failure = value;
    return false;
  });
  if (!isSolved) return failure;
  nested.push(...needed);
  return "solved";
}
