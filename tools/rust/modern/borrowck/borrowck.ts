/**
 * The borrow checker, with non-lexical lifetimes. For each body, and for a closure before the body around it:
 *
 * 1. `constraints/` gives every region in the MIR a variable, and collects which must outlive which. It stands on
 *    `regions/`, which relates types and retraces the trait solver's proofs.
 * 2. `loans/` finds where the regions are live, and from that where each loan is in force.
 * 3. `checks/` holds each access against the loans, against moves and against mutability, and the constraints against
 *    the signature. `reports/` words the errors.
 *
 * `items/` uses `regions/` alone, for the lifetimes in declarations.
 */

import { visibleSpan } from "../../common/span.ts";
import { at, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { BodyOwner, ClosureDef } from "../hir/hir.ts";
import { solveForward, terminatorPoint } from "../mir/dataflow/dataflow.ts";
import { maybeUninitialized } from "../mir/dataflow/initialization.ts";
import { gatherMoves } from "../mir/dataflow/move-paths.ts";
import type { MirOwner } from "../mir/mir.ts";
import { builtMirOf, closuresIn } from "../mir/queries.ts";
import { isConstantBody } from "../mir/thir/lower.ts";
import type { Context } from "../types/context.ts";
import { typeText } from "../types/print.ts";
import { type Checker, siteKey } from "./checks/checker.ts";
import { checkActivations, checkConflicts, checkExit } from "./checks/conflicts.ts";
import { checkInitialized } from "./checks/initialization.ts";
import { checkMutability } from "./checks/mutability.ts";
import { checkRegions } from "./checks/regions.ts";
import { collectConstraints } from "./constraints/constraints.ts";
import { chooseCapturedRegions } from "./constraints/opaque.ts";
import type { ClosureRequirement } from "./constraints/state.ts";
import { type Access, pointsOf } from "./loans/accesses.ts";
import { growsWithoutEnd } from "./loans/drop-check.ts";
import { livenessOf } from "./loans/liveness.ts";
import { loansOf } from "./loans/loans.ts";
import { liftOverPlaceholders } from "./regions/solve.ts";
import { reportIllegalMove } from "./reports/moves.ts";

export { checkItemRegions } from "./items/items.ts";
export { type Variance, variancesOf } from "./variance.ts";

/** Borrow-checks a body that has passed type checking. */
export function borrowCheck(cx: Context, owner: BodyOwner): void {
  checkBody(cx, owner);
}

function checkBody(cx: Context, owner: MirOwner): ClosureRequirement[] {
  const inner = new Map<ClosureDef, ClosureRequirement[]>(
    closuresIn(cx, owner).map((def) => [def, checkBody(cx, def)]),
  );
  const body = builtMirOf(cx, owner);
  const { typed, hidden } = collectConstraints(cx, body, (def) => inner.get(def) ?? []);
  const points = pointsOf(body);
  const moves = gatherMoves(cx, body);
  const liveness = livenessOf(typed, points, moves);
  liftOverPlaceholders(typed.regions);
  chooseCapturedRegions(typed.regions, hidden);
  const checker: Checker = {
    ...typed,
    points,
    moves,
    liveness,
    loans: loansOf(typed, points, liveness),
    errors: [],
    reported: new Set(),
    useAfterMove: new Map(),
    immutableBorrows: new Map(),
  };
  const requirements = checkRegions(typed, hidden, checker.errors);
  checkPoints(checker);
  checkDroppedTypes(checker);
  for (const move of moves.illegalMoves) reportIllegalMove(checker, move);
  const moved = [...checker.useAfterMove.values()].map(({ error }) => error);
  emitInSourceOrder(cx, [...checker.errors, ...moved, ...checker.immutableBorrows.values()]);
  return requirements;
}

/** Cleanup blocks come last, so that a mistake is described on the normal path where it shows there too. */
function checkPoints(checker: Checker): void {
  const { body, points, moves } = checker;
  const analysis = maybeUninitialized(body, moves);
  const entries = solveForward(points, analysis);
  const isCleanup = (block: number): number => Number(at(body.blocks, block).isCleanup);
  const endsLocals = !isConstantBody(body.owner);
  for (const block of points.order.toSorted((a, b) => isCleanup(a) - isCleanup(b))) {
    const { statements, terminator } = at(body.blocks, block);
    const uninitialized = at(entries, block);
    const start = at(points.starts, block);
    const last = terminatorPoint(points, block);
    for (let point = start; point <= last; point++) {
      checkActivations(checker, point, (statements[point - start] ?? terminator).span);
      for (const access of at(points.accesses, point)) {
        checkAccess(checker, access);
        checkInitialized(checker, access, uninitialized);
      }
      analysis.apply(uninitialized, point);
    }
    const isExit = terminator.kind === "return" || terminator.kind === "resume" || terminator.kind === "coroutineDrop";
    if (isExit && endsLocals) checkExit(checker, last, terminator.span);
  }
}

function checkDroppedTypes({ cx, body, errors }: Checker): void {
  for (const { type, span } of body.locals) {
    if (type.kind !== "adt" || type.def.crate.isLibrary || !growsWithoutEnd(cx, type.def)) continue;
    errors.push({ code: "E0320", message: `overflow while adding drop-check rules for \`${typeText(type)}\``, span });
  }
}

function checkAccess(checker: Checker, access: Access): void {
  const { reported } = checker;
  if (reported.size > 0 && reported.has(siteKey(access.place, access.span))) return;
  const isImmutable = checkMutability(checker, access);
  if (checkConflicts(checker, access) || isImmutable) reported.add(siteKey(access.place, access.span));
}

function emitInSourceOrder(cx: Context, errors: readonly Diagnostic[]): void {
  const distinct = new Map(
    errors.toReversed().map((error) => [`${visibleSpan(error.span).start}:${error.message}`, error]),
  );
  const ordered = [...distinct.values()]
    .reverse()
    .sort((a, b) => visibleSpan(a.span).start - visibleSpan(b.span).start);
  for (const error of ordered) cx.error(error);
}
