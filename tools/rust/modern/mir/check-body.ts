/** The checks of a well-typed body that come before borrow checking. Each has a file in `checks/`. */
import { bodyOf } from "../hir/definitions.ts";
import type { BodyOwner } from "../hir/hir.ts";
import { typeckOf } from "../typeck/typeck.ts";
import type { Context } from "../types/context.ts";
import { checkConstContext } from "./checks/const-context.ts";
import { checkPatterns } from "./checks/patterns.ts";
import { checkPlaces } from "./checks/places.ts";
import { checkUnsafety } from "./checks/unsafety.ts";
import { builtMirOf, withClosures } from "./queries.ts";
import { isConstantBody } from "./thir/lower.ts";

export function checkBody(cx: Context, owner: BodyOwner): void {
  if (!bodyOf(owner) || typeckOf(cx, owner).hasErrors) return;
  const owners = withClosures(cx, owner);
  for (const inner of owners) checkPatterns(cx, inner);
  checkUnsafety(cx, owner);
  for (const inner of owners) {
    const body = builtMirOf(cx, inner);
    checkPlaces(cx, body);
    // The real library relies on unstable features in its constant functions, and ours must offer the same ones.
    const isConstFunction = inner.kind === "function" && inner.item().isConst && !inner.crate.isLibrary;
    if (isConstantBody(inner) || isConstFunction) checkConstContext(cx, body);
  }
}
