/** Finds the locals that an `async` block must keep while it is suspended. */
import { at } from "../../diagnostics/diagnostic.ts";
import { addBit, type BitSet, bitsOf, hasBit, removeBit } from "../dataflow/bit-set.ts";
import { type ForwardAnalysis, flowOf, solveForward, stateBeforeTerminator } from "../dataflow/dataflow.ts";
import { accessesByPoint, liveLocals } from "../dataflow/liveness.ts";
import type { LocalId, MirBody, Statement } from "../mir.ts";
import { isIndirect, type PlaceAccess } from "../visit.ts";

/**
 * A local is saved if it holds a value at some suspension, and is either read afterwards or was borrowed before. The
 * arguments are not among them: the captures are in the future already, and each poll brings its own context.
 */
export function savedLocals(body: MirBody): LocalId[] {
  const flow = flowOf(body.blocks);
  const accesses = accessesByPoint(body);
  const live = liveLocals(body, flow, accesses);
  const statements = body.blocks.flatMap((block) => [...block.statements, null]);
  const count = body.locals.length;
  // The first `count` bits say that a local holds a value, and the others that it was borrowed.
  const analysis: ForwardAnalysis = {
    capacity: 2 * count,
    enter: () => {},
    apply: (state, point) => applyPoint(state, count, at(statements, point), at(accesses, point)),
  };
  const entries = solveForward(flow, analysis);
  const saved = new Set<LocalId>();
  body.blocks.forEach(({ terminator }, id) => {
    if (terminator.kind !== "yield") return;
    const state = stateBeforeTerminator(flow, analysis, entries, id);
    for (const local of bitsOf(state)) {
      if (local <= body.argumentCount || local >= count) continue;
      if (hasBit(at(live, id), local) || hasBit(state, count + local)) saved.add(local);
    }
  });
  return [...saved];
}

function applyPoint(state: BitSet, count: number, statement: Statement | null, accesses: readonly PlaceAccess[]): void {
  if (statement?.kind === "storageDead") {
    removeBit(state, statement.local);
    removeBit(state, count + statement.local);
  }
  for (const { place, access } of accesses) {
    const { local } = place;
    if (isIndirect(place)) continue;
    if (access === "write" || access === "borrow") addBit(state, local);
    if (access === "borrow") addBit(state, count + local);
    const isUsedUp = (access === "move" || access === "drop") && place.projections.length === 0;
    if (isUsedUp && !hasBit(state, count + local)) removeBit(state, local);
  }
}
