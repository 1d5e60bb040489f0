/** Loans that start at a borrow, where a mutable one is exclusive. */
import type { Program } from "../../../resolve/definitions.ts";
import type { Body } from "../../../types/typed.ts";
import { graphsOf } from "../../graph/build.ts";
import { type Access, accessesOf } from "../../graph/graph.ts";
import type { BorrowLifetimes } from "../regions/infer-regions.ts";
import { type Scopes, scopesOf } from "../scopes.ts";
import { type Claim, claimOf, type Environment, environmentOfGraph, inferCaptureKinds } from "./claims.ts";
import { checkConflicts } from "./conflicts.ts";
import { checkMove } from "./moves.ts";
import { checkMutability } from "./mutability.ts";

export function checkLoans(program: Program, body: Body, lifetimes: BorrowLifetimes): void {
  const { checksDeadCode } = body.definition.crate.edition.flow;
  const graphs = graphsOf(program, body);
  const captureKinds = inferCaptureKinds(graphs);
  const scopes = (): Scopes => scopesOf(body);
  for (const graph of graphs) {
    const environment = environmentOfGraph(graph, captureKinds);
    const claims = new Map<Access, Claim>();
    for (const access of accessesOf(graph)) {
      const claim = claimOf(access, captureKinds);
      // One static's initializer may repeat the value of another.
      if (!claim || (claim === "move" && body.definition.kind === "static")) continue;
      claims.set(access, claim);
      if (access.use === "move") checkMove(program, access, environment);
      else if (claim !== "move" && !mayInitialise(access, environment)) checkMutability(access, claim, environment);
    }
    checkConflicts(graph, { claims, environment, paths: new Map(), lifetimes, scopes }, checksDeadCode);
  }
}

/** An immutable variable can be assigned once, and the check of initialisation sees to that. */
function mayInitialise({ use, place }: Access, environment: Environment): boolean {
  return (use === "assign" || use === "update") && place.kind === "variable" && !environment.has(place.variable);
}
