/** Loans that cover a whole scope. What the function does not own needs no loan, but must be immutable or left alone. */
import { report } from "../../../diagnostics/error-log.ts";
import type { Program } from "../../../resolve/definitions.ts";
import type { Body } from "../../../types/typed.ts";
import { graphsOf } from "../../graph/build.ts";
import { type Access, accessesOf } from "../../graph/graph.ts";
import { placeText } from "../../places.ts";
import type { BorrowLifetimes } from "../regions/infer-regions.ts";
import { type ScopeNode, scopeOf, scopesOf } from "../scopes.ts";
import { checkAgainstLoans, checkLoansAgree, lend, newLedger } from "./ledger.ts";
import { checkPureScopes, type RiskyBorrow } from "./pure-scopes.ts";
import { requestOf } from "./requests.ts";
import { isLendable, mutabilityOf, riskOf, type Viewpoint } from "./stability.ts";

export function checkScopedLoans(program: Program, body: Body, lifetimes: BorrowLifetimes): void {
  const scopes = scopesOf(body);
  const ledger = newLedger();
  const risks = new Map<ScopeNode, RiskyBorrow>();
  const changes: Access[] = [];
  const aliases: Viewpoint["aliases"] = new Map();
  for (const graph of graphsOf(program, body)) {
    const viewpoint = { graph, aliases };
    for (const access of accessesOf(graph)) {
      const { use, cause } = access;
      if (cause.kind === "binding" && cause.binding.mode.kind === "alias") {
        aliases.set(cause.binding.variable, mutabilityOf(viewpoint, access.place));
      }
      const isChange = use === "assign" || use === "update" || use === "move";
      if (isChange && isLendable(viewpoint, access.place)) changes.push(access);
      const request = requestOf(access, scopes, lifetimes);
      if (!request) continue;
      const { place, mutability, scope } = request;
      if (isLendable(viewpoint, place)) {
        lend(ledger, place, mutability, scope ?? scopes.root);
        continue;
      }
      const risk = riskOf(viewpoint, place, mutability);
      if (risk && scope) risks.set(scope.node, { place, risk });
      else if (risk) report("borrow", place.span, `cannot borrow \`${placeText(place)}\` for so long, because ${risk}`);
    }
  }
  checkLoansAgree(ledger);
  for (const access of changes) checkAgainstLoans(ledger, access, scopeOf(scopes, nodeOf(access) ?? body.value));
  checkPureScopes(body, risks);
}

function nodeOf({ cause }: Access): ScopeNode | null {
  if (cause.kind === "operand") return cause.operand;
  return cause.kind === "capture" ? cause.closure : null;
}
