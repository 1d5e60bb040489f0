/** `#[repr(…)]` and discriminants. */
import type { Span } from "../../common/span.ts";
import { discriminantsOf, discriminantTypeOf, fieldTypesOf } from "../collect/collect.ts";
import { at } from "../diagnostics/diagnostic.ts";
import { type Attribute, reprHints } from "../hir/attributes.ts";
import type { AdtDef } from "../hir/hir.ts";
import { isIntegerName } from "../hir/primitives.ts";
import type { Context } from "../types/context.ts";
import { substitute } from "../types/fold.ts";
import { UNIT } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import type { Type } from "../types/type.ts";

function findHint(adt: AdtDef, name: string): Attribute | undefined {
  return reprHints(adt).find((hint) => hint.name === name);
}

function fieldsOf(cx: Context, adt: AdtDef): Type[] {
  return adt.item().variants.flatMap((variant) => fieldTypesOf(cx, variant));
}

function containsAligned(cx: Context, adt: AdtDef, seen: Set<AdtDef>): boolean {
  if (seen.has(adt) || adt.item().keyword === "enum") return false;
  seen.add(adt);
  return fieldsOf(cx, adt).some(
    (type) => type.kind === "adt" && (findHint(type.def, "align") || containsAligned(cx, type.def, seen)),
  );
}

/** Whether the type has size 0 and alignment 1 whatever its parameters are. The type must be known to be finite. */
function isTrivial(cx: Context, type: Type): boolean {
  if (type === UNIT || type.kind === "never" || type.kind === "error" || type.kind === "fnItem") return true;
  if (type.kind === "tuple") return type.elements.every((element) => isTrivial(cx, element));
  if (type.kind === "array") {
    const isEmpty = type.length.kind === "const" && type.length.value === 0n;
    return (
      isTrivial(cx, type.element) ||
      (isEmpty && (type.element.kind === "bool" || (type.element.kind === "int" && type.element.bits === 8)))
    );
  }
  if (type.kind !== "adt" || type.def.item().variants.length > 1) return false;
  const isAligned = Number(findHint(type.def, "align")?.list?.[0]?.name ?? 1) > 1;
  return !isAligned && fieldsOf(cx, type.def).every((field) => isTrivial(cx, substitute(field, type.args)));
}

function checkTransparent(cx: Context, adt: AdtDef, hint: Attribute): void {
  const { keyword, variants } = adt.item();
  const { span } = adt;
  if (reprHints(adt).length > 1) {
    cx.error({
      code: "E0692",
      span: reprHints(adt)[0]?.span ?? hint.span,
      message: `transparent ${keyword} cannot have other repr hints`,
    });
  } else if (keyword === "union" && !adt.crate.isLibrary) {
    cx.error({ code: "E0658", span, message: "transparent unions are unstable" });
  } else if (variants.length !== 1) {
    cx.error({
      code: "E0731",
      span,
      message: `transparent enum needs exactly one variant, but has ${variants.length}`,
    });
  } else if (fieldsOf(cx, adt).filter((type) => !isTrivial(cx, type)).length > 1) {
    cx.error({
      code: "E0690",
      span,
      message: `transparent ${keyword} needs at most one field with non-trivial size or alignment`,
    });
  } else lintTransparentFields(cx, adt);
}

/** A `repr(C)` type without fields has a size on some targets. */
function containsReprC(cx: Context, type: Type): boolean {
  if (type.kind === "tuple") return type.elements.some((element) => containsReprC(cx, element));
  if (type.kind === "array") return containsReprC(cx, type.element);
  if (type.kind !== "adt") return false;
  const fields = fieldsOf(cx, type.def).map((field) => substitute(field, type.args));
  return findHint(type.def, "C") !== undefined || fields.some((field) => containsReprC(cx, field));
}

function lintTransparentFields(cx: Context, adt: AdtDef): void {
  const types = fieldsOf(cx, adt);
  const doubtful = at(adt.item().variants, 0)
    .item()
    .fields.filter((_, index) => isTrivial(cx, at(types, index)) && containsReprC(cx, at(types, index)));
  const surplus = doubtful[types.every((type) => isTrivial(cx, type)) ? 1 : 0];
  const message = "zero-sized fields in `repr(transparent)` cannot contain `repr(C)` types";
  if (surplus) cx.lint({ code: "repr_transparent_non_zst_fields", message, span: surplus.span });
}

function checkPacked(cx: Context, adt: AdtDef): void {
  const { span } = adt;
  const packings = new Set(
    reprHints(adt).flatMap((hint) => (hint.name === "packed" ? [hint.list?.[0]?.name ?? "1"] : [])),
  );
  if (packings.size === 0) return;
  if (packings.size > 1) cx.error({ code: "E0634", span, message: "type has conflicting packed representation hints" });
  if (findHint(adt, "align"))
    cx.error({ code: "E0587", span, message: "type has conflicting packed and align representation hints" });
  else if (containsAligned(cx, adt, new Set()))
    cx.error({ code: "E0588", span, message: "packed type cannot transitively contain a `#[repr(align)]` type" });
}

function checkHintTargets(cx: Context, adt: AdtDef): void {
  const { keyword, variants } = adt.item();
  const hints = reprHints(adt);
  for (const { name, span } of hints) {
    if (keyword === "enum" ? name === "packed" : isIntegerName(name)) {
      cx.error({
        code: "E0517",
        span,
        message: `attribute should be applied to ${keyword === "enum" ? "a struct or union" : "an enum"}`,
      });
    }
  }
  const [first] = hints;
  const integers = hints.filter(({ name }) => isIntegerName(name)).length;
  const isFieldless = variants.every((variant) => variant.item().shape === "unit");
  const hasC = findHint(adt, "C") !== undefined;
  if (
    first &&
    (integers > 1 || (integers === 1 && hasC && isFieldless) || (findHint(adt, "Rust") && (hasC || integers > 0)))
  ) {
    cx.error({ code: "E0566", span: first.span, message: "conflicting representation hints" });
  }
  if (first && variants.length === 0)
    cx.error({ code: "E0084", span: first.span, message: "unsupported representation for zero-variant enum" });
}

function checkDiscriminants(cx: Context, adt: AdtDef): void {
  const { variants } = adt.item();
  const hasIntegerRepr = reprHints(adt).some(({ name }) => isIntegerName(name));
  const items = variants.map((variant) => variant.item());
  if (
    !hasIntegerRepr &&
    items.some(({ discriminant }) => discriminant) &&
    items.some(({ shape }) => shape !== "unit")
  ) {
    cx.error({
      code: "E0732",
      span: adt.span,
      message: "`#[repr(inttype)]` must be specified for enums with explicit discriminants and non-unit variants",
    });
  }
  const errorsBefore = cx.errorCount();
  const values = discriminantsOf(cx, adt);
  const type = discriminantTypeOf(cx, adt);
  if (cx.errorCount() > errorsBefore || type.kind !== "int") return;
  const limit = 1n << BigInt(type.bits - (type.signed ? 1 : 0));
  const firstUse = new Map<bigint, Span>();
  for (const [index, value] of values.entries()) {
    const { span } = at(variants, index);
    const earlier = firstUse.get(value);
    firstUse.set(value, span);
    if (value === limit)
      cx.error({
        code: "E0370",
        span,
        message: "enum discriminant overflowed",
        label: `too large for \`${typeText(type)}\``,
      });
    if (!earlier) continue;
    const notes = [earlier, span].map((each) => ({ span: each, text: `\`${value}\` assigned here` }));
    cx.error({
      code: "E0081",
      span: adt.span,
      message: `discriminant value \`${value}\` assigned more than once`,
      notes,
    });
  }
}

export function checkRepresentation(cx: Context, adt: AdtDef): void {
  checkHintTargets(cx, adt);
  checkPacked(cx, adt);
  const transparent = findHint(adt, "transparent");
  if (transparent) checkTransparent(cx, adt, transparent);
  if (adt.item().keyword === "enum") checkDiscriminants(cx, adt);
}
