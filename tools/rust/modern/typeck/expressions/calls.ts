/** Calls of functions, closures and methods. */
import { describeKind } from "../../hir/definitions.ts";
import type { ExpressionOf } from "../../hir/hir.ts";
import { shallowResolve } from "../../infer/infer.ts";
import { tupleType } from "../../types/intern.ts";
import { CLOSURE_KINDS, type ClosureKind, type Signature, type Type, type TypeOf } from "../../types/type.ts";
import { applyAdjustments, autoref, traitMethod } from "../adjustments.ts";
import { autoderef, type DerefStep } from "../autoderef.ts";
import { calledSignature, closureSignature, normalizedSignature } from "../callables.ts";
import {
  type Checker,
  type Expectation,
  fail,
  freshType,
  isErroneous,
  isTypeVariable,
  quoted,
  registerAll,
  requireSized,
  resolveWithObligations,
  selectObligations,
  structurallyResolve,
} from "../checker.ts";
import type { Lookup } from "../methods/candidates.ts";
import { confirmMethod, mayImplement, overload } from "../methods/confirm.ts";
import { reportNotFound } from "../methods/not-found.ts";
import { probeItem, withUnsizedStep } from "../methods/probe.ts";
import { checkValuePath } from "../paths.ts";
import { type Call, checkArguments, checkIgnoredArguments } from "./arguments.ts";

type CallExpression = ExpressionOf<"call">;
type Callee = Pick<Call, "signature" | "kind" | "def">;

const CALL_METHODS: Record<ClosureKind, string> = { fn: "call", fn_mut: "call_mut", fn_once: "call_once" };

function borrowCallee(checker: Checker, call: CallExpression, step: DerefStep, kind: ClosureKind): void {
  const borrow = kind === "fn_once" ? [] : [autoref(step.type, kind === "fn_mut")];
  applyAdjustments(checker, call.callee, [...step.adjustments, ...borrow]);
}

/** Which trait a closure of this body is called through is known only once its captures are analysed. */
function deferClosureCall(
  checker: Checker,
  call: CallExpression,
  step: DerefStep,
  closure: TypeOf<"closure">,
): Callee | null {
  const pending = checker.closures.find(({ def }) => def === closure.def);
  if (!pending) return null;
  const signature = normalizedSignature(checker, closureSignature(checker, closure), call.span);
  pending.deferredCalls.push((kind) => {
    const def = traitMethod(checker.cx.lang(kind), CALL_METHODS[kind]);
    checker.results.callees.set(call, { def, args: [closure, tupleType(signature.inputs)] });
    borrowCallee(checker, call, step, kind);
  });
  return { signature, kind: "closure", def: closure.def };
}

function overloadedCall(checker: Checker, call: CallExpression, step: DerefStep): Callee | null {
  const { span } = call;
  const inputs = call.args.map((argument) => freshType(checker, argument.span));
  for (const prefix of ["", "async_"] as const) {
    for (const kind of CLOSURE_KINDS) {
      const trait = checker.cx.lang(`${prefix}${kind}`);
      const signature = overload(
        checker,
        call,
        trait,
        `${prefix}${CALL_METHODS[kind]}`,
        [step.type, tupleType(inputs)],
        span,
      );
      if (!signature) continue;
      borrowCallee(checker, call, step, kind);
      selectObligations(checker);
      return { signature: { ...signature, inputs }, kind: "closure", def: null };
    }
  }
  return null;
}

function calleeAt(checker: Checker, call: CallExpression, step: DerefStep): Callee | null {
  const { type } = step;
  if (type.kind === "fnItem" || type.kind === "fnPointer") {
    applyAdjustments(checker, call.callee, step.adjustments);
    if (type.kind === "fnPointer")
      return { signature: normalizedSignature(checker, type.signature, call.span), kind: "function", def: null };
    const kind = type.def.kind === "variant" ? describeKind(type.def) : "function";
    return { signature: calledSignature(checker, type.def, type.args, call.span), kind, def: type.def };
  }
  // A reference is looked through first, so that a `&mut impl FnMut()` can be called without being `mut` itself.
  if (type.kind === "ref" && step.adjustments.length === 0) return null;
  return (
    (type.kind === "closure" ? deferClosureCall(checker, call, step, type) : null) ??
    overloadedCall(checker, call, step)
  );
}

function reportNotCallable(checker: Checker, call: CallExpression, type: Type): void {
  const { span } = call.callee;
  if (isErroneous(checker, type)) return;
  const steps = [...autoderef(checker, type, span)];
  if (
    steps.some((step) => mayImplement(checker, checker.cx.lang("fn_once"), [step.type, freshType(checker, span)], span))
  ) {
    fail(checker, {
      code: "E0057",
      span,
      message: `${quoted(checker, type)} cannot be called with this number of arguments`,
    });
  } else {
    fail(checker, {
      code: "E0618",
      span,
      message: `expected function, found ${quoted(checker, type)}`,
      label: "call expression requires function",
    });
  }
}

function checkCallee(checker: Checker, { callee, args }: CallExpression): Type {
  if (callee.kind !== "path") return checker.expression(callee, null);
  const type = checkValuePath(checker, callee, callee.path, args);
  checker.results.types.set(callee, type);
  return type;
}

function finishCall(
  checker: Checker,
  expression: CallExpression | ExpressionOf<"methodCall">,
  call: Call,
  expectation: Expectation,
): Type {
  const output = checkArguments(checker, call, expectation);
  requireSized(checker, output, expression.span);
  return output;
}

export function checkCall(checker: Checker, call: CallExpression, expectation: Expectation): Type {
  const { span } = call.callee;
  const type = structurallyResolve(checker, checkCallee(checker, call), span);
  for (const step of autoderef(checker, type, span)) {
    if (structurallyResolve(checker, step.type, span).kind === "error")
      return checkIgnoredArguments(checker, call.args);
    const callee = calleeAt(checker, call, { ...step, type: shallowResolve(checker.infer, step.type) });
    if (!callee) continue;
    registerAll(checker, step.obligations);
    return finishCall(checker, call, { ...callee, span, args: call.args }, expectation);
  }
  reportNotCallable(checker, call, type);
  return checkIgnoredArguments(checker, call.args);
}

function withoutReceiver(signature: Signature): Signature {
  return { ...signature, inputs: signature.inputs.slice(1) };
}

export function checkMethodCall(checker: Checker, call: ExpressionOf<"methodCall">, expectation: Expectation): Type {
  const { receiver, segment, args, scope } = call;
  const { name, span } = segment;
  const type = structurallyResolve(
    checker,
    resolveWithObligations(checker, checker.expression(receiver, null)),
    receiver.span,
  );
  const steps = withUnsizedStep([...autoderef(checker, type, span)]);
  const innermost = steps.at(-1)?.type ?? type;
  if (
    innermost.kind === "error" ||
    (isTypeVariable(innermost) && structurallyResolve(checker, innermost, span).kind === "error")
  ) {
    return checkIgnoredArguments(checker, args);
  }
  const lookup: Lookup = { name, span, scope, isMethodCall: true };
  const pick = probeItem(checker, steps, lookup);
  if (!pick) {
    reportNotFound(checker, type, steps, lookup);
    return checkIgnoredArguments(checker, args);
  }
  const signature = confirmMethod(checker, call, pick);
  if (signature.inputs[0]) requireSized(checker, signature.inputs[0], receiver.span, "E0161");
  return finishCall(
    checker,
    call,
    { span, args, signature: withoutReceiver(signature), kind: "method", def: pick.candidate.def },
    expectation,
  );
}
