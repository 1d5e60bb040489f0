/** Writes the body of a function or closure in place of a call of it. */
import type { Span } from "../../../common/span.ts";
import type { ExpressionOf } from "../../flow/walk.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import type { Instantiation } from "../../types/type.ts";
import type { Parameter } from "../../types/typed.ts";
import { type Code, freshName } from "../code/unit.ts";
import { emit, emitNested, resultVariable, visibleSite } from "../code/writer.ts";
import { itemAt } from "../values/places.ts";
import { closureResult } from "./closures.ts";
import { createContext } from "./context.ts";
import { type BodyContext, createFrame, evaluate, type Frame, type InlinedClosure } from "./frame.ts";
import { type InliningPlan, measureOf } from "./inlining-policy.ts";
import { evaluateOperands, operandsOf } from "./operands.ts";
import { withArguments } from "./parameters.ts";

export function inlineCall(
  outer: Frame,
  call: ExpressionOf<"call">,
  { definition, instantiation }: { definition: FunctionDefinition; instantiation: Instantiation },
  { inlinesArgument }: InliningPlan,
): Code {
  const values = evaluateOperands(
    outer,
    operandsOf(call).filter((_, index) => !inlinesArgument[index]),
  );
  const context = createContext(outer.unit, definition, instantiation, outer.context);
  const { body } = context;
  for (const [index, argument] of call.arguments.entries()) {
    const { pattern } = itemAt(body.parameters, index);
    if (inlinesArgument[index] && pattern.kind === "binding" && argument.kind === "closure") {
      context.inlinedClosures.set(pattern.variable, { closure: argument.closure, context: outer.context });
    }
  }
  const frame = innerFrame(outer, context, call.span);
  const parameters = body.parameters.filter((_, index) => !inlinesArgument[index]);
  return writeInline(frame, parameters, values, measureOf(body.value).hasReturn, () => evaluate(frame, body.value));
}

export function inlineClosureCall(
  outer: Frame,
  call: ExpressionOf<"call">,
  { closure, context }: InlinedClosure,
): Code {
  const values = evaluateOperands(outer, operandsOf(call));
  const frame = innerFrame(outer, context, call.span);
  const canLeave = closure.loop !== null || measureOf(closure.body).hasReturn;
  return writeInline(frame, closure.parameters, values, canLeave, () => closureResult(frame, closure));
}

function innerFrame(outer: Frame, context: BodyContext, span: Span): Frame {
  const frame = createFrame(outer.unit, outer.routine, context);
  frame.lines = outer.lines;
  frame.locals = outer.locals;
  frame.assigned = outer.assigned;
  frame.scopes = outer.scopes;
  frame.owned = outer.owned;
  frame.isInLoop = outer.isInLoop;
  frame.blamed = visibleSite(outer, span);
  frame.inlining = { isInline: true, depth: outer.inlining.depth + 1, spent: outer.inlining.spent, exit: null };
  return frame;
}

function writeInline(
  frame: Frame,
  parameters: Parameter[],
  values: Code[],
  canLeave: boolean,
  writeBody: () => Code,
): Code {
  const write = (): Code => withArguments(frame, parameters, values, writeBody);
  if (!canLeave) return write();
  const exit = { label: freshName(frame.unit, "call"), result: resultVariable(frame), depth: frame.scopes.length };
  frame.inlining.exit = exit;
  emitNested(frame, `${exit.label}:`, () => emit(frame, `${exit.result} = ${write()};`));
  return exit.result;
}
