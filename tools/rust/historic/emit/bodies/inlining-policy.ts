/**
 * Which calls are replaced by the body of their function. Engines inline too, but only within a budget that the many
 * layers of an iterator soon use up, and with what they learnt from all callers mixed together.
 */

import { memoize } from "../../../../collections/memoize.ts";
import { UnsupportedError } from "../../diagnostics/errors.ts";
import { forEachExpression } from "../../flow/walk.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import { checkedBody } from "../../types/bodies/check-body.ts";
import type { Body, Expression, Variable } from "../../types/typed.ts";
import type { Frame } from "./frame.ts";

/** Sizes count expressions. A body this small is no longer than its call. */
const TINY = 12;
/** For a call in a loop of the program's own, the first level of a recursion, and a call that saves making a closure. */
const SMALL = 70;
/** A recursion that does this little between calls gets a second level. */
const SMALL_RECURSION = 35;
/** What a function may gain in all from bodies that are not tiny. Engines stop optimising very long functions. */
const BUDGET = 1500;
const DEPTH_LIMIT = 10;

export interface Measure {
  size: number;
  hasReturn: boolean;
  /** The variables whose one use is to be called. */
  calledOnce: Set<Variable>;
  callees: Set<FunctionDefinition>;
}

export const measureOf = memoize((value: Expression): Measure => {
  const measure: Measure = { size: 0, hasReturn: false, calledOnce: new Set(), callees: new Set() };
  const used = new Set<Variable>();
  forEachExpression(value, (expression, parent) => {
    const { kind } = expression;
    // A `return` from the body of a `for` needs a variable that is fresh at every call.
    const isUnfit = kind === "object" || kind === "bind" || (kind === "closure" && !isPlainClosure(expression));
    measure.size += isUnfit ? Number.POSITIVE_INFINITY : 1;
    measure.hasReturn ||= kind === "return";
    if (kind === "function") measure.callees.add(expression.definition);
    if (kind !== "variable") return;
    const isCalled = parent?.kind === "call" && parent.callee === expression;
    if (isCalled && !used.has(expression.variable)) measure.calledOnce.add(expression.variable);
    else measure.calledOnce.delete(expression.variable);
    used.add(expression.variable);
  });
  return measure;
});

/** A stack closure that owns nothing, and that no `return` leads out of. */
function isPlainClosure(expression: Expression): boolean {
  if (expression.kind !== "closure") return false;
  const { closure, type } = expression;
  const isOnStack = type.kind === "function" && (type.sigil === "stack" || type.sigil === "any");
  if (!isOnStack || closure.captures.some(({ mode }) => mode !== "reference")) return false;
  return closure.loop === null || !measureOf(closure.body).hasReturn;
}

function inlinableBody({ unit, inlining, routine }: Frame, definition: FunctionDefinition): Body | null {
  if (inlining.depth >= DEPTH_LIMIT || !(routine.isOwn || definition.crate.isLibrary)) return null;
  try {
    const body = checkedBody(unit.program, definition);
    return body.initializing || measureOf(body.value).size > SMALL ? null : body;
  } catch (error) {
    // The function is not inlined. What it lacks is reported if it is ever called.
    if (error instanceof UnsupportedError) return null;
    throw error;
  }
}

export interface InliningPlan {
  /** Per argument, whether it is a closure whose body is to be written where the function calls it. */
  inlinesArgument: boolean[];
}

/** Null if the function is to be called. */
export function planInlining(frame: Frame, definition: FunctionDefinition, given: Expression[]): InliningPlan | null {
  const body = inlinableBody(frame, definition);
  if (!body) return null;
  const { inlining, context, routine } = frame;
  const { size, calledOnce, callees } = measureOf(body.value);
  const inlinesArgument = given.map((argument, index) => {
    const pattern = body.parameters[index]?.pattern;
    return pattern?.kind === "binding" && calledOnce.has(pattern.variable) && isPlainClosure(argument);
  });
  const isRecursive = definition === context.instance?.definition;
  if (size <= TINY && definition.crate.isLibrary && !isRecursive) return { inlinesArgument };
  const levels = size <= SMALL_RECURSION ? 2 : 1;
  const isHot = routine.isOwn && (isRecursive ? inlining.depth < levels : frame.isInLoop && !callees.has(definition));
  if (!(isHot || inlinesArgument.includes(true)) || inlining.spent.size + size > BUDGET) return null;
  inlining.spent.size += size;
  return { inlinesArgument };
}
