/** Makes two normalised types equal by binding variables. Regions and binders are ignored. */
import { childrenOf } from "../types/children.ts";
import { eraseRegions } from "../types/fold.ts";
import { ERROR } from "../types/intern.ts";
import type { GenericArgs, Type } from "../types/type.ts";
import { haveSameConstructor } from "./constructors.ts";
import { bind, type Infer, isBound, shallowResolve, undoBindings, type Variable, variablesIn } from "./variables.ts";

/** Changes nothing if it fails. */
export function unify(infer: Infer, a: Type, b: Type): boolean {
  const bindingCount = infer.bindings.length;
  if (equate(infer, a, b)) return true;
  undoBindings(infer, bindingCount);
  return false;
}

export function unifyArgs(infer: Infer, a: GenericArgs, b: GenericArgs): boolean {
  const bindingCount = infer.bindings.length;
  if (equateArgs(infer, a, b)) return true;
  undoBindings(infer, bindingCount);
  return false;
}

function equateArgs(infer: Infer, left: GenericArgs, right: GenericArgs): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    const a = left[index];
    const b = right[index];
    if (a && b && a.kind !== "region" && b.kind !== "region" && !equate(infer, a, b)) return false;
  }
  return true;
}

function equate(infer: Infer, left: Type, right: Type): boolean {
  const a = shallowResolve(infer, left);
  const b = shallowResolve(infer, right);
  if (a === b) return true;
  if (a.kind === "infer") return b.kind === "infer" ? joinVariables(infer, a, b) : instantiate(infer, a, b);
  if (b.kind === "infer") return instantiate(infer, b, a);
  if (a === ERROR || b === ERROR) return absorbIntoError(infer, a === ERROR ? b : a);
  return haveSameConstructor(a, b) && equateArgs(infer, childrenOf(a), childrenOf(b));
}

/** Of two variables of one sort the older stays unbound, which keeps chains short and blames the earliest place. */
function joinVariables(infer: Infer, a: Variable, b: Variable): boolean {
  if (a.sort !== b.sort && a.sort !== "general" && b.sort !== "general") return false;
  const keepsA = a.sort === b.sort ? a.index < b.index : b.sort === "general";
  if (keepsA) bind(infer, b, a);
  else bind(infer, a, b);
  return true;
}

function instantiate(infer: Infer, variable: Variable, value: Type): boolean {
  const fits = variable.sort === "general" ? !occurs(infer, variable, value) : value.kind === variable.sort;
  if (!fits && value !== ERROR) return false;
  bind(infer, variable, eraseRegions(value));
  return true;
}

function occurs(infer: Infer, variable: Variable, type: Type): boolean {
  return variablesIn(type).some((inner) => {
    const value = infer.values[inner.index];
    return value ? occurs(infer, variable, value) : inner === variable;
  });
}

/** What an erroneous type would have decided must not be reported as unknown later. */
function absorbIntoError(infer: Infer, type: Type): boolean {
  if (type.kind === "closure" || type.kind === "coroutine") return true;
  for (const variable of variablesIn(type)) {
    if (variable.sort === "general" && !isBound(infer, variable)) bind(infer, variable, ERROR);
  }
  return true;
}
