/**
 * Writes the bodies of small functions in place of their calls. Engines do that too, but only within a budget that the
 * many layers of an iterator soon use up, and with what they learnt from all callers mixed together.
 */
import { UnsupportedError } from "../../diagnostics/errors.ts";
import type { Span } from "../../diagnostics/span.ts";
import { forEachExpression } from "../../flow/walk.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import { checkedBody } from "../../types/bodies/check-body.ts";
import { memoize } from "../../types/memoize.ts";
import type { Instantiation } from "../../types/type.ts";
import type { Body } from "../../types/typed.ts";
import { type Code, freshName } from "../code/unit.ts";
import { emit, emitNested, resultVariable, visibleSite } from "../code/writer.ts";
import { createContext } from "./context.ts";
import { createFrame, evaluate, type Frame } from "./frame.ts";
import { withArguments } from "./parameters.ts";

/** Sizes count expressions. A body this small is no longer than its call. */
const TINY = 12;
/** For a call in a loop of the program's own, and for the first level of a recursion. */
const SMALL = 70;
/** What a function may gain in all from bodies that are not tiny. Engines stop optimising very long functions. */
const BUDGET = 1500;
const DEPTH_LIMIT = 10;

interface Measure {
  size: number;
  hasReturn: boolean;
}

const measureOf = memoize((body: Body): Measure => {
  const measure = { size: body.initializing ? Number.POSITIVE_INFINITY : 0, hasReturn: false };
  forEachExpression(body.value, ({ kind }) => {
    const makesFunction = kind === "closure" || kind === "object" || kind === "bind";
    measure.size += makesFunction ? Number.POSITIVE_INFINITY : 1;
    measure.hasReturn ||= kind === "return";
  });
  return measure;
});

function sizeOf(frame: Frame, definition: FunctionDefinition): number {
  try {
    return measureOf(checkedBody(frame.unit.program, definition)).size;
  } catch (error) {
    // It is reported if the function is ever called.
    if (error instanceof UnsupportedError) return Number.POSITIVE_INFINITY;
    throw error;
  }
}

export function shouldInline(frame: Frame, definition: FunctionDefinition): boolean {
  const { inlining, context, routine } = frame;
  if (inlining.depth >= DEPTH_LIMIT) return false;
  const size = sizeOf(frame, definition);
  const isRecursive = definition === context.instance?.definition;
  if (size <= TINY && definition.crate.isLibrary && !isRecursive) return true;
  const isHot = routine.isOwn && (isRecursive ? inlining.depth === 0 : frame.isInLoop);
  if (!isHot || size > SMALL || inlining.spent.size + size > BUDGET) return false;
  inlining.spent.size += size;
  return true;
}

export function inlineCall(
  outer: Frame,
  definition: FunctionDefinition,
  instantiation: Instantiation,
  values: Code[],
  span: Span,
): Code {
  const { unit } = outer;
  const context = createContext(unit, definition, instantiation, outer.context);
  const { body } = context;
  const frame = createFrame(unit, outer.routine, context);
  frame.lines = outer.lines;
  frame.locals = outer.locals;
  frame.scopes = outer.scopes;
  frame.owned = outer.owned;
  frame.isInLoop = outer.isInLoop;
  frame.blamed = visibleSite(outer, span);
  frame.inlining = { depth: outer.inlining.depth + 1, spent: outer.inlining.spent, exit: null };
  const write = (): Code => withArguments(frame, body.parameters, values, () => evaluate(frame, body.value));
  if (!measureOf(body).hasReturn) return write();

  const exit = { label: freshName(unit, "call"), result: resultVariable(frame), depth: frame.scopes.length };
  frame.inlining.exit = exit;
  emitNested(frame, `${exit.label}:`, () => emit(frame, `${exit.result} = ${write()};`));
  return exit.result;
}
