/** The control-flow graph: what a function does to places, step by step, and in which orders that can happen. */

import { memoize } from "../../../../collections/memoize.ts";
import type { Span } from "../../../common/span.ts";
import type { Signature, Type } from "../../types/type.ts";
import type { Arm, Capture, Closure, Expression, Parameter, Pattern, Statement, Variable } from "../../types/typed.ts";
import type { Place } from "../places.ts";
import type { BindingPattern, ExpressionOf } from "../walk.ts";

/**
 * `inspect` looks at a value where it lies: a scrutinee, a callee, a compared string, an argument passed with `++`.
 * `update` reads and then writes, as `+=` and `<->` do.
 */
export type Use = "copy" | "move" | "inspect" | "borrow" | "borrowMutably" | "assign" | "update";

export type Cause =
  /** `parent` is null for a function's whole body. */
  | { kind: "operand"; operand: Expression; parent: Expression | Statement | null }
  /** `whole` is the outermost pattern around `binding`. */
  | { kind: "binding"; binding: BindingPattern; whole: Pattern }
  /** A capture by reference is a `borrow` of the whole variable, whatever the closure does with it. */
  | { kind: "capture"; capture: Capture; closure: ExpressionOf<"closure"> }
  /** A field that a record or struct expression takes from its base. */
  | { kind: "base"; compound: ExpressionOf<"compound"> };

/** A temporary is the place of an access only where it is borrowed, written or taken apart. */
export interface Access {
  kind: "access";
  use: Use;
  place: Place;
  span: Span;
  cause: Cause;
}

export type Step =
  | Access
  /** A `let` without a value. */
  | { kind: "declare"; variable: Variable }
  /** A pattern gives the variable its first value, from `source` or as an alias of it. */
  | { kind: "bind"; binding: BindingPattern; source: Place }
  /** An earlier access did not take the value, and it is still needed here: by a call, or by the loop over it. */
  | { kind: "keep"; place: Place; operand: Expression }
  /** The guard of an arm has held. */
  | { kind: "choose"; arm: Arm }
  /** The operands are ready and the callee runs. */
  | { kind: "call"; call: ExpressionOf<"call"> }
  /** The predicate of a `check`, `claim` or `if check` is known to hold. */
  | { kind: "establish"; check: ExpressionOf<"check"> }
  /** Control leaves an expression or statement, at its end or by `break` or `continue`. */
  | { kind: "leave"; scope: Expression | Statement };

export interface Block {
  /** Its position in `Graph.blocks`. */
  index: number;
  steps: Step[];
  successors: Block[];
  predecessors: Block[];
  /** Set if the block ends with `break` or `continue`: the unreachable one that follows it in the text. */
  afterJump?: Block;
}

/** What a graph is made from: a body, a closure within one, or a method of an `object`. */
export interface Routine {
  parameters: Parameter[];
  value: Expression;
  resultType: Type;
  /** Null for a static. */
  signature: Signature | null;
  span: Span;
  /** Null for the body itself. */
  closure: Closure | null;
  /** A closure that runs at most once may move out of what it captures. */
  isOnce: boolean;
}

export interface Graph extends Routine {
  /** The graph that a closure or method is written in. */
  parent: Graph | null;
  /** In source order, so the first is the entry and only a loop has an edge that leads back. */
  blocks: Block[];
  /** Reached by running off the end, and not by `return`. It leads to `exit`. */
  end: Block;
  exit: Block;
  /** Reached by `fail` and by calls that never return. */
  failure: Block;
}

/** All steps of a graph in source order, including unreachable ones. */
export const stepsOf = memoize((graph: Graph): Step[] => {
  const steps: Step[] = [];
  for (const block of graph.blocks) {
    for (const step of block.steps) steps.push(step);
  }
  return steps;
});

export const accessesOf = memoize((graph: Graph): Access[] => stepsOf(graph).filter((step) => step.kind === "access"));
