/** Follows loans through the graph, and rejects an access that one of them forbids. */

import { groupBy } from "../../../../../collections/group-by.ts";
import { report } from "../../../diagnostics/error-log.ts";
import { addBit, type BitSet, forEachBitIn, removeBit } from "../../graph/bit-set.ts";
import type { Problem } from "../../graph/dataflow.ts";
import { forEachStep } from "../../graph/dataflow.ts";
import { type Access, type Graph, type Step, stepsOf } from "../../graph/graph.ts";
import { overlaps } from "../../paths.ts";
import { placeText, rootVariableOf } from "../../places.ts";
import { type BindingPattern, bindingsOf } from "../../walk.ts";
import { endOfScope, type ScopeNode } from "../scopes.ts";
import { type Claim, callsClosure } from "./claims.ts";
import { gatherLoans, guardedPath, type Loan, type LoanSetting, type Loans } from "./gather.ts";
import { actionText, blamedSpan } from "./wording.ts";

export function checkConflicts(graph: Graph, setting: LoanSetting, entersDeadCode: boolean): void {
  const loans = gatherLoans(setting);
  if (loans.all.length === 0) return;
  const starting = loansByFirstStep(graph, loans);
  const ending = groupBy(loans.all, (loan): ScopeNode => loan.until.node);
  const apply = (step: Step, inForce: BitSet): void => {
    if (step.kind === "leave") for (const loan of ending.get(step.scope) ?? []) removeBit(inForce, loan.index);
    else for (const loan of starting.get(step) ?? []) addBit(inForce, loan.index);
  };
  const problem: Problem = { size: loans.all.length, direction: "forward", join: "union", entersDeadCode, apply };
  forEachStep(graph, problem, (step, inForce) => {
    if (step.kind === "access") checkAccess(step, setting, loans, inForce);
  });
}

/** The loans of a guarded arm's pattern start only when the guard has held. */
function loansByFirstStep(graph: Graph, loans: Loans): Map<Step, Loan[]> {
  const postponed = new Map<BindingPattern, Step>();
  for (const step of stepsOf(graph)) {
    if (step.kind !== "choose") continue;
    for (const binding of step.arm.patterns.flatMap(bindingsOf)) postponed.set(binding, step);
  }
  return groupBy(
    loans.all,
    ({ access }) => (access.cause.kind === "binding" && postponed.get(access.cause.binding)) || access,
  );
}

function checkAccess(access: Access, setting: LoanSetting, loans: Loans, inForce: BitSet): void {
  const claim = setting.claims.get(access);
  const variable = rootVariableOf(access.place);
  const range = variable && loans.ranges.get(variable);
  if (!claim || !range) return;
  const path = guardedPath(setting, access.place);
  const forbidding: Loan[] = [];
  forEachBitIn(inForce, range.start, claim === "shared" ? range.firstShared : range.end, (index) => {
    const loan = loans.all[index];
    // Nothing may be moved out of a variable while any part of it is borrowed.
    if (loan && (claim === "move" || (path && overlaps(path, loan.path)))) forbidding.push(loan);
  });
  if (forbidding[0]) reportConflict(access, claim, forbidding[0]);
}

function reportConflict(access: Access, claim: Claim, loan: Loan): void {
  const { place } = loan.access;
  const lent = placeText(place) === placeText(access.place) ? "it" : `\`${placeText(place)}\``;
  const span = blamedSpan(access, claim);
  const notes = [
    ...(span === access.span ? [] : [{ span: access.span, text: "the closure uses it here" }]),
    { span: loan.access.span, text: originText(loan, access) },
    { span: endOfScope(loan.until), text: "the borrow lasts until here" },
  ];
  const message = `cannot ${actionText(access, claim)}, because ${lent} is ${loanText(loan)}`;
  report("borrow", span, message, { notes, help: helpFor(loan) });
}

function originText(loan: Loan, forbidden: Access): string {
  if (loan.access === forbidden) return "borrowed here in an earlier round of the loop";
  return loan.access.cause.kind === "capture" ? "captured here" : "borrowed here";
}

function loanText({ access, kind }: Loan): string {
  if (callsClosure(access)) return "already being called";
  const manner = { shared: "borrowed", mutable: "already borrowed as mutable", unique: "already borrowed exclusively" };
  return manner[kind] + (access.cause.kind === "capture" ? " by a closure" : "");
}

function helpFor({ until: { node } }: Loan): string {
  if (node.kind === "call") return "work out the argument first, in a `let` of its own";
  if (node.kind === "match") return "a borrow by a `match` or `for` lasts for all of it: make the change afterwards";
  return "a borrow lasts as long as the reference is in scope: give the reference a block of its own";
}
