/** An `async` closure whose future borrows from the closure itself has only the `AsyncFn*` traits and `FnOnce`. */
import { typeckRoot } from "../../hir/definitions.ts";
import type { ClosureDef } from "../../hir/hir.ts";
import { closuresIn } from "../../mir/queries.ts";
import { langNameOf } from "../../traits/traits.ts";
import { typeckOf } from "../../typeck/typeck.ts";
import type { Context } from "../../types/context.ts";
import type { Predicate } from "../../types/type.ts";

function lendsToItsFuture(cx: Context, closure: ClosureDef): boolean {
  const { captures, types } = typeckOf(cx, typeckRoot(closure));
  const owned = (captures.get(closure) ?? []).filter(({ mode }) => mode === "move").map(({ local }) => local);
  const borrowed = closuresIn(cx, closure)
    .flatMap((future) => captures.get(future) ?? [])
    .filter(({ local, mode }) => local.owner !== closure && mode !== "move");
  return borrowed.some(({ local, mode, projections }) => {
    const bases = [types.get(local), ...projections.map(({ type }) => type)];
    const isBehindReference = projections.some((step, index) => step.kind === "deref" && bases[index]?.kind === "ref");
    return mode !== "ref" || (owned.includes(local) && !isBehindReference);
  });
}

export function checkNotLending(cx: Context, predicate: Predicate): void {
  const self = predicate.kind === "trait" ? predicate.args[0] : null;
  if (predicate.kind !== "trait" || self?.kind !== "closure" || !self.def.item().isAsync) return;
  if (!["fn", "fn_mut"].includes(langNameOf(cx, predicate.trait)) || !lendsToItsFuture(cx, self.def)) return;
  const { name } = predicate.trait;
  cx.error({
    code: null,
    message: `async closure does not implement \`${name}\` because it captures state from its environment`,
    span: self.def.span,
    help: `accept an \`Async${name}\` instead`,
  });
}
