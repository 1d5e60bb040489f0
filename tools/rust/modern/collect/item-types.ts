/** Lowers written types, and gives the types that items declare. */
import { bug, required } from "../diagnostics/diagnostic.ts";
import type { Definition, GenericParam, ImplDef, OpaqueDef, TraitDef, TypeNode, TypeNodeOf } from "../hir/hir.ts";
import { type Context, query } from "../types/context.ts";
import {
  adtType,
  arrayType,
  boundRegion,
  ERROR,
  fnPointerType,
  makeType,
  NEVER,
  pointerType,
  refType,
  sliceType,
  tupleType,
  UNIT,
  USIZE,
} from "../types/intern.ts";
import type { Predicate, Region, TraitRef, Type } from "../types/type.ts";
import { lowerWherePredicate, unconstrainedLifetime } from "./bounds.ts";
import { anonConstType, lowerConstant, lowerConstParamType } from "./constants.ts";
import { acyclicQuery } from "./cycles.ts";
import { lowerDynType } from "./dyn-types.ts";
import { prohibitConstraints } from "./generic-args.ts";
import { genericsOf, identityArgs } from "./generics.ts";
import { type Inference, type Lowering, lowerLifetime, lowerPlaceholder, typeError } from "./lowering.ts";
import { lastSegment, lowerTraitRef } from "./trait-refs.ts";
import { paramNamedBy } from "./type-nodes.ts";
import { lowerTypePath } from "./type-paths.ts";

export function createLowering(cx: Context, owner: Definition, inference: Inference | null = null): Lowering {
  const lowering: Lowering = {
    cx,
    owner,
    inference,
    type: (node, objectRegion) => lowerType(lowering, node, objectRegion),
    within: (other) => createLowering(cx, other),
    typeOf: (def) => typeOf(cx, def),
    implTraitRef: (impl) => implTraitRef(cx, impl),
    superPredicates: (trait) => superPredicatesOf(cx, trait),
    defaultOf: (param) => defaultOf(cx, param),
  };
  return lowering;
}

function lowerFnPointer(lowering: Lowering, node: TypeNodeOf<"fnPointer">): Type {
  const { bound, isUnsafe, isVariadic, abi } = node;
  const inputs = node.inputs.map((input) => lowering.type(input));
  const output = node.output ? lowering.type(node.output) : UNIT;
  const stray = unconstrainedLifetime(bound, inputs, output);
  if (stray && node.output) {
    const message = `return type references lifetime \`${stray.name}\`, which is not constrained by the fn input types`;
    return typeError(lowering.cx, "E0581", node.output.span, message);
  }
  return fnPointerType({ bound, inputs, output, isUnsafe, isVariadic, abi });
}

function lowerOpaque(cx: Context, def: OpaqueDef): Type {
  const owner = required(def.parent, "function of an opaque type");
  return makeType({
    kind: "opaque",
    def,
    args: [...identityArgs(cx, owner), ...genericsOf(cx, owner).lateBound.map(boundRegion)],
  });
}

function lowerType(lowering: Lowering, node: TypeNode, objectRegion: Region | undefined): Type {
  switch (node.kind) {
    case "path":
      return lowerTypePath(lowering, node.path, "type");
    case "ref": {
      const region = lowerLifetime(lowering, node.lifetime);
      return refType(lowering.type(node.target, region), node.mutable, region);
    }
    case "pointer":
      return pointerType(lowering.type(node.target), node.mutable);
    case "slice":
      return sliceType(lowering.type(node.element));
    case "array":
      return arrayType(lowering.type(node.element), lowerConstant(lowering, node.length, USIZE));
    case "tuple":
      return tupleType(node.elements.map((element) => lowering.type(element)));
    case "fnPointer":
      return lowerFnPointer(lowering, node);
    case "dyn":
      return lowerDynType(lowering, node, objectRegion);
    case "opaque":
      return lowerOpaque(lowering.cx, node.def);
    case "const":
      return typeError(lowering.cx, "E0747", node.span, "constant provided when a type was expected");
    case "never":
      return NEVER;
    case "infer":
      return lowerPlaceholder(lowering, node.span);
    case "error":
      return ERROR;
  }
}

function declaredType(cx: Context, def: Definition): Type {
  switch (def.kind) {
    case "adt":
      return adtType(def, identityArgs(cx, def));
    case "function":
    case "variant":
      return makeType({ kind: "fnItem", def, args: identityArgs(cx, def) });
    case "opaque":
      return makeType({ kind: "opaque", def, args: identityArgs(cx, def) });
    case "impl":
      return createLowering(cx, def).type(def.item().selfType);
    case "const":
    case "static":
      return createLowering(cx, def).type(def.item().type);
    case "alias": {
      const { type } = def.item();
      return type
        ? createLowering(cx, def).type(type)
        : makeType({ kind: "projection", def, args: identityArgs(cx, def) });
    }
    default:
      return bug(`a ${def.kind} has no type`);
  }
}

const cachedTypeOf = acyclicQuery(
  (def: Definition) => `computing the type of ${def.name ? `\`${def.name}\`` : "this impl"}`,
  () => ERROR,
  declaredType,
);

/** For an impl it is the self type, and for a function or variant the zero-sized type of that item. */
export function typeOf(cx: Context, def: Definition): Type {
  return def.kind === "anonConst" ? anonConstType(def) : cachedTypeOf(cx, def);
}

export const implTraitRef: (cx: Context, impl: ImplDef) => TraitRef | null = acyclicQuery(
  () => "computing the trait of this impl",
  () => null,
  (cx, impl: ImplDef) => {
    const path = impl.item().trait;
    if (!path) return null;
    prohibitConstraints(cx, lastSegment(path));
    return lowerTraitRef(createLowering(cx, impl), path, typeOf(cx, impl));
  },
);

/** The predicates of a trait that are about `Self`, and so hold wherever the trait is implemented. */
export const superPredicatesOf: (cx: Context, trait: TraitDef) => readonly Predicate[] = acyclicQuery(
  (trait: TraitDef) => `computing the supertraits of \`${trait.name}\``,
  (): Predicate[] => [],
  (cx, trait) => {
    const lowering = createLowering(cx, trait);
    return trait
      .item()
      .generics.predicates.filter(
        (predicate) => predicate.kind === "type" && paramNamedBy(predicate.type)?.origin === "self",
      )
      .flatMap((predicate) => lowerWherePredicate(lowering, predicate));
  },
);

export const constParamType: (cx: Context, param: GenericParam) => Type = query((cx, param: GenericParam) =>
  lowerConstParamType(createLowering(cx, param.owner), param),
);

export const defaultOf: (cx: Context, param: GenericParam) => Type = acyclicQuery(
  (param: GenericParam) => `computing the default of \`${param.name}\``,
  () => ERROR,
  (cx, param) => {
    if (!param.default) return ERROR;
    const lowering = createLowering(cx, param.owner);
    return param.kind === "const"
      ? lowerConstant(lowering, param.default, constParamType(cx, param))
      : lowering.type(param.default);
  },
);
