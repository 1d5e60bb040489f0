/** Blocks and their statements. */
import { abandon, unrecoveredCount } from "../../diagnostics/error-log.ts";
import { bug } from "../../diagnostics/errors.ts";
import { scopeOfBlock } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import { freshVariable } from "../inference/inference.ts";
import { subtype } from "../inference/unify.ts";
import { someType } from "../traverse.ts";
import { NEVER, type Type, UNIT } from "../type.ts";
import type { Expression, Statement } from "../typed.ts";
import { type Checker, lowerWritten } from "./checker.ts";
import { checkInitializer } from "./coercions.ts";
import { rejectMismatch } from "./demands.ts";
import { checkPattern } from "./patterns.ts";
import { checkPiece } from "./recovery.ts";

export type CheckedBlock = Expression & { kind: "block" };

const DROP_THE_VALUE = "nothing takes a value here: end the expression with `;` to drop it";

export function checkBlock(checker: Checker, block: ast.Block, hint: Type | null): CheckedBlock {
  const { environment, hasDiverged } = checker;
  const scope = scopeOfBlock(block);
  if (scope) checker.environment = { ...environment, scope };
  checker.hasDiverged = false;
  const checked = block.statements.map((statement) => checkPiece(checker, () => checkStatement(checker, statement)));
  // The statement that was left out may be one that never finishes, on which the block's type depends.
  if (!block.tail && checked.includes(null)) abandon();
  const statements = checked.flatMap((statement) => statement ?? []);
  const tail =
    block.tail && checker.check(block.tail, checker.rules.hintsPassThroughBlocks || checker.isLibrary ? hint : null);
  const type = checker.hasDiverged ? NEVER : (tail?.type ?? UNIT);
  checker.hasDiverged ||= hasDiverged;
  checker.environment = environment;
  return { kind: "block", rules: block.rules, statements, tail, type, span: block.span };
}

/** The body of a loop, or of an `if` without `else`. */
export function checkBlockWithoutValue(checker: Checker, node: ast.Block, help = DROP_THE_VALUE): CheckedBlock {
  const block = checkBlock(checker, node, UNIT);
  if (checker.rules.statementsAreUnit) return demandUnit(checker, block, help);
  if (!block.tail) return block;
  const statements: Statement[] = [...block.statements, { kind: "expression", expression: block.tail }];
  return { ...block, statements, tail: null, type: block.type === NEVER ? NEVER : UNIT };
}

function demandUnit<Checked extends Expression>(checker: Checker, expression: Checked, help: string): Checked {
  if (subtype(checker.inference, expression.type, UNIT)) return expression;
  return rejectMismatch(checker, expression.span, UNIT, expression.type, { help });
}

function checkStatement(checker: Checker, statement: ast.Statement): Statement[] {
  switch (statement.kind) {
    case "let": {
      const annotation =
        statement.type && statement.type.kind !== "infer" ? lowerWritten(checker, statement.type) : null;
      const type = annotation ?? freshVariable();
      const errorsBefore = unrecoveredCount();
      const value = statement.value && checkInitializer(checker, statement.value, type);
      // What was left out might have decided the type, even that of a literal.
      if (unrecoveredCount() > errorsBefore && someType(type, ({ kind }) => kind === "variable")) abandon();
      const pattern = checkPattern(checker, statement.pattern, type, "let");
      return [{ kind: "let", pattern, annotation, value, span: statement.span }];
    }
    case "expression": {
      const expression = checker.check(statement.expression);
      if (!statement.hasSemicolon && checker.rules.statementsAreUnit) demandUnit(checker, expression, DROP_THE_VALUE);
      return [{ kind: "expression", expression }];
    }
    case "macro":
      return bug("a macro statement survived expansion");
    default:
      return [];
  }
}
