/** An immutable variable is given a value once. */

import { report } from "../../diagnostics/error-log.ts";
import type { Variable } from "../../types/typed.ts";
import { addBit, type BitSet, hasBit, removeBit } from "../graph/bit-set.ts";
import type { Problem } from "../graph/dataflow.ts";
import { forEachStep } from "../graph/dataflow.ts";
import { type Access, accessesOf, type Graph, type Step } from "../graph/graph.ts";
import { findCause, positionOf } from "../graph/search.ts";
import type { Subject } from "../subject.ts";
import { captureOf } from "../upvars.ts";

export function checkReassignment(subject: Subject): void {
  if (!subject.rules.hasImmutableLocals) return;
  for (const graph of subject.graphs) {
    const bits = new Map<Variable, number>();
    for (const variable of accessesOf(graph).map(writtenVariable)) {
      if (variable && !bits.has(variable) && isAssignedOnce(subject, graph, variable)) bits.set(variable, bits.size);
    }
    if (bits.size > 0) checkGraph(graph, bits, subject.rules.checksDeadCode);
  }
}

/** Whether other variables can be written at all is a question of mutability, which needs no graph. */
function isAssignedOnce({ rules }: Subject, graph: Graph, variable: Variable): boolean {
  if (variable.isMutable || captureOf(graph, variable)) return false;
  return variable.origin === "let" || rules.mutability === "borrowed";
}

function writtenVariable(step: Step): Variable | null {
  if (step.kind === "bind") return step.binding.variable;
  const isWrite = step.kind === "access" && (step.use === "assign" || step.use === "update");
  return isWrite && step.place.kind === "variable" ? step.place.variable : null;
}

function checkGraph(graph: Graph, bits: Map<Variable, number>, entersDeadCode: boolean): void {
  const apply = (step: Step, assigned: BitSet): void => {
    const variable = step.kind === "declare" ? step.variable : writtenVariable(step);
    const bit = variable ? bits.get(variable) : undefined;
    if (bit === undefined) return;
    if (step.kind === "declare") removeBit(assigned, bit);
    else addBit(assigned, bit);
  };
  const problem: Problem = { size: bits.size, direction: "forward", join: "union", entersDeadCode, apply };
  forEachStep(graph, problem, (step, assigned) => {
    const variable = writtenVariable(step);
    if (step.kind !== "access" || !variable) return;
    const bit = bits.get(variable);
    if (bit !== undefined && hasBit(assigned, bit)) reportAssignment(graph, step, variable);
  });
}

function reportAssignment(graph: Graph, access: Access, variable: Variable): void {
  const earlier = findCause(
    positionOf(graph, access),
    (step) => writtenVariable(step) === variable,
    (step) => step.kind === "declare" && step.variable === variable,
  );
  const text = earlier === access ? "assigned in an earlier round of the loop" : "it was given its value here";
  const declaration = `${variable.origin === "let" ? "let " : ""}mut ${variable.name}`;
  report("mutability", access.span, `re-assignment of the immutable variable \`${variable.name}\``, {
    notes: [{ span: earlier?.kind === "access" ? earlier.span : variable.span, text }],
    help: `declare it \`${declaration}\``,
  });
}
