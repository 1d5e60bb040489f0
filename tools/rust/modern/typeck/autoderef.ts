import type { Span } from "../../common/span.ts";
import { recursionLimitOf } from "../hir/attributes.ts";
import { resolve, shallowResolve } from "../infer/infer.ts";
import { evaluate, normalize, type Obligation, traitObligation } from "../traits/traits.ts";
import { makeType, typeAt } from "../types/intern.ts";
import type { Type } from "../types/type.ts";
import { type Checker, quoted } from "./checker.ts";
import type { Adjustment } from "./results.ts";

export interface DerefStep {
  type: Type;
  /** The dereferences that lead here. */
  adjustments: readonly Adjustment[];
  /** To be registered if this step is the one that is taken. */
  obligations: readonly Obligation[];
}

/** What a reference or `Box` points to. */
export function builtinTarget(checker: Checker, type: Type): Type | null {
  if (type.kind === "ref") return type.target;
  return type.kind === "adt" && type.def === checker.cx.lang("owned_box") ? typeAt(type.args, 0) : null;
}

const MAY_IMPLEMENT_DEREF: ReadonlySet<Type["kind"]> = new Set(["adt", "param", "dyn", "projection", "opaque"]);

function overloadedTarget(checker: Checker, type: Type, span: Span, obligations: Obligation[]): Type | null {
  const { cx, infer } = checker;
  if (!MAY_IMPLEMENT_DEREF.has(type.kind)) return null;
  if (evaluate(infer, traitObligation(cx.lang("deref"), [type], span)) === "fails") return null;
  const target = makeType({ kind: "projection", def: cx.lang("deref_target"), args: [resolve(infer, type)] });
  return normalize(infer, target, span, obligations);
}

function exceedsLimit(checker: Checker, steps: number): boolean {
  return steps > 1 && steps > recursionLimitOf(checker.cx.root);
}

/** The type itself, and then each type that dereferencing leads to. It ends at a variable. */
export function* autoderef(checker: Checker, start: Type, span: Span): Generator<DerefStep> {
  let step: DerefStep = { type: shallowResolve(checker.infer, start), adjustments: [], obligations: [] };
  for (;;) {
    yield step;
    if (exceedsLimit(checker, step.adjustments.length)) {
      const message = `reached the recursion limit while auto-dereferencing ${quoted(checker, step.type)}`;
      checker.cx.error({ code: "E0055", span, message });
      return;
    }
    const obligations = [...step.obligations];
    const builtin = builtinTarget(checker, step.type);
    const target = builtin ?? overloadedTarget(checker, step.type, span, obligations);
    if (!target) return;
    const adjustment: Adjustment = builtin
      ? { kind: "deref", target }
      : { kind: "overloadedDeref", mutable: false, target };
    step = { type: shallowResolve(checker.infer, target), adjustments: [...step.adjustments, adjustment], obligations };
  }
}
