/** What the checks of one body share. */
import { visibleSpan } from "../../../common/span.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { MoveData } from "../../mir/dataflow/move-paths.ts";
import type { LocalId, Place } from "../../mir/mir.ts";
import type { TypedBody } from "../constraints/state.ts";
import type { Points } from "../loans/accesses.ts";
import type { Liveness } from "../loans/liveness.ts";
import type { Loans } from "../loans/loans.ts";

export interface Checker extends TypedBody {
  points: Points;
  moves: MoveData;
  liveness: Liveness;
  loans: Loans;
  errors: Diagnostic[];
  /** Keys of what was reported, so that one mistake gives one error. */
  reported: Set<string>;
  /** By the moves that are to blame: the error for the most specific use after them. */
  useAfterMove: Map<string, { place: Place; error: Diagnostic }>;
  /** All mutable borrows of one immutable variable make one error. */
  immutableBorrows: Map<LocalId, Diagnostic>;
}

export function placeKey({ local, projections }: Place): string {
  const steps = projections.map((step) => (step.kind === "field" ? step.index : step.kind));
  return `${local}.${steps.join(".")}`;
}

export function siteKey(place: Place, span: Diagnostic["span"]): string {
  return `${placeKey(place)}@${span.start}-${span.end}/${visibleSpan(span).start}`;
}

/** True only the first time that it is asked about a key. */
export function isFirstReport({ reported }: Checker, key: string): boolean {
  return reported.size !== reported.add(key).size;
}

export function prefixOf({ local, projections }: Place, length: number): Place {
  return { local, projections: projections.slice(0, length) };
}
