/** Checks each access against the loans that are in force. */

import type { Span } from "../../../common/span.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Point } from "../../mir/dataflow/dataflow.ts";
import { localPlace } from "../../mir/places.ts";
import type { Access, Action } from "../loans/accesses.ts";
import type { Loan } from "../loans/loans.ts";
import { type Depth, placesOverlap } from "../loans/overlap.ts";
import { assignWhileLent, conflictingBorrow, isFake, moveWhileLent, useWhileLent } from "../reports/conflicts.ts";
import { borrowSpanOf, danglingLoan } from "../reports/dangling.ts";
import { type Checker, isFirstReport, placeKey, siteKey } from "./checker.ts";

/** An action that is not listed touches no memory. */
const DEPTHS: Partial<Record<Action, Depth>> = {
  copy: "deep",
  move: "deep",
  shared: "deep",
  mutable: "deep",
  twoPhase: "deep",
  unique: "deep",
  fakeDeep: "deep",
  fakeShallow: "surface",
  length: "surface",
  discriminant: "shallow",
  assign: "shallow",
  callResult: "shallow",
  drop: "drop",
  replace: "drop",
  storageDead: "drop",
};

function touches(checker: Checker, loan: Loan, { place }: Access, depth: Depth): boolean {
  const isInsideShallowLoan = loan.kind === "fakeShallow" && place.projections.length > loan.place.projections.length;
  return loan.place.local === place.local && !isInsideShallowLoan && placesOverlap(checker, loan.place, place, depth);
}

function isCompatible({ action, point }: Access, loan: Loan): boolean {
  const isShared = loan.kind === "shared" || isFake(loan.kind);
  switch (action) {
    case "fakeShallow":
    case "fakeDeep":
      return true;
    case "copy":
    case "shared":
    case "length":
    case "discriminant":
      return isShared || loan.reserved.has(point);
    case "twoPhase":
      return isShared;
    default:
      return action === "move" && loan.kind === "fakeShallow";
  }
}

function conflictError(checker: Checker, access: Access, loan: Loan): Diagnostic | null {
  const { action } = access;
  switch (action) {
    case "shared":
    case "mutable":
    case "twoPhase":
    case "unique":
      return conflictingBorrow(checker, access, action, loan);
    case "move":
      return moveWhileLent(checker, access, loan);
    case "assign":
    case "callResult":
    case "replace":
      return assignWhileLent(checker, access, loan);
    case "drop":
    case "storageDead": {
      const key = siteKey(localPlace(loan.place.local), borrowSpanOf(checker, loan));
      return isFirstReport(checker, key) ? danglingLoan(checker, access, loan) : null;
    }
    default:
      return useWhileLent(checker, access, loan);
  }
}

/** Tells whether there was a conflict. `except` is the loan that the access itself activates. */
export function checkConflicts(checker: Checker, access: Access, except: Loan | null = null): boolean {
  const depth = DEPTHS[access.action];
  const conflicts = (loan: Loan): boolean =>
    loan !== except && depth !== undefined && touches(checker, loan, access, depth) && !isCompatible(access, loan);
  const loan = checker.loans.inForce.get(access.point)?.find(conflicts);
  if (!loan) return false;
  const error = conflictError(checker, access, loan);
  if (error) checker.errors.push(error);
  if (access.action === "twoPhase") checker.reported.add(`reservation of ${placeKey(access.place)}`);
  return true;
}

/** At its first use a two-phase borrow becomes exclusive. */
export function checkActivations(checker: Checker, point: Point, span: Span): void {
  for (const loan of checker.loans.activatedAt.get(point) ?? []) {
    const { place } = loan;
    if (checker.reported.has(`reservation of ${placeKey(place)}`) || checker.reported.has(siteKey(place, span)))
      continue;
    if (checkConflicts(checker, { action: "mutable", place, point, span }, loan))
      checker.reported.add(siteKey(place, span));
  }
}

/** When a function returns or unwinds, the storage of all its locals ends. */
export function checkExit(checker: Checker, point: Point, span: Span): void {
  for (const loan of checker.loans.inForce.get(point) ?? []) {
    const access: Access = { action: "storageDead", place: localPlace(loan.place.local), point, span };
    const error = touches(checker, loan, access, "shallow") ? conflictError(checker, access, loan) : null;
    if (error) checker.errors.push(error);
  }
}
