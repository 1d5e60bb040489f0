/** Which locals hold a value that may still be read. The bits are locals. */
import { at } from "../../diagnostics/diagnostic.ts";
import { type MirBody, RETURN_LOCAL } from "../mir.ts";
import { accessesOf, isIndirect, mapStatement, mapTerminator, type PlaceAccess } from "../visit.ts";
import { addBit, type BitSet, emptySet, removeBit, unionInto } from "./bit-set.ts";
import type { Flow } from "./dataflow.ts";

/** The accesses at each point of a body. */
export function accessesByPoint(body: MirBody): PlaceAccess[][] {
  return body.blocks.flatMap(({ statements, terminator }) => [
    ...statements.map((statement) => accessesOf(statement, mapStatement)),
    accessesOf(terminator, mapTerminator),
  ]);
}

/** The live locals on entry to each block. Reads through references that were taken earlier do not count. */
export function liveLocals(body: MirBody, flow: Flow, accesses: readonly PlaceAccess[][]): BitSet[] {
  const entries = body.blocks.map(() => emptySet(body.locals.length));
  const postorder = flow.order.toReversed();
  for (let changed = true; changed; ) {
    changed = false;
    for (const id of postorder) {
      const live = emptySet(body.locals.length);
      for (const successor of at(flow.successors, id)) unionInto(live, at(entries, successor));
      const { statements, terminator } = at(body.blocks, id);
      if (terminator.kind === "return") addBit(live, RETURN_LOCAL);
      for (let index = statements.length; index >= 0; index--) {
        for (const access of at(accesses, at(flow.starts, id) + index).toReversed()) applyBackwards(live, access);
      }
      if (unionInto(at(entries, id), live)) changed = true;
    }
  }
  return entries;
}

export function applyBackwards(live: BitSet, { place, access }: PlaceAccess): void {
  if (access !== "write" || isIndirect(place)) addBit(live, place.local);
  else if (place.projections.length === 0) removeBit(live, place.local);
  for (const step of place.projections) if (step.kind === "index") addBit(live, step.local);
}
