/** Finding impls and traits. Each index is built per crate on first use, so a library pays for it once. */
import type {
  AdtDefinition,
  Crate,
  FunctionDefinition,
  ImplDefinition,
  Program,
  TraitDefinition,
} from "../../resolve/definitions.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import { allCrates, implsInScope } from "../../resolve/scopes.ts";
import { selfTypeOf } from "../declarations/impl-headers.ts";
import { memoize } from "../memoize.ts";
import { shallow, type Type } from "../type.ts";
import type { TraitEnvironment } from "./environment.ts";

function indexBy<Key, Item>(items: Item[], keysOf: (item: Item) => Key[]): Map<Key, Item[]> {
  const index = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const known = index.get(key);
      if (known) known.push(item);
      else index.set(key, [item]);
    }
  }
  return index;
}

/** The trait that an impl implements, found without lowering any type. */
export function traitOfImpl(impl: ImplDefinition): TraitDefinition | null {
  const definition = impl.trait && definitionOf(impl.trait);
  return definition?.kind === "trait" ? definition : null;
}

const implsByTrait = memoize((crate: Crate) => indexBy(crate.impls, (impl) => [traitOfImpl(impl)]));

const implsInProgram = memoize((program: Program) =>
  memoize((trait: TraitDefinition) => allCrates(program).flatMap((crate) => implsByTrait(crate).get(trait) ?? [])),
);

export function implsOfTrait(program: Program, trait: TraitDefinition): ImplDefinition[] {
  return implsInProgram(program)(trait);
}

/** The definition that can give a type inherent methods: a struct or enum, or the trait of an object. */
export function nominalHeadOf(outer: Type): AdtDefinition | TraitDefinition | null {
  const type = shallow(outer);
  if (type.kind === "adt") return type.definition;
  const target = type.kind === "pointer" ? shallow(type.target) : type;
  return target.kind === "traitObject" ? target.trait : null;
}

const inherentImplsByHead = memoize((crate: Crate) =>
  indexBy(implsByTrait(crate).get(null) ?? [], (impl) => [nominalHeadOf(selfTypeOf(impl))]),
);

/** Where impls are scoped, only a class has these. */
export function inherentImplsOf(program: Program, head: AdtDefinition | TraitDefinition): ImplDefinition[] {
  const impls = allCrates(program).flatMap((crate) => inherentImplsByHead(crate).get(head) ?? []);
  return impls.filter((impl) => impl.class !== null || !impl.crate.edition.declarations.hasScopedImpls);
}

const traitsByMethod = memoize((crate: Crate) =>
  indexBy(
    crate.definitions.filter((definition) => definition.kind === "trait"),
    (trait) => [...new Set(trait.node.skimMethodNames?.() ?? trait.methods.map((method) => method.name))],
  ),
);

/** Whether they are in scope or not. */
export function traitsWithMethod(program: Program, name: string): TraitDefinition[] {
  const likely = allCrates(program).flatMap((crate) => traitsByMethod(crate).get(name) ?? []);
  return likely.filter((trait) => methodNamed(trait, name) !== null);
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
