/** What the lints about expressions share. */
import type { Body, BodyOwner, Expression, FunctionDef, LetStatement, Pattern } from "../hir/hir.ts";
import { forEachSubexpression, forEachSubpattern } from "../hir/walk.ts";
import type { ItemRef, TypeckResults } from "../typeck/results.ts";
import type { Context } from "../types/context.ts";
import { ERROR } from "../types/intern.ts";
import type { Type } from "../types/type.ts";

/** A well-typed body, with the closures in it. */
export interface LintedBody {
  cx: Context;
  owner: BodyOwner;
  results: TypeckResults;
  /** Every expression, outermost first, with the one around it. */
  parents: Map<Expression, Expression | null>;
  patterns: Pattern[];
  lets: LetStatement[];
}

export function collectBody(cx: Context, results: TypeckResults, body: Body): LintedBody {
  const linted: LintedBody = { cx, owner: results.owner, results, parents: new Map(), patterns: [], lets: [] };
  const visitPattern = (pattern: Pattern): void => {
    linted.patterns.push(pattern);
    forEachSubpattern(pattern, visitPattern);
  };
  const visitBody = ({ params, value }: Body, parent: Expression | null): void => {
    params.forEach(visitPattern);
    visit(value, parent);
  };
  const visit = (expression: Expression, parent: Expression | null): void => {
    linted.parents.set(expression, parent);
    if (expression.kind === "closure") visitBody(expression.def.item().body, expression);
    if (expression.kind === "block")
      linted.lets.push(...expression.statements.filter((statement) => statement.kind === "let"));
    forEachSubexpression(expression, (child) => visit(child, expression), visitPattern);
  };
  visitBody(body, null);
  return linted;
}

export function typeOfNode({ results }: LintedBody, node: Expression | Pattern): Type {
  return results.types.get(node) ?? ERROR;
}

/** The function that a call or method call names. */
export function calledFunction({ results }: LintedBody, call: Expression): ItemRef<FunctionDef> | null {
  if (call.kind === "methodCall") return results.callees.get(call) ?? null;
  const item = call.kind === "call" ? results.paths.get(call.callee) : undefined;
  return item?.def.kind === "function" ? { def: item.def, args: item.args } : null;
}

/** The name of the library's function that an expression calls, or the empty string. */
export function libraryCallName(body: LintedBody, call: Expression): string {
  const def = calledFunction(body, call)?.def;
  return def?.crate.isLibrary ? def.name : "";
}

export function isLibraryType(type: Type, name: RegExp): boolean {
  return type.kind === "adt" && type.def.crate.isLibrary && name.test(type.def.name);
}

export function isPlaceExpression(expression: Expression): boolean {
  if (expression.kind === "field" || expression.kind === "index") return isPlaceExpression(expression.base);
  return expression.kind === "path" || expression.kind === "deref";
}
