import type { Span } from "../../common/span.ts";
import type { TraitDef } from "../hir/hir.ts";
import type { GenericArgs, Predicate, Type } from "../types/type.ts";

/** A predicate that must be shown to hold. */
export interface Obligation {
  /** Its own span is that of the bound that asks for it. */
  predicate: Predicate;
  /** The code that is blamed if it does not hold. */
  span: Span;
  parent: Obligation | null;
  depth: number;
  /** Replaces E0277 if the trait is not implemented. `E0790` instead replaces E0283 if `Self` stays unknown. */
  code?: string;
  /** The function or method that was called, where `span` is one of its arguments. */
  calleeSpan?: Span;
  /** A closure's signature has been matched with this `Fn*` bound, and only the closure's kind is still to check. */
  awaitsClosureKind?: boolean;
  /** It is normalised only once its self type is known, since a variable cannot stand for a type with bound regions. */
  awaitsNormalizing?: boolean;
  /** `variable` stands for the `impl Trait` of a trait's method, until this obligation's impl is known. */
  defines?: { alias: Type; variable: Type };
}

export interface TraitError {
  /**
   * `mismatch` is of an associated type, `signature` of a callable's arguments, and `closureKind` a closure that does
   * more to its captures than the trait allows.
   */
  kind: "unimplemented" | "mismatch" | "signature" | "closureKind" | "ambiguous" | "overflow";
  obligation: Obligation;
}

export function obligation(predicate: Predicate, span: Span): Obligation {
  return { predicate, span, parent: null, depth: 0 };
}

export function traitPredicate(trait: TraitDef, args: GenericArgs, span: Span): Predicate {
  return { kind: "trait", trait, args, bound: [], span };
}

export function traitObligation(trait: TraitDef, args: GenericArgs, span: Span): Obligation {
  return obligation(traitPredicate(trait, args, span), span);
}

/** What asks for a normalisation or a proof. An obligation is the cause of those nested in it. */
export type Cause = Obligation | { span: Span; depth: number };

export function derive(cause: Cause, predicate: Predicate): Obligation {
  return { predicate, span: cause.span, parent: "predicate" in cause ? cause : null, depth: cause.depth + 1 };
}

export function rootOf(leaf: Obligation): Obligation {
  return leaf.parent ? rootOf(leaf.parent) : leaf;
}
