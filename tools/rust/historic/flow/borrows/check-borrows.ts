/** Lifetimes and loans: no reference outlives what it points to, and nothing changes under one. */
import type { Program } from "../../resolve/definitions.ts";
import type { Body } from "../../types/typed.ts";
import { checkLoans } from "./loans/check-loans.ts";
import { inferRegions } from "./regions/infer-regions.ts";
import { checkScopedLoans } from "./scoped-loans/check-scoped-loans.ts";

export function checkBorrows(program: Program, body: Body): void {
  const { regions, loans } = body.definition.crate.edition.borrowing;
  if (regions === "none") return;
  const lifetimes = inferRegions(program, body);
  if (loans === "flowing") checkLoans(program, body, lifetimes);
  if (loans === "scoped") checkScopedLoans(program, body, lifetimes);
}
