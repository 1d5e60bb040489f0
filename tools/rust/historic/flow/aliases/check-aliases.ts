/**
 * No alias is used after something that could make it dangle. The analysis follows the text and not the graph, as the
 * editions that have it did: a jump clears nothing, and a stack closure counts as a loop at the place where it stands.
 */
import { reject } from "../../diagnostics/errors.ts";
import type { Expression, Pattern, Variable } from "../../types/typed.ts";
import { childrenOf } from "../../types/typed-parts.ts";
import { type Place, placeOf } from "../places.ts";
import { quotedType, type Subject } from "../subject.ts";
import { isStackClosure } from "../upvars.ts";
import { bindingsOf, type ExpressionOf, isMethod, type LetStatement } from "../walk.ts";
import {
  type Analysis,
  declare,
  forget,
  introduce,
  type Matched,
  matchedBy,
  newAnalysis,
  noteMention,
  noteOverwrite,
} from "./analysis.ts";
import { checkCall, checkReturnedAlias } from "./calls.ts";
import { hasDynamicSize, originOf } from "./hazards.ts";

export function checkAliases(subject: Subject): void {
  if (!subject.rules.checksAliases) return;
  for (const { parameters, signature, value } of subject.graphs) {
    const unsized = parameters.find(({ mode, type }) => mode === "value" && hasDynamicSize(type));
    if (unsized) {
      const message = `${quotedType(subject, unsized.type)} has no fixed size, so it cannot be passed by value`;
      reject("kind", unsized.pattern.span, message, { help: "remove the `++`" });
    }
    if (signature?.resultAlias && value.kind === "block" && value.tail) {
      reject("borrow", value.tail.span, "a function that returns a reference has to do so with `ret`");
    }
  }
  const { parameters, value } = subject.body;
  visit(newAnalysis(subject, subject.graphs[0]?.signature?.resultAlias, parameters), value);
}

function visit(analysis: Analysis, expression: Expression): void {
  switch (expression.kind) {
    case "variable":
      noteMention(analysis, expression);
      return;
    case "assign":
    case "update":
      visit(analysis, expression.value);
      visitTarget(analysis, expression.target);
      return;
    case "move":
      visit(analysis, expression.operand);
      visitTarget(analysis, expression.operand);
      return;
    case "block":
      visitBlock(analysis, expression);
      return;
    case "if":
      visit(analysis, expression.condition);
      visitBranches(analysis, [expression.consequent, expression.alternative], (it) => it && visit(analysis, it));
      return;
    case "match":
      visit(analysis, expression.scrutinee);
      visitBranches(analysis, expression.arms, ({ patterns, guard, body }) =>
        visitInScope(analysis, patterns, matchedBy(expression.scrutinee), guard ? [guard, body] : [body]),
      );
      return;
    case "for": {
      const { pattern, sequence, body } = expression;
      const vector = placeOf(sequence);
      const element: Place = { kind: "element", base: vector, type: pattern.type, span: sequence.span };
      const written = vector.kind === "dereference" ? vector.base : vector;
      visit(analysis, sequence);
      visitRepeatedly(analysis, () => visitInScope(analysis, [pattern], { place: element, written }, [body]));
      return;
    }
    case "while":
    case "doWhile":
    case "loop":
      visitRepeatedly(analysis, () => visitChildren(analysis, expression));
      return;
    case "closure":
      visitClosure(analysis, expression);
      return;
    case "swap":
      visitTarget(analysis, expression.left);
      visitTarget(analysis, expression.right);
      break;
    case "call":
      checkCall(analysis.subject, expression, analysis.scope);
      visitCall(analysis, expression);
      return;
    case "return": {
      const { result, scope } = analysis;
      if (result && expression.value) checkReturnedAlias(expression.value, result.alias, result.parameters, scope);
      break;
    }
  }
  visitChildren(analysis, expression);
}

function visitChildren(analysis: Analysis, expression: Expression): void {
  for (const child of childrenOf(expression)) visit(analysis, child);
}

/** The callee comes last, with a method's receiver: it can do nothing until the arguments are there. */
function visitCall(analysis: Analysis, { callee, arguments: given }: ExpressionOf<"call">): void {
  const receivers = isMethod(callee) ? 1 : 0;
  for (const operand of [...given.slice(receivers), ...given.slice(0, receivers), callee]) visit(analysis, operand);
}

function visitClosure(analysis: Analysis, { closure, type }: ExpressionOf<"closure">): void {
  const alias = type.kind === "function" ? type.signature.resultAlias : undefined;
  const own = newAnalysis(analysis.subject, alias, closure.parameters);
  if (!isStackClosure(type)) {
    visit(own, closure.body);
    return;
  }
  const { result } = analysis;
  analysis.result = own.result;
  for (const { pattern } of closure.parameters) declare(analysis, pattern);
  visitRepeatedly(analysis, () => visit(analysis, closure.body));
  analysis.result = result;
}

function visitBlock(analysis: Analysis, { statements, tail }: ExpressionOf<"block">): void {
  const aliases: Variable[] = [];
  for (const statement of statements) {
    if (statement.kind === "let") aliases.push(...visitLet(analysis, statement));
    else visit(analysis, statement.expression);
  }
  if (tail) visit(analysis, tail);
  forget(analysis, aliases);
}

/** The compilers of the day did not look inside an initializer, and programs that they accepted rely on that. */
function visitLet(analysis: Analysis, { pattern, value, span }: LetStatement): Variable[] {
  declare(analysis, pattern);
  if (!bindingsOf(pattern).some(({ mode }) => mode.kind === "alias")) {
    if (value?.kind === "move") visitTarget(analysis, value.operand);
    return [];
  }
  if (!value) reject("borrow", span, "a by-reference binding must be initialized");
  if (value.kind === "move") reject("borrow", span, "cannot move into a by-reference binding");
  if (originOf(placeOf(value)).isTemporary) {
    reject("borrow", span, "a by-reference binding cannot refer to a temporary", { help: "remove the `&`" });
  }
  return introduce(analysis, [pattern], matchedBy(value));
}

function visitInScope(analysis: Analysis, patterns: Pattern[], matched: Matched, expressions: Expression[]): void {
  for (const pattern of patterns) declare(analysis, pattern);
  const aliases = introduce(analysis, patterns, matched);
  for (const expression of expressions) visit(analysis, expression);
  forget(analysis, aliases);
}

function visitBranches<Branch>(analysis: Analysis, branches: Branch[], visitBranch: (branch: Branch) => void): void {
  const before = analysis.invalid;
  const after = new Map(before);
  for (const branch of branches) {
    analysis.invalid = new Map(before);
    visitBranch(branch);
    for (const [variable, invalidation] of analysis.invalid) after.set(variable, invalidation);
  }
  analysis.invalid = after;
}

/** A second round shows what the first one's invalidations do to the uses above them. */
function visitRepeatedly(analysis: Analysis, visitRound: () => void): void {
  const { size } = analysis.invalid;
  visitRound();
  if (analysis.invalid.size > size) visitRound();
}

function visitTarget(analysis: Analysis, target: Expression): void {
  if (target.kind === "variable") noteOverwrite(analysis, target);
  else visit(analysis, target);
}
