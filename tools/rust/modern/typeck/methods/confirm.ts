/** Commits to a method that probing picked, or to the method of an operator's trait. */
import type { Span } from "../../../common/span.ts";
import { requiresSizedSelf } from "../../collect/collect.ts";
import { lowerArgs, prohibitConstraints } from "../../collect/generic-args.ts";
import { at, bug } from "../../diagnostics/diagnostic.ts";
import type { Expression, ExpressionOf, TraitDef } from "../../hir/hir.ts";
import { freshArgs, shallowResolve } from "../../infer/infer.ts";
import { evaluate, traitObligation } from "../../traits/traits.ts";
import { ERASED, pointerType, refType, typeAt } from "../../types/intern.ts";
import type { GenericArgs, Signature } from "../../types/type.ts";
import { applyAdjustments, autoref, traitMethod } from "../adjustments.ts";
import { calledSignature } from "../callables.ts";
import { type Checker, normalized, quoted, registerAll, requireTrait } from "../checker.ts";
import {
  checkNotDestructor,
  checkStability,
  recordWrittenArgs,
  requirePredicatesOf,
  requireWellFormedArgs,
} from "../instantiate.ts";
import { demandEqual } from "../mismatch.ts";
import type { Adjustment } from "../results.ts";
import type { Candidate } from "./candidates.ts";
import type { Pick } from "./probe.ts";

export function normalizedArgs(checker: Checker, args: GenericArgs, span: Span): GenericArgs {
  return args.map((arg) => (arg.kind === "region" ? ERASED : normalized(checker, arg, span)));
}

/** The arguments of the candidate's impl or trait. */
export function parentArgsFor(checker: Checker, candidate: Candidate, span: Span): GenericArgs {
  if (candidate.kind === "bound") return candidate.args;
  return freshArgs(checker.infer, candidate.kind === "inherent" ? candidate.impl : candidate.trait, span);
}

function receiverAdjustments({ step, form }: Pick): Adjustment[] {
  const { type, array } = step;
  if (form === "constPointer" && type.kind === "pointer")
    return [{ kind: "mutToConstPointer", target: pointerType(type.target, false) }];
  if (form === "value") {
    // A reference is reborrowed, so that a `&mut` receiver is not moved.
    return type.kind === "ref"
      ? [{ kind: "deref", target: type.target }, autoref(type.target, type.mutable, true)]
      : [];
  }
  const mutable = form === "refMut";
  return array
    ? [autoref(array, mutable, true), { kind: "unsize", target: refType(type, mutable) }]
    : [autoref(type, mutable, true)];
}

/** Gives the method's signature, with the receiver still in it. */
export function confirmMethod(checker: Checker, call: ExpressionOf<"methodCall">, pick: Pick): Signature {
  const { cx } = checker;
  const { candidate, step } = pick;
  const { segment } = call;
  const { span } = segment;
  const def = candidate.def.kind === "function" ? candidate.def : bug("a constant was picked as a method");
  const adjustments = [...step.adjustments, ...receiverAdjustments(pick)];
  registerAll(checker, step.obligations);
  prohibitConstraints(cx, segment);
  const written = lowerArgs(checker.lowering, def, segment, parentArgsFor(checker, candidate, span), "method");
  const args = normalizedArgs(checker, written, span);
  if (segment.args.length > 0) requireWellFormedArgs(checker, written.slice(-segment.args.length), span);
  if (segment.args.length > 0 || segment.lifetimes.length > 0) recordWrittenArgs(checker, call, written, null);
  const signature = calledSignature(checker, def, args, span);
  demandEqual(checker, call.receiver.span, at(signature.inputs, 0), adjustments.at(-1)?.target ?? step.type);
  applyAdjustments(checker, call.receiver, adjustments);
  checker.results.callees.set(call, { def, args });
  checkStability(checker, def, span);
  checkNotDestructor(checker, def, span);
  const selfType = candidate.kind === "inherent" ? null : shallowResolve(checker.infer, typeAt(args, 0));
  if (selfType?.kind === "dyn" && requiresSizedSelf(cx, def)) {
    cx.error({
      code: null,
      span,
      message: `the \`${def.name}\` method cannot be invoked on the trait object ${quoted(checker, selfType)}`,
    });
  } else {
    requirePredicatesOf(checker, def, args, { span, segment, omitsSelf: false, arguments: [null, ...call.args] });
  }
  return signature;
}

export function mayImplement(checker: Checker, trait: TraitDef, args: GenericArgs, span: Span): boolean {
  return evaluate(checker.infer, traitObligation(trait, args, span)) !== "fails";
}

/** Makes the expression a call of an operator trait's method. Null if the trait is certainly not implemented. */
export function overload(
  checker: Checker,
  expression: Expression,
  trait: TraitDef,
  name: string,
  args: GenericArgs,
  span: Span,
): Signature | null {
  if (!mayImplement(checker, trait, args, span)) return null;
  const def = traitMethod(trait, name);
  const signature = calledSignature(checker, def, args, span);
  requireTrait(checker, trait, args, span);
  checker.results.callees.set(expression, { def, args });
  return signature;
}
