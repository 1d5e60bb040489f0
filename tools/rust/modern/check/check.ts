/**
 * Checks declarations, as `typeck/` checks bodies: that their types are well formed, that impls are coherent and match
 * their traits, and the rules for data types, functions and `main`. Most state predicates to `prover.ts`.
 */
import { ownPredicatesOf } from "../collect/collect.ts";
import { implOf, isAssociated } from "../hir/definitions.ts";
import type { Definition } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import { checkDataType } from "./data-types.ts";
import { checkFunction } from "./functions.ts";
import { checkAliasParamsUsed, checkGenerics, checkSupertraitsAcyclic } from "./generics.ts";
import { checkImpl } from "./impls.ts";
import { checkAssociatedTypePrivacy } from "./privacy.ts";
import { checkWellFormed } from "./well-formed.ts";

export { checkEntry } from "./functions.ts";
export { checkValuePrivacy } from "./privacy.ts";
export { checkOpaqueIsFinite } from "./recursive-opaques.ts";

export function checkItem(cx: Context, def: Definition): void {
  if (def.kind === "module" || def.kind === "variant" || def.kind === "closure" || def.kind === "anonConst") return;
  if (def.kind === "trait") checkSupertraitsAcyclic(def);
  checkGenerics(cx, def);
  if (def.kind === "adt") checkDataType(cx, def);
  if (def.kind === "impl") checkImpl(cx, def);
  if (def.kind === "function") checkFunction(cx, def);
  // The bounds of a free alias are not enforced, so its type is checked only where it is used.
  if (def.kind === "alias" && !isAssociated(def)) {
    ownPredicatesOf(cx, def);
    checkAliasParamsUsed(cx, def);
    return;
  }
  checkWellFormed(cx, def);
  const impl = implOf(def);
  if (def.kind === "alias" && impl && !def.crate.isLibrary) checkAssociatedTypePrivacy(cx, def, impl);
}
