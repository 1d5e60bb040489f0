/** What `_` and lifetimes mean in the place where a type is written. */

import { memoize } from "../../../../collections/memoize.ts";
import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type { Crate, ItemDefinition } from "../../resolve/definitions.ts";
import type { GenericsNode, Name } from "../../syntax/ast.ts";
import type { Parameters } from "../substitute.ts";
import { type Region, type RegionParameter, STATIC_REGION, type Type } from "../type.ts";

export interface LoweringContext {
  /** The crate whose edition's rules apply. */
  crate: Crate;
  inferType: (span: Span) => Type;
  /** Null where a lifetime has to be named. */
  elidedRegion: () => Region | null;
  /** Null for a name that is not in scope. */
  namedRegion: (name: string) => Region | null;
  /** Hears of every generic type or trait that is given arguments. */
  onApplied?: (definition: ItemDefinition, types: Type[], span: Span) => void;
}

const regionsOfNode = memoize((node: GenericsNode): RegionParameter[] => declareRegions(node.lifetimes));

export function declareRegions(names: Name[]): RegionParameter[] {
  return names.map((name, index) => {
    if (name.text === "static") reject("lifetime", name.span, "`'static` is built in and cannot be declared");
    if (names.findIndex((other) => other.text === name.text) < index) {
      reject("lifetime", name.span, `the lifetime \`'${name.text}\` is declared twice`);
    }
    return { kind: "parameter", name: name.text };
  });
}

/** The lifetimes in the item's own `<…>`. A class shares them with its impls. */
export function declaredRegionsOf(definition: ItemDefinition): RegionParameter[] {
  return definition.kind === "static" ? [] : regionsOfNode(definition.node.generics);
}

/** What a path to the item supplies arguments for. A trait's `Self` is not among them. */
export const ownParametersOf = memoize(
  (definition: ItemDefinition): Parameters => ({
    regions: declaredRegionsOf(definition),
    parameters: definition.kind === "static" ? [] : definition.typeParameters,
  }),
);

/** For the types in an item's header and fields. */
export function itemContext(definition: ItemDefinition): LoweringContext {
  const owner = definition.kind === "function" ? definition.owner : null;
  const regions = [...declaredRegionsOf(definition), ...(owner ? declaredRegionsOf(owner) : [])];
  const { crate } = definition;
  return {
    crate,
    inferType: (span: Span): Type => reject("type", span, "an item's types must be written out; `_` is not allowed"),
    elidedRegion: (): Region | null => (crate.edition.declarations.hasImplicitLifetimes ? (regions[0] ?? null) : null),
    namedRegion: (name: string): Region | null => regions.find((region) => region.name === name) ?? null,
  };
}

/** For a signature, which adds to `bound` the lifetimes that it elides or, in 2012, mentions first. */
export function bindingContext(outer: LoweringContext, bound: RegionParameter[]): LoweringContext {
  const { hasImplicitLifetimes } = outer.crate.edition.declarations;
  const find = (name: string | null): Region | null => bound.find((region) => region.name === name) ?? null;
  const bind = (name: string | null): Region => {
    const region: RegionParameter = { kind: "parameter", name };
    bound.push(region);
    return region;
  };
  return {
    ...outer,
    elidedRegion: (): Region => (hasImplicitLifetimes ? find(null) : null) ?? bind(null),
    namedRegion: (name: string): Region | null =>
      find(name) ?? outer.namedRegion(name) ?? (hasImplicitLifetimes ? bind(name) : null),
  };
}

/** `span` is blamed when a lifetime is left out where it has to be named. */
export function lowerRegion(name: Name | null, span: Span, context: LoweringContext): Region {
  const { hasImplicitLifetimes } = context.crate.edition.declarations;
  if (name?.text === "static") return STATIC_REGION;
  const region = name ? context.namedRegion(name.text) : context.elidedRegion();
  if (region) return region;
  if (hasImplicitLifetimes) {
    const problem = name ? `the region \`${name.text}\` is not in scope here` : "a region pointer is not allowed here";
    reject("lifetime", span, problem, {
      help: "a type that holds region pointers is declared as `name/&`, and its region is called `self`",
    });
  }
  if (name) {
    reject("lifetime", name.span, `the lifetime \`'${name.text}\` is not declared`, {
      help: `declare it after the item's name, as in \`<'${name.text}>\``,
    });
  }
  return reject("lifetime", span, "this type needs a named lifetime", {
    help: "outside a function, lifetimes cannot be left out: declare one such as `<'a>`, or use `'static`",
  });
}
