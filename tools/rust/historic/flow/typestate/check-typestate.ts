/** A function's constraints have been checked, on every path, for the arguments that it is called with. */
import { report } from "../../diagnostics/error-log.ts";
import type { Expression, Variable } from "../../types/typed.ts";
import { addBit, type BitSet, emptySet, hasBit, removeBit } from "../graph/bit-set.ts";
import { forEachStep } from "../graph/dataflow.ts";
import { type Graph, type Step, stepsOf } from "../graph/graph.ts";
import { findCause, positionOf } from "../graph/search.ts";
import type { Subject } from "../subject.ts";
import { assumedFacts, checkedFact, type Fact, factKey, factText, requiredFacts, requirePure } from "./facts.ts";

/** The facts that a graph mentions. No other can matter. */
interface FactTable {
  bits: Map<string, number>;
  byVariable: Map<Variable, Fact[]>;
}

/** Each variable that a step gives a new value, with the variable whose value that is, if any. */
type Change = Map<Variable, Variable | null>;

export function checkTypestate({ graphs }: Subject): void {
  for (const graph of graphs) {
    const assumed = assumedFacts(graph);
    for (const { predicate } of assumed) requirePure(predicate, graph);
    const mentioned = stepsOf(graph).flatMap(factsOf);
    if (mentioned.length > 0) checkGraph(graph, tableOf([...assumed, ...mentioned]), assumed);
  }
}

function factsOf(step: Step): Fact[] {
  if (step.kind === "establish") return [checkedFact(step.check)];
  return step.kind === "call" ? requiredFacts(step.call) : [];
}

function tableOf(facts: Fact[]): FactTable {
  const table: FactTable = { bits: new Map(), byVariable: new Map() };
  for (const fact of facts) {
    if (table.bits.has(factKey(fact))) continue;
    table.bits.set(factKey(fact), table.bits.size);
    for (const term of fact.terms) {
      if (typeof term === "string") continue;
      const known = table.byVariable.get(term) ?? [];
      known.push(fact);
      table.byVariable.set(term, known);
    }
  }
  return table;
}

function holds(table: FactTable, known: BitSet, fact: Fact): boolean {
  const bit = table.bits.get(factKey(fact));
  return bit !== undefined && hasBit(known, bit);
}

function record(table: FactTable, known: BitSet, fact: Fact, isTrue: boolean): void {
  const bit = table.bits.get(factKey(fact));
  if (bit !== undefined) (isTrue ? addBit : removeBit)(known, bit);
}

function checkGraph(graph: Graph, table: FactTable, assumed: Fact[]): void {
  const { size } = table.bits;
  const initial = emptySet(size);
  for (const fact of assumed) record(table, initial, fact, true);
  const apply = (step: Step, known: BitSet): void => {
    if (step.kind === "establish") record(table, known, checkedFact(step.check), true);
    const change = changeOf(step);
    if (change) applyChange(table, known, change);
  };
  forEachStep(graph, { size, direction: "forward", join: "intersection", initial, apply }, (step, known) => {
    if (step.kind !== "call") return;
    const missing = requiredFacts(step.call).find((fact) => !holds(table, known, fact));
    if (missing) reportCall(graph, step, missing);
  });
}

/** What was known of a value goes with it to its new variable. */
function applyChange(table: FactTable, known: BitSet, change: Change): void {
  const affected = [...change.keys()].flatMap((variable) => table.byVariable.get(variable) ?? []);
  const outcomes = affected.map((fact) => {
    const terms = fact.terms.map((term) => (typeof term !== "string" && change.has(term) ? change.get(term) : term));
    const isKnown =
      terms.every((term) => term !== null && term !== undefined) && holds(table, known, { ...fact, terms });
    return { fact, isKnown };
  });
  for (const { fact, isKnown } of outcomes) record(table, known, fact, isKnown);
}

function changeOf(step: Step): Change | null {
  if (step.kind === "declare") return new Map([[step.variable, null]]);
  if (step.kind === "bind") {
    const { binding, source } = step;
    if (binding.variable.origin === "parameter") return null;
    return new Map([[binding.variable, source.kind === "temporary" ? variableIn(source.value) : null]]);
  }
  if (step.kind !== "access" || step.place.kind !== "variable" || step.cause.kind !== "operand") return null;
  const { variable } = step.place;
  const { parent, operand } = step.cause;
  if (step.use === "assign" && parent?.kind === "assign") return new Map([[variable, variableIn(parent.value)]]);
  if (step.use !== "update") return null;
  if (parent?.kind !== "swap") return new Map([[variable, null]]);
  const other = variableIn(operand === parent.left ? parent.right : parent.left);
  // Swapping two variables is one change, made at the second access.
  if (other && operand === parent.left) return null;
  const change: Change = new Map([[variable, other]]);
  return other ? change.set(other, variable) : change;
}

function variableIn(value: Expression | null): Variable | null {
  if (value?.kind === "move") return variableIn(value.operand);
  return value?.kind === "variable" ? value.variable : null;
}

function reportCall(graph: Graph, step: Step & { kind: "call" }, fact: Fact): void {
  const changes = (earlier: Step): boolean =>
    earlier.kind === "access" && fact.terms.some((term) => typeof term !== "string" && changeOf(earlier)?.has(term));
  const proves = (earlier: Step): boolean =>
    earlier.kind === "establish" && factKey(checkedFact(earlier.check)) === factKey(fact);
  const change = findCause(positionOf(graph, step), changes, proves);
  const text = factText(fact);
  report("typestate", step.call.span, `unsatisfied precondition: \`${text}\` is not known to hold here`, {
    notes: change?.kind === "access" ? [{ span: change.span, text: "this assignment undoes any earlier check" }] : [],
    help: `write \`check ${text};\` on every path that leads to the call`,
  });
}
