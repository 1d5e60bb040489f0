import type { PatternOf } from "../../hir/hir.ts";
import { shallowResolve, unify } from "../../infer/infer.ts";
import { arrayType, constType, ERROR } from "../../types/intern.ts";
import { counted } from "../../types/print.ts";
import type { Type, TypeOf } from "../../types/type.ts";
import { type Checker, fail, freshType, isErroneous, isTypeVariable, quoted, structurallyResolve } from "../checker.ts";
import type { CheckSubpattern } from "./bindings.ts";

/** The type of what `..` stands for. */
function restOfArray(
  checker: Checker,
  { before, rest, after, span }: PatternOf<"slice">,
  array: TypeOf<"array">,
): Type {
  const named = before.length + after.length;
  const length = shallowResolve(checker.infer, array.length);
  if (length.kind !== "const") {
    if (!rest && unify(checker.infer, length, constType(named))) return ERROR;
    return length === ERROR
      ? ERROR
      : fail(checker, { code: "E0730", span, message: "cannot pattern-match on an array without a fixed length" });
  }
  const spare = length.value - BigInt(named);
  if (rest ? spare >= 0n : spare === 0n) return arrayType(array.element, constType(spare));
  const message = `pattern requires ${rest ? "at least " : ""}${counted(named, "element")} but array has ${length.value}`;
  return fail(checker, { code: rest ? "E0528" : "E0527", span, message });
}

export function checkSlicePattern(
  checker: Checker,
  pattern: PatternOf<"slice">,
  expected: Type,
  isIrrefutable: boolean,
  check: CheckSubpattern,
): void {
  const { before, rest, after, span } = pattern;
  // Only an array can match `let [a, b] = …` for certain.
  if (isIrrefutable && !rest && isTypeVariable(expected))
    unify(checker.infer, expected, arrayType(freshType(checker, span), constType(before.length + after.length)));
  const type = structurallyResolve(checker, expected, span);
  const isSequence = type.kind === "array" || type.kind === "slice";
  if (!isSequence && !isErroneous(checker, type)) {
    const help =
      type.kind === "adt" && type.def.name === "Vec" ? { help: "match on a slice of it, such as `vector[..]`" } : {};
    fail(checker, {
      code: "E0529",
      span,
      message: `expected an array or slice, found ${quoted(checker, type)}`,
      ...help,
    });
  }
  const restType = type.kind === "array" ? restOfArray(checker, pattern, type) : type;
  for (const element of before) check(element, isSequence ? type.element : ERROR);
  if (rest) check(rest, isSequence ? restType : ERROR);
  for (const element of after) check(element, isSequence ? type.element : ERROR);
}
