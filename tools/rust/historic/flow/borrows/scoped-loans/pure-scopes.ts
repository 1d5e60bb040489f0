/** A borrow that other code could break is allowed all the same if nothing impure runs while it lasts. */
import { report } from "../../../diagnostics/error-log.ts";
import type { Body, Expression, Variable } from "../../../types/typed.ts";
import { childrenOf } from "../../../types/typed-parts.ts";
import { outerEffect } from "../../effects/purity.ts";
import type { Place } from "../../places.ts";
import { isStackClosure } from "../../upvars.ts";
import { quotedPlace } from "../quoted-place.ts";
import type { ScopeNode } from "../scopes.ts";

export interface RiskyBorrow {
  place: Place;
  /** Completes "because …". */
  risk: string;
}

const NO_TRUSTED_ARGUMENTS = new Set<Variable>();

export function checkPureScopes({ definition, value }: Body, risks: Map<ScopeNode, RiskyBorrow>): void {
  if (risks.size === 0) return;
  const visit = (expression: Expression, outer: RiskyBorrow | null, wasUnsafe: boolean): void => {
    const borrow = risks.get(expression) ?? outer;
    const isUnsafe = isUnsafeWithin(expression, wasUnsafe);
    const effect = borrow && !isUnsafe && outerEffect(expression, NO_TRUSTED_ARGUMENTS);
    if (effect) {
      report(
        "borrow",
        borrow.place.span,
        `${quotedPlace(borrow.place)} can be borrowed only by pure code, because ${borrow.risk}`,
        {
          notes: [{ span: effect.span, text: `it is impure to ${effect.action}` }],
          help: "copy the value into a local variable, and use that",
        },
      );
    }
    for (const child of childrenOf(expression)) visit(child, borrow, isUnsafe);
  };
  visit(value, null, definition.kind === "function" && definition.node.signature.purity === "unsafe");
}

function isUnsafeWithin(expression: Expression, wasUnsafe: boolean): boolean {
  if (expression.kind === "block" && expression.rules !== "default") return expression.rules === "unsafe";
  return wasUnsafe && (expression.kind !== "closure" || isStackClosure(expression.type));
}
