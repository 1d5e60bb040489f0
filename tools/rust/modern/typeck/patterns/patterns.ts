/** Checks a pattern against the type of the value that it matches, and gives its variables their types. */
import { at } from "../../diagnostics/diagnostic.ts";
import { describeKind } from "../../hir/definitions.ts";
import type { Pattern, PatternOf } from "../../hir/hir.ts";
import { shallowResolve } from "../../infer/infer.ts";
import { ERROR, refType, sliceType, tupleType, U8 } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import {
  type Checker,
  fail,
  freshType,
  isErroneous,
  isTypeVariable,
  quoted,
  requireTrait,
  structurallyResolve,
  tryStructurallyResolve,
} from "../checker.ts";
import { literalType } from "../expressions/aggregates.ts";
import { isFloat, isInteger } from "../expressions/operators.ts";
import { demandEqual } from "../mismatch.ts";
import { checkValuePath } from "../paths.ts";
import { type CheckSubpattern, checkBinding, checkExplicitMode, peelReferences, type Subject } from "./bindings.ts";
import { checkSlicePattern } from "./slices.ts";
import { checkStructPattern, checkTupleStructPattern, positionOf } from "./structs.ts";

function literalPatternType(
  checker: Checker,
  { literal, isNegated, span }: PatternOf<"literal">,
  expected: Type,
): Type {
  const known = tryStructurallyResolve(checker, expected);
  const matchesSlice = known.kind === "ref" && tryStructurallyResolve(checker, known.target).kind === "slice";
  const type = literalType(checker, literal, span, null);
  if (literal.kind === "byteString" && matchesSlice) return refType(sliceType(U8), false);
  if (isNegated) requireTrait(checker, checker.cx.lang("neg"), [type], span);
  return type;
}

function pathPatternType(checker: Checker, pattern: PatternOf<"path">): Type {
  const type = checkValuePath(checker, pattern, pattern.path);
  const def = checker.results.paths.get(pattern)?.def;
  if (!def || def.kind === "const" || (def.kind === "variant" && def.item().shape === "unit")) return type;
  const message = `expected unit struct, unit variant or constant, found ${describeKind(def)} \`${def.name}\``;
  return fail(checker, { code: "E0533", span: pattern.span, message });
}

function checkRange(checker: Checker, { low, high }: PatternOf<"range">, expected: Type): void {
  for (const end of [low, high]) {
    if (end?.kind !== "literal" && end?.kind !== "path") continue;
    const written =
      end.kind === "literal" ? literalPatternType(checker, end, expected) : checkValuePath(checker, end, end.path);
    const type = tryStructurallyResolve(checker, written);
    checker.results.types.set(end, type);
    if (isInteger(type) || isFloat(type) || type.kind === "char" || isTypeVariable(type))
      demandEqual(checker, end.span, expected, type);
    else if (type !== ERROR)
      fail(checker, {
        code: "E0029",
        span: end.span,
        message: "only `char` and numeric types are allowed in range patterns",
      });
  }
}

function checkTuplePattern(
  checker: Checker,
  pattern: PatternOf<"tuple">,
  expected: Type,
  check: CheckSubpattern,
): void {
  const { elements, restAt, span } = pattern;
  const known = restAt === null ? expected : structurallyResolve(checker, expected, span);
  const count =
    restAt !== null && known.kind === "tuple" ? Math.max(known.elements.length, elements.length) : elements.length;
  const isAlready = known.kind === "tuple" && known.elements.length === count;
  const types = isAlready ? known.elements : Array.from({ length: count }, () => freshType(checker, span));
  const fits = demandEqual(checker, span, known, tupleType(types)) && known !== ERROR;
  for (const [index, element] of elements.entries())
    check(element, fits ? at(types, positionOf(index, pattern, count)) : ERROR);
}

/** The type behind the reference that a `&` pattern takes apart. */
function referent(checker: Checker, { mutable, target, span }: PatternOf<"ref">, expected: Type): Type {
  const known = tryStructurallyResolve(checker, expected);
  if (
    known.kind === "ref" &&
    target.kind === "binding" &&
    !target.byRef &&
    shallowResolve(checker.infer, known.target).kind === "dyn"
  ) {
    return fail(checker, { code: "E0033", span, message: `type ${quoted(checker, known)} cannot be dereferenced` });
  }
  if (known.kind === "ref" && known.mutable === mutable) return known.target;
  const inner = freshType(checker, span);
  return demandEqual(checker, span, known, refType(inner, mutable)) && !isErroneous(checker, known) ? inner : ERROR;
}

function looksThroughReferences(checker: Checker, pattern: Pattern): boolean {
  switch (pattern.kind) {
    case "literal":
      return !["string", "byteString", "cString"].includes(pattern.literal.kind);
    case "path":
      return checker.results.paths.get(pattern)?.def.kind === "variant";
    default:
      return ["range", "tuple", "tupleStruct", "struct", "slice"].includes(pattern.kind);
  }
}

function checkAgainst(checker: Checker, pattern: Pattern, outer: Subject, isIrrefutable: boolean): void {
  const pathType = pattern.kind === "path" ? pathPatternType(checker, pattern) : ERROR;
  const subject = looksThroughReferences(checker, pattern) ? peelReferences(checker, pattern, outer) : outer;
  const { type, mode } = subject;
  const check: CheckSubpattern = (inner, innerType) =>
    checkAgainst(checker, inner, { type: innerType, mode }, isIrrefutable);
  checker.results.types.set(pattern, type);
  switch (pattern.kind) {
    case "binding":
      checkBinding(checker, pattern, subject);
      if (pattern.subpattern) check(pattern.subpattern, type);
      break;
    case "literal":
      demandEqual(checker, pattern.span, type, literalPatternType(checker, pattern, type));
      break;
    case "path":
      demandEqual(checker, pattern.span, type, pathType);
      break;
    case "range":
      checkRange(checker, pattern, type);
      break;
    case "tuple":
      checkTuplePattern(checker, pattern, type, check);
      break;
    case "tupleStruct":
      checkTupleStructPattern(checker, pattern, type, check);
      break;
    case "struct":
      checkStructPattern(checker, pattern, type, check);
      break;
    case "ref": {
      const inner = referent(checker, pattern, type);
      if (inner !== ERROR) checkExplicitMode(checker, pattern.span, mode, "explicitly dereference");
      checkAgainst(checker, pattern.target, { type: inner, mode: "move" }, isIrrefutable);
      break;
    }
    case "slice":
      checkSlicePattern(checker, pattern, type, isIrrefutable, check);
      break;
    case "or":
      for (const alternative of pattern.alternatives) check(alternative, type);
      break;
    default:
  }
}

/** `isIrrefutable` says that the pattern stands where it must always match, as in a plain `let`. */
export function checkPattern(checker: Checker, pattern: Pattern, type: Type, isIrrefutable = false): void {
  checkAgainst(checker, pattern, { type, mode: "move" }, isIrrefutable);
}
