/** Declares the variables of a pattern, and matches a single pattern against a place. */
import type { Span } from "../../../common/span.ts";
import { required } from "../../diagnostics/diagnostic.ts";
import { primaryBindings, type TypedPattern, type TypedPatternOf } from "../../patterns/typed-pattern.ts";
import { refType } from "../../types/intern.ts";
import type { BlockId, LocalDecl, Place, Rvalue } from "../mir.ts";
import { localPlace } from "../places.ts";
import { type Expr, isPlaceExpr } from "../thir/thir.ts";
import {
  advance,
  assign,
  type Builder,
  type Exit,
  goto,
  newBlock,
  push,
  pushChecked,
  type Scope,
  terminate,
} from "./builder.ts";
import { type Binding, type Candidate, candidatesOf } from "./candidates.ts";
import { emitMatchTree } from "./match-tree.ts";
import { consume, lowerUnresolvedPlace } from "./operands.ts";
import { promote } from "./promotion.ts";
import { leaveTo, scheduleDrop, scheduleStorageEnd } from "./scopes.ts";
import { resolvePlace, tryResolvePlace } from "./upvars.ts";

export function variableDecl(binding: TypedPatternOf<"binding">, isInitializedLater: boolean): LocalDecl {
  const { local, mode, variableType } = binding;
  const info = { kind: "variable", local, mode, isInitializedLater } as const;
  return { type: variableType, mutable: local.mutable, span: binding.span, info };
}

/** A guard is built once for each alternative of its arm, so its variables may be declared already. */
export function declareVariables(builder: Builder, pattern: TypedPattern, isInitializedLater = false): Place[] {
  return primaryBindings(pattern).map((binding) => {
    const known = builder.variables.get(binding.local);
    const local = known ?? builder.locals.push(variableDecl(binding, isInitializedLater)) - 1;
    builder.variables.set(binding.local, local);
    return localPlace(local);
  });
}

export function scheduleVariables(builder: Builder, scope: Scope, variables: readonly Place[]): void {
  for (const variable of variables) {
    if (scope.drops.some(({ place }) => place.local === variable.local)) continue;
    scheduleStorageEnd(scope, variable);
    scheduleDrop(builder, scope, variable);
  }
}

export function variableOf(builder: Builder, { pattern }: Binding): Place {
  return localPlace(required(builder.variables.get(pattern.local), "declared variable"));
}

export function bind(builder: Builder, binding: Binding, exclusive: "mutable" | "twoPhase" = "mutable"): void {
  const { mode, span } = binding.pattern;
  const place = resolvePlace(builder, binding.source);
  const variable = variableOf(builder, binding);
  push(builder, { kind: "storageLive", local: variable.local, span });
  const value: Rvalue =
    mode === "move"
      ? { kind: "use", operand: consume(builder, place) }
      : { kind: "ref", borrow: mode === "ref" ? "shared" : exclusive, place };
  assign(builder, variable, value, span);
}

export function emitAscriptions(builder: Builder, candidate: Candidate): void {
  for (const { place: unresolved, userType, relation, span } of candidate.ascriptions) {
    const place = tryResolvePlace(builder, unresolved);
    if (place) pushChecked(builder, { kind: "ascribe", place, relation, userType, path: [], span });
  }
}

/** A constant that the patterns bind only by `ref` is promoted, as if it were borrowed with `&`. */
function promoteScrutinee(builder: Builder, scrutinee: Expr, patterns: readonly TypedPattern[]): Expr {
  const bindings = isPlaceExpr(scrutinee) ? [] : patterns.flatMap(primaryBindings);
  if (bindings.length === 0 || bindings.some(({ mode }) => mode !== "ref")) return scrutinee;
  const { type, span } = scrutinee;
  const promoted = promote(builder, {
    kind: "borrow",
    borrow: "shared",
    operand: scrutinee,
    type: refType(type, false),
    span,
  });
  return promoted ? { kind: "deref", operand: promoted, type, span } : scrutinee;
}

export function lowerScrutinee(builder: Builder, scrutinee: Expr, patterns: readonly TypedPattern[]): Place {
  const unresolved = lowerUnresolvedPlace(builder, promoteScrutinee(builder, scrutinee, patterns));
  const place = builder.isChecked && tryResolvePlace(builder, unresolved);
  if (place) push(builder, { kind: "placeMention", place, span: scrutinee.span });
  return unresolved;
}

/** Lets the borrow checker assume that any later candidate may be tried next, however the tests were arranged. */
export function emitFalseEdge(builder: Builder, imaginary: BlockId | null, span: Span): void {
  if (!builder.isChecked || imaginary === null) return;
  advance(builder, (target) => ({ kind: "falseEdge", target, imaginary, span }));
}

/** Ends the block in which no pattern of an exhaustive match has matched. The read catches `match uninitialised {}`. */
export function endExhaustiveMatch(builder: Builder, scrutinee: Place, span: Span): void {
  const place = tryResolvePlace(builder, scrutinee);
  if (place) pushChecked(builder, { kind: "fakeRead", cause: "matchedPlace", place, span });
  terminate(builder, { kind: "unreachable", span });
}

export interface SingleMatch {
  scrutinee: Place;
  span: Span;
  pattern: TypedPattern;
  /** Where the variables are dropped. */
  scope: Scope;
  /** Null if the pattern is irrefutable. */
  otherwise: Exit | null;
}

/** Goes on in the current block with the variables bound. */
export function matchSingle(builder: Builder, { scrutinee, span, pattern, scope, otherwise }: SingleMatch): void {
  const variables = declareVariables(builder, pattern);
  const candidates = candidatesOf(scrutinee, pattern, false);
  const bindAll = (candidate: Candidate): void => {
    emitAscriptions(builder, candidate);
    for (const binding of candidate.bindings) bind(builder, binding);
  };
  const [only] = candidates;
  if (only?.tests.length === 0 && candidates.length === 1 && !otherwise) {
    bindAll(only);
    scheduleVariables(builder, scope, variables);
    return;
  }
  const rows = candidates.map((candidate) => ({ ...candidate, matched: newBlock(builder), guardFailed: null }));
  const failed = newBlock(builder);
  emitMatchTree(builder, rows, failed, span);
  builder.block = failed;
  if (otherwise) leaveTo(builder, otherwise, span);
  else endExhaustiveMatch(builder, scrutinee, span);
  const bound = newBlock(builder);
  rows.forEach((row, index) => {
    builder.block = row.matched;
    emitFalseEdge(builder, rows[index + 1]?.matched ?? (otherwise && failed), pattern.span);
    bindAll(row);
    goto(builder, bound, pattern.span);
  });
  builder.block = bound;
  scheduleVariables(builder, scope, variables);
}
