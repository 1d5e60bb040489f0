/** Errors about an access to a place that is lent. */
import type { Span } from "../../../common/span.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { BorrowKind } from "../../mir/mir.ts";
import { localPlace } from "../../mir/places.ts";
import type { Checker } from "../checks/checker.ts";
import { type Access, statementAt } from "../loans/accesses.ts";
import type { Loan } from "../loans/loans.ts";
import { type CaptureSite, captureSite, quoted } from "./describe.ts";
import { explainLoan, explanationNotes } from "./explain.ts";

export function isFake(kind: string): boolean {
  return kind === "fakeShallow" || kind === "fakeDeep";
}

export function closureOfLoan(checker: Checker, loan: Loan): CaptureSite | null {
  return captureSite(checker, loan.point, localPlace(loan.holder));
}

/** The closure for whose capture a borrow or move happens. */
export function closureOfAccess(checker: Checker, { point, place }: Access): CaptureSite | null {
  const statement = statementAt(checker.points, point);
  return captureSite(
    checker,
    point,
    statement?.kind === "assign" && statement.value.kind === "ref" ? statement.place : place,
  );
}

export function captureNotes(closure: CaptureSite | null, what: string): { span: Span; text: string }[] {
  return closure ? [{ span: closure.useSpan, text: `${what} occurs due to this use in the ${closure.what}` }] : [];
}

function loanNotes(
  checker: Checker,
  loan: Loan,
  access: Access,
  text: string,
  borrow = "borrow",
): { span: Span; text: string }[] {
  const closure = closureOfLoan(checker, loan);
  const isSamePoint = loan.point === access.point;
  return [
    ...(isSamePoint ? [] : [{ span: closure?.def.span ?? loan.span, text }, ...captureNotes(closure, borrow)]),
    ...explanationNotes(checker, loan, explainLoan(checker, loan, access.point), borrow),
  ];
}

function guardError(checker: Checker, access: Access, loan: Loan, verb: string): Diagnostic {
  const statement = checker.liveness.accessesByLocal[loan.holder]?.find(({ action }) => action === "fakeRead");
  const read = statement && statementAt(checker.points, statement.point);
  const where = read?.kind === "fakeRead" && read.cause === "index" ? "indexing expression" : "match guard";
  return {
    code: "E0510",
    message: `cannot ${verb} ${quoted(checker, access.place)} in ${where}`,
    span: closureOfAccess(checker, access)?.def.span ?? access.span,
    label: `cannot ${verb}`,
    notes: [{ span: loan.span, text: `value is immutable in ${where}` }],
  };
}

function borrowMessage(second: BorrowKind, first: BorrowKind, name: string): { code: string; message: string } {
  const adjective = (kind: BorrowKind): string => (kind === "shared" || isFake(kind) ? "immutable" : "mutable");
  if (second === "unique" && first === "unique") {
    return { code: "E0524", message: `two closures require unique access to ${name} at the same time` };
  }
  if (second === "unique")
    return { code: "E0500", message: `closure requires unique access to ${name} but it is already borrowed` };
  const start = `cannot borrow ${name} as ${adjective(second)}`;
  if (first === "unique") return { code: "E0501", message: `${start} because previous closure requires unique access` };
  if (adjective(first) === adjective(second)) return { code: "E0499", message: `${start} more than once at a time` };
  return { code: "E0502", message: `${start} because it is also borrowed as ${adjective(first)}` };
}

export function conflictingBorrow(checker: Checker, access: Access, kind: BorrowKind, loan: Loan): Diagnostic {
  if (isFake(loan.kind)) return guardError(checker, access, loan, "mutably borrow");
  const closure = closureOfAccess(checker, access);
  const { code, message } = borrowMessage(kind, loan.kind, quoted(checker, access.place));
  const isTwice = code === "E0499";
  const nameOf = (borrow: BorrowKind): string =>
    borrow === "shared" || isFake(borrow) ? "immutable borrow" : "mutable borrow";
  const first = isTwice ? "first mutable borrow" : nameOf(loan.kind);
  const second = isTwice ? "second mutable borrow" : nameOf(kind);
  return {
    code,
    message,
    span: closure?.def.span ?? access.span,
    label:
      loan.point === access.point ? "borrowed here in the previous iteration of the loop too" : `${second} occurs here`,
    notes: [
      ...captureNotes(closure, second),
      ...loanNotes(checker, loan, access, `${first} occurs here`, isTwice ? "first borrow" : first),
    ],
  };
}

export function useWhileLent(checker: Checker, access: Access, loan: Loan): Diagnostic {
  const lent = quoted(checker, loan.place);
  return {
    code: "E0503",
    message: `cannot use ${quoted(checker, access.place)} because it was mutably borrowed`,
    span: closureOfAccess(checker, access)?.useSpan ?? access.span,
    label: `use of borrowed ${lent}`,
    notes: loanNotes(checker, loan, access, `${lent} is borrowed here`),
  };
}

export function moveWhileLent(checker: Checker, access: Access, loan: Loan): Diagnostic {
  const closure = closureOfAccess(checker, access);
  const name = quoted(checker, access.place);
  return {
    code: "E0505",
    message: `cannot move out of ${name} because it is borrowed`,
    span: closure?.def.span ?? access.span,
    label: `move out of ${name} occurs here`,
    notes: [
      ...captureNotes(closure, "move"),
      ...loanNotes(checker, loan, access, `borrow of ${quoted(checker, loan.place)} occurs here`),
    ],
  };
}

export function assignWhileLent(checker: Checker, access: Access, loan: Loan): Diagnostic {
  if (isFake(loan.kind)) return guardError(checker, access, loan, "assign");
  const name = quoted(checker, access.place);
  return {
    code: "E0506",
    message: `cannot assign to ${name} because it is borrowed`,
    span: access.span,
    label: `${name} is assigned to here but it was already borrowed`,
    notes: loanNotes(checker, loan, access, `${name} is borrowed here`),
  };
}
