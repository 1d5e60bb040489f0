/** What must hold of an item's generic arguments, and what may be assumed of an associated or opaque type. */
import { required } from "../diagnostics/diagnostic.ts";
import { editionAt } from "../hir/definitions.ts";
import type { AliasDef, Definition, GenericParam, OpaqueDef } from "../hir/hir.ts";
import { type Context, query } from "../types/context.ts";
import { binderInstantiation, foldPredicate } from "../types/fold.ts";
import { asType, makeType, paramRegion } from "../types/intern.ts";
import type { GenericArgs, Predicate, TraitRef, TypeOf } from "../types/type.ts";
import { implicitSized, lowerBounds, lowerWherePredicate } from "./bounds.ts";
import { withSuperPredicates } from "./elaborate.ts";
import { genericParent, genericsOf, identityArgs, ownParams, paramArg, writtenGenerics } from "./generics.ts";
import { inferredOutlivesOf } from "./inferred-outlives.ts";
import { createLowering, superPredicatesOf } from "./item-types.ts";
import { traitBoundsOn, walkBounds } from "./type-nodes.ts";

type PredicateQuery<Key> = (cx: Context, def: Key) => readonly Predicate[];

export const ownPredicatesOf: PredicateQuery<Definition> = query((cx, def: Definition) => {
  const generics = writtenGenerics(def);
  if (!generics) return [];
  const lowering = createLowering(cx, def);
  const predicates = generics.params
    .filter((param) => param.kind === "type" && param.origin !== "self")
    .flatMap((param) =>
      implicitSized(cx, asType(paramArg(cx, param)), traitBoundsOn(generics.predicates, param), param.span),
    );
  for (const predicate of generics.predicates) predicates.push(...lowerWherePredicate(lowering, predicate));
  if (def.kind === "trait")
    predicates.push({ kind: "trait", trait: def, args: identityArgs(cx, def), bound: [], span: def.span });
  if (def.kind === "adt") predicates.push(...inferredOutlivesOf(cx, def));
  return predicates;
});

export const predicatesOf: PredicateQuery<Definition> = query((cx, def: Definition) => {
  const parent = genericParent(def);
  return [...(parent ? predicatesOf(cx, parent) : []), ...ownPredicatesOf(cx, def)];
});

function opaqueBounds(cx: Context, def: OpaqueDef): Predicate[] {
  const { bounds } = def.item();
  const { params } = genericsOf(cx, def);
  const type = makeType({ kind: "opaque", def, args: identityArgs(cx, def) });
  const lowering = createLowering(cx, required(def.parent, "function of an opaque type"));
  // The function's late-bound lifetimes are ordinary parameters of the opaque type.
  const asParams = binderInstantiation(ownParams(cx, def), (param) => paramRegion(param, params.indexOf(param)));
  return [...implicitSized(cx, type, bounds, def.span), ...lowerBounds(lowering, type, bounds)].map((predicate) =>
    foldPredicate(predicate, asParams),
  );
}

export const itemBoundsOf: PredicateQuery<AliasDef | OpaqueDef> = query((cx, def: AliasDef | OpaqueDef) => {
  if (def.kind === "opaque") return opaqueBounds(cx, def);
  const { bounds } = def.item();
  const type = makeType({ kind: "projection", def, args: identityArgs(cx, def) });
  // A trait may also bound its associated type in a `where` clause.
  const inClauses = (def.parent ? ownPredicatesOf(cx, def.parent) : []).filter(
    (predicate) => (predicate.kind === "trait" || predicate.kind === "projection") && predicate.args[0] === type,
  );
  return [
    ...implicitSized(cx, type, bounds, def.span),
    ...lowerBounds(createLowering(cx, def), type, bounds),
    ...inClauses,
  ];
});

export function elaborate(cx: Context, predicates: readonly Predicate[]): Predicate[] {
  return withSuperPredicates(predicates, (trait) => superPredicatesOf(cx, trait));
}

/** A trait and all its supertraits, with the trait itself first. */
export function supertraitsOf(cx: Context, { trait, args }: TraitRef): TraitRef[] {
  return elaborate(cx, [{ kind: "trait", trait, args, bound: [], span: trait.span }]).flatMap((predicate) =>
    predicate.kind === "trait" && predicate.args[0] === args[0] ? [predicate] : [],
  );
}

/** Before edition 2024, an `impl Trait` outside traits captures only the lifetimes that its bounds name. */
const capturedParams = query((cx, def: OpaqueDef): ReadonlySet<GenericParam> => {
  const { bounds, captures, isAsyncFunction } = def.item();
  const { params } = genericsOf(cx, def);
  const container = def.parent?.parent;
  const isInTrait = container?.kind === "trait" || (container?.kind === "impl" && container.item().trait !== null);
  if (!captures && (isAsyncFunction || isInTrait || editionAt(def.span, def.crate) === "2024")) return new Set(params);
  const captured = new Set([...params.filter((param) => param.kind !== "lifetime"), ...(captures ?? [])]);
  walkBounds(bounds, {
    lifetime: ({ target }) => {
      if (typeof target === "object") captured.add(target);
    },
  });
  return captured;
});

/** The arguments that the hidden type may use. */
export function capturedArgsOf(cx: Context, type: TypeOf<"opaque">): GenericArgs {
  const captured = capturedParams(cx, type.def);
  const { params } = genericsOf(cx, type.def);
  return type.args.filter((_, index) => captured.has(required(params[index], "parameter of an opaque type")));
}
