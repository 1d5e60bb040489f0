/** What a lifetime can turn out to be, ordered by which lies within which. */
import type { Span } from "../../../../common/span.ts";
import { commonScope, isWithin, type Scope } from "../scopes.ts";

/** A lifetime that the caller chooses. It covers all of `scope`, the body of its function or closure, and more. */
interface FreeExtent {
  kind: "free";
  scope: Scope;
  name: string | null;
  /** The parameter whose type mentions it, if one does. */
  mention: { name: string | null; span: Span } | null;
  /** The others that the parameters' types show to be at least as long, as `&'a &'b T` does for `'a`. */
  longer: Set<FreeExtent>;
}

export type Extent = { kind: "scope"; scope: Scope } | FreeExtent | { kind: "static" };

export const STATIC_EXTENT: Extent = { kind: "static" };

export function covers(outer: Extent, inner: Extent): boolean {
  if (outer.kind === "static") return true;
  if (inner.kind === "scope") return isWithin(inner.scope, outer.scope);
  return inner.kind === "free" && outer.kind === "free" && isKnownToCover(outer, inner);
}

function isKnownToCover(outer: FreeExtent, inner: FreeExtent): boolean {
  const reached = new Set([inner]);
  for (const { longer } of reached) {
    for (const extent of longer) reached.add(extent);
  }
  return reached.has(outer);
}

/** The shortest extent that is known to cover both. It is `left` itself if that will do. */
export function joinExtents(left: Extent, right: Extent): Extent {
  if (covers(left, right)) return left;
  if (covers(right, left)) return right;
  if (left.kind !== "scope" || right.kind !== "scope") return STATIC_EXTENT;
  return { kind: "scope", scope: commonScope(left.scope, right.scope) };
}
