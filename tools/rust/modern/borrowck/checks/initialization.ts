/** Checks that what is used has been initialised, and has not been moved. */
import { at } from "../../diagnostics/diagnostic.ts";
import { type BitSet, hasBit } from "../../mir/dataflow/bit-set.ts";
import { findSubpath, lookupPath, type MovePath } from "../../mir/dataflow/move-paths.ts";
import type { Place } from "../../mir/mir.ts";
import { placeType } from "../../mir/places.ts";
import { dropImplOf } from "../../traits/traits.ts";
import type { Access } from "../loans/accesses.ts";
import { isUnion } from "../loans/overlap.ts";
import { reportUninitialized, type Use } from "../reports/moves.ts";
import { type Checker, prefixOf } from "./checker.ts";

/** `uninitialized` holds the move paths that may be uninitialised on entry to the access's point. */
export function checkInitialized(checker: Checker, access: Access, uninitialized: BitSet): void {
  const { place } = access;
  switch (access.action) {
    case "storageLive":
    case "storageDead":
    case "drop":
    case "replace":
    case "mention":
      return;
    case "assign":
    case "callResult":
      checkAssigned(checker, access, uninitialized);
      return;
    case "discriminant":
    case "length":
      checkItself(checker, { access, place, verb: "use" }, uninitialized);
      return;
    case "copy":
    case "move":
    case "fakeRead":
    case "fakeShallow":
      checkWhole(checker, { access, place, verb: "use" }, uninitialized);
      return;
    default:
      checkWhole(checker, { access, place, verb: "borrow" }, uninitialized);
  }
}

/** The place itself, whatever has become of its parts. Tells whether it was in order. */
function checkItself(checker: Checker, use: Use, uninitialized: BitSet): boolean {
  const path = lookupPath(checker.moves, use.place)?.path;
  if (!path || !hasBit(uninitialized, path.index)) return true;
  reportUninitialized(checker, use, path);
  return false;
}

function checkWhole(checker: Checker, use: Use, uninitialized: BitSet): void {
  if (!checkItself(checker, use, uninitialized)) return;
  const isMissing = (path: MovePath): boolean => hasBit(uninitialized, path.index);
  const { projections } = use.place;
  const last = projections.at(-1);
  const range = last?.kind === "subslice" && !last.fromEnd ? last : null;
  const found = lookupPath(checker.moves, range ? prefixOf(use.place, projections.length - 1) : use.place);
  if (!found?.isExact) return;
  for (const child of found.path.children) {
    const step = child.place.projections.at(-1);
    if (range && step?.kind === "constantIndex" && (step.offset < range.from || step.offset >= range.to)) continue;
    const missing = findSubpath(child, isMissing);
    if (!missing) continue;
    reportUninitialized(checker, use, missing);
    return;
  }
}

/** A field can be assigned only in a value that exists, and the target of a pointer only if the pointer does. */
function checkAssigned(checker: Checker, access: Access, uninitialized: BitSet): void {
  const { cx, body } = checker;
  const { place } = access;
  for (let length = place.projections.length - 1; length >= 0; length--) {
    const { kind } = at(place.projections, length);
    const type = placeType(body, place, length);
    const base = prefixOf(place, length);
    if (kind === "deref") {
      checkItself(checker, { access, place: base, verb: "use" }, uninitialized);
      return;
    }
    if (kind !== "field") continue;
    if (type.kind === "adt" && dropImplOf(cx, type.def)) {
      checkWhole(checker, { access, place: base, verb: "assign" }, uninitialized);
      return;
    }
    if (!isUnion(type)) checkContainer(checker, access, base, uninitialized);
  }
}

function checkContainer(checker: Checker, access: Access, base: Place, uninitialized: BitSet): void {
  let outermost: MovePath | null = null;
  for (let path = lookupPath(checker.moves, base)?.path ?? null; path; path = path.parent) {
    if (hasBit(uninitialized, path.index)) outermost = path;
  }
  if (outermost) reportUninitialized(checker, { access, place: base, verb: "assign to part" }, outermost);
}
