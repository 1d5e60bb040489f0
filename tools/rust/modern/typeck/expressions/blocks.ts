/** Blocks and their statements. */
import type { Span } from "../../../common/span.ts";
import type { Block, Expression, LetStatement, Pattern, Statement } from "../../hir/hir.ts";
import { unify } from "../../infer/infer.ts";
import { NEVER, UNIT } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { makePlaceMutable } from "../adjustments.ts";
import {
  type Breakable,
  type Checker,
  type Expectation,
  freshType,
  normalized,
  requireWellFormed,
} from "../checker.ts";
import { checkCoercible, checkHasType, demandCoerce } from "../coercion/coerce.ts";
import { coerceMany, completedType, pushUnit, pushValue } from "../coercion/coerce-many.ts";
import { coercionTarget } from "../expectation.ts";
import { namesRegions } from "../instantiate.ts";
import { demandEqual, reportMismatch } from "../mismatch.ts";
import { explicitBorrow } from "../patterns/bindings.ts";
import { checkPattern } from "../patterns/patterns.ts";

/** A value that a `ref` pattern borrows from is not coerced, or the pattern would borrow a temporary. */
export function checkScrutinee(
  checker: Checker,
  value: Expression,
  patterns: readonly Pattern[],
  declared: Type | null,
): Type {
  const borrow = explicitBorrow(patterns);
  if (declared && !borrow) {
    checkCoercible(checker, value, declared);
    return declared;
  }
  const type = checker.expression(value, null);
  if (borrow === "refMut") makePlaceMutable(checker, value);
  if (declared) demandEqual(checker, value.span, declared, type);
  const isOpen = type === NEVER && !borrow && patterns.length > 0;
  return declared ?? (isOpen ? demandCoerce(checker, value, type, freshType(checker, value.span)) : type);
}

function declaredType(checker: Checker, statement: LetStatement): Type | null {
  if (!statement.type) return null;
  const { span } = statement.type;
  const written = checker.lowering.type(statement.type);
  requireWellFormed(checker, written, span);
  if (namesRegions([written])) checker.results.writtenTypes.set(statement, written);
  return normalized(checker, written, span);
}

function checkLet(checker: Checker, statement: LetStatement): void {
  const { pattern, value, otherwise } = statement;
  const type = declaredType(checker, statement) ?? freshType(checker, pattern.span);
  if (value) checkScrutinee(checker, value, [pattern], type);
  if (!pattern.span.file.isLibrary) checker.unannotated.push({ pattern, type });
  checkPattern(checker, pattern, type, !otherwise);
  if (!otherwise) return;
  const { diverges } = checker;
  const found = checker.expression(otherwise, null);
  if (!unify(checker.infer, found, NEVER)) {
    const help = "end it with `return`, `break`, `continue` or `panic!`";
    reportMismatch(checker, otherwise.span, NEVER, found, {
      message: "`else` clause of `let...else` does not diverge",
      help,
    });
  }
  checker.diverges = diverges;
}

function checkStatement(checker: Checker, statement: Statement): void {
  if (statement.kind === "let") checkLet(checker, statement);
  else if (statement.hasSemicolon) checker.expression(statement.value, null);
  else checkHasType(checker, statement.value, UNIT);
}

/** A function's body that lacks its value is blamed on the declared return type. */
function missingValueSpan({ owner }: Checker, block: Block): Span {
  const item = owner.kind === "function" ? owner.item() : null;
  return item?.output && item.body?.().value === block ? item.output.span : block.span;
}

export function checkBlock(checker: Checker, block: Block, expectation: Expectation): Type {
  const { statements, tail, target } = block;
  const coercion = coerceMany(coercionTarget(checker, expectation, block.span));
  const breakable: Breakable = { coercion, mayBreak: false };
  if (target) checker.breakables.set(target, breakable);
  for (const statement of statements) checkStatement(checker, statement);
  if (tail) {
    pushValue(checker, coercion, tail, checker.expression(tail, expectation));
  } else if (!checker.diverges) {
    const last = statements.at(-1);
    const hasValue = last?.kind === "expression" && checker.results.types.get(last.value) !== UNIT;
    const help = hasValue
      ? "remove the last semicolon, which discards the value"
      : "the block has no last expression, so its value is `()`";
    pushUnit(checker, coercion, missingValueSpan(checker, block), { help });
  }
  if (breakable.mayBreak) checker.diverges = false;
  return completedType(coercion);
}
