/** Finding impls and traits: in its catalogue if a crate has one, and else in an index that is built on first use. */

import { groupBy, groupByEach } from "../../../../collections/group-by.ts";
import { memoize } from "../../../../collections/memoize.ts";
import type {
  AdtDefinition,
  Crate,
  FunctionDefinition,
  ImplDefinition,
  Program,
  TraitDefinition,
} from "../../resolve/definitions.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import { allCrates, implsInScope, qualifiedName } from "../../resolve/scopes.ts";
import { selfTypeOf } from "../declarations/impl-headers.ts";
import { shallow, type Type } from "../type.ts";
import type { TraitEnvironment } from "./environment.ts";
import { headsThatMayFit, OBJECT_HEADS } from "./type-heads.ts";

/** The trait that an impl implements, found without lowering any type. */
export function traitOfImpl(impl: ImplDefinition): TraitDefinition | null {
  const definition = impl.trait && definitionOf(impl.trait);
  return definition?.kind === "trait" ? definition : null;
}

const implsByTrait = memoize((crate: Crate) => groupBy(crate.impls, traitOfImpl));

const qualifiedNameOf = memoize(qualifiedName);

/** What a catalogue files impls under. */
export function traitKeyOf(trait: TraitDefinition | null): string {
  return trait ? qualifiedNameOf(trait) : "";
}

/** The impls of a trait that may apply to one of `types`. It can return too many, but not too few. */
export function implsOfTrait(program: Program, trait: TraitDefinition, types: Type[]): ImplDefinition[] {
  return allCrates(program).flatMap((crate) => {
    if (!crate.catalogue) return implsByTrait(crate).get(trait) ?? [];
    return trait.crate.isLibrary ? crate.catalogue.impls(traitKeyOf(trait), headsThatMayFit(types)) : [];
  });
}

/** Inherent and trait impls that may apply to `types`. */
export function implsForTypes(program: Program, types: Type[]): ImplDefinition[] {
  const heads = headsThatMayFit(types);
  return allCrates(program).flatMap(
    ({ catalogue, impls }) => catalogue?.implementedTraits().flatMap((key) => catalogue.impls(key, heads)) ?? impls,
  );
}

/** The definition that can give a type inherent methods: a struct or enum, or the trait of an object. */
export function nominalHeadOf(outer: Type): AdtDefinition | TraitDefinition | null {
  const type = shallow(outer);
  if (type.kind === "adt") return type.definition;
  const target = type.kind === "pointer" ? shallow(type.target) : type;
  return target.kind === "traitObject" ? target.trait : null;
}

const inherentImplsByHead = memoize((crate: Crate) =>
  groupBy(implsByTrait(crate).get(null) ?? [], (impl) => nominalHeadOf(selfTypeOf(impl))),
);

/** The library gives a type methods only in the type's own crate. */
const cataloguedImplsOf = memoize((head: AdtDefinition | TraitDefinition): ImplDefinition[] => {
  const impls = head.crate.catalogue?.impls(traitKeyOf(null), head.kind === "trait" ? OBJECT_HEADS : [head.name]) ?? [];
  return impls.filter((impl) => nominalHeadOf(selfTypeOf(impl)) === head);
});

/** Where impls are scoped, only a class has these. */
export function inherentImplsOf(program: Program, head: AdtDefinition | TraitDefinition): ImplDefinition[] {
  const declared = allCrates(program).filter((crate) => !crate.catalogue);
  const impls = [
    ...declared.flatMap((crate) => inherentImplsByHead(crate).get(head) ?? []),
    ...cataloguedImplsOf(head),
  ];
  return impls.filter((impl) => impl.class !== null || !impl.crate.edition.declarations.hasScopedImpls);
}

const traitsByMethod = memoize((crate: Crate) =>
  groupByEach(
    crate.definitions.filter((definition) => definition.kind === "trait"),
    (trait) => trait.methods.map((method) => method.name),
  ),
);

/** The traits that have a method of this name, whether or not they are in scope. */
export function traitsWithMethod(program: Program, name: string): TraitDefinition[] {
  return allCrates(program).flatMap(
    (crate) => crate.catalogue?.traitsWithMethod(name) ?? traitsByMethod(crate).get(name) ?? [],
  );
}

export function methodNamed(owner: ImplDefinition | TraitDefinition, name: string): FunctionDefinition | null {
  return owner.methods.find((method) => method.name === name) ?? null;
}

/** A list per scope, innermost first. A class's own methods are found with `inherentImplsOf`. */
export function scopedImplsWithMethod(environment: TraitEnvironment, name: string): ImplDefinition[][] {
  return implsInScope(environment.scope)
    .map((level) => level.filter((impl) => methodNamed(impl, name) !== null))
    .filter((level) => level.length > 0);
}
