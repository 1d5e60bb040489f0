/**
 * Normalises associated types and keeps their regions. The trait solver tells which impl or clause applies, and this
 * retraces its step with the regions in place.
 */
import { genericsOf, implTraitRef, predicatesOf, signatureOf } from "../../collect/collect.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { GenericParam, ImplDef } from "../../hir/hir.ts";
import { haveSameConstructor } from "../../infer/constructors.ts";
import { type AliasType, isAlias, traitOfOpaque } from "../../traits/bounds.ts";
import { declaredBindings, definitionInImpl, goalOfAlias } from "../../traits/project.ts";
import { callableSignature, callTraitOf, implSourceOf, normalizeErasing, rebaseOntoImpl } from "../../traits/traits.ts";
import { childrenOf } from "../../types/children.ts";
import {
  binderInstantiation,
  binderOf,
  ERASE_ALL_REGIONS,
  ERASE_FREE_REGIONS,
  type Folder,
  foldArgs,
  foldChildren,
  foldPredicate,
  keepRegion,
  substitute,
  substituteArgs,
  substitutePredicate,
} from "../../types/fold.ts";
import { makeType, tupleType, typeAt } from "../../types/intern.ts";
import {
  type GenericArg,
  type GenericArgs,
  HAS_OPAQUE,
  HAS_PROJECTION,
  type Predicate,
  type PredicateOf,
  type Region,
  type TraitRef,
  type Type,
} from "../../types/type.ts";
import { type Cause, hasRegions, liberation, newRegion, type Regions, renumber } from "./graph.ts";
import { equateArgs, relate } from "./relate.ts";

export function regionNormalizer(regions: Regions, cause: Cause): Folder {
  const folder: Folder = {
    type: (type) => {
      if (!(type.flags & (HAS_PROJECTION | HAS_OPAQUE))) return type;
      const folded = foldChildren(type, folder);
      if (!isAlias(folded) || (folded.kind === "opaque" && !traitOfOpaque(folded.def))) return folded;
      const known = regions.normalForms.get(folded);
      if (known) return known;
      // An alias whose value leads back to itself stays as it is.
      regions.normalForms.set(folded, folded);
      const value = valueOfAlias(regions, folded, cause);
      regions.normalForms.set(folded, value);
      return value;
    },
    region: keepRegion,
  };
  return folder;
}

export function normalizeWithRegions(regions: Regions, type: Type, cause: Cause): Type {
  return type.flags & (HAS_PROJECTION | HAS_OPAQUE) ? regionNormalizer(regions, cause).type(type) : type;
}

/** A where-clause of the item, normalised and in terms of its universal regions. */
export function clauseAt(regions: Regions, index: number): Predicate {
  const known = regions.clauses.get(index);
  if (known) return known;
  const written = at(regions.env.written, index);
  const erased = at(regions.env.predicates, index);
  let clause = foldPredicate(erased, liberation(regions));
  regions.clauses.set(index, clause);
  if (written !== erased) {
    const normalizer = regionNormalizer(regions, { category: "internal", span: written.span });
    clause = foldPredicate(foldPredicate(written, liberation(regions)), normalizer);
    regions.clauses.set(index, clause);
  }
  return clause;
}

export function isSameButForRegions(left: GenericArgs, right: GenericArgs): boolean {
  const erasedRight = foldArgs(right, ERASE_ALL_REGIONS);
  return foldArgs(left, ERASE_ALL_REGIONS).every((arg, index) => arg === erasedRight[index]);
}

/** Reads off `args` what stands where `patterns` have a parameter or a bound region. The first occurrence counts. */
function readParameters(
  patterns: GenericArgs,
  args: GenericArgs,
  found = new Map<GenericParam, GenericArg>(),
): Map<GenericParam, GenericArg> {
  for (const [index, pattern] of patterns.entries()) {
    const arg = args[index];
    if (!arg) continue;
    if ("param" in pattern) {
      if (!found.has(pattern.param)) found.set(pattern.param, arg);
    } else if (pattern.kind !== "region" && arg.kind !== "region" && pattern.kind !== "projection") {
      // Below a binder of its own, a type that is the very same has nothing to tell.
      const isSameBinder = pattern === arg && binderOf(arg).length > 0;
      if (!isSameBinder && haveSameConstructor(pattern, arg))
        readParameters(childrenOf(pattern), childrenOf(arg), found);
    }
  }
  return found;
}

/** Chooses the regions of a binder so that `patterns`, which stand under it, come as close to `args` as they can. */
export function instantiationToFit(
  regions: Regions,
  bound: readonly GenericParam[],
  patterns: GenericArgs,
  args: GenericArgs,
): Folder {
  const found = bound.length > 0 ? readParameters(patterns, args) : null;
  return binderInstantiation(bound, (param): Region => {
    const arg = found?.get(param);
    return arg?.kind === "region" ? arg : newRegion(regions);
  });
}

/** Of several assumptions that differ only in regions, the one that asks for least. Null if none clearly does. */
export function bestAssumption<Assumption extends { args: GenericArgs; bound: readonly GenericParam[] }>(
  candidates: readonly Assumption[],
  args: GenericArgs,
): Assumption | null {
  if (candidates.length === 1) return at(candidates, 0);
  const isIdentical = (candidate: Assumption): boolean => candidate.args.every((arg, index) => arg === args[index]);
  return candidates.find(isIdentical) ?? candidates.find(({ bound }) => bound.length > 0) ?? null;
}

/** The impl's arguments for a goal. `erasedArgs` are those that the trait solver found. */
export function instantiateImpl(
  regions: Regions,
  impl: ImplDef,
  erasedArgs: GenericArgs,
  goal: TraitRef,
  cause: Cause,
): GenericArgs {
  const header = implTraitRef(regions.cx, impl)?.args ?? [];
  const found = readParameters(header, goal.args);
  const args = genericsOf(regions.cx, impl).params.map((param, index) => {
    const erased = at(erasedArgs, index);
    return found.get(param) ?? (erased.kind === "region" ? newRegion(regions) : renumber(regions, erased));
  });
  equateArgs(regions, foldArgs(substituteArgs(header, args), regionNormalizer(regions, cause)), goal.args, cause);
  return args;
}

/** Equates a callable's inputs with the arguments of a call trait, and gives its output. */
export function instantiateCallable(regions: Regions, goal: TraitRef, cause: Cause): Type | null {
  const signature = callableSignature(regions.cx, typeAt(goal.args, 0));
  if (!signature) return null;
  const inputs = tupleType(signature.inputs);
  const instantiation = instantiationToFit(regions, signature.bound, [inputs], goal.args.slice(1));
  const normalizer = regionNormalizer(regions, cause);
  relate(regions, normalizer.type(instantiation.type(inputs)), goal.args[1], "invariant", cause);
  return normalizer.type(instantiation.type(signature.output));
}

export function proveBinding(regions: Regions, binding: PredicateOf<"projection">, cause: Cause): void {
  const value = normalizeWithRegions(
    regions,
    makeType({ kind: "projection", def: binding.def, args: binding.args }),
    cause,
  );
  relate(regions, value, normalizeWithRegions(regions, binding.type, cause), "invariant", cause);
}

function valueOfAlias(regions: Regions, alias: AliasType, cause: Cause): Type {
  const { cx, env } = regions;
  const erased = normalizeErasing(cx, env, alias);
  if (!hasRegions(erased)) return erased;
  const assumed = alias.kind === "projection" ? assumedValue(regions, alias, cause) : null;
  if (assumed) return assumed;
  const goal = goalOfAlias(cx, alias, { span: cause.span, depth: 0 });
  const source = implSourceOf(cx, env, { trait: goal.trait, args: foldArgs(goal.args, ERASE_FREE_REGIONS) });
  if (source?.kind === "impl") {
    return valueInImpl(
      regions,
      alias,
      source.impl,
      instantiateImpl(regions, source.impl, source.args, goal, cause),
      cause,
    );
  }
  if (source?.kind !== "builtin") return alias;
  if (goal.self.kind === "coroutine") return goal.self.output;
  // Each call of an `async` closure gives a future with regions of its own, which the closure's type does not tell.
  if (goal.self.kind === "closure" && goal.self.def.item().isAsync) return erased;
  const output = instantiateCallable(regions, goal, cause) ?? erased;
  if (!callTraitOf(cx, goal.trait)?.isAsync || alias.def.name !== "Output") return output;
  return normalizeWithRegions(
    regions,
    makeType({ kind: "projection", def: cx.lang("future_output"), args: [output] }),
    cause,
  );
}

function assumedValue(regions: Regions, alias: AliasType & { kind: "projection" }, cause: Cause): Type | null {
  const normalizer = regionNormalizer(regions, cause);
  const clauses = regions.env.predicates.flatMap((clause, index) => {
    if (clause.kind !== "projection" || clause.def !== alias.def || !isSameButForRegions(clause.args, alias.args))
      return [];
    const withRegions = clauseAt(regions, index);
    return withRegions.kind === "projection" ? [withRegions] : [];
  });
  const declared = (): PredicateOf<"projection">[] =>
    declaredBindings(regions.cx, typeAt(alias.args, 0), alias.def)
      .map((binding) => ({ ...binding, args: foldArgs(binding.args, normalizer) }))
      .filter((binding) => isSameButForRegions(binding.args, alias.args));
  const candidates = clauses.length > 0 ? clauses : declared();
  const binding = bestAssumption(candidates, alias.args);
  if (!binding) return candidates.length > 0 ? normalizeErasing(regions.cx, regions.env, alias) : null;
  const fitted = instantiationToFit(regions, binding.bound, binding.args, alias.args);
  equateArgs(regions, foldArgs(binding.args, fitted), alias.args, cause);
  return normalizer.type(fitted.type(binding.type));
}

function valueInImpl(regions: Regions, alias: AliasType, impl: ImplDef, implArgs: GenericArgs, cause: Cause): Type {
  const { cx } = regions;
  const definition = definitionInImpl(cx, alias, impl);
  if (!definition) return alias;
  // Some of an impl's parameters get their regions only from a binding, as `B` does from `F: FnMut() -> B`.
  for (const clause of predicatesOf(cx, impl)) {
    const binding = clause.kind === "projection" ? substitutePredicate(clause, implArgs) : null;
    if (binding?.kind === "projection" && binding.bound.length === 0 && hasRegions(binding.type))
      proveBinding(regions, binding, cause);
  }
  const { traitMember, member } = definition;
  const args = rebaseOntoImpl(cx, traitMember, alias.args, member, implArgs);
  const value = substitute(definition.value, args);
  if (traitMember.kind !== "function" || member.kind !== "function") return normalizeWithRegions(regions, value, cause);
  // The late-bound lifetimes of the two methods correspond through their parameters' types.
  const declared = signatureOf(cx, traitMember);
  const lateArgs = alias.args.slice(genericsOf(cx, traitMember).params.length);
  const late = binderInstantiation(declared.bound, (param) => {
    const arg = lateArgs[declared.bound.indexOf(param)];
    return arg?.kind === "region" ? arg : newRegion(regions);
  });
  const inputs = foldArgs(
    foldArgs(substituteArgs(declared.inputs, alias.args), late),
    regionNormalizer(regions, cause),
  );
  const { bound, inputs: written } = signatureOf(cx, member);
  const fitted = instantiationToFit(regions, bound, written, inputs);
  return normalizeWithRegions(regions, fitted.type(value), cause);
}
