/** Unary and binary operators, and assignments. On primitives they are built in; otherwise they call a trait. */
import type { Span } from "../../../common/span.ts";
import { unsupported } from "../../diagnostics/diagnostic.ts";
import type { ExpressionOf, TraitDef } from "../../hir/hir.ts";
import { type BinaryOperator, type ComparisonOperator, isComparison } from "../../hir/primitives.ts";
import { shallowResolve, unify } from "../../infer/infer.ts";
import { isForFnPointers } from "../../traits/traits.ts";
import { headOf } from "../../types/head.ts";
import { BOOL, ERROR, NEVER, UNIT } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { applyAdjustments, autoref, isPlace, makePlaceMutable } from "../adjustments.ts";
import {
  type Checker,
  type Expectation,
  fail,
  freshType,
  isErroneous,
  quoted,
  requireSized,
  requireTrait,
  resolveWithObligations,
  selectObligations,
  structurallyResolve,
  tryStructurallyResolve,
} from "../checker.ts";
import { checkCoercible, demandCoerce } from "../coercion/coerce.ts";
import { overload } from "../methods/confirm.ts";
import { demandEqual } from "../mismatch.ts";

type Binary = ExpressionOf<"binary" | "assignOperator">;

const ARITHMETIC_TRAITS = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "rem",
  "&": "bitand",
  "|": "bitor",
  "^": "bitxor",
  "<<": "shl",
  ">>": "shr",
} as const;
const COMPARISON_METHODS: Record<ComparisonOperator, string> = {
  "==": "eq",
  "!=": "ne",
  "<": "lt",
  "<=": "le",
  ">": "gt",
  ">=": "ge",
};

export function isInteger(type: Type): boolean {
  return type.kind === "int" || (type.kind === "infer" && type.sort === "int");
}

export function isFloat(type: Type): boolean {
  return type.kind === "float" || (type.kind === "infer" && type.sort === "float");
}

function isPrimitive(type: Type): boolean {
  return isInteger(type) || isFloat(type) || type.kind === "bool" || type.kind === "char";
}

function isShift(operator: BinaryOperator): boolean {
  return operator === "<<" || operator === ">>";
}

export function isBuiltinOperation(operator: BinaryOperator, left: Type, right: Type): boolean {
  if (isInteger(left) && isInteger(right)) return true;
  if (isShift(operator)) return false;
  const isBitwise = operator === "&" || operator === "|" || operator === "^";
  if (isFloat(left) && isFloat(right)) return !isBitwise;
  if (isComparison(operator))
    return left.kind === right.kind && (left.kind === "bool" || left.kind === "char" || left.kind === "pointer");
  return isBitwise && left === BOOL && right === BOOL;
}

function operatorMethod(checker: Checker, { kind, operator }: Binary): { trait: TraitDef; name: string } {
  if (isComparison(operator)) {
    return {
      trait: checker.cx.lang(operator === "==" || operator === "!=" ? "eq" : "partial_ord"),
      name: COMPARISON_METHODS[operator],
    };
  }
  const name = kind === "binary" ? ARITHMETIC_TRAITS[operator] : (`${ARITHMETIC_TRAITS[operator]}_assign` as const);
  return { trait: checker.cx.lang(name), name };
}

/** Gives the result's type. This is what lets `1 + x` be known as an integer before it is known which. */
function enforceBuiltin(checker: Checker, expression: Binary, left: Type, right: Type): Type {
  if (!isShift(expression.operator)) demandEqual(checker, expression.right.span, left, right);
  if (expression.kind === "assignOperator") return UNIT;
  return isComparison(expression.operator) ? BOOL : left;
}

function refuseIfLacking(checker: Checker, trait: TraitDef, type: Type, span: Span): void {
  const head = headOf(type);
  if (head && checker.cx.lacksImpl(trait, head)) unsupported(`\`${trait.name}\` for ${quoted(checker, type)}`, span);
}

function reportMissingOperator(checker: Checker, expression: Binary, trait: TraitDef, left: Type, right: Type): Type {
  if (isErroneous(checker, left, right)) return ERROR;
  refuseIfLacking(checker, trait, left, expression.span);
  const isAssignment = expression.kind === "assignOperator";
  const operation = isAssignment
    ? `assignment operation \`${expression.operator}=\``
    : `operation \`${expression.operator}\``;
  return fail(checker, {
    code: isAssignment ? "E0368" : "E0369",
    span: isAssignment ? expression.span : expression.operatorSpan,
    message: `binary ${operation} cannot be applied to type ${quoted(checker, left)}`,
    notes: [
      { span: expression.left.span, text: quoted(checker, left) },
      { span: expression.right.span, text: quoted(checker, right) },
    ],
    help: `the operator needs an implementation of \`${trait.name}\` for ${quoted(checker, left)}`,
  });
}

function withoutReference(checker: Checker, type: Type): Type {
  const known = tryStructurallyResolve(checker, type);
  return known.kind === "ref" && !known.mutable ? shallowResolve(checker.infer, known.target) : known;
}

/** `checkedRight` is the right operand's type if that was checked already. */
function checkOverloaded(checker: Checker, expression: Binary, left: Type, checkedRight: Type | null): Type {
  const { operator, operatorSpan } = expression;
  const { trait, name } = operatorMethod(checker, expression);
  // The right operand is coerced to a variable, which a lone impl can settle: so `string + &string` works.
  const right = freshType(checker, expression.right.span);
  const signature = overload(checker, expression, trait, name, [left, right], operatorSpan);
  if (signature && !checkedRight) selectObligations(checker);
  if (checkedRight) demandCoerce(checker, expression.right, checkedRight, right);
  else if (checkCoercible(checker, expression.right, right) === ERROR) return ERROR;
  if (!signature) return reportMissingOperator(checker, expression, trait, left, right);
  if (expression.kind === "assignOperator") applyAdjustments(checker, expression.left, [autoref(left, true, true)]);
  if (isComparison(operator)) {
    applyAdjustments(checker, expression.left, [autoref(left, false)]);
    applyAdjustments(checker, expression.right, [autoref(right, false)]);
  }
  const leftValue = withoutReference(checker, left);
  const rightValue = withoutReference(checker, right);
  if (isBuiltinOperation(operator, leftValue, rightValue)) {
    unify(checker.infer, enforceBuiltin(checker, expression, leftValue, rightValue), signature.output);
  }
  return signature.output;
}

/** Most operators have primitives on both sides, and then the trait solver is not needed. */
function checkOperation(checker: Checker, expression: Binary, leftType: Type): Type {
  const left = resolveWithObligations(checker, leftType);
  if (left === ERROR) {
    checker.expression(expression.right, null);
    return ERROR;
  }
  if (!isPrimitive(left)) return checkOverloaded(checker, expression, left, null);
  const head = headOf(left);
  if (
    isComparison(expression.operator) &&
    head &&
    checker.cx
      .traitImpls(operatorMethod(checker, expression).trait, head)
      .filter((impl) => !isForFnPointers(checker.cx, impl)).length === 1
  ) {
    checkCoercible(checker, expression.right, left);
    return BOOL;
  }
  const right = tryStructurallyResolve(checker, checker.expression(expression.right, null));
  if (right === ERROR) return ERROR;
  if (isBuiltinOperation(expression.operator, left, right)) return enforceBuiltin(checker, expression, left, right);
  return checkOverloaded(checker, expression, left, right);
}

export function checkBinary(checker: Checker, expression: ExpressionOf<"binary">): Type {
  const left = checker.expression(expression.left, null);
  const operand =
    left === NEVER ? demandCoerce(checker, expression.left, left, freshType(checker, expression.left.span)) : left;
  return checkOperation(checker, expression, operand);
}

function checkAssignable(
  checker: Checker,
  { left, operatorSpan }: ExpressionOf<"assign" | "assignOperator">,
  code: string,
): void {
  if (isPlace(left)) makePlaceMutable(checker, left);
  else
    fail(checker, {
      code,
      span: operatorSpan,
      message: "invalid left-hand side of assignment",
      notes: [{ span: left.span, text: "cannot assign to this expression" }],
    });
}

export function checkAssignOperator(checker: Checker, expression: ExpressionOf<"assignOperator">): Type {
  checkOperation(checker, expression, checker.expression(expression.left, null));
  checkAssignable(checker, expression, "E0067");
  return UNIT;
}

export function checkAssign(checker: Checker, expression: ExpressionOf<"assign">): Type {
  const type = checker.expression(expression.left, null);
  checkAssignable(checker, expression, "E0070");
  checkCoercible(checker, expression.right, type);
  requireSized(checker, type, expression.left.span);
  return UNIT;
}

export function checkLogical(checker: Checker, { left, right }: ExpressionOf<"logical">): Type {
  checkCoercible(checker, left, BOOL);
  const { diverges } = checker;
  checkCoercible(checker, right, BOOL);
  checker.diverges = diverges;
  return BOOL;
}

export function checkUnary(checker: Checker, expression: ExpressionOf<"unary">, expectation: Expectation): Type {
  const { operator, operand, span } = expression;
  const type = structurallyResolve(checker, checker.expression(operand, expectation), span);
  const name = operator === "-" ? "neg" : "not";
  const trait = checker.cx.lang(name);
  if (operator === "-" && type.kind === "infer") requireTrait(checker, trait, [type], span);
  const isSigned = isFloat(type) || (isInteger(type) && (type.kind !== "int" || type.signed));
  if (type === ERROR || (operator === "-" ? isSigned : isInteger(type) || type === BOOL)) return type;
  const signature = overload(checker, expression, trait, name, [type], span);
  if (signature) return signature.output;
  if (isErroneous(checker, type)) return ERROR;
  refuseIfLacking(checker, trait, type, span);
  const message = `cannot apply unary operator \`${operator}\` to type ${quoted(checker, type)}`;
  return fail(checker, {
    code: "E0600",
    span,
    message,
    ...(type.kind === "int" ? { label: "unsigned values cannot be negated" } : {}),
  });
}
