/** Lowers `=`. One that destructures becomes `{ let (x, y) = right; a = x; b = y; }`. */
import type * as hir from "../hir/hir.ts";
import { namesOf } from "../resolve/invoke.ts";
import { resolvePath } from "../resolve/lookup.ts";
import type * as ast from "../syntax/ast.ts";
import { bindingOf, blockOf, hiddenLocal, letOf, statementOf, useOf } from "./build.ts";
import { type Lowering, report } from "./context.ts";
import { lowerPath } from "./paths.ts";
import { findInRibs } from "./ribs.ts";

function namesConstructor(cx: Lowering, expression: ast.Expression, shape: "unit" | "tuple"): boolean {
  if (expression.kind !== "path" || expression.path.selfType) return false;
  const names = namesOf(expression.path);
  const [first] = names;
  if (first?.kind === "Self" && names.length === 1) return true;
  if (first && names.length === 1 && findInRibs(cx, first, "value")) return false;
  const category = resolvePath(cx.site, names, expression.path.isGlobal, "value")[names.length - 1]?.target.category;
  return category === `${shape} struct` || category === `${shape} variant`;
}

function isRest(expression: ast.Expression): boolean {
  return expression.kind === "range" && !expression.low && !expression.high;
}

function destructures(cx: Lowering, left: ast.Expression): boolean {
  if (left.kind === "parenthesized") return isRest(left.inner) || destructures(cx, left.inner);
  if (left.kind === "call") return namesConstructor(cx, left.callee, "tuple");
  return ["tuple", "array", "struct", "underscore"].includes(left.kind) || namesConstructor(cx, left, "unit");
}

export function lowerAssignment(
  cx: Lowering,
  { left, right, token, span }: ast.ExpressionOf<"assign">,
): hir.Expression {
  const assign = (place: ast.Expression, value: () => hir.Expression): hir.Expression => ({
    kind: "assign",
    operatorSpan: token,
    left: cx.rules.expression(cx, place),
    right: value(),
    span: place === left ? span : place.span,
  });
  if (!destructures(cx, left)) return assign(left, () => cx.rules.expression(cx, right));
  const assignments: hir.Statement[] = [];
  const pattern = patternOf(cx, left, (place) => {
    const local = hiddenLocal(cx, "lhs", place.span);
    assignments.push(statementOf(assign(place, () => useOf(local))));
    return bindingOf(local);
  });
  return blockOf([letOf(pattern, cx.rules.expression(cx, right), span), ...assignments], null, span);
}

function patternOf(cx: Lowering, left: ast.Expression, bindPlace: (place: ast.Expression) => hir.Pattern): hir.Pattern {
  const { span } = left;
  const lower = (inner: ast.Expression): hir.Pattern => patternOf(cx, inner, bindPlace);
  const sequence = (written: readonly ast.Expression[]): { elements: hir.Pattern[]; restAt: number | null } => {
    const [rest, again] = written.filter(isRest);
    if (again) report(cx, null, "`..` can only be used once per pattern", again.span);
    return {
      elements: written.filter((each) => !isRest(each)).map(lower),
      restAt: rest ? written.indexOf(rest) : null,
    };
  };
  if (!destructures(cx, left)) return bindPlace(left);
  switch (left.kind) {
    case "parenthesized":
      return isRest(left.inner) ? { kind: "tuple", elements: [], restAt: 0, span } : lower(left.inner);
    case "tuple":
      return { kind: "tuple", ...sequence(left.elements), span };
    case "array": {
      const { elements, restAt } = sequence(left.elements);
      const after = restAt === null ? [] : elements.splice(restAt);
      return {
        kind: "slice",
        before: elements,
        rest: restAt === null ? null : { kind: "wildcard", span },
        after,
        span,
      };
    }
    case "call":
      if (left.callee.kind !== "path") return bindPlace(left);
      return {
        kind: "tupleStruct",
        path: lowerPath(cx, left.callee.path, "tupleStruct"),
        ...sequence(left.args),
        span,
      };
    case "path":
      return { kind: "path", path: lowerPath(cx, left.path, "pattern"), span };
    case "struct": {
      if (left.base)
        report(cx, "E0797", "functional record updates are not allowed in destructuring assignments", left.base.span);
      const fields = left.fields.map((field) => ({
        name: field.name.text,
        pattern: lower(field.value),
        span: field.span,
      }));
      return { kind: "struct", path: lowerPath(cx, left.path, "struct"), fields, hasRest: left.rest !== null, span };
    }
    default:
      return { kind: "wildcard", span };
  }
}
