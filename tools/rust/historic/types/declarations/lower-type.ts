/** From types as written to types as the checker knows them. */

import { memoize } from "../../../../collections/memoize.ts";
import type { Span } from "../../../common/span.ts";
import { present, reject } from "../../diagnostics/errors.ts";
import type {
  AdtDefinition,
  AliasDefinition,
  PrimitiveDefinition,
  TraitDefinition,
} from "../../resolve/definitions.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import type { Bound, ParameterNode, Path, SignatureNode, TypeNode } from "../../syntax/ast.ts";
import { defaultMode } from "../default-mode.ts";
import { parameterType, substitute, substitutionOf } from "../substitute.ts";
import {
  ERASED_REGION,
  NEVER,
  type ParameterType,
  pointerTo,
  type Region,
  type RegionParameter,
  type Signature,
  STATIC_REGION,
  STR,
  shallow,
  type TraitReference,
  type Type,
  UNIT,
} from "../type.ts";
import { evaluateLength } from "./constants.ts";
import {
  bindingContext,
  declareRegions,
  itemContext,
  type LoweringContext,
  lowerRegion,
  ownParametersOf,
} from "./context.ts";
import { checkReplacedDefault } from "./features.ts";
import { withInnermostBinders } from "./implicit-binders.ts";
import { languageNameOf } from "./language-items.ts";
import { lowerEnvironmentBounds, traitNamedBy } from "./lower-bounds.ts";
import { lowerConstraints } from "./lower-constraints.ts";
import { lowerRegionArguments, rejectArguments, requireArgumentCount, typeArgumentsOf } from "./path-arguments.ts";
import { primitiveType } from "./primitives.ts";

type NodeOf<Kind extends TypeNode["kind"]> = Extract<TypeNode, { kind: Kind }>;

export function lowerType(node: TypeNode, context: LoweringContext): Type {
  switch (node.kind) {
    case "unit":
      return UNIT;
    case "never":
      return NEVER;
    case "infer":
      return context.inferType(node.span);
    case "path":
      return lowerPath(node, context);
    case "pointer":
      return lowerPointer(node, context);
    case "slice":
      return reject("type", node.span, "a vector type needs a pointer or a length", {
        help: "write `&[T]`, `~[T]` or `[T, ..N]`",
      });
    case "array": {
      if (!node.length) reject("type", node.span, "the length of a fixed-size type must be written out");
      const length = evaluateLength(node.length, node.span);
      return { kind: "array", element: lowerType(node.element, context), length, mutability: node.mutability };
    }
    case "tuple":
      return { kind: "tuple", elements: node.elements.map((element) => lowerType(element, context)) };
    case "record": {
      const fields = node.fields.map(({ name, mutability, type }) => ({
        name: name.text,
        mutability,
        type: lowerType(type, context),
      }));
      return { kind: "record", fields };
    }
    case "function":
      return lowerFunction(node, context);
    case "object": {
      const methods = node.methods.map(({ name, signature }) => ({
        name: name.text,
        signature: lowerSignature(signature, context, []),
      }));
      return { kind: "object", methods: methods.sort((left, right) => (left.name < right.name ? -1 : 1)) };
    }
    case "constrained":
      return lowerType(node.base, context);
  }
}

/** `boundRegions` starts as the declared lifetimes, and gains the implicit ones. */
export function lowerSignature(
  node: SignatureNode,
  outer: LoweringContext,
  boundRegions: RegionParameter[],
  lowerSelf?: (context: LoweringContext) => ParameterType,
): Signature {
  if (node.isVariadic && node.abi !== "C") {
    reject("type", node.span, "only a function with the C calling convention can take `...`");
  }
  const context = bindingContext(outer, boundRegions);
  const self = lowerSelf ? [lowerSelf(context)] : [];
  const signature = {
    parameters: [...self, ...node.parameters.map((parameter) => lowerParameter(parameter, context))],
    result: lowerType(node.result, context),
    resultAlias: node.resultAlias,
    purity: node.purity,
    abi: node.abi,
    isVariadic: node.isVariadic,
    boundRegions,
    constraints: lowerConstraints(node, self.length),
  };
  return outer.crate.edition.declarations.hasImplicitLifetimes ? withInnermostBinders(signature) : signature;
}

function lowerParameter(node: ParameterNode, context: LoweringContext): ParameterType {
  const type = lowerType(node.type, context);
  const { edition } = context.crate;
  const isOpen = edition.declarations.hasArgumentModes && shallow(type).kind === "variable";
  return { type, mode: node.mode ?? (isOpen ? { binding: null } : defaultMode(type, edition)) };
}

function lowerFunction(node: NodeOf<"function">, context: LoweringContext): Type {
  const { sigil, isOnce } = node;
  let { bounds } = node;
  let region: Region | null = null;
  if (sigil === "stack" && !context.crate.edition.declarations.hasImplicitLifetimes) {
    // The first lifetime after the colon is how long the closure lives, not a bound on what it holds.
    const lifetime = bounds?.find((bound) => bound.kind === "lifetime" && bound.name.text !== "static");
    region = lowerRegion(lifetime?.kind === "lifetime" ? lifetime.name : null, node.span, contextOfClosure(bounds));
    bounds = bounds?.filter((bound) => bound !== lifetime) ?? null;
  }
  return {
    kind: "function",
    sigil,
    isOnce,
    bounds: lowerEnvironmentBounds(bounds, region, context),
    region: region ?? ERASED_REGION,
    signature: lowerSignature(node.signature, context, declareRegions(node.lifetimes)),
  };

  function contextOfClosure(written: Bound[] | null): LoweringContext {
    const isStatic = written?.some((bound) => bound.kind === "lifetime" && bound.name.text === "static");
    return isStatic ? { ...context, elidedRegion: (): Region => STATIC_REGION } : context;
  }
}

function lowerPointer(node: NodeOf<"pointer">, outer: LoweringContext): Type {
  const { sigil, mutability } = node;
  const { hasImplicitLifetimes, hasImplicitStorage } = outer.crate.edition.declarations;
  const region = sigil === "borrowed" ? lowerRegion(node.lifetime, node.span, outer) : ERASED_REGION;
  const inheritsRegion = sigil === "borrowed" && hasImplicitLifetimes;
  const context = inheritsRegion ? { ...outer, elidedRegion: (): Region => region } : outer;
  const pointer = { kind: "pointer", sigil, mutability, region } as const;

  if (node.target.kind === "slice" && sigil !== "raw") {
    return { ...pointer, target: { kind: "slice", element: lowerType(node.target.element, context) } };
  }
  if (hasImplicitStorage) {
    const target = lowerType(node.target, context);
    if (!node.isStorage) return { ...pointer, target };
    const isSequence = target.kind === "pointer" && (target.target.kind === "str" || target.target.kind === "slice");
    if (!isSequence || target.sigil !== "owned") {
      reject("type", node.target.span, "only a string or vector type can be given a storage such as `/~`");
    }
    if (!node.length) return { ...target, sigil, region, length: undefined };
    const length = evaluateLength(node.length, node.span);
    if (target.target.kind !== "slice") return { ...target, length };
    return { kind: "array", element: target.target.element, length, mutability: target.mutability };
  }
  const unsized = sigil === "raw" ? null : lowerUnsized(node.target, region, context);
  if (unsized && sigil === "managed") {
    reject("type", node.target.span, "a string or trait object cannot be managed; use `~` or `&`");
  }
  if (unsized?.kind === "str") return { ...pointer, mutability: "immutable", target: unsized };
  return { ...pointer, target: unsized ?? lowerType(node.target, context) };
}

/** `str` or a trait, directly behind a pointer. */
function lowerUnsized(node: TypeNode, region: Region, context: LoweringContext): Type | null {
  if (node.kind !== "path") return null;
  const definition = definitionOf(node.path);
  if (definition.kind === "trait") return lowerObject(definition, node, region, context);
  if (definition.kind !== "primitive" || definition.name !== "str") return null;
  rejectArguments(node.path, context);
  return STR;
}

function lowerObject(trait: TraitDefinition, node: NodeOf<"path">, region: Region, context: LoweringContext): Type {
  const bounds = lowerEnvironmentBounds(node.bounds, region, context);
  return { kind: "traitObject", trait, ...lowerArguments(trait, node.path, context), bounds };
}

function lowerPath(node: NodeOf<"path">, context: LoweringContext): Type {
  const { path } = node;
  const definition = definitionOf(path);
  if (node.bounds && definition.kind !== "trait") reject("type", node.span, "only a trait object type takes bounds");
  switch (definition.kind) {
    case "primitive":
      return lowerPrimitive(definition, path, context);
    case "typeParameter":
      rejectArguments(path, context);
      return parameterType(definition);
    case "struct":
    case "enum":
      if (languageNameOf(definition) === "owned_box") return lowerBox(path, context);
      return { kind: "adt", definition, ...lowerArguments(definition, path, context) };
    case "alias": {
      const aliased = typeOfAlias(definition);
      const { regions, arguments: types } = lowerArguments(definition, path, context);
      return substitute(aliased, substitutionOf(ownParametersOf(definition), types, regions));
    }
    case "trait":
      if (!context.crate.edition.declarations.hasImplicitStorage) {
        reject("type", node.span, `\`${definition.name}\` is a trait, not a type`, {
          help: `a trait object is written \`~${definition.name}\` or \`&${definition.name}\``,
        });
      }
      return pointerTo("managed", "immutable", lowerObject(definition, node, ERASED_REGION, context));
    default:
      return reject("type", node.span, `\`${definition.name}\` is a ${definition.kind}, not a type`);
  }
}

function lowerPrimitive(definition: PrimitiveDefinition, path: Path, context: LoweringContext): Type {
  const isString = definition.name === "str";
  if (isString && !context.crate.edition.declarations.hasImplicitStorage) {
    reject("type", path.span, "`str` is not a type by itself", { help: "write `&str` or `~str`" });
  }
  rejectArguments(path, context);
  return isString ? pointerTo("owned", "immutable", STR) : primitiveType(definition);
}

/** `Box<T>` is another spelling of `~T`. */
function lowerBox(path: Path, context: LoweringContext): Type {
  const nodes = typeArgumentsOf(path);
  requireArgumentCount(path, nodes.length, 1, 1);
  const node = present(nodes[0], "the argument of Box");
  const target = lowerUnsized(node, ERASED_REGION, context) ?? lowerType(node, context);
  if (target.kind === "str") reject("type", path.span, "`Box<str>` is not a type; write `~str`");
  return pointerTo("owned", "immutable", target);
}

/** The arguments that a path gives to a generic type or trait, with defaults filled in. */
function lowerArguments(
  definition: AdtDefinition | AliasDefinition | TraitDefinition,
  path: Path,
  context: LoweringContext,
  selfType?: Type,
): { regions: Region[]; arguments: Type[] } {
  const declared = ownParametersOf(definition);
  const regions = lowerRegionArguments(declared.regions.length, path, context);
  const total = declared.parameters.length;
  if (total === 0 && context.crate.edition.declarations.ignoresSurplusTypeArguments) return { regions, arguments: [] };

  const nodes = typeArgumentsOf(path);
  const firstDefault = declared.parameters.findIndex((parameter) => parameter.node?.default);
  requireArgumentCount(path, nodes.length, firstDefault < 0 ? total : firstDefault, total);
  if (firstDefault >= 0 && nodes.length > firstDefault) checkReplacedDefault(context.crate, path.span);
  const types = nodes.map((node) => lowerType(node, context));
  for (const parameter of declared.parameters.slice(types.length)) {
    const node = parameter.node?.default ?? reject("type", path.span, `\`${parameter.name}\` needs a type argument`);
    let type = guardCycle(parameter, node.span, () => lowerType(node, itemContext(definition)));
    if (definition.kind === "trait" && selfType) {
      type = substitute(type, substitutionOf({ regions: [], parameters: [definition.selfParameter] }, [selfType]));
    }
    types.push(substitute(type, substitutionOf(declared, types, regions)));
  }
  context.onApplied?.(definition, types, path.span);
  return { regions, arguments: types };
}

export function lowerTraitReference(path: Path, selfType: Type, context: LoweringContext): TraitReference {
  const trait = traitNamedBy(path, context);
  return { trait, selfType, ...lowerArguments(trait, path, context, selfType) };
}

/** In terms of the alias's own parameters. */
export const typeOfAlias = memoize((definition: AliasDefinition): Type => {
  const { type } = definition.node;
  if (!type) return { kind: "foreign", definition };
  return guardCycle(definition, type.span, () => lowerType(type, itemContext(definition)));
});

const expanding = new Set<object>();

function guardCycle(key: object, span: Span, expand: () => Type): Type {
  if (expanding.has(key)) {
    reject("type", span, "this type is defined in terms of itself", { help: "put an enum into the cycle" });
  }
  expanding.add(key);
  try {
    return expand();
  } finally {
    expanding.delete(key);
  }
}
