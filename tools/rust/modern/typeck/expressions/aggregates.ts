/** Literals, tuples, arrays and struct expressions. */
import type { Span } from "../../../common/span.ts";
import { closestName } from "../../../common/spelling.ts";
import { lowerConstant } from "../../collect/constants.ts";
import { hasAttribute } from "../../hir/attributes.ts";
import { adtOf, describeKind } from "../../hir/definitions.ts";
import type { Expression, ExpressionOf, Field, FieldInit, VariantDef } from "../../hir/hir.ts";
import type { Literal } from "../../hir/primitives.ts";
import { newVariable, shallowResolve, unify } from "../../infer/infer.ts";
import {
  adtType,
  arrayType,
  BOOL,
  CHAR,
  constType,
  floatType,
  intType,
  refType,
  STR,
  tupleType,
  U8,
  USIZE,
} from "../../types/intern.ts";
import type { GenericArgs, Type } from "../../types/type.ts";
import {
  type Checker,
  type Expectation,
  fail,
  freshType,
  quoted,
  requireSized,
  requireTrait,
  tryStructurallyResolve,
} from "../checker.ts";
import { checkCoercible, checkHasType, demandCoerce } from "../coercion/coerce.ts";
import { coerceMany, completedType, pushValue } from "../coercion/coerce-many.ts";
import { expectedInputs, hasType, hintedType, requiredType } from "../expectation.ts";
import { checkStructPath } from "../paths.ts";
import { checkIgnoredArguments } from "./arguments.ts";
import { fieldType, isFieldVisible } from "./places.ts";

export function literalType(checker: Checker, literal: Literal, span: Span, expectation: Expectation): Type {
  const hint = hintedType(checker, expectation);
  switch (literal.kind) {
    case "bool":
      return BOOL;
    case "char":
      return CHAR;
    case "string":
      return refType(STR, false);
    case "byteString":
      return refType(arrayType(U8, constType(literal.value.length)), false);
    case "cString":
      return refType(adtType(checker.cx.lang("CStr"), []), false);
    case "float":
      if (literal.suffix) return floatType(literal.suffix);
      return hint?.kind === "float" ? hint : newVariable(checker.infer, span, "float");
    case "int":
      if (literal.suffix) return intType(literal.suffix);
      if (hint?.kind === "int") return hint;
      // These hints come from a cast, which only `u8` and `usize` can take.
      if (expectation?.kind === "castableTo" && hint?.kind === "char") return U8;
      return expectation?.kind === "castableTo" && hint?.kind === "pointer"
        ? USIZE
        : newVariable(checker.infer, span, "int");
  }
}

export function checkTuple(
  checker: Checker,
  { elements, span }: ExpressionOf<"tuple">,
  expectation: Expectation,
): Type {
  const required = elements.length > 0 ? requiredType(checker, expectation) : null;
  const expected = required && tryStructurallyResolve(checker, required);
  const types = elements.map((element, index) => {
    const target = expected?.kind === "tuple" ? expected.elements[index] : undefined;
    return checkCoercible(checker, element, target ?? freshType(checker, element.span));
  });
  const type = tupleType(types);
  if (elements.length > 0) requireSized(checker, type, span);
  return type;
}

function elementHint(checker: Checker, expectation: Expectation, span: Span): Type {
  const hint = hintedType(checker, expectation);
  return hint?.kind === "array" || hint?.kind === "slice" ? hint.element : freshType(checker, span);
}

export function checkArray(
  checker: Checker,
  { elements, span }: ExpressionOf<"array">,
  expectation: Expectation,
): Type {
  if (elements.length === 0) return arrayType(freshType(checker, span), constType(0));
  const many = coerceMany(elementHint(checker, expectation, span));
  for (const element of elements)
    pushValue(checker, many, element, checker.expression(element, hasType(many.expected)));
  requireSized(checker, completedType(many), span);
  return arrayType(completedType(many), constType(elements.length));
}

function isConstant(checker: Checker, expression: Expression): boolean {
  if (expression.kind === "closure") return expression.def.item().form === "constBlock";
  return checker.results.paths.get(expression)?.def.kind === "const";
}

export function checkRepeat(
  checker: Checker,
  { element, length, span }: ExpressionOf<"repeat">,
  expectation: Expectation,
): Type {
  const count = lowerConstant(checker.lowering, length, USIZE);
  const type = checkCoercible(checker, element, elementHint(checker, expectation, span));
  checker.afterFallback.push(() => {
    const known = shallowResolve(checker.infer, count);
    const isCopied = known.kind !== "const" || known.value > 1n;
    if (isCopied && !isConstant(checker, element)) requireTrait(checker, checker.cx.lang("copy"), [type], element.span);
  });
  return arrayType(type, count);
}

export function listFields(fields: readonly Field[]): string {
  return `${fields.length === 1 ? "field" : "fields"} ${fields.map(({ name }) => `\`${name}\``).join(", ")}`;
}

export function checkFieldVisible(checker: Checker, variant: VariantDef, field: Field, span: Span): void {
  if (isFieldVisible(checker, field)) return;
  const message = `field \`${field.name}\` of ${describeKind(adtOf(variant))} \`${variant.name}\` is private`;
  fail(checker, { code: "E0451", span, message, label: "private field" });
}

/** Outside its crate, such a type may gain fields. */
export function isNonExhaustive(checker: Checker, variant: VariantDef): boolean {
  const adt = adtOf(variant);
  return (
    adt.crate !== checker.owner.crate &&
    hasAttribute(adt.item().keyword === "enum" ? variant : adt, "non_exhaustive") &&
    !checker.owner.crate.isLibrary
  );
}

function reportUnknownField(checker: Checker, variant: VariantDef, init: FieldInit, unused: readonly Field[]): void {
  const kind = describeKind(variant);
  const similar = closestName(
    init.name,
    unused.map(({ name }) => name),
  );
  fail(checker, {
    code: kind === "variant" ? "E0559" : "E0560",
    span: init.span,
    message: `${kind} \`${variant.name}\` has no field named \`${init.name}\``,
    label: "unknown field",
    ...(similar ? { help: `a field with a similar name exists: \`${similar}\`` } : {}),
  });
}

/** Gives the fields that were left out, or null after an error that makes this list doubtful. */
function checkFieldInits(
  checker: Checker,
  expression: ExpressionOf<"struct">,
  variant: VariantDef,
  args: GenericArgs,
): Field[] | null {
  const { fields } = variant.item();
  const remaining = new Set(fields);
  let isRight = true;
  for (const init of expression.fields) {
    const index = fields.findIndex(({ name }) => name === init.name);
    const field = fields[index];
    if (field && remaining.delete(field)) {
      const type = fieldType(checker, variant, index, args, init.span);
      checker.results.fieldIndexes.set(init, index);
      demandCoerce(checker, init.value, checker.expression(init.value, hasType(type)), type);
      continue;
    }
    if (field)
      fail(checker, { code: "E0062", span: init.span, message: `field \`${init.name}\` specified more than once` });
    else reportUnknownField(checker, variant, init, [...remaining]);
    checkIgnoredArguments(checker, [init.value]);
    isRight = false;
  }
  return isRight ? [...remaining] : null;
}

function reportMissingFields(checker: Checker, span: Span, type: Type, missing: readonly Field[]): void {
  if (missing.every((field) => isFieldVisible(checker, field))) {
    fail(checker, {
      code: "E0063",
      span,
      message: `missing ${listFields(missing)} in initializer of ${quoted(checker, type)}`,
    });
  } else {
    fail(checker, {
      code: null,
      span,
      message: `cannot construct ${quoted(checker, type)} with struct literal syntax due to private fields`,
    });
  }
}

/** Privacy is reported only for an expression that is otherwise right, as rustc checks it in a later pass. */
function checkFieldPrivacy(checker: Checker, { fields, base }: ExpressionOf<"struct">, variant: VariantDef): void {
  for (const field of variant.item().fields) {
    const span = fields.find(({ name }) => name === field.name)?.span ?? base?.span;
    if (span) checkFieldVisible(checker, variant, field, span);
  }
}

export function checkStruct(checker: Checker, expression: ExpressionOf<"struct">, expectation: Expectation): Type {
  const { path, fields, base, span } = expression;
  const named = checkStructPath(checker, expression, path);
  if (!named) return checkIgnoredArguments(checker, [...fields.map(({ value }) => value), ...(base ? [base] : [])]);
  const { variant, args } = named;
  const adt = adtOf(variant);
  const { keyword } = adt.item();
  const type = adtType(adt, args);
  if (isNonExhaustive(checker, variant))
    fail(checker, {
      code: "E0639",
      span,
      message: `cannot create non-exhaustive ${describeKind(variant)} using struct expression`,
    });
  for (const hint of expectedInputs(checker, expectation, type, [type])) unify(checker.infer, type, hint);
  if (keyword === "union" && fields.length !== 1)
    fail(checker, { code: "E0784", span: path.span, message: "union expressions should have exactly one field" });
  const missing = checkFieldInits(checker, expression, variant, args);
  if (base) checkHasType(checker, base, type);
  if (base && keyword !== "struct")
    fail(checker, { code: "E0436", span: base.span, message: "functional record update syntax requires a struct" });
  if (missing && missing.length > 0 && !base && keyword !== "union")
    reportMissingFields(checker, path.span, type, missing);
  else if (missing) checkFieldPrivacy(checker, expression, variant);
  requireSized(checker, type, span);
  return type;
}
