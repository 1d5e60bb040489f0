/** Every type and bound in a declaration must meet the bounds of what it names. */
import type { Span } from "../../common/span.ts";
import { sizedPredicate } from "../collect/bounds.ts";
import {
  fieldTypesOf,
  genericsOf,
  identityArgs,
  implTraitRef,
  instantiatedPredicates,
  itemBoundsOf,
  ownParams,
  ownPredicatesOf,
  signatureOf,
  typeOf,
} from "../collect/collect.ts";
import { defaultOf } from "../collect/item-types.ts";
import { at } from "../diagnostics/diagnostic.ts";
import { hasAttribute } from "../hir/attributes.ts";
import { implOf } from "../hir/definitions.ts";
import type { AdtDef, Definition, FunctionDef, ImplDef, StaticDef, TraitDef } from "../hir/hir.ts";
import { EMPTY_ENV, paramEnvOf } from "../traits/traits.ts";
import { flagsOf, predicateParts } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { substitutePredicate } from "../types/fold.ts";
import { HAS_BOUND_REGION, HAS_FREE_REGION, HAS_PARAM, type Predicate, type TraitRef } from "../types/type.ts";
import { type Prover, prove } from "./prover.ts";

/** The bounds that a trait puts on its parameters. A use of the trait as a bound implies its supertraits instead. */
function traitRequirements(cx: Context, { trait, args }: TraitRef, withSupertraits: boolean): Predicate[] {
  const self = at(identityArgs(cx, trait), 0);
  return ownPredicatesOf(cx, trait)
    .filter((predicate) => !(predicate.kind === "trait" && predicate.trait === trait && predicate.span === trait.span))
    .filter((predicate) => withSupertraits || predicateParts(predicate)[0] !== self)
    .map((predicate) => substitutePredicate(predicate, args));
}

function requireWellFormedBounds(cx: Context, prover: Prover, predicates: readonly Predicate[]): void {
  for (const predicate of predicates) {
    const { span } = predicate;
    for (const part of predicateParts(predicate)) prover.requireWellFormed(part, span);
    if (predicate.kind !== "trait") continue;
    // The bound holds by assumption, but the search for it finds an impl that leads back to itself without end.
    if (!predicate.trait.crate.isLibrary) prover.require(predicate, span);
    for (const requirement of traitRequirements(cx, predicate, false)) prover.require(requirement, span);
  }
}

function isGlobal(predicate: Predicate): boolean {
  return !(flagsOf(predicateParts(predicate)) & (HAS_PARAM | HAS_FREE_REGION | HAS_BOUND_REGION));
}

/** A default must meet the bounds that concern it alone. */
function requireWellFormedDefaults(cx: Context, prover: Prover, def: Definition): void {
  const { params } = genericsOf(cx, def);
  for (const param of ownParams(cx, def)) {
    const type = param.default && defaultOf(cx, param);
    if (!param.default || !type || type.flags & HAS_PARAM) continue;
    prover.requireWellFormed(type, param.default.span);
    const args = identityArgs(cx, def).with(params.indexOf(param), type);
    for (const predicate of def.kind === "alias" ? [] : instantiatedPredicates(cx, def, args)) {
      if (isGlobal(predicate)) prover.require(predicate, predicate.span);
    }
  }
}

function requireWellFormedFields(cx: Context, prover: Prover, adt: AdtDef): void {
  const { keyword, variants } = adt.item();
  for (const variant of variants) {
    const { fields } = variant.item();
    for (const [index, type] of fieldTypesOf(cx, variant).entries()) {
      const { span } = at(fields, index).type;
      prover.requireWellFormed(type, span);
      if (keyword !== "struct" || index < fields.length - 1) prover.require(sizedPredicate(cx, type, span), span);
    }
  }
}

function requireWellFormedSignature(cx: Context, prover: Prover, def: FunctionDef): void {
  const written = def.item();
  const { inputs, output } = signatureOf(cx, def);
  for (const [index, input] of inputs.entries()) prover.requireWellFormed(input, at(written.inputs, index).span);
  if (written.output) prover.requireWellFormed(output, written.output.span);
}

function requireWellFormedHeader(cx: Context, prover: Prover, impl: ImplDef): void {
  const { selfType, trait, isNegative } = impl.item();
  const traitRef = implTraitRef(cx, impl);
  prover.requireWellFormed(typeOf(cx, impl), selfType.span);
  if (!traitRef || !trait || isNegative) return;
  // A bound on the implemented trait holds by assumption, but its proof through this impl must also come to an end.
  for (const predicate of ownPredicatesOf(cx, impl)) {
    if (predicate.kind === "trait" && predicate.trait === traitRef.trait) prover.require(predicate, predicate.span);
  }
  for (const arg of traitRef.args.slice(1)) prover.requireWellFormed(arg, trait.span);
  for (const predicate of traitRequirements(cx, traitRef, true)) {
    const span: Span = predicateParts(predicate)[0] === traitRef.args[0] ? selfType.span : trait.span;
    prover.require(predicate, span);
  }
}

function requireShareable(cx: Context, prover: Prover, def: StaticDef): void {
  const { type, mutable, body } = def.item();
  if (!body) return;
  prover.require(sizedPredicate(cx, typeOf(cx, def), type.span), type.span);
  const requireTrait = (trait: TraitDef): void =>
    prover.require({ kind: "trait", trait, args: [typeOf(cx, def)], bound: [], span: type.span }, type.span);
  if (!mutable) requireTrait(cx.lang("sync"));
  if (hasAttribute(def, "global_allocator")) requireTrait(cx.lang("global_alloc"));
}

function requireWellFormedParts(cx: Context, prover: Prover, def: Definition): void {
  if (def.kind === "adt") requireWellFormedFields(cx, prover, def);
  if (def.kind === "function") requireWellFormedSignature(cx, prover, def);
  if (def.kind === "impl") requireWellFormedHeader(cx, prover, def);
  if (def.kind === "static") requireShareable(cx, prover, def);
  if (def.kind === "opaque" || (def.kind === "alias" && !implOf(def)))
    requireWellFormedBounds(cx, prover, itemBoundsOf(cx, def));
  if (def.kind !== "const" && def.kind !== "static" && def.kind !== "alias") return;
  const { type } = def.item();
  if (type) prover.requireWellFormed(typeOf(cx, def), type.span);
  if (type && def.kind === "const" && def.item().body)
    prover.require(sizedPredicate(cx, typeOf(cx, def), type.span), type.span);
}

export function checkWellFormed(cx: Context, def: Definition): void {
  const predicates = ownPredicatesOf(cx, def);
  prove(cx, paramEnvOf(cx, def), (prover) => {
    requireWellFormedBounds(cx, prover, predicates);
    requireWellFormedDefaults(cx, prover, def);
    requireWellFormedParts(cx, prover, def);
  });
  // A bound that names no parameter is not an assumption: it must be true.
  const global = predicates.filter(isGlobal);
  if (global.length === 0) return;
  prove(cx, EMPTY_ENV, (prover) => {
    for (const predicate of global) prover.require(predicate, predicate.span);
  });
}
