/** Which move paths may be initialised at a point, and which may not be. The bits are `MovePath.index`. */
import type { MirBody } from "../mir.ts";
import { addBit, type BitSet, removeBit } from "./bit-set.ts";
import type { ForwardAnalysis } from "./dataflow.ts";
import type { MoveData, MovePath } from "./move-paths.ts";

export function maybeInitialized(body: MirBody, moves: MoveData): ForwardAnalysis {
  return analysisOf(body, moves, true);
}

export function maybeUninitialized(body: MirBody, moves: MoveData): ForwardAnalysis {
  return analysisOf(body, moves, false);
}

function setSubpaths(state: BitSet, path: MovePath, value: boolean): void {
  if (value) addBit(state, path.index);
  else removeBit(state, path.index);
  for (const child of path.children) setSubpaths(state, child, value);
}

function analysisOf(body: MirBody, moves: MoveData, bitWhenInitialized: boolean): ForwardAnalysis {
  return {
    capacity: moves.paths.length,
    enter: (state) => {
      moves.roots.forEach((root, local) => {
        const isArgument = local >= 1 && local <= body.argumentCount;
        if (root && isArgument === bitWhenInitialized) setSubpaths(state, root, true);
      });
    },
    apply: (state, point) => {
      const events = moves.eventsAt[point];
      if (!events) return;
      for (const { kind, path } of events) {
        if (kind !== "return") setSubpaths(state, path, (kind === "init") === bitWhenInitialized);
      }
    },
    applyReturn: (state, point) => {
      const event = moves.eventsAt[point]?.at(-1);
      if (event?.kind === "return") setSubpaths(state, event.path, bitWhenInitialized);
    },
  };
}
