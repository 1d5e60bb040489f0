/** Builds `match` expressions: the tests, then for each arm its guard, its bindings and its body. */
import type { Span } from "../../../common/span.ts";
import { refType } from "../../types/intern.ts";
import type { BlockId, Place } from "../mir.ts";
import { addTemporary, isSamePlace } from "../places.ts";
import type { Expr, ExprOf } from "../thir/thir.ts";
import {
  bind,
  declareVariables,
  emitAscriptions,
  emitFalseEdge,
  endExhaustiveMatch,
  lowerScrutinee,
  scheduleVariables,
  variableOf,
} from "./bindings.ts";
import { assign, type Builder, endOf, goto, newBlock, push, pushChecked } from "./builder.ts";
import { type Candidate, candidatesOf, type Test } from "./candidates.ts";
import { lowerCondition } from "./conditions.ts";
import { emitMatchTree } from "./match-tree.ts";
import { dereferencedPrefixes, fakeBorrow } from "./operands.ts";
import { closeScopes, exitHere, openScope } from "./scopes.ts";
import { resolvePlace, tryResolvePlace } from "./upvars.ts";

interface Leaf extends Candidate {
  matched: BlockId;
  guardFailed: BlockId | null;
  /** The `matched` block of the candidate after it. */
  next: BlockId | null;
}

export function lowerMatch(builder: Builder, destination: Place, expr: ExprOf<"match">): void {
  const { span } = expr.scrutinee;
  const scrutinee = lowerScrutinee(
    builder,
    expr.scrutinee,
    expr.arms.map((arm) => arm.pattern),
  );
  const arms = expr.arms.map((arm) => ({
    ...arm,
    leaves: candidatesOf(scrutinee, arm.pattern, arm.guard !== null).map(
      (candidate): Leaf => ({
        ...candidate,
        matched: newBlock(builder),
        guardFailed: arm.guard && newBlock(builder),
        next: null,
      }),
    ),
  }));
  const allLeaves = arms.flatMap((arm) => arm.leaves);
  allLeaves.forEach((leaf, index) => {
    leaf.next = allLeaves[index + 1]?.matched ?? null;
  });
  const failed = newBlock(builder);
  emitMatchTree(builder, allLeaves, failed, span);
  builder.block = failed;
  endExhaustiveMatch(builder, scrutinee, span);

  const tested = builder.isChecked && arms.some((arm) => arm.guard) ? testedPlaces(builder, allLeaves) : [];
  const join = newBlock(builder);
  for (const { pattern, guard, body, leaves } of arms) {
    const depth = builder.scopes.length;
    scheduleVariables(builder, openScope(builder, body.span, false), declareVariables(builder, pattern));
    // The variables and temporaries of an `if let` guard live through the body.
    if (guard) openScope(builder, body.span, true);
    const bound = newBlock(builder);
    for (const leaf of leaves) {
      builder.block = leaf.matched;
      emitFalseEdge(builder, leaf.next, pattern.span);
      emitAscriptions(builder, leaf);
      if (guard) lowerGuard(builder, guard, leaf, tested, span);
      for (const binding of leaf.bindings) if (!guard || binding.pattern.mode === "move") bind(builder, binding);
      goto(builder, bound, pattern.span);
    }
    builder.block = bound;
    builder.into(builder, destination, body);
    closeScopes(builder, depth);
    goto(builder, join, endOf(body.span));
  }
  builder.block = join;
}

/** What a guard must not change, since the tests that were already made would no longer hold. */
function testedPlaces(builder: Builder, leaves: readonly Leaf[]): Place[] {
  const places: Place[] = [];
  const add = (place: Place): void => {
    if (!places.some((known) => isSamePlace(known, place))) places.push(place);
  };
  const visit = (test: Test): void => {
    const place = test.pattern.kind !== "or" && tryResolvePlace(builder, test.place);
    if (place) [...dereferencedPrefixes(place), place].forEach(add);
    [...test.inner, ...test.alternatives.flat()].forEach(visit);
  };
  for (const leaf of leaves) {
    leaf.tests.forEach(visit);
    for (const { source } of leaf.bindings) dereferencedPrefixes(resolvePlace(builder, source)).forEach(add);
  }
  return places;
}

/** A guard sees each variable through a shared reference, and nothing is moved until it has passed. */
function lowerGuard(builder: Builder, guard: Expr, leaf: Leaf, tested: readonly Place[], scrutineeSpan: Span): void {
  const movedLater: Place[] = [];
  for (const binding of leaf.bindings) {
    const { local, mode, variableType, span } = binding.pattern;
    if (mode !== "move") bind(builder, binding, "twoPhase");
    const place = mode === "move" ? resolvePlace(builder, binding.source) : variableOf(builder, binding);
    const guardRef = addTemporary(builder, refType(variableType, false), span, { kind: "guardRef", local });
    assign(builder, guardRef, { kind: "ref", borrow: "shared", place }, span);
    builder.guardRefs.set(local, guardRef.local);
    if (mode === "move") movedLater.push(guardRef);
  }
  const fakeBorrows = tested.map((place) => fakeBorrow(builder, place, scrutineeSpan));
  const fails = { ...exitHere(builder), depth: builder.scopes.length - 1 };
  lowerCondition(builder, guard, fails);
  for (const { pattern } of leaf.bindings) builder.guardRefs.delete(pattern.local);
  const span = endOf(guard.span);
  for (const place of fakeBorrows) push(builder, { kind: "fakeRead", cause: "matchGuard", place, span });
  for (const place of movedLater) pushChecked(builder, { kind: "fakeRead", cause: "guardBinding", place, span });

  const passed = builder.block;
  builder.block = fails.block;
  for (const binding of leaf.bindings) {
    if (binding.pattern.mode !== "move")
      push(builder, { kind: "storageDead", local: variableOf(builder, binding).local, span });
  }
  emitFalseEdge(builder, leaf.next, span);
  if (leaf.guardFailed !== null) goto(builder, leaf.guardFailed, span);
  builder.block = passed;
}
