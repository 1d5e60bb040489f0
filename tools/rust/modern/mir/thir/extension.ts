/** Temporary lifetime extension: which temporaries of an initialiser outlive its statement. The rules are syntactic. */
import type { Expression, LetStatement, Pattern } from "../../hir/hir.ts";
import { forEachSubpattern } from "../../hir/walk.ts";
import type { Lowering } from "./lowering.ts";
import type { Extension } from "./thir.ts";

export function extendForLet(lowering: Lowering, statement: LetStatement): void {
  if (!statement.value) return;
  extendBorrows(lowering, statement.value, statement);
  if (isExtendingPattern(statement.pattern)) extendPlace(lowering, statement.value, statement);
}

function isExtendingPattern(pattern: Pattern): boolean {
  if (pattern.kind === "binding") return pattern.byRef !== null;
  let isExtending = false;
  if (pattern.kind !== "ref") {
    forEachSubpattern(pattern, (child) => {
      isExtending ||= isExtendingPattern(child);
    });
  }
  return isExtending;
}

function extendPlace(lowering: Lowering, expression: Expression, extension: Extension): void {
  lowering.extensions.set(expression, extension);
  if (expression.kind === "field" || expression.kind === "index") extendPlace(lowering, expression.base, extension);
  if (expression.kind === "borrow" || expression.kind === "deref") extendPlace(lowering, expression.operand, extension);
}

/** `expression` is an extending expression. */
export function extendBorrows(lowering: Lowering, expression: Expression, extension: Extension): void {
  if (expression.kind === "borrow") extendPlace(lowering, expression.operand, extension);
  for (const part of extendingParts(lowering, expression)) if (part) extendBorrows(lowering, part, extension);
}

function extendingParts(lowering: Lowering, expression: Expression): (Expression | null)[] {
  switch (expression.kind) {
    case "borrow":
    case "cast":
      return [expression.operand];
    case "tuple":
    case "array":
      return expression.elements;
    case "struct":
      return expression.fields.map((field) => field.value);
    case "block":
      return [expression.tail];
    case "if":
      return [expression.consequent, expression.alternative];
    case "match": {
      const bodies = expression.arms.map((arm) => arm.body);
      return expression.source === "formatArgs" ? [expression.scrutinee, ...bodies] : bodies;
    }
    case "call":
      return isConstructor(lowering, expression.callee) ? expression.args : [];
    default:
      return [];
  }
}

function isConstructor(lowering: Lowering, callee: Expression): boolean {
  return callee.kind === "path" && lowering.results.paths.get(callee)?.def.kind === "variant";
}
