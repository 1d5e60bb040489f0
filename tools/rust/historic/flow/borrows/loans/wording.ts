/** How a forbidden access is described, and where. */
import type { Span } from "../../../../common/span.ts";
import type { Access } from "../../graph/graph.ts";
import { quotedPlace } from "../quoted-place.ts";
import { type Claim, callsClosure } from "./claims.ts";

/** A closure borrows what it captures at the moment that it is made. */
export function blamedSpan({ cause, span }: Access, claim: Claim): Span {
  return cause.kind === "capture" && claim !== "move" ? cause.closure.span : span;
}

/** Completes "cannot …". */
export function actionText(access: Access, claim: Claim): string {
  const { place, cause } = access;
  const name = quotedPlace(place);
  switch (claim) {
    case "write":
      return `assign to ${name}`;
    case "move":
      return cause.kind === "capture" ? `move ${name} into the closure` : `move out of ${name}`;
    case "shared":
      return cause.kind === "capture" ? `use ${name} in this closure` : `borrow ${name}`;
    case "mutable":
      return cause.kind === "capture" ? `change ${name} in this closure` : `borrow ${name} as mutable`;
    case "unique":
      return callsClosure(access) ? `call ${name}` : `give this closure sole access to ${name}`;
  }
}
