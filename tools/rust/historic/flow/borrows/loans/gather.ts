/** Finds the borrows of one function or closure that restrict what else it may do, and where each of them ends. */

import { groupBy } from "../../../../../collections/group-by.ts";
import type { Variable } from "../../../types/typed.ts";
import type { Access } from "../../graph/graph.ts";
import { type Path, type PathTable, pathOf } from "../../paths.ts";
import { type Place, rootVariableOf } from "../../places.ts";
import type { BorrowSite } from "../regions/context.ts";
import type { BorrowLifetimes } from "../regions/infer-regions.ts";
import { isWithin, type Scope, type Scopes, scopeOf, scopeOfVariable } from "../scopes.ts";
import { type Claim, callsClosure, type Environment, type LoanKind, sharingPointerOf } from "./claims.ts";

export interface Loan {
  /** Its bit in the sets of loans in force. */
  index: number;
  access: Access;
  kind: LoanKind;
  path: Path;
  until: Scope;
}

/** Loans are numbered by variable, the exclusive ones first, so that a variable's are one run of bits. */
interface LoanRange {
  start: number;
  firstShared: number;
  end: number;
}

export interface Loans {
  all: Loan[];
  ranges: Map<Variable, LoanRange>;
}

export interface LoanSetting {
  claims: Map<Access, Claim>;
  environment: Environment;
  paths: PathTable;
  lifetimes: BorrowLifetimes;
  scopes: () => Scopes;
}

export function gatherLoans(setting: LoanSetting): Loans {
  const loans: Loans = { all: [], ranges: new Map() };
  for (const [variable, claims] of groupBy(setting.claims, ([access]) => rootVariableOf(access.place))) {
    // Shared loans cannot conflict with each other, and most variables have nothing else.
    if (!variable || claims.every(([, claim]) => claim === "shared")) continue;
    const add = (isShared: boolean): number => {
      for (const [access, kind] of claims) {
        if (kind === "write" || kind === "move" || (kind === "shared") !== isShared) continue;
        const path = guardedPath(setting, access.place);
        const until = path && endOfLoan(setting, access, variable);
        if (path && until) loans.all.push({ index: loans.all.length, access, kind, path, until });
      }
      return loans.all.length;
    };
    const start = loans.all.length;
    loans.ranges.set(variable, { start, firstShared: add(false), end: add(true) });
  }
  return loans;
}

/** Null for a place that no loan needs to guard: what is behind an `&` cannot change, and a raw pointer is trusted. */
export function guardedPath({ environment, paths }: LoanSetting, place: Place): Path | null {
  let current = place;
  for (; "base" in current; current = current.base) {
    const pointer = sharingPointerOf(current);
    if (pointer?.sigil === "raw" || (pointer?.sigil === "borrowed" && pointer.mutability !== "mutable")) return null;
  }
  // The original compiler took every capture but a mutable one for unchanging.
  const capture = current.kind === "variable" ? environment.get(current.variable) : undefined;
  return capture && capture !== "mutable" ? null : pathOf(paths, place);
}

function endOfLoan(setting: LoanSetting, access: Access, variable: Variable): Scope | null {
  const { cause } = access;
  const scopes = setting.scopes();
  if (cause.kind === "operand" && cause.parent && callsClosure(access)) return scopeOf(scopes, cause.parent);
  const site = borrowSiteOf(access);
  const extent = site && setting.lifetimes.get(site)?.extent;
  if (!extent) return null;
  const owner = scopeOfVariable(scopes, variable);
  return extent.kind === "scope" && isWithin(extent.scope, owner) ? extent.scope : owner;
}

function borrowSiteOf({ cause }: Access): BorrowSite | null {
  if (cause.kind === "binding") return cause.binding;
  if (cause.kind === "capture") return cause.capture;
  return cause.kind === "operand" && cause.parent?.kind === "borrow" ? cause.parent : null;
}
