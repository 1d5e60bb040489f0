/** Structs, enums and unions: they must be finite, and use each of their parameters. */
import { variancesOf } from "../borrowck/variance.ts";
import { fieldTypesOf, genericsOf, identityArgs, ownPredicatesOf } from "../collect/collect.ts";
import { at, FatalError } from "../diagnostics/diagnostic.ts";
import type { AdtDef } from "../hir/hir.ts";
import { isCopy, normalizeErasing, paramEnvOf } from "../traits/traits.ts";
import { mentions } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import { type GenericArg, HAS_ERROR, type Type } from "../types/type.ts";
import { constrainedParams } from "./constrained-params.ts";
import { checkRepresentation } from "./representation.ts";

/** The structs, enums, unions and parameters that a value of the type holds directly, not behind a pointer. */
function heldByValue(cx: Context, type: GenericArg, enclosing: readonly AdtDef[]): Type[] {
  if (type.kind === "param") return [type];
  if (type.kind === "array") return heldByValue(cx, type.element, enclosing);
  if (type.kind === "tuple") return type.elements.flatMap((element) => heldByValue(cx, element, enclosing));
  if (type.kind !== "adt") return [];
  if (enclosing.includes(type.def)) return [type];
  const inner = type.def.crate.isLibrary ? heldByLibraryType(cx, type.def) : heldByFields(cx, type.def, enclosing);
  return [
    type,
    ...inner.flatMap((part) =>
      part.kind === "param" ? heldByValue(cx, at(type.args, part.index), enclosing) : [part],
    ),
  ];
}

function heldByFields(cx: Context, adt: AdtDef, enclosing: readonly AdtDef[]): Type[] {
  const fields = new Set(adt.item().variants.flatMap((variant) => fieldTypesOf(cx, variant)));
  return [...new Set([...fields].flatMap((field) => heldByValue(cx, field, [...enclosing, adt])))];
}

/** The library's types cannot hold the user's, except through a parameter. */
const heldByLibraryType = query((cx, adt: AdtDef): Type[] =>
  genericsOf(cx, adt).params.length === 0 ? [] : heldByFields(cx, adt, []).filter((part) => part.kind === "param"),
);

function isInfinite(cx: Context, adt: AdtDef): boolean {
  return heldByFields(cx, adt, []).some((part) => part.kind === "adt" && part.def === adt);
}

function checkParamsUsed(cx: Context, adt: AdtDef): void {
  const { params } = genericsOf(cx, adt);
  const fields = adt.item().variants.flatMap((variant) => fieldTypesOf(cx, variant));
  if (params.length === 0 || fields.some((field) => field.flags & HAS_ERROR)) return;
  const variances = variancesOf(cx, adt);
  const args = identityArgs(cx, adt);
  const used = constrainedParams(
    args.filter((_, index) => variances[index] !== "bivariant"),
    ownPredicatesOf(cx, adt),
  );
  for (const [index, param] of params.entries()) {
    if (param.kind === "const" || used.has(param)) continue;
    const { name, span } = param;
    const help = `remove \`${name}\`, use it in a field, or add a marker such as \`PhantomData\``;
    const recursiveUse = adt
      .item()
      .variants.flatMap((variant) => variant.item().fields)
      .find((_, position) => mentions(at(fields, position), at(args, index)));
    if (recursiveUse && param.kind === "type")
      cx.error({
        code: null,
        span: recursiveUse.type.span,
        message: `parameter \`${name}\` is only used recursively`,
        help,
      });
    else
      cx.error({
        code: "E0392",
        span,
        message: `${param.kind} parameter \`${name}\` is never used`,
        label: `unused ${param.kind} parameter`,
        help,
      });
  }
}

/** A union does not know which field it holds, so none may need dropping. */
function isAllowedInUnion(cx: Context, adt: AdtDef, type: Type): boolean {
  if (type.kind === "ref" || (type.kind === "adt" && type.def === cx.lang("manually_drop"))) return true;
  if (type.kind === "tuple") return type.elements.every((element) => isAllowedInUnion(cx, adt, element));
  return type.kind === "array" ? isAllowedInUnion(cx, adt, type.element) : isCopy(cx, paramEnvOf(cx, adt), type);
}

function checkFields(cx: Context, adt: AdtDef): void {
  const isUnion = adt.item().keyword === "union";
  for (const variant of adt.item().variants) {
    const { fields } = variant.item();
    for (const [index, { name, span }] of fields.entries()) {
      if (fields.findIndex((other) => other.name === name) < index)
        cx.error({ code: "E0124", span, message: `field \`${name}\` is already declared` });
      if (
        isUnion &&
        !isAllowedInUnion(cx, adt, normalizeErasing(cx, paramEnvOf(cx, adt), at(fieldTypesOf(cx, variant), index)))
      ) {
        cx.error({
          code: "E0740",
          span,
          message: "field must implement `Copy` or be wrapped in `ManuallyDrop<...>` to be used in a union",
        });
      }
    }
  }
}

export function checkDataType(cx: Context, adt: AdtDef): void {
  if (isInfinite(cx, adt)) {
    const help = "put the inner value behind a pointer, such as `Box`, `Rc` or `&`";
    throw new FatalError({
      code: "E0072",
      span: adt.span,
      message: `recursive type \`${adt.name}\` has infinite size`,
      help,
    });
  }
  checkFields(cx, adt);
  checkParamsUsed(cx, adt);
  checkRepresentation(cx, adt);
}
