/**
 * The way to a body's MIR. `thir/` spells out what type checking left implicit, `build/` turns that tree into a graph,
 * and `runtime/` makes its drops unconditional and its `async` blocks state machines. Each result is made on demand.
 */
import { at } from "../diagnostics/diagnostic.ts";
import { bodyOf, typeckRoot } from "../hir/definitions.ts";
import type { ClosureDef, Expression } from "../hir/hir.ts";
import { forEachSubexpression } from "../hir/walk.ts";
import { paramEnvOf } from "../traits/traits.ts";
import { typeckOf } from "../typeck/typeck.ts";
import { type Context, query } from "../types/context.ts";
import type { Type } from "../types/type.ts";
import { buildMir } from "./build/build.ts";
import type { MirBody, MirOwner } from "./mir.ts";
import { buildCoroutine, type Coroutine } from "./runtime/coroutine.ts";
import { elaborateDrops } from "./runtime/elaborate-drops.ts";
import { savedLocals } from "./runtime/saved-locals.ts";
import { simplify, stripCheckedForms } from "./runtime/simplify.ts";
import { storedMirOf } from "./stored.ts";

export const builtMirOf = query((cx: Context, owner: MirOwner): MirBody => buildMir(cx, owner, true));

function elaboratedMir(cx: Context, owner: MirOwner): MirBody {
  const body = owner.crate.isLibrary ? buildMir(cx, owner, false) : stripCheckedForms(builtMirOf(cx, owner));
  elaborateDrops(cx, paramEnvOf(cx, typeckRoot(owner)), body);
  return simplify(body);
}

export const coroutineOf = query(
  (cx: Context, def: ClosureDef): Coroutine => buildCoroutine(cx, elaboratedMir(cx, def)),
);

export const runtimeMirOf = query((cx: Context, owner: MirOwner): MirBody => {
  const isCoroutine = owner.kind === "closure" && owner.item().form === "asyncBlock";
  return isCoroutine ? coroutineOf(cx, owner).poll : (storedMirOf(cx, owner) ?? elaboratedMir(cx, owner));
});

/** The types that an `async` block holds across an `.await`, beside its captures. */
export const coroutineWitnesses = query((cx: Context, def: ClosureDef): readonly Type[] => {
  if (typeckOf(cx, typeckRoot(def)).hasErrors) return [];
  const body = builtMirOf(cx, def);
  const held = savedLocals(body).map((local) => at(body.locals, local));
  return [...new Set(held.filter(({ info }) => info.kind !== "staticRef").map(({ type }) => type))];
});

/** The closures, `async` blocks and `const` blocks that stand directly in a body. */
export const closuresIn = query((_: Context, owner: MirOwner): readonly ClosureDef[] => {
  const closures: ClosureDef[] = [];
  const visit = (expression: Expression): void => {
    if (expression.kind === "closure") closures.push(expression.def);
    forEachSubexpression(expression, visit);
  };
  const body = owner.kind === "closure" ? owner.item().body : bodyOf(owner);
  if (body) visit(body.value);
  return closures;
});

/** A body, and all the closures and blocks in it that have MIR of their own. */
export function withClosures(cx: Context, owner: MirOwner): MirOwner[] {
  return [owner, ...closuresIn(cx, owner).flatMap((closure) => withClosures(cx, closure))];
}
