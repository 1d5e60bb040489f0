/** The state of lowering one body to THIR, and the small expressions that several rules make. */
import type { Span } from "../../../common/span.ts";
import type { Expression, FunctionDef } from "../../hir/hir.ts";
import type { PatternContext } from "../../patterns/constants.ts";
import type { ItemRef } from "../../typeck/results.ts";
import { makeType } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import type { BorrowKind, Constant, UserType } from "../mir.ts";
import type { Expr, Extension } from "./thir.ts";

export interface Lowering extends PatternContext {
  extensions: Map<Expression, Extension>;
  /** Lowers an expression with its adjustments. */
  lower: (expression: Expression) => Expr;
}

export function functionConstant({ def, args }: ItemRef<FunctionDef>, span: Span, userType?: UserType): Constant {
  return {
    kind: "constant",
    value: { kind: "zeroSized" },
    type: makeType({ kind: "fnItem", def, args }),
    span,
    userType,
  };
}

export function operatorCall(callee: ItemRef<FunctionDef>, args: Expr[], type: Type, span: Span): Expr {
  return {
    kind: "call",
    callee: functionConstant(callee, span),
    args,
    functionSpan: span,
    source: "operator",
    type,
    span,
  };
}

export function borrowExpr(operand: Expr, borrow: BorrowKind, type: Type, span: Span): Expr {
  // Borrowing again what was only just borrowed changes nothing, and coercions ask for it all the time.
  const inner = operand.kind === "deref" && operand.operand.type === type ? operand.operand : null;
  if (inner?.kind === "borrow" || (inner?.kind === "constant" && borrow === "shared")) return inner;
  return { kind: "borrow", borrow, operand, type, span };
}

export function inScope(operand: Expr): Expr {
  return { kind: "scope", operand, type: operand.type, span: operand.span };
}
