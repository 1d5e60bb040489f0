/** Fields, indexing, dereferences and borrows. */
import type { Span } from "../../../common/span.ts";
import { closestName } from "../../../common/spelling.ts";
import { fieldTypesOf } from "../../collect/collect.ts";
import { at, unsupported } from "../../diagnostics/diagnostic.ts";
import { isVisibleFrom } from "../../hir/definitions.ts";
import type { ExpressionOf, Field, VariantDef } from "../../hir/hir.ts";
import { shallowResolve, unify } from "../../infer/infer.ts";
import { substitute } from "../../types/fold.ts";
import { headOf } from "../../types/head.ts";
import { ERROR, pointerType, refType, USIZE } from "../../types/intern.ts";
import type { GenericArgs, Signature, Type } from "../../types/type.ts";
import { applyAdjustments, autoref, isPlace, makePlaceMutable } from "../adjustments.ts";
import { autoderef, builtinTarget } from "../autoderef.ts";
import {
  type Checker,
  type Expectation,
  fail,
  freshType,
  isErroneous,
  normalized,
  quoted,
  registerAll,
  requireSized,
  resolveWithObligations,
  selectObligations,
  structurallyResolve,
  tryStructurallyResolve,
} from "../checker.ts";
import { demandCoerce } from "../coercion/coerce.ts";
import { forRvalue, hasType, requiredType } from "../expectation.ts";
import { overload } from "../methods/confirm.ts";
import { candidatesFor, pickFrom, withUnsizedStep } from "../methods/probe.ts";
import { isFloat, isInteger } from "./operators.ts";

export function fieldType(checker: Checker, variant: VariantDef, index: number, args: GenericArgs, span: Span): Type {
  return normalized(checker, substitute(at(fieldTypesOf(checker.cx, variant), index), args), span);
}

export function isFieldVisible(checker: Checker, field: Field): boolean {
  return isVisibleFrom(field, checker.owner);
}

function fieldsOf(type: Type): Field[] {
  return type.kind === "adt" && type.def.item().keyword !== "enum" ? at(type.def.item().variants, 0).item().fields : [];
}

function findField(checker: Checker, type: Type, name: string, span: Span): { index: number; type: Type } | null {
  if (type.kind === "tuple") {
    const element = String(Number(name)) === name ? type.elements[Number(name)] : undefined;
    return element ? { index: Number(name), type: element } : null;
  }
  const index = fieldsOf(type).findIndex((field) => field.name === name && isFieldVisible(checker, field));
  if (type.kind !== "adt" || index < 0) return null;
  return { index, type: fieldType(checker, at(type.def.item().variants, 0), index, type.args, span) };
}

function reportNoField(checker: Checker, base: Type, name: string, span: Span): Type {
  if (isErroneous(checker, base)) return ERROR;
  const steps = withUnsizedStep([...autoderef(checker, base, span)]);
  const fields = steps.flatMap(({ type }) => fieldsOf(type));
  const owner = steps.find(({ type }) => fieldsOf(type).some((field) => field.name === name));
  if (owner)
    return fail(checker, {
      code: "E0616",
      span,
      message: `field \`${name}\` of ${quoted(checker, owner.type)} is private`,
      label: "private field",
    });
  const scope = { traitsWith: checker.cx.allTraitsWith, markUsed: () => {} };
  const lookup = { name, span, scope, isMethodCall: true };
  const groups = candidatesFor(checker, steps, lookup).flatMap((group) => group.map((candidate) => [candidate]));
  if (pickFrom(checker, steps, groups, lookup)) {
    const message = `attempted to take value of method \`${name}\` on type ${quoted(checker, base)}`;
    return fail(checker, {
      code: "E0615",
      span,
      message,
      label: "method, not a field",
      help: `call it: \`${name}()\``,
    });
  }
  if (isInteger(base) || isFloat(base) || base.kind === "bool" || base.kind === "char") {
    return fail(checker, {
      code: "E0610",
      span,
      message: `${quoted(checker, base)} is a primitive type and therefore doesn't have fields`,
    });
  }
  const similar = closestName(
    name,
    fields.filter((field) => isFieldVisible(checker, field)).map((field) => field.name),
  );
  const message = `no field \`${name}\` on type ${quoted(checker, base)}`;
  return fail(checker, {
    code: "E0609",
    span,
    message,
    label: "unknown field",
    ...(similar ? { help: `a field with a similar name exists: \`${similar}\`` } : {}),
  });
}

export function checkField(checker: Checker, expression: ExpressionOf<"field">): Type {
  const { base, name, nameSpan, span } = expression;
  const baseType = structurallyResolve(checker, checker.expression(base, null), base.span);
  for (const step of autoderef(checker, resolveWithObligations(checker, baseType), span)) {
    const type = structurallyResolve(checker, step.type, span);
    if (type === ERROR) return ERROR;
    const field = findField(checker, type, name, span);
    if (!field) continue;
    registerAll(checker, step.obligations);
    applyAdjustments(checker, base, step.adjustments);
    checker.results.fieldIndexes.set(expression, field.index);
    return field.type;
  }
  return reportNoField(checker, baseType, name, nameSpan);
}

export function checkOffsetOf(checker: Checker, expression: ExpressionOf<"offsetOf">): Type {
  const { span } = expression;
  const path: { container: Type; index: number }[] = [];
  let type = normalized(checker, checker.lowering.type(expression.container), span);
  for (const name of expression.fields) {
    const container = structurallyResolve(checker, type, span);
    const field = findField(checker, container, name, span);
    if (!field) return reportNoField(checker, container, name, span);
    path.push({ container, index: field.index });
    type = field.type;
  }
  requireSized(checker, type, span);
  checker.results.offsetPaths.set(expression, path);
  return USIZE;
}

/** `index` and `deref` return a reference to the place. */
function placeBehind({ output }: Signature): Type {
  return output.kind === "ref" ? output.target : ERROR;
}

export function checkIndex(checker: Checker, expression: ExpressionOf<"index">): Type {
  const { base, index, span } = expression;
  const { cx, infer } = checker;
  const checkedBase = checker.expression(base, null);
  const indexType = checker.expression(index, null);
  if (isErroneous(checker, checkedBase, indexType)) return ERROR;
  const baseType = structurallyResolve(checker, resolveWithObligations(checker, checkedBase), base.span);
  for (const step of autoderef(checker, baseType, span)) {
    const type = structurallyResolve(checker, step.type, base.span);
    if (type === ERROR) return ERROR;
    const isSequence = type.kind === "array" || type.kind === "slice";
    if (
      index.kind === "unary" &&
      index.operator === "-" &&
      index.operand.kind === "literal" &&
      (isSequence || (type.kind === "adt" && type.def.name === "Vec"))
    ) {
      return fail(checker, {
        code: null,
        span: index.span,
        message: `negative integers cannot be used to index on a ${quoted(checker, type)}`,
      });
    }
    if (isSequence && isInteger(shallowResolve(infer, indexType)) && unify(infer, indexType, USIZE)) {
      registerAll(checker, step.obligations);
      applyAdjustments(checker, base, step.adjustments);
      return type.element;
    }
    const input = freshType(checker, index.span);
    const signature =
      type.kind === "ref" ? null : overload(checker, expression, cx.lang("index"), "index", [type, input], index.span);
    if (!signature) continue;
    registerAll(checker, step.obligations);
    applyAdjustments(checker, base, [...step.adjustments, autoref(type, false)]);
    selectObligations(checker);
    demandCoerce(checker, index, indexType, input);
    selectObligations(checker);
    return placeBehind(signature);
  }
  const head = headOf(baseType);
  if (head && cx.lacksImpl(cx.lang("index"), head)) unsupported(`indexing ${quoted(checker, baseType)}`, span);
  const help =
    baseType.kind === "tuple" ? { help: "a tuple's elements are named by a dot and a number, as in `tuple.0`" } : {};
  return fail(checker, {
    code: "E0608",
    span: { ...span, start: base.span.file === span.file ? Math.min(base.span.end, span.end) : span.start },
    message: `cannot index into a value of type ${quoted(checker, baseType)}`,
    ...help,
  });
}

export function checkDeref(checker: Checker, expression: ExpressionOf<"deref">): Type {
  const { operand, span } = expression;
  const type = structurallyResolve(checker, checker.expression(operand, null), span);
  const builtin = type.kind === "pointer" ? type.target : builtinTarget(checker, type);
  if (builtin || type === ERROR) return builtin ?? ERROR;
  const signature = overload(checker, expression, checker.cx.lang("deref"), "deref", [type], span);
  if (!signature)
    return fail(checker, { code: "E0614", span, message: `type ${quoted(checker, type)} cannot be dereferenced` });
  applyAdjustments(checker, operand, [autoref(type, false)]);
  return placeBehind(signature);
}

export function checkBorrow(checker: Checker, expression: ExpressionOf<"borrow">, expectation: Expectation): Type {
  const { operand, mutable, isRaw } = expression;
  const required = requiredType(checker, expectation);
  const expected = required && tryStructurallyResolve(checker, required);
  const target = expected?.kind === "ref" || expected?.kind === "pointer" ? expected.target : null;
  const type = checker.expression(operand, target && (isPlace(operand) ? hasType(target) : forRvalue(checker, target)));
  if (mutable) makePlaceMutable(checker, operand);
  if (type === ERROR) return ERROR;
  if (!isRaw) return refType(type, mutable);
  if (!isPlace(operand))
    fail(checker, {
      code: "E0745",
      span: operand.span,
      message: "cannot take address of a temporary",
      label: "temporary value",
    });
  return pointerType(type, mutable);
}
