/** An `impl Trait` inside a `for<'a>` bound is one type for all such lifetimes, so it cannot name them. */
import { itemBoundsOf } from "../collect/collect.ts";
import type { OpaqueDef } from "../hir/hir.ts";
import { predicateParts, walkType } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import type { GenericArg } from "../types/type.ts";

export function checkOpaqueCaptures(cx: Context, def: OpaqueDef): void {
  const isBoundOutside = (part: GenericArg): boolean => {
    if (part.kind !== "region" || part.sort !== "bound" || part.param.origin !== "binder") return false;
    const { span } = part.param;
    // A binder that comes before the function belongs to a type alias.
    if (!def.parent || span.start < def.parent.span.start) return false;
    return !span.expandedFrom && !def.span.expandedFrom && span.file === def.span.file && span.end <= def.span.start;
  };
  for (const bound of def.item().isAsyncFunction ? [] : itemBoundsOf(cx, def)) {
    let captures = false;
    for (const part of predicateParts(bound)) {
      walkType(part, (inner) => {
        captures ||= isBoundOutside(inner);
        return !captures;
      });
    }
    const message = "`impl Trait` cannot capture higher-ranked lifetime from outer `impl Trait`";
    if (captures) cx.error({ code: "E0657", message, span: bound.span });
  }
}
