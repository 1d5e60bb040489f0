/** Implicit conversions, tried in rustc's order. */
import type { Span } from "../../../common/span.ts";
import type { Expression } from "../../hir/hir.ts";
import { attempt, shallowResolve, unify } from "../../infer/infer.ts";
import { normalize, type Obligation } from "../../traits/traits.ts";
import { eraseRegions } from "../../types/fold.ts";
import { ERROR, fnPointerType, NEVER, pointerType } from "../../types/intern.ts";
import type { Type, TypeOf } from "../../types/type.ts";
import { applyAdjustments, autoref, isPlace } from "../adjustments.ts";
import { autoderef } from "../autoderef.ts";
import { closureSignature, mentionsOuterVariable, pointerTo } from "../callables.ts";
import { type Checker, isTypeVariable, registerAll, resolveWithObligations } from "../checker.ts";
import { hasType } from "../expectation.ts";
import { demandEqual, reportMismatch } from "../mismatch.ts";
import type { Adjustment } from "../results.ts";
import { type Coercion, coerceUnsized } from "./unsize.ts";

const IDENTITY: Coercion = { adjustments: [], obligations: [] };

function adjusted(...adjustments: Adjustment[]): Coercion {
  return { adjustments, obligations: [] };
}

/** Reborrows, after as many dereferences as it takes: `&String` becomes `&str`. */
function coerceToReference(
  checker: Checker,
  source: TypeOf<"ref">,
  target: TypeOf<"ref">,
  span: Span,
  isTwoPhase: boolean,
): Coercion | null {
  if (target.mutable && !source.mutable) return null;
  for (const { type, adjustments, obligations } of autoderef(checker, source, span)) {
    if (adjustments.length > 0 && unify(checker.infer, type, target.target)) {
      return { adjustments: [...adjustments, autoref(type, target.mutable, isTwoPhase)], obligations };
    }
  }
  return null;
}

function coerceToPointer(
  checker: Checker,
  source: TypeOf<"ref" | "pointer">,
  target: TypeOf<"pointer">,
): Coercion | null {
  const { mutable } = target;
  if ((mutable && !source.mutable) || !unify(checker.infer, source.target, target.target)) return null;
  const pointer = pointerType(source.target, mutable);
  if (source.kind === "ref")
    return adjusted({ kind: "deref", target: source.target }, { kind: "rawBorrow", mutable, target: pointer });
  return source.mutable === mutable ? IDENTITY : adjusted({ kind: "mutToConstPointer", target: pointer });
}

function coerceToFnPointer(checker: Checker, source: Type, target: TypeOf<"fnPointer">, span: Span): Coercion | null {
  const { infer } = checker;
  const { isUnsafe } = target.signature;
  if (source.kind === "closure") {
    const pointer = fnPointerType({ ...closureSignature(checker, source), isUnsafe });
    const fits = !mentionsOuterVariable(source.def) && unify(infer, pointer, target);
    return fits ? adjusted({ kind: "closureFnPointer", target: pointer }) : null;
  }
  const obligations: Obligation[] = [];
  const adjustments: Adjustment[] = [];
  let pointer: Type = source;
  if (source.kind === "fnItem") {
    pointer = normalize(infer, eraseRegions(pointerTo(checker, source)), span, obligations);
    adjustments.push({ kind: "reifyFnPointer", target: pointer });
  }
  if (pointer.kind === "fnPointer" && isUnsafe && !pointer.signature.isUnsafe) {
    pointer = fnPointerType({ ...pointer.signature, isUnsafe });
    adjustments.push({ kind: "unsafeFnPointer", target: pointer });
  }
  return unify(infer, pointer, target) ? { adjustments, obligations } : null;
}

/** The result of a recursive call has the function's own opaque type, which here may stand for the hidden one. */
function coerceOwnOpaque(checker: Checker, source: TypeOf<"opaque">, target: Type): Coercion | null {
  const hidden = checker.results.hiddenTypes.get(source.def);
  if (!hidden || (isTypeVariable(target) && shallowResolve(checker.infer, hidden) !== target)) return null;
  return target.kind !== "opaque" && unify(checker.infer, hidden, target) ? IDENTITY : null;
}

function coerceResolved(
  checker: Checker,
  source: Type,
  target: Type,
  span: Span,
  isTwoPhase: boolean,
): Coercion | null {
  const { infer } = checker;
  if (source === NEVER) return target === NEVER ? IDENTITY : adjusted({ kind: "neverToAny", target });
  if (source.kind === "opaque" && coerceOwnOpaque(checker, source, target)) return IDENTITY;
  if (source.kind !== "infer" && target.kind !== "infer") {
    const unsized = attempt(infer, () => coerceUnsized(checker, source, target, span));
    if (unsized) return unsized;
    if (target.kind === "ref" && source.kind === "ref")
      return coerceToReference(checker, source, target, span, isTwoPhase);
    if (target.kind === "pointer" && (source.kind === "ref" || source.kind === "pointer"))
      return coerceToPointer(checker, source, target);
    if (target.kind === "fnPointer") return coerceToFnPointer(checker, source, target, span);
  }
  return unify(infer, source, target) ? IDENTITY : null;
}

/** Binds variables if it succeeds, but leaves the adjustments and obligations to the caller. */
export function findCoercion(checker: Checker, from: Type, to: Type, span: Span, isTwoPhase = false): Coercion | null {
  const source = shallowResolve(checker.infer, from);
  const target = shallowResolve(checker.infer, to);
  if (source === target && source.kind !== "ref") return IDENTITY;
  return attempt(checker.infer, () => coerceResolved(checker, source, target, span, isTwoPhase));
}

/** To reborrow a shared reference matters only for a place, where it changes what a closure captures. */
function isNeedlessReborrow(expression: Expression, source: Type, { adjustments }: Coercion): boolean {
  return (
    adjustments.length === 2 &&
    adjustments[1]?.kind === "borrow" &&
    source.kind === "ref" &&
    !source.mutable &&
    !isPlace(expression)
  );
}

export function tryCoerce(
  checker: Checker,
  expression: Expression,
  found: Type,
  target: Type,
  isTwoPhase = false,
): boolean {
  const known = shallowResolve(checker.infer, found);
  // Only a pointer's coercion depends on what is known about the inside of its type.
  const mayDependOnInside =
    known.kind === "ref" || known.kind === "adt" || known.kind === "pointer" || isTypeVariable(known);
  const source = mayDependOnInside ? resolveWithObligations(checker, known) : known;
  const coercion = findCoercion(checker, source, target, expression.span, isTwoPhase);
  if (!coercion) return false;
  registerAll(checker, coercion.obligations);
  if (!isNeedlessReborrow(expression, source, coercion)) applyAdjustments(checker, expression, coercion.adjustments);
  return true;
}

/** The expression that gives a block its value, which is where a mismatch is shown. */
export function valueSpan(expression: Expression): Span {
  if (expression.kind === "dropTemporaries") return valueSpan(expression.operand);
  return expression.kind === "block" && expression.tail ? valueSpan(expression.tail) : expression.span;
}

function macroArgumentBehind(checker: Checker, expression: Expression): Span | undefined {
  const path = expression.kind === "deref" && expression.operand.kind === "path" ? expression.operand.path : null;
  return path?.kind === "resolved" && path.resolution.kind === "local"
    ? checker.macroArguments.get(path.resolution.local)
    : undefined;
}

export function demandCoerce(
  checker: Checker,
  expression: Expression,
  found: Type,
  target: Type,
  isTwoPhase = false,
): Type {
  if (tryCoerce(checker, expression, found, target, isTwoPhase)) return found === ERROR ? ERROR : target;
  reportMismatch(checker, macroArgumentBehind(checker, expression) ?? valueSpan(expression), target, found);
  return target;
}

export function checkCoercible(checker: Checker, expression: Expression, target: Type): Type {
  return demandCoerce(checker, expression, checker.expression(expression, hasType(target)), target);
}

/** Where no coercion applies, except that `!` fits any type. */
export function checkHasType(checker: Checker, expression: Expression, expected: Type): void {
  const found = checker.expression(expression, hasType(expected));
  if (found === NEVER) tryCoerce(checker, expression, found, expected);
  else demandEqual(checker, expression.span, expected, found);
}
