/** The pre-2014 editions move a variable instead of copying it when its value is not needed again. */
import type { Program } from "../resolve/definitions.ts";
import { isScalar } from "../types/declarations/primitives.ts";
import { someType } from "../types/traverse.ts";
import type { Type } from "../types/type.ts";
import type { Body, Capture, Expression, Variable } from "../types/typed.ts";
import { addBit, type BitSet, hasBit, removeBit } from "./graph/bit-set.ts";
import { graphsOf } from "./graph/build.ts";
import { forEachStep } from "./graph/dataflow.ts";
import { type Graph, type Step, stepsOf } from "./graph/graph.ts";
import { type Place, placeOf, rootVariableOf } from "./places.ts";
import { forEachExpression } from "./walk.ts";

/** `variable` expressions that are used as values, and captures by copy. */
export type LastUses = ReadonlySet<Expression | Capture>;

interface Findings {
  moves: Set<Expression | Capture>;
  reads: Set<Expression>;
}

const findingsByBody = new WeakMap<Body, Findings>();

/** The copies that are moves after all. There are none in an edition where the type decides. */
export function lastUses(program: Program, body: Body): LastUses {
  return findingsOf(program, body).moves;
}

/** The `variable` operands that are only looked at, and not needed once their expression has been carried out. */
export function lastReads(program: Program, body: Body): ReadonlySet<Expression> {
  return findingsOf(program, body).reads;
}

function findingsOf(program: Program, body: Body): Findings {
  const known = findingsByBody.get(body);
  if (known) return known;
  const { movesByType, movesLastCaptures } = body.definition.crate.edition.flow;
  const found: Findings = { moves: new Set(), reads: new Set() };
  if (!movesByType) {
    const pinned = lastinglyBorrowed(body);
    for (const graph of graphsOf(program, body)) collectLastUses(graph, pinned, movesLastCaptures, found);
  }
  findingsByBody.set(body, found);
  return found;
}

function collectLastUses(graph: Graph, pinned: Set<Variable>, movesCaptures: boolean, found: Findings): void {
  const bits = new Map<Variable, number>();
  const aliased = new Map<Variable, Variable>();
  const ownerOf = (variable: Variable): Variable => aliased.get(variable) ?? variable;
  const follow = (variable: Variable): void => {
    if (!isScalar(variable.type) && !bits.has(variable)) bits.set(variable, bits.size);
  };
  for (const step of stepsOf(graph)) {
    if (step.kind === "declare") follow(step.variable);
    if (step.kind !== "bind") continue;
    const { variable, mode } = step.binding;
    const root = rootVariableOf(step.source);
    if (mode.kind === "value" && ownsValue(variable)) follow(variable);
    else if (root) aliased.set(variable, ownerOf(root));
  }
  if (bits.size === 0) return;
  const pinnedOwners = new Set([...pinned].map(ownerOf));

  const forget = (variable: Variable, live: BitSet): void => {
    const bit = bits.get(variable);
    if (bit !== undefined) removeBit(live, bit);
  };
  const need = (place: Place, live: BitSet): void => {
    const root = rootVariableOf(place);
    const bit = root ? bits.get(ownerOf(root)) : undefined;
    if (bit !== undefined) addBit(live, bit);
  };
  const apply = (step: Step, live: BitSet): void => {
    if (step.kind === "declare") forget(step.variable, live);
    else if (step.kind === "bind") forget(step.binding.variable, live);
    else if (step.kind === "keep") need(step.place, live);
    else if (step.kind !== "access") return;
    else if (step.use === "assign" && step.place.kind === "variable") forget(step.place.variable, live);
    else need(step.place, live);
  };

  forEachStep(graph, { size: bits.size, direction: "backward", join: "union", apply }, (step, live) => {
    if ((step.kind !== "access" && step.kind !== "keep") || step.place.kind !== "variable") return;
    const bit = bits.get(step.place.variable);
    if (bit === undefined || hasBit(live, bit) || pinnedOwners.has(step.place.variable)) return;
    if (step.kind === "keep") found.reads.add(step.operand);
    else if (step.use !== "copy") return;
    else if (step.cause.kind === "operand") found.moves.add(step.cause.operand);
    else if (step.cause.kind === "capture" && movesCaptures) found.moves.add(step.cause.capture);
  });
}

/** An argument that is passed by reference, or with `++`, stays the caller's. */
export function ownsValue({ origin, mode }: Variable): boolean {
  if (origin === "parameter") return mode === "copy" || mode === "move" || mode === "owned";
  return origin !== "self" && origin !== "objectField";
}

/** The variables with a borrowed pointer into them that may outlive the call that it was made for. */
function lastinglyBorrowed(body: Body): Set<Variable> {
  const variables = new Set<Variable>();
  const brief = new Set<Expression>();
  forEachExpression(body.value, (expression, parent) => {
    const endsWithParent = parent?.kind === "call" ? !holdsBorrow(parent.type) : parent && brief.has(parent);
    if (expression.kind === "coerce" && endsWithParent) brief.add(expression);
    const root = expression.kind === "borrow" && !endsWithParent && rootVariableOf(placeOf(expression.place));
    if (root) variables.add(root);
  });
  return variables;
}

function holdsBorrow(type: Type): boolean {
  return someType(type, (part) =>
    part.kind === "pointer" ? part.sigil === "borrowed" : part.kind === "adt" && part.regions.length > 0,
  );
}
