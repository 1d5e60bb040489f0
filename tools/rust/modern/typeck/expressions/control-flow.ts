/** Branches, loops and jumps. Each keeps `checker.diverges` true only if no path reaches its end. */
import type { Expression, ExpressionOf, Pattern } from "../../hir/hir.ts";
import { BOOL, NEVER, UNIT } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { type Breakable, type Checker, type Expectation, fail, freshType } from "../checker.ts";
import { checkHasType } from "../coercion/coerce.ts";
import { coerceMany, completedType, pushUnit, pushValue } from "../coercion/coerce-many.ts";
import { coercionTarget, forBranches, hasType, requiredType } from "../expectation.ts";
import { checkPattern } from "../patterns/patterns.ts";
import { checkScrutinee } from "./blocks.ts";

export function checkLetCondition(checker: Checker, { pattern, value }: ExpressionOf<"let">): Type {
  checkPattern(checker, pattern, checkScrutinee(checker, value, [pattern], null));
  return BOOL;
}

export function checkIf(checker: Checker, expression: ExpressionOf<"if">, outer: Expectation): Type {
  const { condition, consequent, alternative, span } = expression;
  checkHasType(checker, condition, BOOL);
  const conditionDiverges = checker.diverges;
  const expectation = forBranches(checker, outer);
  const coercion = coerceMany(coercionTarget(checker, expectation, span));
  checker.diverges = false;
  const consequentType = checker.expression(consequent, expectation);
  const consequentDiverges = checker.diverges;
  checker.diverges = false;
  const alternativeType = alternative && checker.expression(alternative, expectation);
  pushValue(checker, coercion, consequent, consequentType);
  if (alternative && alternativeType) {
    pushValue(checker, coercion, alternative, alternativeType, { message: "`if` and `else` have incompatible types" });
  } else {
    const help = "an `if` without `else` has the value `()`; add an `else` block with a value of the expected type";
    pushUnit(checker, coercion, span, { code: "E0317", message: "`if` may be missing an `else` clause", help });
  }
  checker.diverges = conditionDiverges || (consequentDiverges && checker.diverges);
  return completedType(coercion);
}

/** `assert_eq!` binds its arguments by matching on a tuple of borrows, and a mismatch is blamed on the argument. */
function noteMacroArguments(checker: Checker, scrutinee: Expression, pattern: Pattern | undefined): void {
  if (scrutinee.kind !== "tuple" || pattern?.kind !== "tuple" || !pattern.span.file.isLibrary) return;
  for (const [index, element] of scrutinee.elements.entries()) {
    const binding = pattern.elements[index];
    if (element.kind === "borrow" && binding?.kind === "binding")
      checker.macroArguments.set(binding.local, element.operand.span);
  }
}

export function checkMatch(
  checker: Checker,
  { scrutinee, arms, span, source }: ExpressionOf<"match">,
  outer: Expectation,
): Type {
  const patterns = arms.map(({ pattern }) => pattern);
  const scrutineeType = checkScrutinee(checker, scrutinee, patterns, null);
  noteMacroArguments(checker, scrutinee, patterns[0]);
  const scrutineeDiverges = checker.diverges;
  for (const pattern of patterns) checkPattern(checker, pattern, scrutineeType);
  const expectation = forBranches(checker, outer);
  const required = requiredType(checker, expectation);
  const coercion = coerceMany(required && required !== UNIT ? required : freshType(checker, span));
  const message = source === "try" ? "`?` operator has incompatible types" : "`match` arms have incompatible types";
  let allArmsDiverge = true;
  for (const { guard, body } of arms) {
    if (guard) checkHasType(checker, guard, BOOL);
    checker.diverges = false;
    const type = checker.expression(body, expectation);
    allArmsDiverge &&= checker.diverges;
    pushValue(checker, coercion, body, type, { message });
  }
  checker.diverges = scrutineeDiverges || allArmsDiverge;
  return completedType(coercion);
}

export function checkLoop(
  checker: Checker,
  { body, target, source, span }: ExpressionOf<"loop">,
  expectation: Expectation,
): Type {
  const coercion = source === "loop" ? coerceMany(coercionTarget(checker, expectation, span)) : null;
  const breakable: Breakable = { coercion, mayBreak: false };
  checker.breakables.set(target, breakable);
  checkHasType(checker, body, UNIT);
  checker.diverges = !breakable.mayBreak;
  return coercion ? completedType(coercion) : UNIT;
}

export function checkBreak(checker: Checker, { target, value, span }: ExpressionOf<"break">): Type {
  const breakable = target && checker.breakables.get(target);
  const coercion = breakable?.coercion;
  const type = value && checker.expression(value, coercion ? hasType(coercion.expected) : null);
  if (!breakable) return NEVER;
  if (coercion && value && type) pushValue(checker, coercion, value, type);
  else if (coercion) pushUnit(checker, coercion, span);
  else if (value)
    fail(checker, {
      code: "E0571",
      span,
      message: "`break` with value from a `while` or `for` loop",
      help: "only `loop` can have a value",
    });
  breakable.mayBreak ||= !checker.diverges;
  return NEVER;
}

export function checkReturn(checker: Checker, { value, span }: ExpressionOf<"return">): Type {
  const { returns } = checker;
  if (!returns) return fail(checker, { code: "E0572", span, message: "return statement outside of function body" });
  if (value) pushValue(checker, returns, value, checker.expression(value, hasType(returns.expected)));
  else
    pushUnit(checker, returns, span, {
      code: "E0069",
      message: "`return;` in a function whose return type is not `()`",
    });
  return NEVER;
}
