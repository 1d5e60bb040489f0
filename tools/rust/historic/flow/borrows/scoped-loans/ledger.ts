/** The loans of a body, each in force for the whole of a scope, and the accesses that they forbid. */
import { report } from "../../../diagnostics/error-log.ts";
import type { Mutability } from "../../../syntax/ast.ts";
import type { Access } from "../../graph/graph.ts";
import { type Path, type PathTable, pathOf } from "../../paths.ts";
import { type Place, placeText } from "../../places.ts";
import { endOfScope, type Scope } from "../scopes.ts";
import { declaredMutability, diesWithBase } from "./stability.ts";

interface Loan {
  place: Place;
  mutability: Mutability;
  scope: Scope;
}

export interface Ledger {
  paths: PathTable;
  loans: Loan[];
  /** One loan of each kind is enough to know what a scope forbids. */
  byPath: Map<Path, Map<Scope, Partial<Record<Mutability, Loan>>>>;
}

export function newLedger(): Ledger {
  return { paths: new Map(), loans: [], byPath: new Map() };
}

/** Lends the place, and as much of what holds it as it takes to keep it there. */
export function lend(ledger: Ledger, place: Place, mutability: Mutability, scope: Scope): void {
  const path = pathOf(ledger.paths, place);
  if (!path) return;
  if ("base" in place) {
    lend(ledger, place.base, mutability === "immutable" || diesWithBase(place) ? "immutable" : "const", scope);
  }
  const loan = { place, mutability, scope };
  const byScope = ledger.byPath.get(path) ?? new Map();
  byScope.set(scope, { [mutability]: loan, ...byScope.get(scope) });
  ledger.byPath.set(path, byScope);
  ledger.loans.push(loan);
}

function loanInForce(ledger: Ledger, place: Place, kinds: Mutability[], at: Scope | null): Loan | null {
  const path = pathOf(ledger.paths, place);
  const byScope = path && ledger.byPath.get(path);
  for (let scope = at; byScope && scope; scope = scope.parent) {
    const loans = byScope.get(scope);
    const loan = kinds.map((kind) => loans?.[kind]).find((found) => found);
    if (loan) return loan;
  }
  return null;
}

/** The original compiler compared a loan only with those of the scopes around its own. */
export function checkLoansAgree(ledger: Ledger): void {
  for (const { place, mutability, scope } of ledger.loans) {
    if (mutability === "const") continue;
    const other = loanInForce(ledger, place, [mutability === "mutable" ? "immutable" : "mutable"], scope.parent);
    if (other) reportAccess(place, `borrow \`${placeText(place)}\` as ${mutability}`, other);
  }
}

export function checkAgainstLoans(ledger: Ledger, { use, place }: Access, scope: Scope): void {
  const isMove = use === "move";
  const loan = isMove
    ? loanInForce(ledger, place, ["immutable", "mutable", "const"], scope)
    : freezingLoan(ledger, place, scope);
  if (loan) reportAccess(place, `${isMove ? "move out of" : "assign to"} \`${placeText(place)}\``, loan);
}

/** A field that is not itself declared mutable is frozen with what holds it. */
function freezingLoan(ledger: Ledger, place: Place, scope: Scope): Loan | null {
  const loan = loanInForce(ledger, place, ["immutable"], scope);
  const isPart = place.kind === "field" || place.kind === "element";
  if (loan || !isPart || declaredMutability(place) === "mutable") return loan;
  return freezingLoan(ledger, place.base, scope);
}

function reportAccess(place: Place, action: string, loan: Loan): void {
  const lent = placeText(loan.place) === placeText(place) ? "it" : `\`${placeText(loan.place)}\``;
  report("borrow", place.span, `cannot ${action}, because ${lent} is borrowed as ${loan.mutability}`, {
    notes: [
      { span: loan.place.span, text: "borrowed here" },
      { span: endOfScope(loan.scope), text: "the borrow covers all of the block or call that ends here" },
    ],
  });
}
