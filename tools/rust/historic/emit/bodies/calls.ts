import type { ExpressionOf } from "../../flow/walk.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import { libraryIntrinsicFor } from "../../types/declarations/declared-intrinsics.ts";
import { languageNameOf } from "../../types/declarations/language-items.ts";
import { resolveMethod } from "../../types/traits/instantiate.ts";
import type { Expression } from "../../types/typed.ts";
import { requestInstance } from "../code/instances.ts";
import type { Code } from "../code/unit.ts";
import { emitCall, reusable } from "../code/writer.ts";
import { callForeign } from "../intrinsics/foreign.ts";
import { callIntrinsic, isIntrinsic } from "../intrinsics/intrinsics.ts";
import { compoundCode, variantOf } from "../values/compounds.ts";
import { itemAt } from "../values/places.ts";
import { calleesOfType } from "./closures.ts";
import { type Callee, callFunction, staticRoutine } from "./dispatch.ts";
import { forwardingClosure } from "./forwarding.ts";
import { evaluate, type Frame, typeOf } from "./frame.ts";
import { inlineCall, inlineClosureCall } from "./inlining.ts";
import { planInlining } from "./inlining-policy.ts";
import { checkEarlyResult } from "./loops.ts";
import { objectMethodsNamed } from "./objects.ts";
import { evaluateOperands, evaluateValues, operandsOf } from "./operands.ts";
import { addressCode, inspect } from "./place-expressions.ts";
import { valueInScope } from "./scopes.ts";
import { keep } from "./variables.ts";

type Call = ExpressionOf<"call">;

export function callCode(frame: Frame, call: Call): Code {
  const write = (): Code => {
    const result = invoke(frame, call);
    checkEarlyResult(frame);
    return result;
  };
  return frame.context.edition.runtime.temporariesEndWithStatement ? write() : valueInScope(frame, true, write);
}

function calleeOf({ context }: Frame, { definition, instantiation }: ExpressionOf<"function">): Callee {
  return { definition, instantiation: context.instantiate(instantiation), requester: context.instance };
}

/** Whether this is `addr_of` or `mut_addr_of`, which must see the caller's own place and not a copy. */
function givesAddress(definition: FunctionDefinition): boolean {
  const name = definition.crate.isLibrary ? languageNameOf(definition) : null;
  return name === "addr_of" || name === "mut_addr_of";
}

function invoke(frame: Frame, call: Call): Code {
  const { unit } = frame;
  const { callee, span } = call;
  if (callee.kind === "constructor") {
    return compoundCode(
      unit,
      typeOf(frame, call),
      variantOf(callee.constructor),
      evaluateValues(frame, call.arguments),
    );
  }
  if (callee.kind === "function") {
    const { definition } = callee;
    if (givesAddress(definition)) return addressCode(frame, itemAt(call.arguments, 0));
    const target = calleeOf(frame, callee);
    if (isIntrinsic(definition)) return callIntrinsic(frame, call, target);
    const intrinsic = libraryIntrinsicFor(definition);
    if (intrinsic) return callOrInline(frame, call, { ...target, definition: intrinsic });
    if (definition.foreign) return callForeign(frame, call, definition);
    return callOrInline(frame, call, target);
  }
  if (callee.kind === "objectMethod") {
    const [given, values] = evaluateWithHead(frame, callee.object, call);
    const [object, target] = [reusable(frame, given), objectMethodsNamed(unit, callee.name)];
    return emitCall(frame, { target, callee: `${object}.${target.name}`, arguments: [object, ...values], span });
  }
  const inlined = callee.kind === "variable" && frame.context.inlinedClosures.get(callee.variable);
  if (inlined) return inlineClosureCall(frame, call, inlined);
  const type = typeOf(frame, callee);
  const target = calleesOfType(unit, type);
  if (type.kind === "function" && type.isOnce) {
    return valueInScope(frame, false, (scope) => {
      const consumed = keep(frame, { identity: callee, type, role: "owner", scope }, evaluate(frame, callee));
      return emitCall(frame, {
        target,
        callee: consumed.code,
        arguments: evaluateOperands(frame, operandsOf(call)),
        span,
      });
    });
  }
  const [code, values] = evaluateWithHead(frame, callee, call);
  return emitCall(frame, { target, callee: code, arguments: values, span });
}

function callOrInline(frame: Frame, call: Call, callee: Callee): Code {
  const { unit } = frame;
  const resolved = resolveMethod(unit.program, callee.definition, callee.instantiation);
  const plan = resolved.kind === "static" && planInlining(frame, resolved.definition, call.arguments);
  if (plan) return inlineCall(frame, call, resolved, plan);
  const values = evaluateOperands(frame, operandsOf(call));
  if (resolved.kind === "dynamic") return callFunction(frame, callee, values, call.span);
  const target = requestInstance(unit, resolved.definition, resolved.instantiation, callee.requester);
  return emitCall(frame, { target, arguments: values, span: call.span });
}

/** Looks at `head`, and then evaluates the arguments. */
function evaluateWithHead(frame: Frame, head: Expression, call: Call): [Code, Code[]] {
  const codes = evaluateOperands(frame, [{ expression: head, mode: "value" }, ...operandsOf(call)]);
  return [itemAt(codes, 0), codes.slice(1)];
}

export function functionValueCode(frame: Frame, expression: ExpressionOf<"function">): Code {
  const isCalledDirectly = expression.definition.foreign || givesAddress(expression.definition);
  const routine = isCalledDirectly ? null : staticRoutine(frame.unit, calleeOf(frame, expression));
  if (!routine) return inspect(frame, forwardingClosure(expression));
  routine.callers.add(calleesOfType(frame.unit, typeOf(frame, expression)));
  return routine.name;
}
