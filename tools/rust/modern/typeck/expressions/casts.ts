/** `as`. A cast is checked after fallback, so that it never decides the type of its operand. */
import type { Span } from "../../../common/span.ts";
import { supertraitsOf } from "../../collect/collect.ts";
import type { ExpressionOf, TraitDef } from "../../hir/hir.ts";
import { resolve, shallowResolve, unify } from "../../infer/infer.ts";
import { dropImplOf, evaluate, traitObligation } from "../../traits/traits.ts";
import { ERROR, makeType, pointerType, U8 } from "../../types/intern.ts";
import type { Type, TypeOf } from "../../types/type.ts";
import { applyAdjustments } from "../adjustments.ts";
import { pointerTo } from "../callables.ts";
import {
  type Checker,
  fail,
  isErroneous,
  isTypeVariable,
  normalized,
  quoted,
  requireWellFormed,
  structurallyResolve,
} from "../checker.ts";
import { tryCoerce } from "../coercion/coerce.ts";
import { isPlainlyUnsized, tailOf } from "../expectation.ts";
import { namesRegions } from "../instantiate.ts";

type Cast = ExpressionOf<"cast">;
type CastError =
  "invalid" | "nonPrimitive" | "toBool" | "toChar" | "thinToWide" | "unknownPointer" | "addsAutoTrait" | "enumWithDrop";

/** What a pointer to the type carries beside the address: nothing, a length, or whatever belongs to this tail. */
function metadataOf(checker: Checker, pointee: Type, span: Span): "thin" | "length" | "unknown" | Type {
  const tail = tailOf(checker, pointee);
  if (evaluate(checker.infer, traitObligation(checker.cx.lang("sized"), [pointee], span)) === "holds") return "thin";
  if (tail.kind === "slice" || tail.kind === "str") return "length";
  return isTypeVariable(tail) ? "unknown" : tail;
}

function haveSameVtable(checker: Checker, from: TypeOf<"dyn">, to: TypeOf<"dyn">): boolean {
  if (!from.principal || !to.principal) return !to.principal && !from.principal;
  const withoutMarkers = (type: TypeOf<"dyn">): Type => makeType({ ...type, autoTraits: [] });
  return unify(checker.infer, withoutMarkers(from), withoutMarkers(to));
}

function checkPointerCast(checker: Checker, from: Type, to: Type, span: Span): CastError | null {
  const source = metadataOf(checker, from, span);
  const target = metadataOf(checker, to, span);
  if (target === "thin") return null;
  if (target === "unknown" || source === "unknown") return "unknownPointer";
  if (source === "thin") return "thinToWide";
  if (typeof source === "string" || typeof target === "string") return source === target ? null : "invalid";
  if (source.kind !== "dyn" || target.kind !== "dyn") return unify(checker.infer, source, target) ? null : "invalid";
  if (!haveSameVtable(checker, source, target)) return "invalid";
  const implied = source.principal
    ? supertraitsOf(checker.cx, { ...source.principal, args: [source, ...source.principal.args] })
    : [];
  const isKept = (marker: TraitDef): boolean =>
    source.autoTraits.includes(marker) || implied.some(({ trait }) => trait === marker);
  return !source.principal || target.autoTraits.every(isKept) ? null : "addsAutoTrait";
}

function isFieldlessEnum(type: Type): boolean {
  if (type.kind !== "adt" || type.def.item().keyword !== "enum") return false;
  const variants = type.def.item().variants.map((variant) => variant.item());
  return variants.every(
    ({ fields, shape, discriminant }) => fields.length === 0 && (shape === "unit" || !discriminant),
  );
}

const CASTABLE: ReadonlySet<Type["kind"]> = new Set(["int", "float", "bool", "char", "pointer", "fnPointer"]);

function checkCastFromReference(checker: Checker, { operand }: Cast, from: TypeOf<"ref">, to: Type): CastError | null {
  const array = shallowResolve(checker.infer, from.target);
  if (to.kind !== "pointer" || array.kind !== "array")
    return CASTABLE.has(to.kind) && to.kind !== "fnPointer" ? "invalid" : "nonPrimitive";
  if ((to.mutable && !from.mutable) || !unify(checker.infer, array.element, to.target)) return "invalid";
  tryCoerce(checker, operand, from, pointerType(array, from.mutable));
  return null;
}

function checkConversion(checker: Checker, cast: Cast, from: Type, to: Type): CastError | null {
  const { span } = cast;
  if (from.kind === "ref") return checkCastFromReference(checker, cast, from, to);
  const isFunction = from.kind === "fnItem" || from.kind === "fnPointer";
  if (
    !CASTABLE.has(to.kind) ||
    to.kind === "fnPointer" ||
    !(CASTABLE.has(from.kind) || isFunction || isFieldlessEnum(from))
  )
    return "nonPrimitive";
  if (from.kind === "fnItem") {
    applyAdjustments(checker, cast.operand, [
      { kind: "reifyFnPointer", target: normalized(checker, pointerTo(checker, from), span) },
    ]);
  }
  if (to.kind === "bool") return isFunction || from.kind === "pointer" ? "invalid" : "toBool";
  if (to.kind === "char") return from === U8 ? null : "toChar";
  if (to.kind === "float") return from.kind === "int" || from.kind === "float" ? null : "invalid";
  if (to.kind === "pointer") {
    if (from.kind === "pointer") return checkPointerCast(checker, from.target, to.target, span);
    const metadata = metadataOf(checker, to.target, span);
    if (metadata === "unknown") return "unknownPointer";
    return (from.kind === "int" || isFunction) && metadata === "thin" ? null : "invalid";
  }
  if (from.kind === "pointer") return metadataOf(checker, from.target, span) === "thin" ? null : "invalid";
  return from.kind === "adt" && dropImplOf(checker.cx, from.def) ? "enumWithDrop" : null;
}

function reportCastError(checker: Checker, error: CastError, span: Span, fromType: Type, toType: Type): void {
  const from = quoted(checker, fromType);
  const to = quoted(checker, toType);
  const wordings: Record<CastError, [string | null, string]> = {
    invalid: ["E0606", `casting ${from} as ${to} is invalid`],
    nonPrimitive: ["E0605", `non-primitive cast: ${from} as ${to}`],
    toBool: ["E0054", `cannot cast ${from} as \`bool\`; compare with zero instead`],
    toChar: ["E0604", `only \`u8\` can be cast as \`char\`, not ${from}`],
    thinToWide: ["E0607", `cannot cast thin pointer ${from} to wide pointer ${to}`],
    unknownPointer: ["E0641", "cannot cast to or from a pointer of an unknown kind"],
    addsAutoTrait: ["E0804", `cannot add an auto trait to ${from} by a pointer cast`],
    enumWithDrop: [null, `cannot cast enum ${from} into integer ${to} because it implements \`Drop\``],
  };
  const [code, message] = wordings[error];
  fail(checker, { code, span, message });
}

function finishCast(checker: Checker, cast: Cast, operandType: Type, target: Type): void {
  const from = structurallyResolve(checker, operandType, cast.operand.span);
  if (isErroneous(checker, from, target) || tryCoerce(checker, cast.operand, from, target)) return;
  const to = structurallyResolve(checker, target, cast.type.span);
  const error = checkConversion(checker, cast, resolve(checker.infer, from), to);
  if (error) reportCastError(checker, error, error === "unknownPointer" ? cast.type.span : cast.span, from, to);
}

export function checkCast(checker: Checker, cast: Cast): Type {
  const written = checker.lowering.type(cast.type);
  requireWellFormed(checker, written, cast.type.span);
  if (namesRegions([written])) checker.results.writtenTypes.set(cast, written);
  const target = normalized(checker, written, cast.type.span);
  const from = checker.expression(cast.operand, { kind: "castableTo", type: target });
  if (isErroneous(checker, from, target)) return ERROR;
  if (isPlainlyUnsized(target)) {
    return fail(checker, {
      code: "E0620",
      span: cast.span,
      message: `cast to unsized type: ${quoted(checker, from)} as ${quoted(checker, target)}`,
    });
  }
  checker.afterFallback.push(() => finishCast(checker, cast, from, target));
  return target;
}
