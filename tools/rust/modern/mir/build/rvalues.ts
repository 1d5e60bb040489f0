/** Evaluates the expressions that one assignment computes, and assignments themselves. */
import type { Span } from "../../../common/span.ts";
import { discriminantTypeOf } from "../../collect/collect.ts";
import { at, bug } from "../../diagnostics/diagnostic.ts";
import type { BinaryOperator } from "../../hir/primitives.ts";
import { instantiatedFieldTypes, isUnionType } from "../../typeck/captures/fields.ts";
import type { Type } from "../../types/type.ts";
import type { Operand, Place, Rvalue } from "../mir.ts";
import { copyOf, derefPlace, fieldPlace, localPlace, moveOf } from "../places.ts";
import { type Expr, type ExprOf, isPlaceExpr } from "../thir/thir.ts";
import {
  advance,
  assign,
  assignOperand,
  assignTemporary,
  type Builder,
  goto,
  newBlock,
  pushChecked,
} from "./builder.ts";
import {
  consume,
  emitCheck,
  lowerOperand,
  lowerPlace,
  lowerScalar,
  lowerToTemporary,
  lowerUnresolvedPlace,
} from "./operands.ts";
import { promote } from "./promotion.ts";
import { resumeBlock, typeNeedsDrop, unwindTarget, withOperands } from "./scopes.ts";
import { resolvePlace, tryResolvePlace } from "./upvars.ts";

/** In an `async` block: the `&mut Context` of the current poll. */
const TASK_CONTEXT_LOCAL = 2;

const CHECKED_OPERATORS: ReadonlySet<BinaryOperator> = new Set(["+", "-", "*", "/", "%", "<<", ">>"]);

/** Null for an expression that needs a destination, such as a call or a branch. */
export function lowerRvalue(builder: Builder, expr: Expr): Rvalue | null {
  const { type, span } = expr;
  switch (expr.kind) {
    case "constant":
      return { kind: "use", operand: expr };
    case "borrow": {
      const promoted = promote(builder, expr);
      if (promoted) return { kind: "use", operand: promoted };
      return { kind: "ref", borrow: expr.borrow, place: lowerPlace(builder, expr.operand) };
    }
    case "rawBorrow":
      return { kind: "rawPointer", mutable: expr.mutable, place: lowerPlace(builder, expr.operand) };
    case "unary": {
      const operand = lowerScalar(builder, expr.operand);
      if (expr.operator === "-" && type.kind === "int") emitCheck(builder, { kind: "negation", operand }, span);
      return { kind: "unary", operator: expr.operator, operand };
    }
    case "binary": {
      const left = lowerScalar(builder, expr.left);
      return checkedBinary(builder, expr.operator, left, lowerScalar(builder, expr.right), type, span);
    }
    case "cast":
      return withOperands(builder, () => lowerCast(builder, expr));
    case "sequence": {
      const operands = withOperands(builder, () => expr.elements.map((element) => lowerOperand(builder, element)));
      return { kind: "aggregate", type, variant: null, operands };
    }
    case "repeat":
      return lowerRepeat(builder, expr);
    case "adt":
      return withOperands(builder, () => lowerAdt(builder, expr));
    case "closure":
      return lowerClosure(builder, expr);
    case "offsetOf":
      return { kind: "offsetOf", path: expr.path };
    case "taskContext": {
      const context = type.kind === "ref" ? type.target : bug("the task context is no reference");
      return { kind: "ref", borrow: "mutable", place: derefPlace(localPlace(TASK_CONTEXT_LOCAL), context) };
    }
    default:
      return null;
  }
}

function checkedBinary(
  builder: Builder,
  operator: BinaryOperator,
  left: Operand,
  right: Operand,
  type: Type,
  span: Span,
): Rvalue {
  if (type.kind === "int" && CHECKED_OPERATORS.has(operator)) {
    emitCheck(builder, { kind: "arithmetic", operator, left, right }, span);
  }
  return { kind: "binary", operator, left, right };
}

function lowerClosure(builder: Builder, { captures, ignored, type }: ExprOf<"closure">): Rvalue {
  for (const variable of ignored) {
    const place = tryResolvePlace(builder, lowerUnresolvedPlace(builder, variable));
    if (place) pushChecked(builder, { kind: "fakeRead", cause: "let", place, span: variable.span });
  }
  const operands = captures.map((capture) =>
    isPlaceExpr(capture) ? consume(builder, lowerPlace(builder, capture)) : lowerOperand(builder, capture),
  );
  return { kind: "aggregate", type, variant: null, operands };
}

function lowerCast(builder: Builder, { cast, operand, type, span }: ExprOf<"cast">): Rvalue {
  if (cast !== "enumToInteger") return { kind: "cast", cast, operand: lowerOperand(builder, operand), type };
  const def = operand.type.kind === "adt" ? operand.type.def : bug("a cast of a discriminant without an enum");
  const value: Rvalue = { kind: "discriminant", place: lowerToTemporary(builder, operand) };
  const discriminant = assignTemporary(builder, value, discriminantTypeOf(builder.cx, def), span);
  return { kind: "cast", cast: "numeric", operand: moveOf(discriminant), type };
}

function lowerRepeat(builder: Builder, { operand: element, type, span }: ExprOf<"repeat">): Rvalue {
  const operand = withOperands(builder, () => lowerOperand(builder, element));
  const isEmpty = type.kind === "array" && type.length.kind === "const" && type.length.value === 0n;
  if (!isEmpty) return { kind: "repeat", operand, type };
  if (operand.kind !== "constant" && typeNeedsDrop(builder, element.type)) {
    const unwind = unwindTarget(builder);
    advance(builder, (target) => ({ kind: "drop", place: operand.place, isReplace: false, target, unwind, span }));
  }
  return { kind: "aggregate", type, variant: null, operands: [] };
}

function lowerAdt(builder: Builder, { variant, fields, base, type, userType }: ExprOf<"adt">): Rvalue {
  const operands: Operand[] = [];
  for (const { index, value } of fields) operands[index] = lowerOperand(builder, value);
  if (isUnionType(type)) {
    const unionField = at(fields, 0).index;
    return { kind: "aggregate", type, variant, operands: [at(operands, unionField)], unionField, userType };
  }
  if (base && type.kind === "adt") {
    const source = lowerUnresolvedPlace(builder, base);
    instantiatedFieldTypes(builder.cx, builder.env, variant, type.args).forEach((fieldType, index) => {
      operands[index] ??= consume(builder, resolvePlace(builder, fieldPlace(source, index, fieldType)));
    });
  }
  return { kind: "aggregate", type, variant, operands, userType };
}

/** The right side is evaluated first. */
export function lowerAssignment(builder: Builder, { operator, left, right, span }: ExprOf<"assign">): void {
  if (operator) {
    const operand = lowerScalar(builder, right);
    const place = lowerPlace(builder, left);
    assign(builder, place, checkedBinary(builder, operator, copyOf(place), operand, left.type, span), span);
  } else if (typeNeedsDrop(builder, left.type)) {
    const [operand, place] = withOperands(
      builder,
      () => [lowerOperand(builder, right), lowerPlace(builder, left)] as const,
    );
    replaceValue(builder, place, operand, left.span);
  } else {
    const operand = lowerOperand(builder, right);
    assignOperand(builder, lowerPlace(builder, left), operand, span);
  }
}

/** The new value is written even if dropping the old one panics, since the place's owner will drop it again. */
function replaceValue(builder: Builder, place: Place, operand: Operand, span: Span): void {
  const current = builder.block;
  const unwind = newBlock(builder, true);
  builder.block = unwind;
  assignOperand(builder, place, operand, span);
  goto(builder, unwindTarget(builder) ?? resumeBlock(builder), span);
  builder.block = current;
  advance(builder, (target) => ({ kind: "drop", place, isReplace: true, target, unwind, span }));
  assignOperand(builder, place, operand, span);
}
