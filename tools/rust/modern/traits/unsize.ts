/** The built-in impls of `Unsize`: from an array to a slice, to and between `dyn` types, and through a struct's tail. */

import type { Span } from "../../common/span.ts";
import { fieldTypesOf } from "../collect/collect.ts";
import { at } from "../diagnostics/diagnostic.ts";
import type { AdtDef } from "../hir/hir.ts";
import { attempt, unify, unifyArgs } from "../infer/infer.ts";
import { walkType } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import { eraseRegions, foldArgs, substitute } from "../types/fold.ts";
import { typeAt } from "../types/intern.ts";
import type { Predicate, Type, TypeOf } from "../types/type.ts";
import { objectTraits } from "./bounds.ts";
import { derive, type Obligation, traitPredicate } from "./obligation.ts";
import { type Goal, requireOfEach, type Solver } from "./solver.ts";
import { lastFieldType } from "./structural.ts";

/** Decides by the outermost constructors alone. */
export function mayUnsize(cx: Context, source: Type, target: Type): boolean | "ambiguous" {
  if (target.kind === "dyn") {
    if (source.kind !== "dyn") return true;
    const provided = objectTraits(cx, source).map(({ trait }) => trait);
    const wanted = target.principal ? [target.principal.trait, ...target.autoTraits] : target.autoTraits;
    return wanted.every((trait) => provided.includes(trait));
  }
  if (target.kind === "infer") return target.sort === "general" && "ambiguous";
  if (source.kind === "array") return target.kind === "slice";
  return source.kind === "adt" && target.kind === "adt" && source.def === target.def;
}

function paramIndicesIn(types: readonly Type[]): Set<number> {
  const indices = new Set<number>();
  for (const type of types) {
    walkType(type, (inner) => {
      if (inner.kind === "param") indices.add(inner.index);
      return true;
    });
  }
  return indices;
}

/** The parameters that occur in a struct's last field and in no other. */
export const unsizingParamsOf = query((cx, def: AdtDef): ReadonlySet<number> => {
  if (def.item().keyword !== "struct") return new Set();
  const fields = fieldTypesOf(cx, at(def.item().variants, 0));
  const indices = paramIndicesIn(fields.slice(-1));
  for (const index of paramIndicesIn(fields.slice(0, -1))) indices.delete(index);
  return indices;
});

/** What a type must satisfy to stand behind a `dyn` type, but for outliving its region. */
export function objectPredicates(object: TypeOf<"dyn">, self: Type, span: Span): Predicate[] {
  const { principal, bound } = object;
  const predicates: Predicate[] = [];
  if (principal)
    predicates.push({ kind: "trait", trait: principal.trait, args: [self, ...principal.args], bound, span });
  for (const { def, args, type } of object.projections) {
    predicates.push({ kind: "projection", def, args: [self, ...args], type, bound, span });
  }
  for (const trait of object.autoTraits) predicates.push(traitPredicate(trait, [self], span));
  return predicates;
}

export function confirmUnsize(solver: Solver, goal: Goal, nested: Obligation[]): boolean {
  const source = goal.self;
  const target = typeAt(goal.args, 1);
  if (target.kind === "dyn") {
    if (source.kind === "dyn") return confirmUpcast(solver, goal, source, target, nested);
    nested.push(...objectPredicates(target, source, goal.cause.span).map((predicate) => derive(goal.cause, predicate)));
    nested.push(...requireOfEach(goal, solver.cx.lang("sized"), [source]));
    return true;
  }
  if (source.kind === "array") return target.kind === "slice" && unify(solver.infer, source.element, target.element);
  return source.kind === "adt" && target.kind === "adt" && confirmStructTail(solver, goal, source, target, nested);
}

function confirmUpcast(
  solver: Solver,
  goal: Goal,
  source: TypeOf<"dyn">,
  target: TypeOf<"dyn">,
  nested: Obligation[],
): boolean {
  const { cx, infer } = solver;
  const { principal } = target;
  if (!principal) return true;
  const normalizer = solver.normalizer(solver, goal.cause, nested);
  const hasPrincipal = objectTraits(cx, source).some(
    ({ trait, args }) =>
      trait === principal.trait && unifyArgs(infer, foldArgs(args.slice(1), normalizer), principal.args),
  );
  const hasProjection = (wanted: TypeOf<"dyn">["projections"][number]): boolean =>
    source.projections.some(
      ({ def, args, type }) =>
        def === wanted.def &&
        attempt(infer, () => unifyArgs(infer, args, wanted.args) && unify(infer, type, wanted.type)),
    );
  return hasPrincipal && target.projections.every(hasProjection);
}

function confirmStructTail(
  solver: Solver,
  goal: Goal,
  source: TypeOf<"adt">,
  target: TypeOf<"adt">,
  nested: Obligation[],
): boolean {
  const changing = unsizingParamsOf(solver.cx, source.def);
  const tail = lastFieldType(solver.cx, source.def);
  if (!tail || changing.size === 0) return false;
  const changed = source.args.map((arg, index) => (changing.has(index) ? at(target.args, index) : arg));
  if (!unifyArgs(solver.infer, changed, target.args)) return false;
  const normalizer = solver.normalizer(solver, goal.cause, nested);
  const tails = [source, target].map(({ args }) => normalizer.type(eraseRegions(substitute(tail, args))));
  nested.push(derive(goal.cause, traitPredicate(goal.trait, tails, goal.cause.span)));
  return true;
}
