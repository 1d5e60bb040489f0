/** The small orders that subtyping is made of. */
import type { SubtypingRules } from "../../editions/typing.ts";
import type { FunctionSigil, Purity } from "../../syntax/ast.ts";
import { shallow, type Type } from "../type.ts";

const MACHINE_NAMES: Record<string, string> = { int: "i64", uint: "u64", float: "f64" };
const PURITY_ORDER: Purity[] = ["pure", "impure", "unsafe"];

export function sameScalarName(left: string, right: string, rules: SubtypingRules): boolean {
  if (left === right) return true;
  return rules.equatesMachineTypes && (MACHINE_NAMES[left] ?? left) === (MACHINE_NAMES[right] ?? right);
}

export function isSigilWithin(actual: FunctionSigil, expected: FunctionSigil, rules: SubtypingRules): boolean {
  if (actual === expected) return true;
  if (!rules.hasSigilSubtyping) return false;
  return actual === "bare" || expected === "any" || (expected === "stack" && rules.stackClosureTakesAll);
}

export function isPurityWithin(actual: Purity, expected: Purity, rules: SubtypingRules): boolean {
  return !rules.comparesPurity || PURITY_ORDER.indexOf(actual) <= PURITY_ORDER.indexOf(expected);
}

/** Whether a type of this shape can be related to one that differs from it. */
export function hasSubtypes(type: Type, rules: SubtypingRules): boolean {
  switch (type.kind) {
    case "function":
      return true;
    case "pointer":
      return rules.hasConstMutability || shallow(type.target).kind === "traitObject";
    case "array":
    case "record":
    case "tuple":
      return rules.hasConstMutability;
    default:
      return false;
  }
}

/** A candidate for the supertype of two types that differ at the top, neither being a subtype of the other. */
export function commonShape(left: Type, right: Type, rules: SubtypingRules): Type | null {
  if (!rules.widensVariables) return null;
  if (left.kind === "function" && right.kind === "function") {
    const isLeftWider = isSigilWithin(right.sigil, left.sigil, rules);
    const widerSigil = isSigilWithin(left.sigil, right.sigil, rules) ? right.sigil : "any";
    const [leftPurity, rightPurity] = [left.signature.purity, right.signature.purity];
    const purity = isPurityWithin(leftPurity, rightPurity, rules) ? rightPurity : leftPurity;
    return {
      ...left,
      sigil: isLeftWider ? left.sigil : widerSigil,
      bounds: left.bounds.filter((bound) => right.bounds.includes(bound)),
      signature: { ...left.signature, purity },
    };
  }
  if (!rules.hasConstMutability) return null;
  if ((left.kind === "pointer" || left.kind === "array") && right.kind === left.kind) {
    return left.mutability === right.mutability ? null : { ...left, mutability: "const" };
  }
  return null;
}
