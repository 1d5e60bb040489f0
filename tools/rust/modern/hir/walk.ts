/** One step down the tree of a body. Each function visits in the order of evaluation. */
import type { Block, Expression, Pattern, PatternOf } from "./hir.ts";

/**
 * Visits the direct subexpressions, and gives `visitPattern` the patterns that stand directly in the expression.
 * It does not enter a closure, whose body is `def.item().body`, nor the constants in types.
 */
export function forEachSubexpression(
  expression: Expression,
  visit: (child: Expression) => void,
  visitPattern?: (pattern: Pattern) => void,
): void {
  switch (expression.kind) {
    case "block":
      visitBlock(expression, visit, visitPattern);
      break;
    case "call":
      visit(expression.callee);
      for (const arg of expression.args) visit(arg);
      break;
    case "methodCall":
      visit(expression.receiver);
      for (const arg of expression.args) visit(arg);
      break;
    case "field":
      visit(expression.base);
      break;
    case "index":
      visit(expression.base);
      visit(expression.index);
      break;
    case "unary":
    case "deref":
    case "borrow":
    case "cast":
    case "dropTemporaries":
      visit(expression.operand);
      break;
    case "binary":
    case "logical":
    case "assignOperator":
      visit(expression.left);
      visit(expression.right);
      break;
    case "assign":
      visit(expression.right);
      visit(expression.left);
      break;
    case "tuple":
    case "array":
      for (const element of expression.elements) visit(element);
      break;
    case "repeat":
      visit(expression.element);
      break;
    case "struct":
      for (const field of expression.fields) visit(field.value);
      if (expression.base) visit(expression.base);
      break;
    case "let":
      visit(expression.value);
      visitPattern?.(expression.pattern);
      break;
    case "if":
      visit(expression.condition);
      visit(expression.consequent);
      if (expression.alternative) visit(expression.alternative);
      break;
    case "match":
      visit(expression.scrutinee);
      for (const arm of expression.arms) {
        visitPattern?.(arm.pattern);
        if (arm.guard) visit(arm.guard);
        visit(arm.body);
      }
      break;
    case "loop":
      visit(expression.body);
      break;
    case "break":
    case "return":
      if (expression.value) visit(expression.value);
      break;
    default:
      break;
  }
}

function visitBlock(block: Block, visit: (child: Expression) => void, visitPattern?: (pattern: Pattern) => void): void {
  for (const statement of block.statements) {
    if (statement.value) visit(statement.value);
    if (statement.kind !== "let") continue;
    visitPattern?.(statement.pattern);
    if (statement.otherwise) visit(statement.otherwise);
  }
  if (block.tail) visit(block.tail);
}

/** Visits the direct subpatterns. The ends of a range count as such. */
export function forEachSubpattern(pattern: Pattern, visit: (child: Pattern) => void): void {
  switch (pattern.kind) {
    case "binding":
      if (pattern.subpattern) visit(pattern.subpattern);
      break;
    case "range":
      if (pattern.low) visit(pattern.low);
      if (pattern.high) visit(pattern.high);
      break;
    case "tuple":
    case "tupleStruct":
      for (const element of pattern.elements) visit(element);
      break;
    case "struct":
      for (const field of pattern.fields) visit(field.pattern);
      break;
    case "ref":
      visit(pattern.target);
      break;
    case "slice":
      for (const element of pattern.before) visit(element);
      if (pattern.rest) visit(pattern.rest);
      for (const element of pattern.after) visit(element);
      break;
    case "or":
      for (const alternative of pattern.alternatives) visit(alternative);
      break;
    default:
      break;
  }
}

/** Visits the bindings at any depth. A variable of an or-pattern is visited once for each alternative. */
export function forEachBinding(pattern: Pattern, visit: (binding: PatternOf<"binding">) => void): void {
  if (pattern.kind === "binding") visit(pattern);
  forEachSubpattern(pattern, (child) => forEachBinding(child, visit));
}
