/** The signs that show in the types of a body's expressions. */
import type { Span } from "../../../common/span.ts";
import type { Expression, Pattern } from "../../hir/hir.ts";
import { isComparison } from "../../hir/primitives.ts";
import { isFreeze, paramEnvOf } from "../../traits/traits.ts";
import { walkType } from "../../types/children.ts";
import { UNIT } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { calledFunction, isLibraryType, type LintedBody, libraryCallName, typeOfNode } from "../body.ts";
import { type Sign, sign } from "./sign.ts";

function expressionSign(lints: string, holds: (node: Expression, body: LintedBody) => boolean): Sign<LintedBody> {
  return sign(lints, (body) => [...body.parents.keys()].filter((node) => holds(node, body)).map(({ span }) => span));
}

function contains(type: Type, kind: Type["kind"]): boolean {
  let found = false;
  walkType(type, (part) => {
    found ||= part.kind === kind;
    return !found;
  });
  return found;
}

/** `()` for an expression that compares nothing. */
function comparedType(node: Expression, body: LintedBody): Type {
  if (node.kind === "binary" && isComparison(node.operator)) return typeOfNode(body, node.left);
  const self = calledFunction(body, node)?.args[0];
  const isMethod = /^(eq|ne|lt|le|gt|ge|cmp|partial_cmp)$/.test(libraryCallName(body, node));
  return isMethod && self && self.kind !== "region" ? self : UNIT;
}

function mayChangeConstant(node: Expression, body: LintedBody): boolean {
  const { cx, owner, results, parents } = body;
  if (node.kind !== "path" || results.paths.get(node)?.def.kind !== "const") return false;
  if (!isFreeze(cx, paramEnvOf(cx, owner), typeOfNode(body, node))) return true;
  for (let place: Expression = node; ; ) {
    const parent = parents.get(place);
    if (results.adjustments.get(place)?.some((step) => "mutable" in step && step.mutable)) return true;
    if (parent?.kind === "assign" || parent?.kind === "assignOperator") return parent.left === place;
    if (parent?.kind === "borrow") return parent.mutable;
    if ((parent?.kind !== "field" && parent?.kind !== "index") || parent.base !== place) return false;
    place = parent;
  }
}

/** `into_iter` on an array or a boxed slice takes a reference in the editions before it took the value. */
function iteratesByReference(node: Expression, body: LintedBody): boolean {
  if (node.kind !== "methodCall" || libraryCallName(body, node) !== "into_iter") return false;
  const type = typeOfNode(body, node.receiver);
  return (type.kind === "array" || isLibraryType(type, /^Box$/)) && calledFunction(body, node)?.args[0] !== type;
}

function mapsToUnit(node: Expression, body: LintedBody): boolean {
  if (libraryCallName(body, node) !== "map" || !isLibraryType(typeOfNode(body, node), /^Map$/)) return false;
  return calledFunction(body, node)?.args[1] === UNIT;
}

function valueOfEnd(end: Pattern | null): string | null {
  const literal = end?.kind === "literal" ? end.literal : null;
  return literal?.kind === "int" || literal?.kind === "char" ? String(literal.value) : null;
}

/** An exclusive range may leave a gap of one value, and two inclusive ones may share an end. */
function doubtfulRanges({ patterns }: LintedBody): Span[] {
  const ranges = patterns.filter((pattern) => pattern.kind === "range");
  const starts = new Set(ranges.map(({ low }) => valueOfEnd(low)));
  const isDoubtful = ({ high, isInclusive }: (typeof ranges)[number]): boolean =>
    high !== null && (!isInclusive || valueOfEnd(high) === null || starts.has(valueOfEnd(high)));
  return ranges.filter(isDoubtful).map(({ span }) => span);
}

export const BODY_SIGNS: readonly Sign<LintedBody>[] = [
  expressionSign("const_item_mutation const_item_interior_mutations", mayChangeConstant),
  expressionSign("array_into_iter boxed_slice_into_iter", iteratesByReference),
  expressionSign("map_unit_fn", mapsToUnit),
  expressionSign(
    "noop_method_call suspicious_double_ref_op",
    (node, body) =>
      node.kind === "methodCall" &&
      /^(clone|deref|borrow)$/.test(libraryCallName(body, node)) &&
      calledFunction(body, node)?.def.parent?.kind === "trait" &&
      calledFunction(body, node)?.args[0]?.kind === "ref" &&
      !node.span.file.isLibrary,
  ),
  expressionSign("unpredictable_function_pointer_comparisons", (node, body) =>
    contains(comparedType(node, body), "fnPointer"),
  ),
  expressionSign("ambiguous_wide_pointer_comparisons", (node, body) => {
    const type = comparedType(node, body);
    const isWide = ["dyn", "slice", "str", "param"] as const;
    return (
      (contains(type, "pointer") || isLibraryType(type, /^NonNull$/)) && isWide.some((kind) => contains(type, kind))
    );
  }),
  expressionSign(
    "dangling_pointers_from_locals",
    (node, body) =>
      node.kind === "borrow" &&
      node.operand.kind === "path" &&
      (body.results.returnType.kind === "pointer" ||
        [...body.results.closureTypes.values()].some((type) => contains(type, "pointer"))),
  ),
  expressionSign(
    "function_casts_as_integer",
    (node, body) =>
      node.kind === "cast" &&
      typeOfNode(body, node).kind === "int" &&
      contains(typeOfNode(body, node.operand), "fnItem"),
  ),
  expressionSign(
    "function_item_references",
    (node, body) =>
      node.kind === "borrow" && !node.span.file.isLibrary && typeOfNode(body, node.operand).kind === "fnItem",
  ),
  sign("non_contiguous_range_endpoints overlapping_range_endpoints", doubtfulRanges),
];
