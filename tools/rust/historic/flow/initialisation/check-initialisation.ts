/** Nothing is used before it has a value, or after its value has been moved away. */

import { report } from "../../diagnostics/error-log.ts";
import { addBit, type BitSet, emptySet, hasBit, removeBit } from "../graph/bit-set.ts";
import type { Problem } from "../graph/dataflow.ts";
import { forEachStep } from "../graph/dataflow.ts";
import type { Access, Block, Graph, Step } from "../graph/graph.ts";
import { findCause, findEffect, type Position, positionOf } from "../graph/search.ts";
import { ownsValue } from "../last-use.ts";
import { placeText, rootOf } from "../places.ts";
import { quotedType, type Subject } from "../subject.ts";
import { emptiedSlot, filledSlot, neededSlots, type Slot, type Slots, slotCount, slotsOf } from "./slots.ts";

export function checkInitialisation(subject: Subject): void {
  for (const graph of subject.graphs) checkGraph(slotsOf(subject, graph), graph);
}

function checkGraph(slots: Slots, graph: Graph): void {
  const size = slotCount(slots);
  if (size === 0) return;
  const initial = emptySet(size);
  for (const field of slots.fields) addBit(initial, field.bit);
  const apply = (step: Step, empty: BitSet): void => {
    const emptied = emptiedSlot(slots, step);
    if (emptied) addBit(empty, emptied.bit);
    const filled = filledSlot(slots, step);
    if (filled) removeBit(empty, filled.bit);
  };
  // One missing value is one error, however often it is used. Each use after a move is an error of its own.
  const neverFilled = new Set<Slot>();
  const entersDeadCode = slots.subject.rules.checksDeadCode;
  const problem: Problem = { size, direction: "forward", join: "union", initial, entersDeadCode, apply };
  const solution = forEachStep(graph, problem, (step, empty) => {
    if (step.kind !== "access") return;
    const slot = neededSlots(slots, step).find(({ bit }) => hasBit(empty, bit));
    if (!slot || neverFilled.has(slot)) return;
    const move = causeOfEmptiness(slots, slot, positionOf(graph, step));
    if (move?.kind !== "access") neverFilled.add(slot);
    const first = move && firstUseAfter(slots, slot, move);
    if (first) reportUse(slots, slot, first, move);
    if (move?.kind === "access" || !first) reportUse(slots, slot, step, move);
  });
  if (slots.subject.rules.overlooksJumps) checkPastJumps(slots, neverFilled);
  for (const exit of [graph.exit, graph.failure]) {
    const empty = solution[exit.index];
    if (empty) checkExit(slots, exit, empty);
  }
}

/** Finds the uses that lack a value only on a path that really jumps away. `reported` are the slots to pass over. */
function checkPastJumps(slots: Slots, reported: Set<Slot>): void {
  const apply = (step: Step, empty: BitSet): void => {
    const declared = step.kind === "declare" ? emptiedSlot(slots, step) : undefined;
    if (declared) addBit(empty, declared.bit);
    const filled = filledSlot(slots, step);
    if (filled) removeBit(empty, filled.bit);
  };
  const problem: Problem = { size: slotCount(slots), direction: "forward", join: "union", overlooksJumps: true, apply };
  forEachStep(slots.graph, problem, (step, empty) => {
    if (step.kind !== "access") return;
    const slot = neededSlots(slots, step).find(({ bit }) => hasBit(empty, bit));
    if (!slot || reported.has(slot)) return;
    reported.add(slot);
    report("initialisation", step.span, `use of possibly uninitialized variable \`${slot.name}\``, {
      help: "this edition does not see that `break` and `cont` leave the branch: give the variable a value there too",
    });
  });
}

/** What the caller will look at has to be there, also when the task fails and the caller drops it. */
function checkExit(slots: Slots, exit: Block, empty: BitSet): void {
  const field = slots.fields.find(({ bit }) => hasBit(empty, bit));
  if (field) {
    report("initialisation", slots.graph.span, `the field \`${field.name}\` is not initialized on every path`, {
      help: "a constructor has to assign every field before it ends or fails",
    });
  }
  if (slots.subject.rules.movesByType || slots.subject.rules.movablePlaces !== "owned") return;
  for (const slot of slots.variables.values()) {
    if (!hasBit(empty, slot.bit) || ownsValue(slot.variable)) continue;
    const move = causeOfEmptiness(slots, slot, { block: exit, offset: 0 });
    if (move?.kind !== "access") continue;
    report("move", move.span, `cannot move out of the argument \`${slot.name}\`, which belongs to the caller`, {
      help: slot.variable.origin === "self" ? undefined : `declare it \`+${slot.name}\` or \`-${slot.name}\` to own it`,
    });
  }
}

function causeOfEmptiness(slots: Slots, slot: Slot, position: Position): Step | null {
  return findCause(
    position,
    (step) => emptiedSlot(slots, step) === slot,
    (step) => filledSlot(slots, step) === slot,
  );
}

/** In a loop, the first use after a move need not be the first in the text. */
function firstUseAfter(slots: Slots, slot: Slot, move: Step): Access | null {
  const use = findEffect(
    positionOf(slots.graph, move),
    (step) => step.kind === "access" && neededSlots(slots, step).includes(slot),
    (step) => filledSlot(slots, step) === slot,
  );
  return use?.kind === "access" ? use : null;
}

function reportUse(slots: Slots, slot: Slot, access: Access, move: Step | null): void {
  const { cause } = access;
  const isCapture = cause.kind === "capture";
  const span = isCapture && slots.subject.rules.blamesClosures ? cause.closure.span : rootOf(access.place).span;
  const use = isCapture ? "capture" : "use";
  if (move?.kind !== "access") {
    const isField = slots.fields.includes(slot);
    report(
      "initialisation",
      span,
      `${use} of possibly uninitialized ${isField ? "field" : "variable"} \`${slot.name}\``,
      {
        notes: isField ? [] : [{ span: slot.variable.span, text: "declared here, without a value" }],
        help: "assign to it on every path that leads here",
      },
    );
    return;
  }
  const state = move.place.kind === "variable" ? "moved" : "partially moved";
  report("move", span, `${use} of ${state} value \`${slot.name}\``, {
    notes: [{ span: move.span, text: moveText(move, access) }],
    help: moveHelp(slots.subject, move),
  });
}

function moveText(move: Access, use: Access): string {
  const what = move.place.kind === "variable" || move.cause.kind === "binding" ? "" : `\`${placeText(move.place)}\` `;
  const where = move.cause.kind === "capture" ? "into the closure here" : "here";
  const isEarlierRound = move === use || (move.span.file === use.span.file && move.span.start >= use.span.end);
  return `${what}moved ${where}${isEarlierRound ? ", in an earlier round of the loop" : ""}`;
}

function moveHelp(subject: Subject, { place, cause }: Access): string | undefined {
  if (!subject.rules.movesByType) return undefined;
  const reason = `a value of type ${quotedType(subject, place.type)} is moved, not copied`;
  if (cause.kind === "binding") return `${reason}; \`ref ${cause.binding.variable.name}\` would borrow it instead`;
  if (place.type.kind === "function") return `${reason}; wrap it in a new closure that calls it`;
  return `${reason}; borrow it with \`&\`, or move a clone`;
}
