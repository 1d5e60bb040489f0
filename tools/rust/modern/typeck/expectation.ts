import type { Span } from "../../common/span.ts";
import { fieldTypesOf } from "../collect/collect.ts";
import { probe, resolve, shallowResolve, unify } from "../infer/infer.ts";
import { normalize } from "../traits/traits.ts";
import { substitute } from "../types/fold.ts";
import { HAS_INFER, type Type } from "../types/type.ts";
import { type Checker, type Expectation, freshType, isTypeVariable, resolveWithObligations } from "./checker.ts";

export function hasType(type: Type): Expectation {
  return { kind: "hasType", type };
}

/** The type that the expression must have, as opposed to a mere hint. */
export function requiredType(checker: Checker, expectation: Expectation): Type | null {
  return expectation?.kind === "hasType" ? shallowResolve(checker.infer, expectation.type) : null;
}

export function hintedType(checker: Checker, expectation: Expectation): Type | null {
  return expectation && shallowResolve(checker.infer, expectation.type);
}

export function coercionTarget(checker: Checker, expectation: Expectation, span: Span): Type {
  return requiredType(checker, expectation) ?? freshType(checker, span);
}

/** The first branch must not settle a variable alone, or the others could no longer coerce to a common type. */
export function forBranches(checker: Checker, expectation: Expectation): Expectation {
  if (!expectation || expectation.kind === "castableTo") return null;
  return isTypeVariable(shallowResolve(checker.infer, expectation.type)) ? null : expectation;
}

/** The last field of the last field, and so on, which decides whether a struct is sized. */
export function tailOf(checker: Checker, type: Type): Type {
  let tail = shallowResolve(checker.infer, type);
  // A struct that contains itself is reported elsewhere.
  for (let depth = 0; depth < 64 && tail.kind === "adt"; depth++) {
    const { keyword, variants } = tail.def.item();
    const last = keyword === "struct" && variants[0] ? fieldTypesOf(checker.cx, variants[0]).at(-1) : undefined;
    if (!last) break;
    tail = shallowResolve(checker.infer, normalize(checker.infer, substitute(last, tail.args), tail.def.span, []));
  }
  return tail;
}

export function isPlainlyUnsized(type: Type): boolean {
  return type.kind === "str" || type.kind === "slice" || type.kind === "dyn";
}

/** No value has an unsized type, so such a type is only a hint at the value that will be unsized to it. */
export function forRvalue(checker: Checker, type: Type): Expectation {
  return { kind: isPlainlyUnsized(tailOf(checker, type)) ? "rvalueLikeUnsized" : "hasType", type };
}

/** What the inputs would be if the output were the expected type. It binds no variable, as the output may yet coerce. */
export function expectedInputs(
  checker: Checker,
  expectation: Expectation,
  output: Type,
  inputs: readonly Type[],
): readonly Type[] {
  const expected = requiredType(checker, expectation);
  if (!expected || isTypeVariable(expected) || !inputs.some((input) => input.flags & HAS_INFER)) return inputs;
  const { infer } = checker;
  const formal = resolveWithObligations(checker, output);
  // A closure's signature comes from the bounds on its own variable, so another variable must not stand in for that.
  const refined = (input: Type): Type => {
    const type = resolve(infer, input);
    return isTypeVariable(type) ? input : type;
  };
  return probe(infer, () => (unify(infer, formal, expected) ? inputs.map(refined) : inputs));
}
