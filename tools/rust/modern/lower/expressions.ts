/** Lowers expressions. */
import type * as hir from "../hir/hir.ts";
import { afterExpansion, expandExpressionCall } from "../resolve/invoke.ts";
import { traitScopeAt } from "../resolve/traits-in-scope.ts";
import type * as ast from "../syntax/ast.ts";
import { literalOf } from "../syntax/literals.ts";
import { lowerAssignment } from "./assignment.ts";
import { checkAttributes } from "./attributes.ts";
import { lowerIf, lowerMatch, rejectLet } from "./branches.ts";
import { lowerBlockClosure, lowerClosure } from "./closures.ts";
import { type Lowering, nested, report } from "./context.ts";
import { jumpTarget, lowerBlockExpression, lowerFor, lowerLoop, lowerWhile } from "./loops.ts";
import { lowerAwait, lowerRange, lowerTry } from "./operators.ts";
import { lowerPath } from "./paths.ts";
import { lowerSegment } from "./segments.ts";
import { lowerConstant, lowerType } from "./types.ts";

export function lowerExpression(cx: Lowering, expression: ast.Expression): hir.Expression {
  return nested(cx, expression.span, () => lowerExpressionKind(cx, expression));
}

function lowerExpressionKind(cx: Lowering, expression: ast.Expression): hir.Expression {
  const { span } = expression;
  const lower = (inner: ast.Expression): hir.Expression => lowerExpression(cx, inner);
  switch (expression.kind) {
    case "literal":
      return { kind: "literal", literal: literalOf(expression.token), span };
    case "path":
      return { kind: "path", path: lowerPath(cx, expression.path, "expression"), span };
    case "call":
      return { kind: "call", callee: lower(expression.callee), args: expression.args.map(lower), span };
    case "methodCall": {
      const receiver = lower(expression.receiver);
      const segment = lowerSegment(cx, expression.segment, null, { isInferred: true, bound: [] });
      return {
        kind: "methodCall",
        receiver,
        segment,
        args: expression.args.map(lower),
        scope: traitScopeAt(cx.site, cx.trait),
        span,
      };
    }
    case "field":
      return {
        kind: "field",
        base: lower(expression.base),
        name: expression.name.text,
        nameSpan: expression.name,
        span,
      };
    case "index":
      return { kind: "index", base: lower(expression.base), index: lower(expression.index), span };
    case "unary": {
      const { operator } = expression;
      const operand = lower(expression.operand);
      return operator === "*" ? { kind: "deref", operand, span } : { kind: "unary", operator, operand, span };
    }
    case "borrow":
      return {
        kind: "borrow",
        mutable: expression.mutable,
        isRaw: expression.isRaw,
        operand: lower(expression.operand),
        span,
      };
    case "binary": {
      const { operator, token } = expression;
      const left = lower(expression.left);
      const right = lower(expression.right);
      if (operator === "&&" || operator === "||") return { kind: "logical", operator, left, right, span };
      return { kind: "binary", operator, operatorSpan: token, left, right, span };
    }
    case "assign": {
      const { operator, token, left, right } = expression;
      if (!operator) return lowerAssignment(cx, expression);
      return { kind: "assignOperator", operator, operatorSpan: token, left: lower(left), right: lower(right), span };
    }
    case "cast":
      return { kind: "cast", operand: lower(expression.operand), type: lowerType(cx, expression.type), span };
    case "tuple":
    case "array":
      return { kind: expression.kind, elements: expression.elements.map(lower), span };
    case "repeat":
      return { kind: "repeat", element: lower(expression.element), length: lowerConstant(cx, expression.length), span };
    case "struct":
      return lowerStruct(cx, expression);
    case "break": {
      const target = jumpTarget(cx, expression);
      return { kind: "break", target, value: expression.value && lower(expression.value), span };
    }
    case "continue":
      return { kind: "continue", target: jumpTarget(cx, expression), span };
    case "return":
      return { kind: "return", value: expression.value && lower(expression.value), span };
    case "parenthesized": {
      const inner = lower(expression.inner);
      // Errors point at the parentheses too, unless a macro put them around its argument.
      if (inner.span.file === span.file && inner.span.expandedFrom === span.expandedFrom) inner.span = span;
      return inner;
    }
    case "attributed":
      checkAttributes(cx.site, expression.attributes, "expression", span);
      return lower(expression.inner);
    case "offsetOf":
      return { kind: "offsetOf", container: lowerType(cx, expression.container), fields: expression.fields, span };
    case "underscore":
      report(cx, null, "in expressions, `_` can only be used on the left-hand side of an assignment", span);
      return { kind: "error", span };
    case "macro": {
      const output = expandExpressionCall(cx.site, expression);
      return output ? lowerExpressionKind({ ...cx, site: afterExpansion(cx.site) }, output) : { kind: "error", span };
    }
    case "range":
      return lowerRange(cx, expression);
    case "let":
      return rejectLet(cx, expression);
    case "if":
      return lowerIf(cx, expression);
    case "match":
      return lowerMatch(cx, expression);
    case "loop":
      return lowerLoop(cx, expression);
    case "while":
      return lowerWhile(cx, expression);
    case "for":
      return lowerFor(cx, expression);
    case "block":
      return lowerBlockExpression(cx, expression);
    case "asyncBlock":
    case "constBlock":
      return lowerBlockClosure(cx, expression);
    case "closure":
      return lowerClosure(cx, expression);
    case "try":
      return lowerTry(cx, expression);
    case "await":
      return lowerAwait(cx, expression);
  }
}

function lowerStruct(cx: Lowering, expression: ast.ExpressionOf<"struct">): hir.Expression {
  const { base, rest, span } = expression;
  if (rest) report(cx, "E0797", "base expression required after `..`", rest, { help: "add a base expression here" });
  const path = lowerPath(cx, expression.path, "struct");
  const fields = expression.fields.map(({ name, value, span }) => ({
    name: name.text,
    value: lowerExpression(cx, value),
    span,
  }));
  return { kind: "struct", path, fields, base: base && lowerExpression(cx, base), span };
}
