/** `if` and `match`, whose branches must agree on a type. */

import type { Span } from "../../../common/span.ts";
import { abandon, recovering } from "../../diagnostics/error-log.ts";
import { commonSupertype } from "../inference/unify.ts";
import { BOOL, NEVER, type Type, UNIT } from "../type.ts";
import type { Arm, Expression } from "../typed.ts";
import { checkBlock, checkBlockWithoutValue } from "./blocks.ts";
import { type Checker, conditionally, type Written } from "./checker.ts";
import { checkAgainst, rejectMismatch, storedType } from "./demands.ts";
import { abandoned, neverFinishes } from "./nodes.ts";
import { checkPatternSigns } from "./pattern-signs.ts";
import { checkPattern } from "./patterns.ts";
import { abandonIfUnrecovered, checkPiece, standIn } from "./recovery.ts";

/** A branch with an error counts as one that never finishes, so that it agrees with any other. */
function checkBranch(checker: Checker, span: Span, check: () => Expression): Expression {
  return conditionally(checker, () => {
    const branch = checkPiece(checker, check) ?? standIn(NEVER, span);
    return checker.hasDiverged && !neverFinishes(branch) ? abandoned([branch], branch.span) : branch;
  });
}

function join(checker: Checker, earlier: Type, branch: Expression, whole: Span): Type {
  const joined = commonSupertype(checker.inference, earlier, branch.type);
  if (joined) return joined;
  if (checker.rules.blamedForBranches === "branch") {
    return rejectMismatch(checker, branch.span, earlier, branch.type, { label: "differs from the branches before it" });
  }
  const notes = [{ span: branch.span, text: "this branch differs from those before it" }];
  return rejectMismatch(checker, whole, earlier, branch.type, { notes });
}

export function checkIf(checker: Checker, node: Written<"if">, hint: Type | null): Expression {
  const { span, alternative: otherwise } = node;
  const condition = checkAgainst(checker, node.condition, BOOL);
  if (!otherwise) {
    const help = "an `if` without `else` has no value: add an `else`, or drop the value with `;`";
    const consequent = conditionally(checker, () => checkBlockWithoutValue(checker, node.consequent, help));
    return { kind: "if", condition, consequent, alternative: null, type: UNIT, span };
  }
  const consequent = checkBranch(checker, span, () => checkBlock(checker, node.consequent, hint));
  const alternative = checkBranch(checker, span, () => checker.check(otherwise, hint));
  const type = join(checker, consequent.type, alternative, span);
  if (type === NEVER) abandonIfUnrecovered(checker);
  return { kind: "if", condition, consequent, alternative, type, span };
}

export function checkMatch(checker: Checker, node: Written<"match">, hint: Type | null): Expression {
  const { span } = node;
  const scrutinee = checkPiece(checker, () => checker.check(node.scrutinee));
  const matched = scrutinee && storedType(checker, scrutinee);
  // A later arm's pattern may be what tells the type of an earlier arm's variable.
  const patterns = node.arms.map((arm) =>
    arm.patterns.flatMap(
      (pattern) => (matched && checkPiece(checker, () => checkPattern(checker, pattern, matched, "match"))) ?? [],
    ),
  );
  if (checker.rules.comparesPatternsAsWritten && !checker.isLibrary) checkPatternSigns(node.arms);
  const armHint = checker.rules.hintsPassThroughArms || checker.isLibrary ? hint : null;
  let type = NEVER;
  const arms = node.arms.map(({ guard: test, body: written }, index): Arm => {
    const guard = test && conditionally(checker, () => checkAgainst(checker, test, BOOL));
    const body = checkBranch(checker, span, () => checker.check(written, armHint));
    type = recovering(() => join(checker, type, body, span)) ?? type;
    return { patterns: patterns[index] ?? [], guard, body };
  });
  if (!scrutinee) abandon();
  if (type === NEVER) abandonIfUnrecovered(checker);
  return { kind: "match", scrutinee, arms, isChecked: node.isChecked, type, span };
}
