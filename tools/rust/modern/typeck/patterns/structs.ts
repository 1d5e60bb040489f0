/** Patterns that name a struct or variant. */
import { at } from "../../diagnostics/diagnostic.ts";
import { adtOf, describeKind } from "../../hir/definitions.ts";
import type { PatternOf, VariantDef } from "../../hir/hir.ts";
import { adtType, ERROR } from "../../types/intern.ts";
import { counted } from "../../types/print.ts";
import type { Type } from "../../types/type.ts";
import { type Checker, fail } from "../checker.ts";
import { checkFieldVisible, isNonExhaustive, listFields } from "../expressions/aggregates.ts";
import { fieldType, isFieldVisible } from "../expressions/places.ts";
import { demandEqual } from "../mismatch.ts";
import { checkStructPath, checkValuePath } from "../paths.ts";
import type { CheckSubpattern } from "./bindings.ts";

/** The field that an element stands for, given that `..` skips some. */
export function positionOf(
  index: number,
  { elements, restAt }: PatternOf<"tuple" | "tupleStruct">,
  fieldCount: number,
): number {
  return restAt !== null && index >= restAt ? index + fieldCount - elements.length : index;
}

export function checkTupleStructPattern(
  checker: Checker,
  pattern: PatternOf<"tupleStruct">,
  expected: Type,
  check: CheckSubpattern,
): void {
  const { path, elements, restAt, span } = pattern;
  checkValuePath(checker, pattern, path);
  const item = checker.results.paths.get(pattern);
  const variant = item?.def.kind === "variant" && item.def.item().shape === "tuple" ? item.def : null;
  if (item && !variant) {
    fail(checker, {
      code: "E0164",
      span: path.span,
      message: `expected tuple struct or tuple variant, found ${describeKind(item.def)} \`${item.def.name}\``,
    });
  }
  const count = variant?.item().fields.length ?? 0;
  const fits = restAt === null ? elements.length === count : elements.length <= count;
  if (item && variant) demandEqual(checker, span, expected, adtType(adtOf(variant), item.args));
  if (variant && !fits) {
    const message = `this pattern has ${counted(elements.length, "field")}, but the corresponding tuple ${describeKind(variant)} has ${counted(count, "field")}`;
    fail(checker, { code: "E0023", span: elements[0]?.span ?? span, message });
  }
  for (const [index, element] of elements.entries()) {
    check(
      element,
      item && variant && fits
        ? fieldType(checker, variant, positionOf(index, pattern, count), item.args, element.span)
        : ERROR,
    );
  }
}

function checkAllMentioned(
  checker: Checker,
  { fields, hasRest, span }: PatternOf<"struct">,
  variant: VariantDef,
): void {
  if (adtOf(variant).item().keyword === "union") {
    if (fields.length !== 1 || hasRest)
      fail(checker, { code: "E0784", span, message: "union patterns should have exactly one field, and no `..`" });
    return;
  }
  if (hasRest) return;
  const missing = variant.item().fields.filter((field) => !fields.some(({ name }) => name === field.name));
  if (isNonExhaustive(checker, variant)) {
    fail(checker, {
      code: "E0638",
      span,
      message: `\`..\` required with ${describeKind(variant)} marked as non-exhaustive`,
    });
  } else if (missing.some((field) => isFieldVisible(checker, field))) {
    fail(checker, {
      code: "E0027",
      span,
      message: `pattern does not mention ${listFields(missing)}`,
      help: "name each field, or ignore the rest with `..`",
    });
  } else if (missing.length > 0) {
    fail(checker, { code: null, span, message: "pattern requires `..` due to inaccessible fields" });
  }
}

function reportUnknownField(checker: Checker, pattern: PatternOf<"struct">, variant: VariantDef, index: number): void {
  const { name, span } = at(pattern.fields, index);
  const kind = describeKind(variant);
  if (variant.item().shape === "tuple" && Number.isNaN(Number(name))) {
    fail(checker, {
      code: "E0769",
      span: pattern.span,
      message: `tuple ${kind} \`${variant.name}\` written as struct ${kind}`,
    });
  } else {
    fail(checker, {
      code: "E0026",
      span,
      message: `${kind} \`${variant.name}\` does not have a field named \`${name}\``,
    });
  }
}

export function checkStructPattern(
  checker: Checker,
  pattern: PatternOf<"struct">,
  expected: Type,
  check: CheckSubpattern,
): void {
  const named = checkStructPath(checker, pattern, pattern.path);
  if (!named) {
    for (const field of pattern.fields) check(field.pattern, ERROR);
    return;
  }
  const { variant, args } = named;
  const declared = variant.item().fields;
  demandEqual(checker, pattern.span, expected, adtType(adtOf(variant), args));
  for (const [position, field] of pattern.fields.entries()) {
    const { name, span } = field;
    const index = declared.findIndex((each) => each.name === name);
    if (index < 0) reportUnknownField(checker, pattern, variant, position);
    else checkFieldVisible(checker, variant, at(declared, index), span);
    if (pattern.fields.findIndex((other) => other.name === name) < position) {
      fail(checker, { code: "E0025", span, message: `field \`${name}\` bound multiple times in the pattern` });
    }
    checker.results.fieldIndexes.set(field, index);
    check(field.pattern, index < 0 ? ERROR : fieldType(checker, variant, index, args, span));
  }
  checkAllMentioned(checker, pattern, variant);
}
