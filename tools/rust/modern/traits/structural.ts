/** The traits that a type has because its parts have them: `Sized`, `Copy`, `Clone` and the auto traits. */
import { fieldTypesOf } from "../collect/collect.ts";
import type { AdtDef } from "../hir/hir.ts";
import { type Context, query } from "../types/context.ts";
import { eraseRegions, substitute } from "../types/fold.ts";
import type { Type, TypeOf } from "../types/type.ts";
import { traitOfOpaque } from "./bounds.ts";
import { assume, type Goal, langNameOf, type Solver } from "./solver.ts";

/** The parts that must implement the trait in turn, not normalised. Null leaves the goal to impls and where-clauses. */
export type Conditions = readonly Type[] | "ambiguous" | null;

const ALWAYS: readonly Type[] = [];

export function lastFieldType(cx: Context, def: AdtDef): Type | null {
  const { keyword, variants } = def.item();
  const variant = keyword === "struct" ? variants[0] : undefined;
  return variant ? (fieldTypesOf(cx, variant).at(-1) ?? null) : null;
}

const adtsInProgress = new Set<AdtDef>();

/** The type whose size decides whether a struct has one, or null if it always has. */
const sizedConstraintOf = query((cx, def: AdtDef): Type | null => {
  // A struct that contains itself is reported elsewhere.
  if (adtsInProgress.has(def)) return null;
  adtsInProgress.add(def);
  try {
    const last = lastFieldType(cx, def);
    return last && possiblyUnsizedTail(cx, last);
  } finally {
    adtsInProgress.delete(def);
  }
});

function possiblyUnsizedTail(cx: Context, type: Type): Type | null {
  switch (type.kind) {
    case "str":
    case "slice":
    case "dyn":
    case "param":
    case "projection":
      return type;
    case "infer":
      return type.sort === "general" ? type : null;
    case "tuple": {
      const last = type.elements.at(-1);
      return last ? possiblyUnsizedTail(cx, last) : null;
    }
    case "adt": {
      const constraint = sizedConstraintOf(cx, type.def);
      return constraint && possiblyUnsizedTail(cx, substitute(constraint, type.args));
    }
    default:
      return null;
  }
}

export function isTriviallySized(cx: Context, type: Type): boolean {
  return possiblyUnsizedTail(cx, type) === null;
}

export function sizedConditions(cx: Context, self: Type): Conditions {
  const tail = possiblyUnsizedTail(cx, self);
  if (!tail) return ALWAYS;
  return tail === self ? null : [tail];
}

function capturedTypes(upvars: Type): Conditions {
  if (upvars.kind === "infer") return "ambiguous";
  return upvars.kind === "tuple" ? upvars.elements : ALWAYS;
}

export function cloneConditions(self: Type): Conditions {
  switch (self.kind) {
    case "infer":
    case "fnItem":
    case "fnPointer":
      return ALWAYS;
    case "tuple":
      return self.elements;
    case "closure":
      return capturedTypes(self.upvars);
    default:
      return null;
  }
}

/** `Copy` has no method, so the library's impls for primitives need not be looked at. */
export function copyConditions(self: Type): Conditions {
  switch (self.kind) {
    case "bool":
    case "char":
    case "int":
    case "float":
    case "never":
    case "pointer":
      return ALWAYS;
    case "ref":
      return self.mutable ? null : ALWAYS;
    case "array":
      return [self.element];
    default:
      return cloneConditions(self);
  }
}

export function fieldTypesOfAll(cx: Context, type: TypeOf<"adt">): Type[] {
  const declared = type.def.item().variants.flatMap((variant) => fieldTypesOf(cx, variant));
  return declared.map((field) => eraseRegions(substitute(field, type.args)));
}

export function autoTraitConditions(solver: Solver, { self, trait }: Goal): Conditions {
  const { cx } = solver;
  switch (self.kind) {
    case "param":
    case "projection":
    case "dyn":
      return null;
    case "ref":
    case "pointer":
      return [self.target];
    case "array":
    case "slice":
      return [self.element];
    case "tuple":
      return self.elements;
    case "adt":
      if (self.def !== cx.lang("phantom_data")) return fieldTypesOfAll(cx, self);
      return self.args.filter((arg) => arg.kind !== "region");
    case "closure":
      return capturedTypes(self.upvars);
    case "coroutine":
      return langNameOf(cx, trait) === "unpin" ? null : coroutineContents(solver, self);
    case "opaque":
      return leakedType(solver, self);
    default:
      return ALWAYS;
  }
}

/** What an `async` block holds across an `.await` is known only from its MIR, so the borrow checker asks again. */
function coroutineContents(solver: Solver, self: TypeOf<"coroutine">): Conditions {
  const captured = capturedTypes(self.upvars);
  if (captured === null || captured === "ambiguous") return captured;
  const witnesses = solver.cx.coroutineWitnesses(self.def);
  if (!witnesses) assume(solver);
  return [...captured, ...(witnesses ?? []).map((witness) => substitute(witness, self.args))];
}

/** Auto traits show through `impl Trait`, unless it belongs to a trait's method and the impl is unknown. */
function leakedType(solver: Solver, self: TypeOf<"opaque">): Conditions {
  if (traitOfOpaque(self.def)) {
    const implementor = self.args[0]?.kind;
    if (implementor === "param" || implementor === "projection" || implementor === "opaque") return null;
  }
  const hidden = solver.cx.hiddenType(self.def);
  if (hidden) return [substitute(hidden, self.args)];
  assume(solver);
  return ALWAYS;
}
