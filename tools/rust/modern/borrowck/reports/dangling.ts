/** Errors about a value that is dropped, or goes out of scope, while it is lent. */
import type { Span } from "../../../common/span.ts";
import { at, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { isPrefixOf, placeType } from "../../mir/places.ts";
import { dropImplOf } from "../../traits/traits.ts";
import { typeText } from "../../types/print.ts";
import type { Type } from "../../types/type.ts";
import type { Checker } from "../checks/checker.ts";
import type { Access } from "../loans/accesses.ts";
import type { Loan } from "../loans/loans.ts";
import type { Cause } from "../regions/graph.ts";
import { closureOfLoan } from "./conflicts.ts";
import { type CaptureSite, placeName, quoted, upvarOf } from "./describe.ts";
import { explainLoan, explanationNotes } from "./explain.ts";
import { bodyNoun } from "./region-errors.ts";
import { upvarWith, writtenName } from "./region-names.ts";

export function borrowSpanOf(checker: Checker, loan: Loan): Span {
  return closureOfLoan(checker, loan)?.useSpan ?? loan.span;
}

/** The outermost type with a destructor that the borrowed place lies in. */
function enclosingDestructor({ cx, body }: Checker, { place }: Loan): Type | null {
  const bases = place.projections.flatMap((step, index) =>
    step.kind === "deref" ? [] : [placeType(body, place, index)],
  );
  return bases.find((base) => base.kind === "adt" && dropImplOf(cx, base.def)) ?? null;
}

export function danglingLoan(checker: Checker, access: Access, loan: Loan): Diagnostic {
  const span = borrowSpanOf(checker, loan);
  const explanation = explainLoan(checker, loan, access.point);
  const reasons = explanationNotes(checker, loan, explanation);
  const destructor = enclosingDestructor(checker, loan);
  if (destructor && !isPrefixOf(loan.place, access.place)) {
    const text = `here, the \`Drop\` impl of \`${typeText(destructor)}\` needs exclusive access to ${quoted(checker, loan.place)}`;
    const message = "borrow may still be in use when destructor runs";
    return { code: "E0713", message, span, notes: [{ span: access.span, text }, ...reasons] };
  }
  const isOwnCause = explanation?.kind === "outlives" && !explanation.cause.isFromClosure;
  const escaping = isOwnCause ? escapingLoan(checker, loan, explanation.cause, explanation.region) : null;
  if (escaping) return escaping;
  const name = placeName(checker, loan.place);
  const declared = at(checker.body.locals, loan.place.local).span;
  if (name === null) {
    return {
      code: "E0716",
      message: "temporary value dropped while borrowed",
      span: declared,
      label: "creates a temporary value which is freed while still in use",
      notes: [{ span: access.span, text: "temporary value is freed here" }, ...reasons],
      help: "keep the value in a variable of its own with `let`, so that it lives longer",
    };
  }
  return {
    code: "E0597",
    message: `\`${name}\` does not live long enough`,
    span,
    label: "borrowed value does not live long enough",
    notes: [{ span: access.span, text: `\`${name}\` dropped here while still borrowed` }, ...reasons],
  };
}

function escapingLoan(checker: Checker, loan: Loan, cause: Cause, region: number): Diagnostic | null {
  const { category } = cause;
  const closure = placeName(checker, loan.place) === null ? null : closureOfLoan(checker, loan);
  if (closure && ["return", "opaque", "argument", "upvar"].includes(category))
    return escapingClosure(checker, loan, closure, cause);
  const upvar = category === "assignment" && !writtenName(checker.regions, region) ? upvarWith(checker, region) : null;
  if (upvar) {
    const noun = bodyNoun(checker);
    return {
      code: "E0521",
      message: `borrowed data escapes outside of ${noun}`,
      span: cause.span,
      label: `a reference to ${quoted(checker, loan.place, "a temporary")} escapes the ${noun} body here`,
      notes: [{ span: upvar.local.span, text: `\`${upvar.local.name}\` declared here, outside of the ${noun} body` }],
    };
  }
  return category === "return" ? returnedLoan(checker, loan, cause.span) : null;
}

function escapingClosure(checker: Checker, loan: Loan, closure: CaptureSite, cause: Cause): Diagnostic {
  const name = quoted(checker, loan.place);
  const noun = bodyNoun(checker) === "method" ? "function" : bodyNoun(checker);
  const reason =
    cause.category === "argument" ? "this call requires that it outlive" : "it is returned here, and so outlives";
  return {
    code: "E0373",
    message: `${closure.what} may outlive the current ${noun}, but it borrows ${name}, which is owned by the current ${noun}`,
    span: closure.def.span,
    label: `may outlive borrowed value ${name}`,
    notes: [
      { span: closure.useSpan, text: `${name} is borrowed here` },
      { span: cause.span, text: `${reason} the ${noun}` },
    ],
    help: `to make the ${closure.what} take ownership of ${name}, use the \`move\` keyword`,
  };
}

function returnedLoan(checker: Checker, loan: Loan, span: Span): Diagnostic {
  const { body } = checker;
  const { place } = loan;
  const name = placeName(checker, place);
  const borrowSpan = name === null ? at(body.locals, place.local).span : loan.span;
  const isDirect = loan.span.start === span.start && loan.span.end === span.end;
  const variable = place.local <= body.argumentCount && !upvarOf(body, place) ? "function parameter" : "local variable";
  const what =
    name === null ? "temporary value" : `${place.projections.length > 0 ? "local data" : variable} \`${name}\``;
  return {
    code: "E0515",
    message: `cannot return ${isDirect ? "reference to" : "value referencing"} ${what}`,
    span,
    label: `returns ${isDirect ? "a reference to" : "a value referencing"} data owned by the current function`,
    notes: isDirect
      ? []
      : [{ span: borrowSpan, text: name === null ? "temporary value created here" : `\`${name}\` is borrowed here` }],
    help: "return an owned value instead",
  };
}
