/** The state of one body's type check, and the small steps that all its rules share. */
import type { Span } from "../../common/span.ts";
import { wellFormedPredicates } from "../collect/collect.ts";
import type { Lowering } from "../collect/lowering.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { BodyOwner, ClosureDef, Expression, JumpTarget, Local, Pattern, TraitDef } from "../hir/hir.ts";
import { type Infer, newVariable, resolve, shallowResolve, unify } from "../infer/infer.ts";
import {
  type Fulfillment,
  normalize,
  normalizedObligation,
  type Obligation,
  register,
  reportTraitError,
  selectWherePossible,
} from "../traits/traits.ts";
import { mentions } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { eraseRegions } from "../types/fold.ts";
import { ERROR } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import {
  type ClosureKind,
  type GenericArgs,
  HAS_ERROR,
  HAS_INFER,
  HAS_OPAQUE,
  HAS_PROJECTION,
  type Predicate,
  type Type,
} from "../types/type.ts";
import type { TypeckResults } from "./results.ts";

/**
 * A hint from the context. With `rvalueLikeUnsized`, the value will be unsized to the type, so it only resembles it:
 * an array for a slice, say.
 */
export type Expectation = { kind: "hasType" | "castableTo" | "rvalueLikeUnsized"; type: Type } | null;

/** Coerces several expressions, such as the arms of a `match`, to one type. */
export interface CoerceMany {
  expected: Type;
  merged: Type | null;
  expressions: Expression[];
}

export interface Breakable {
  /** Null for `while` and `for`, which have no value. */
  coercion: CoerceMany | null;
  mayBreak: boolean;
}

export interface CheckedClosure {
  def: ClosureDef;
  expectedKind: ClosureKind | null;
  /** Calls that wait to learn which `Fn` trait the closure has. */
  deferredCalls: ((kind: ClosureKind) => void)[];
}

export interface Checker {
  cx: Context;
  owner: BodyOwner;
  infer: Infer;
  fulfillment: Fulfillment;
  lowering: Lowering;
  results: TypeckResults;
  /** The rules for expressions recurse through this, so that their files need not import each other. */
  expression: (expression: Expression, expectation: Expectation) => Type;
  /** Whether the code checked so far cannot reach its end. */
  diverges: boolean;
  /** Of the innermost function or closure. Null in a constant. */
  returns: CoerceMany | null;
  breakables: Map<JumpTarget, Breakable>;
  /** Variables that a `!` was coerced to. */
  divergingVariables: Type[];
  /** Innermost first. */
  closures: CheckedClosure[];
  /** The patterns to which the user could add a type, if inference fails. */
  unannotated: { pattern: Pattern; type: Type }[];
  /** The blocks that `async fn` and `async` closures were lowered to. */
  asyncBodies: Set<Expression>;
  afterFallback: (() => void)[];
  mustBeSized: { type: Type; span: Span; code: string | undefined }[];
  /** The arguments of a macro such as `assert_eq!`, by the variables that it binds them to. */
  macroArguments: Map<Local, Span>;
  errorsBefore: number;
}

export function hasErrors(checker: Checker): boolean {
  return checker.cx.errorCount() > checker.errorsBefore;
}

/** Reports an error, and gives the type that stands for it. */
export function fail(checker: Checker, diagnostic: Diagnostic): Type {
  checker.cx.error(diagnostic);
  return ERROR;
}

export function isErroneous(checker: Checker, ...types: Type[]): boolean {
  return types.some((type) => resolve(checker.infer, type).flags & HAS_ERROR);
}

/** The type as far as it is known, in backquotes. */
export function quoted(checker: Checker, type: Type): string {
  return `\`${typeText(resolve(checker.infer, type))}\``;
}

export function freshType(checker: Checker, span: Span): Type {
  return newVariable(checker.infer, span);
}

/** A variable that could still become any type, unlike one for an integer or float literal. */
export function isTypeVariable(type: Type): boolean {
  return type.kind === "infer" && type.sort === "general";
}

export function registerAll(checker: Checker, obligations: readonly Obligation[]): void {
  for (const each of obligations) register(checker.fulfillment, each);
}

export function requirePredicate(
  checker: Checker,
  predicate: Predicate,
  span: Span,
  details: Pick<Obligation, "code" | "calleeSpan"> = {},
): void {
  if (predicate.kind !== "trait" && predicate.kind !== "projection") return;
  const nested: Obligation[] = [];
  const required = normalizedObligation(checker.infer, predicate, span, nested);
  register(checker.fulfillment, { ...required, ...details });
  registerAll(checker, nested);
}

export function requireTrait(checker: Checker, trait: TraitDef, args: GenericArgs, span: Span): void {
  requirePredicate(checker, { kind: "trait", trait, args, bound: [], span }, span);
}

/** Requires a type to be `Sized`. The check waits until the end, when nearly all such types are known to be sized. */
export function requireSized(checker: Checker, type: Type, span: Span, code?: string): void {
  checker.mustBeSized.push({ type, span, code });
}

export function requireWellFormed(checker: Checker, type: Type, span: Span): void {
  for (const predicate of wellFormedPredicates(checker.cx, type, span)) requirePredicate(checker, predicate, span);
}

/** Makes a type from a signature or annotation fit for use in the body: normalised, and without free regions. */
export function normalized(checker: Checker, type: Type, span: Span): Type {
  const erased = eraseRegions(type);
  if (!(erased.flags & (HAS_PROJECTION | HAS_OPAQUE))) return erased;
  const obligations: Obligation[] = [];
  const result = normalize(checker.infer, erased, span, obligations);
  registerAll(checker, obligations);
  return result;
}

export function selectObligations(checker: Checker): void {
  for (const error of selectWherePossible(checker.fulfillment)) reportTraitError(checker.infer, error);
}

/** All that is known of the type once the pending obligations have had their say. */
export function resolveWithObligations(checker: Checker, type: Type): Type {
  const resolved = resolve(checker.infer, type);
  if (!(resolved.flags & HAS_INFER)) return resolved;
  selectObligations(checker);
  return resolve(checker.infer, resolved);
}

/** Like `resolveWithObligations`, where only the outermost constructor matters. */
export function tryStructurallyResolve(checker: Checker, type: Type): Type {
  const resolved = shallowResolve(checker.infer, type);
  if (resolved.kind !== "infer") return resolved;
  selectObligations(checker);
  return shallowResolve(checker.infer, resolved);
}

/** Where an annotation would settle the variable: the first binding whose type contains it. */
export function annotationSpan(checker: Checker, variable: Type): Span | null {
  return checker.unannotated.find(({ type }) => mentions(resolve(checker.infer, type), variable))?.pattern.span ?? null;
}

export function reportUnknownType(checker: Checker, variable: Type, span: Span): Type {
  if (!hasErrors(checker)) {
    const binding = annotationSpan(checker, variable);
    checker.cx.error({
      code: "E0282",
      span: binding ?? span,
      message: "type annotations needed",
      label: binding ? "consider giving this a type" : "cannot infer type",
      notes: binding && binding !== span ? [{ span, text: "the type must be known at this point" }] : [],
    });
  }
  unify(checker.infer, variable, ERROR);
  return ERROR;
}

/** For the places where the check cannot go on without knowing what sort of type it has. */
export function structurallyResolve(checker: Checker, type: Type, span: Span): Type {
  const resolved = tryStructurallyResolve(checker, type);
  return isTypeVariable(resolved) ? reportUnknownType(checker, resolved, span) : resolved;
}

/** The type of an expression that was already checked, before its adjustments. */
export function recordedType(checker: Checker, expression: Expression): Type {
  return checker.results.types.get(expression) ?? ERROR;
}
