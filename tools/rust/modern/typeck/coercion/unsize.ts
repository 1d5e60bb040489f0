/** The coercion from a pointer to an array or concrete type to a pointer to a slice or trait object. */
import type { Span } from "../../../common/span.ts";
import { checkDynCompatible } from "../../collect/collect.ts";
import { resolve, shallowResolve } from "../../infer/infer.ts";
import { type Obligation, pendingObligations, select, traitObligation } from "../../traits/traits.ts";
import { pointerType, typeAt } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { autoref } from "../adjustments.ts";
import { type Checker, isTypeVariable } from "../checker.ts";
import type { Adjustment } from "../results.ts";

export interface Coercion {
  adjustments: readonly Adjustment[];
  obligations: readonly Obligation[];
}

function isKnownSized(checker: Checker, variable: Type): boolean {
  const sized = checker.cx.lang("sized");
  return pendingObligations(checker.fulfillment).some(
    ({ predicate }) =>
      predicate.kind === "trait" &&
      predicate.trait === sized &&
      shallowResolve(checker.infer, typeAt(predicate.args, 0)) === variable,
  );
}

/**
 * Proves only the obligations that decide whether this is an unsizing at all, and gives the others, such as that the
 * type implements the object's trait. So a missing impl is reported as that, and not as a mismatch.
 */
function confirmUnsizing(checker: Checker, root: Obligation): Obligation[] | null {
  const { cx, infer } = checker;
  const remaining: Obligation[] = [];
  const queue = [root];
  for (const next of queue) {
    const { predicate } = next;
    const isUnsize = predicate.kind === "trait" && predicate.trait === cx.lang("unsize");
    if (predicate.kind !== "trait" || (!isUnsize && predicate.trait !== cx.lang("coerce_unsized"))) {
      remaining.push(next);
      continue;
    }
    const source = shallowResolve(infer, typeAt(predicate.args, 0));
    const target = shallowResolve(infer, typeAt(predicate.args, 1));
    if (isUnsize && isTypeVariable(source)) {
      if (target.kind !== "dyn" || !isKnownSized(checker, source)) return null;
      remaining.push(next);
      continue;
    }
    if (isTypeVariable(target)) return null;
    const selection = select(infer, next);
    if (typeof selection === "string") return null;
    if (target.kind === "dyn" && target.principal) checkDynCompatible(cx, target.principal.trait, root.span);
    queue.push(...selection.nested);
  }
  return remaining;
}

/** Rules out most pairs without asking the trait solver. */
function mayUnsize(checker: Checker, source: Type, target: Type): boolean {
  if (target.kind === "dyn") return true;
  if (target.kind === "slice") return source.kind === "array";
  if (target.kind === "param") return source.kind === "param" && source !== target;
  const isSameStruct = source.kind === "adt" && target.kind === "adt" && source.def === target.def;
  return isSameStruct && resolve(checker.infer, source) !== resolve(checker.infer, target);
}

export function coerceUnsized(checker: Checker, source: Type, target: Type, span: Span): Coercion | null {
  const { cx, infer } = checker;
  if (source.kind === "adt") {
    if (!mayUnsize(checker, source, target) || target.kind !== "adt") return null;
    if (cx.traitImpls(cx.lang("coerce_unsized"), source.def).length === 0) return null;
    const obligations = confirmUnsizing(checker, traitObligation(cx.lang("coerce_unsized"), [source, target], span));
    return obligations && { adjustments: [{ kind: "unsize", target }], obligations };
  }
  if (source.kind !== "ref" && source.kind !== "pointer") return null;
  if (target.kind !== "pointer" && (target.kind !== "ref" || source.kind !== "ref")) return null;
  const from = shallowResolve(infer, source.target);
  const to = shallowResolve(infer, target.target);
  if ((target.mutable && !source.mutable) || !mayUnsize(checker, from, to)) return null;
  const obligations = confirmUnsizing(checker, traitObligation(cx.lang("unsize"), [from, to], span));
  if (!obligations) return null;
  const { mutable } = target;
  if (source.kind === "pointer") return { adjustments: [{ kind: "unsize", target }], obligations };
  const reborrow: Adjustment =
    target.kind === "ref" ? autoref(from, mutable) : { kind: "rawBorrow", mutable, target: pointerType(from, mutable) };
  return { adjustments: [{ kind: "deref", target: from }, reborrow, { kind: "unsize", target }], obligations };
}
