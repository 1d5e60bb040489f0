/** From the HIR and the results of type checking to THIR. */
import type { Span } from "../../../common/span.ts";
import { bug, required } from "../../diagnostics/diagnostic.ts";
import { bodyOf, editionAt, typeckRoot } from "../../hir/definitions.ts";
import type { Block, Expression, ExpressionOf, Statement } from "../../hir/hir.ts";
import { lowerPattern } from "../../patterns/lower.ts";
import { paramEnvOf } from "../../traits/traits.ts";
import { typeckOf } from "../../typeck/typeck.ts";
import { type Context, query } from "../../types/context.ts";
import { BOOL, refType } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import type { MirOwner } from "../mir.ts";
import { adjust, lowerCast, overloadedPlace } from "./adjustments.ts";
import { extendBorrows, extendForLet } from "./extension.ts";
import { inScope, type Lowering, operatorCall } from "./lowering.ts";
import type { Expr, ThirBody, ThirStatement } from "./thir.ts";
import { lowerCall, lowerClosure, lowerLiteral, lowerMethodCall, lowerPath, lowerStruct } from "./values.ts";

/** Whether the body is evaluated once while compiling: that of a constant, a static or a `const` block. */
export function isConstantBody(owner: MirOwner): boolean {
  return owner.kind === "closure" ? owner.item().form === "constBlock" : owner.kind !== "function";
}

export const thirOf = query((cx: Context, owner: MirOwner): ThirBody => {
  const root = typeckRoot(owner);
  const body = owner.kind === "closure" ? owner.item().body : required(bodyOf(owner), `body of ${owner.name}`);
  const lowering: Lowering = {
    cx,
    env: paramEnvOf(cx, root),
    results: typeckOf(cx, root),
    extensions: new Map(),
    lower: (expression) => lowerAdjusted(lowering, expression),
  };
  if (isConstantBody(owner)) extendBorrows(lowering, body.value, "forever");
  return { params: body.params.map((param) => lowerPattern(lowering, param)), value: lowering.lower(body.value) };
});

function lowerAdjusted(lowering: Lowering, expression: Expression): Expr {
  const extension = lowering.extensions.get(expression);
  let expr = lowerUnadjusted(lowering, expression);
  if (extension) expr.extension = extension;
  for (const adjustment of lowering.results.adjustments.get(expression) ?? []) {
    expr = adjust(lowering, expr, adjustment);
    if (extension) expr.extension = extension;
  }
  return expr;
}

function lowerUnadjusted(lowering: Lowering, expression: Expression): Expr {
  const { results, lower } = lowering;
  const { span } = expression;
  const type = required(results.types.get(expression), `type of an expression (${expression.kind})`);
  switch (expression.kind) {
    case "literal":
      return lowerLiteral(expression.literal, false, type, span);
    case "path":
      return lowerPath(lowering, expression, type);
    case "call":
      return lowerCall(lowering, expression, type);
    case "methodCall":
      return lowerMethodCall(lowering, expression, type);
    case "field": {
      const index = required(results.fieldIndexes.get(expression), "field index");
      return { kind: "field", operand: lower(expression.base), index, type, span };
    }
    case "index":
    case "deref":
      return lowerPlaceOperator(lowering, expression, type);
    case "unary":
      return lowerUnary(lowering, expression, type);
    case "binary":
    case "assignOperator": {
      const [left, right] = [lower(expression.left), lower(expression.right)];
      const callee = results.callees.get(expression);
      if (callee) return operatorCall(callee, [left, right], type, span);
      const operation = { operator: expression.operator, left, right, type, span };
      return expression.kind === "binary" ? { kind: "binary", ...operation } : { kind: "assign", ...operation };
    }
    case "assign":
      return {
        kind: "assign",
        operator: null,
        left: lower(expression.left),
        right: lower(expression.right),
        type,
        span,
      };
    case "logical": {
      const [left, right] = [lowerCondition(lowering, expression.left), lowerCondition(lowering, expression.right)];
      return { kind: "logical", operator: expression.operator, left, right, type, span };
    }
    case "borrow": {
      const { mutable } = expression;
      const operand = lower(expression.operand);
      if (expression.isRaw) return { kind: "rawBorrow", mutable, operand, type, span };
      return { kind: "borrow", borrow: mutable ? "mutable" : "shared", operand, type, span };
    }
    case "cast":
      return lowerCast(lowering, expression, type);
    case "tuple":
    case "array":
      return { kind: "sequence", elements: expression.elements.map(lower), type, span };
    case "repeat":
      return { kind: "repeat", operand: lower(expression.element), type, span };
    case "struct":
      return lowerStruct(lowering, expression, type);
    case "closure":
      return lowerClosure(lowering, expression, type);
    case "offsetOf":
      return {
        kind: "offsetOf",
        path: required(results.offsetPaths.get(expression), "path of offset_of!"),
        type,
        span,
      };
    default:
      return lowerControlFlow(lowering, expression, type);
  }
}

function lowerControlFlow(lowering: Lowering, expression: Expression, type: Type): Expr {
  const { lower } = lowering;
  const { span } = expression;
  switch (expression.kind) {
    case "block":
      return lowerBlock(lowering, expression, type);
    case "let":
      return {
        kind: "let",
        pattern: lowerPattern(lowering, expression.pattern),
        operand: lower(expression.value),
        type,
        span,
      };
    case "if":
      return {
        kind: "if",
        condition: lowerCondition(lowering, expression.condition),
        consequent: inScope(lower(expression.consequent)),
        alternative: expression.alternative && inScope(lower(expression.alternative)),
        ownsTemporaries: isEdition2024(lowering, span),
        type,
        span,
      };
    case "match": {
      const scrutinee = lower(expression.scrutinee);
      const arms = expression.arms.map((arm) => ({
        pattern: lowerPattern(lowering, arm.pattern),
        guard: arm.guard && lowerCondition(lowering, arm.guard),
        body: expression.source === "formatArgs" ? lower(arm.body) : inScope(lower(arm.body)),
        span: arm.span,
      }));
      return { kind: "match", scrutinee, arms, source: expression.source, type, span };
    }
    case "loop":
      return { kind: "loop", body: inScope(lower(expression.body)), target: expression.target, type, span };
    case "break": {
      const value = expression.value && lower(expression.value);
      return { kind: "break", target: required(expression.target, "target of break"), value, type, span };
    }
    case "continue":
      return { kind: "continue", target: required(expression.target, "target of continue"), type, span };
    case "return":
      return { kind: "return", value: expression.value && lower(expression.value), type, span };
    case "dropTemporaries":
      return inScope(lower(expression.operand));
    case "taskContext":
    case "yield":
      return { kind: expression.kind, type, span };
    default:
      return bug(`a body with an expression of kind ${expression.kind} reached MIR`);
  }
}

function isEdition2024(lowering: Lowering, span: Span): boolean {
  return editionAt(span, lowering.results.owner.crate) >= "2024";
}

/** Each operand of a condition drops its own temporaries, except a `let`, whose variables may refer to them. */
function lowerCondition(lowering: Lowering, expression: Expression): Expr {
  const inner = expression.kind === "dropTemporaries" ? expression.operand : expression;
  const expr = lowering.lower(inner);
  const isLogical = expr.kind === "logical" || (expr.kind === "unary" && expr.operand.kind === "logical");
  return expr.type === BOOL && (isLogical || expr.kind === "let") ? expr : inScope(expr);
}

function lowerUnary(lowering: Lowering, expression: ExpressionOf<"unary">, type: Type): Expr {
  const { operator, operand, span } = expression;
  const callee = lowering.results.callees.get(expression);
  if (callee) return operatorCall(callee, [lowering.lower(operand)], type, span);
  // The least value of a signed type can only be written as one negated literal.
  if (operator === "-" && operand.kind === "literal") return lowerLiteral(operand.literal, true, type, span);
  return { kind: "unary", operator, operand: lowering.lower(operand), type, span };
}

function lowerPlaceOperator(lowering: Lowering, expression: ExpressionOf<"index" | "deref">, type: Type): Expr {
  const { span } = expression;
  const operand = lowering.lower(expression.kind === "index" ? expression.base : expression.operand);
  const index = expression.kind === "index" ? lowering.lower(expression.index) : null;
  const callee = lowering.results.callees.get(expression);
  if (!callee) return index ? { kind: "index", operand, index, type, span } : { kind: "deref", operand, type, span };
  const receiver = operand.type.kind === "ref" ? operand.type : bug("an overloaded place is not borrowed");
  const call = operatorCall(callee, index ? [operand, index] : [operand], refType(type, receiver.mutable), span);
  // A panic in `Index::index` is reported at the brackets, which follow the base.
  const base = expression.kind === "index" ? expression.base.span : span;
  const hasBrackets = base.file === span.file && base.end > span.start && base.end < span.end;
  const located = call.kind === "call" && hasBrackets ? { ...call, functionSpan: { ...span, start: base.end } } : call;
  return overloadedPlace(located, expression.kind, receiver.target, type);
}

function lowerBlock(lowering: Lowering, block: Block, type: Type): Expr {
  const statements = block.statements.map((statement) => lowerStatement(lowering, statement));
  const value = block.tail && lowering.lower(block.tail);
  const tail = value && isEdition2024(lowering, block.span) ? inScope(value) : value;
  return { kind: "block", statements, tail, source: block, type, span: block.span };
}

function lowerStatement(lowering: Lowering, statement: Statement): ThirStatement {
  const { lower } = lowering;
  if (statement.kind === "expression")
    return { kind: "expression", value: lower(statement.value), span: statement.span };
  extendForLet(lowering, statement);
  const type = lowering.results.writtenTypes.get(statement);
  return {
    kind: "let",
    source: statement,
    pattern: lowerPattern(lowering, statement.pattern),
    annotation: type && statement.type ? { userType: { kind: "type", type }, span: statement.type.span } : null,
    value: statement.value && lower(statement.value),
    otherwise: statement.otherwise && inScope(lower(statement.otherwise)),
  };
}
