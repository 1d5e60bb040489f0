/** A private type may not leak: not through an associated type, and not as the type of a value. */

import { implTraitRef, typeOf } from "../collect/collect.ts";
import { isVisibleFrom, isWithin } from "../hir/definitions.ts";
import type { AliasDef, Definition, ImplDef, ModuleDef } from "../hir/hir.ts";
import type { TypeckResults } from "../typeck/results.ts";
import { walkType } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { type GenericArgs, HAS_LOCAL, type Type } from "../types/type.ts";

function definitionsIn(args: GenericArgs): Definition[] {
  const found: Definition[] = [];
  for (const arg of args) {
    walkType(arg, (part) => {
      if (part.kind === "adt") found.push(part.def);
      if (part.kind === "dyn" && part.principal) found.push(part.principal.trait);
      return true;
    });
  }
  return found;
}

/** Null stands for `pub`. */
function isAtLeast(visibility: ModuleDef | null, other: ModuleDef | null): boolean {
  return visibility === null || (other !== null && isWithin(other, visibility));
}

export function checkAssociatedTypePrivacy(cx: Context, alias: AliasDef, impl: ImplDef): void {
  const traitRef = implTraitRef(cx, impl);
  if (!traitRef) return;
  const header = [traitRef.trait, ...definitionsIn(traitRef.args)];
  const leaked = definitionsIn([typeOf(cx, alias)]).find(
    (def) => !header.some((part) => isAtLeast(def.visibleIn, part.visibleIn)),
  );
  if (!leaked) return;
  const notes = [{ span: leaked.span, text: `\`${leaked.name}\` declared as private` }];
  cx.error({
    code: "E0446",
    span: alias.span,
    message: `private type \`${leaked.name}\` in public interface`,
    label: "can't leak private type",
    notes,
  });
}

/** Even code that does not name a private type may not have a value of it. */
export function checkValuePrivacy(cx: Context, { owner, types }: TypeckResults): void {
  const checked = new Set<Type>();
  for (const [{ span }, type] of types) {
    if (checked.has(type) || !(type.flags & HAS_LOCAL) || type.kind === "closure" || type.kind === "coroutine")
      continue;
    checked.add(type);
    const hidden = definitionsIn([type]).find((def) => !def.crate.isLibrary && !isVisibleFrom(def, owner));
    if (!hidden) continue;
    cx.error({ code: null, span, message: `type \`${hidden.name}\` is private`, label: "private type" });
    return;
  }
}
