/** How a closure holds the variables of the functions around it. */
import { memoize } from "../../../collections/memoize.ts";
import type { Type } from "../types/type.ts";
import type { Capture, Closure, Variable } from "../types/typed.ts";
import type { Graph } from "./graph/graph.ts";

const capturesByVariable = memoize(
  (closure: Closure) => new Map(closure.captures.map((capture) => [capture.variable, capture])),
);

/** Null if the variable is the graph's own. */
export function captureOf(graph: Graph, variable: Variable): Capture | null {
  return (graph.closure && capturesByVariable(graph.closure).get(variable)) ?? null;
}

/** Whether the name stands for a closure's private copy: this one's, or that of one around it. */
export function isPrivateCopy(graph: Graph, variable: Variable): boolean {
  const capture = captureOf(graph, variable);
  if (!capture) return false;
  return capture.mode !== "reference" || (graph.parent !== null && isPrivateCopy(graph.parent, variable));
}

/** A value of such a type may work on the variables of a running function. */
export function isStackClosure(type: Type): boolean {
  return type.kind === "function" && (type.sigil === "stack" || type.sigil === "any");
}
