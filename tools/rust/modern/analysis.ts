/** Runs the static checks in order, and connects the phases that must ask later ones. */

import { borrowCheck, checkItemRegions } from "./borrowck/borrowck.ts";
import { checkEntry, checkItem, checkOpaqueIsFinite, checkValuePrivacy } from "./check/check.ts";
import { typeOf } from "./collect/collect.ts";
import { checkConstants, evaluateForPattern, evaluateInteger } from "./consteval/consteval.ts";
import { bug } from "./diagnostics/diagnostic.ts";
import { bodyOf, isBodyOwner, typeckRoot } from "./hir/definitions.ts";
import type { BodyOwner, Definition } from "./hir/hir.ts";
import type { Program, Reporter } from "./hir/program.ts";
import { checkTransmutes } from "./layout/transmutes.ts";
import { checkBody } from "./mir/check-body.ts";
import { coroutineWitnesses } from "./mir/queries.ts";
import { hiddenType, isBeingChecked, typeckOf } from "./typeck/typeck.ts";
import type { Context } from "./types/context.ts";
import { ERROR } from "./types/intern.ts";

export function createContext(program: Program, reporter: Reporter): Context {
  const cx: Context = {
    ...program,
    ...reporter,
    hiddenType: (def) => hiddenType(cx, def),
    evaluateInteger: (def, args) => evaluateInteger(cx, def, args),
    evaluateForPattern: (def, args) => evaluateForPattern(cx, def, args),
    coroutineWitnesses: (def) => (isBeingChecked(typeckRoot(def)) ? null : coroutineWitnesses(cx, def)),
  };
  return cx;
}

/** An anonymous constant has a type only once the type around it is lowered, so these come after the other bodies. */
function* bodyOwners(cx: Context, definitions: readonly Definition[]): Generator<BodyOwner> {
  for (const def of definitions) if (isBodyOwner(def) && def.kind !== "anonConst" && bodyOf(def)) yield def;
  for (const def of definitions) if (def.kind === "anonConst" && typeOf(cx, def) !== ERROR) yield def;
}

/** Tells whether every check could run. As in rustc, one faulty body does not keep the others from being checked. */
export function checkDefinitions(cx: Context, definitions: readonly Definition[]): boolean {
  const errorsBefore = cx.errorCount();
  for (const def of definitions) checkItem(cx, def);
  if (cx.errorCount() === errorsBefore) for (const def of definitions) checkItemRegions(cx, def);
  const itemsAreRight = cx.errorCount() === errorsBefore;
  const owners: BodyOwner[] = [];
  for (const owner of bodyOwners(cx, definitions)) {
    if (!typeckOf(cx, owner).hasErrors) owners.push(owner);
    else if (cx.errorCount() === 0) bug(`the check of \`${owner.name}\` failed without an error`);
  }
  // The later phases rely on types that are finite and impls that match their traits.
  if (!itemsAreRight) return false;
  for (const def of definitions)
    if (def.kind === "opaque" && cx.errorCount() === errorsBefore) checkOpaqueIsFinite(cx, def);
  for (const owner of owners) {
    const errorsSoFar = cx.errorCount();
    checkBody(cx, owner);
    if (cx.errorCount() === errorsSoFar) borrowCheck(cx, owner);
    checkTransmutes(cx, owner);
    checkValuePrivacy(cx, typeckOf(cx, owner));
  }
  return true;
}

export function analyze(cx: Context): boolean {
  const isComplete = checkDefinitions(cx, cx.definitions);
  checkEntry(cx);
  if (cx.errorCount() === 0) checkConstants(cx);
  return isComplete;
}
