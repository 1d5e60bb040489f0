/** Forms that have a plainer spelling, or no effect. */
import type * as ast from "../../syntax/ast.ts";
import type { Finding } from "../levels.ts";
import type { Part } from "../parts.ts";

export function findClumsySyntax({ contents }: Part): Finding[] {
  return [...contents.statements.flatMap(findInStatement), ...contents.expressions.flatMap(findInExpression)];
}

function findInStatement(statement: ast.Statement): Finding[] {
  if (statement.kind === "let") return findParentheses(statement.value, "an assigned value");
  if (statement.kind !== "expression" || !statement.hasSemicolon || statement.expression.kind !== "path") return [];
  return [{ lint: "path_statement", span: statement.span, message: "path statement with no effect" }];
}

function findInExpression(node: ast.Expression): Finding[] {
  switch (node.kind) {
    case "while": {
      const { condition, span } = node;
      const isEndless = condition.kind === "literal" && condition.literal.kind === "bool" && condition.literal.value;
      if (isEndless)
        return [{ lint: "while_true", span, message: "write an infinite loop with `loop`, not `while true`" }];
      return findParentheses(condition, "a `while` condition");
    }
    case "if":
      return findParentheses(node.condition, "an `if` condition");
    case "match":
      return findParentheses(node.scrutinee, "the head of a `match`");
    case "return":
      return findParentheses(node.value, "a returned value");
    case "assign":
      return findParentheses(node.value, "an assigned value");
    default:
      return [];
  }
}

function findParentheses(node: ast.Expression | null, role: string): Finding[] {
  if (node?.kind !== "parenthesized") return [];
  return [{ lint: "unnecessary_parens", span: node.span, message: `unnecessary parentheses around ${role}` }];
}
