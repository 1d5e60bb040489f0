/** Rebuilds types with parts replaced: substitution, erasure and the instantiation of binders. */
import { at } from "../diagnostics/diagnostic.ts";
import type { GenericParam } from "../hir/hir.ts";
import { asRegion, ERASED, makeType, typeAt } from "./intern.ts";
import {
  type GenericArgs,
  HAS_BOUND_REGION,
  HAS_FREE_REGION,
  HAS_PARAM,
  type Predicate,
  type Region,
  type Signature,
  type Type,
} from "./type.ts";

export interface Folder {
  /** Decides for itself whether to go deeper, by calling `foldChildren`. */
  type: (type: Type) => Type;
  region: (region: Region) => Region;
}

export function keepRegion(region: Region): Region {
  return region;
}

export function foldArgs(args: GenericArgs, folder: Folder): GenericArgs {
  return args.map((arg) => (arg.kind === "region" ? folder.region(arg) : folder.type(arg)));
}

export function foldSignature(signature: Signature, folder: Folder): Signature {
  return {
    ...signature,
    inputs: signature.inputs.map((input) => folder.type(input)),
    output: folder.type(signature.output),
  };
}

export function foldChildren(type: Type, folder: Folder): Type {
  switch (type.kind) {
    case "adt":
    case "fnItem":
    case "projection":
    case "opaque":
      return makeType({ ...type, args: foldArgs(type.args, folder) });
    case "ref":
      return makeType({
        kind: "ref",
        region: folder.region(type.region),
        mutable: type.mutable,
        target: folder.type(type.target),
      });
    case "pointer":
      return makeType({ kind: "pointer", mutable: type.mutable, target: folder.type(type.target) });
    case "array":
      return makeType({ kind: "array", element: folder.type(type.element), length: folder.type(type.length) });
    case "slice":
      return makeType({ kind: "slice", element: folder.type(type.element) });
    case "tuple":
      return makeType({ kind: "tuple", elements: type.elements.map((element) => folder.type(element)) });
    case "fnPointer":
      return makeType({ kind: "fnPointer", signature: foldSignature(type.signature, folder) });
    case "dyn":
      return makeType({
        ...type,
        principal: type.principal && { trait: type.principal.trait, args: foldArgs(type.principal.args, folder) },
        projections: type.projections.map((projection) => ({
          def: projection.def,
          args: foldArgs(projection.args, folder),
          type: folder.type(projection.type),
        })),
        region: folder.region(type.region),
      });
    case "closure":
      return makeType({
        ...type,
        args: foldArgs(type.args, folder),
        signature: folder.type(type.signature),
        upvars: folder.type(type.upvars),
        closureKind: folder.type(type.closureKind),
      });
    case "coroutine":
      return makeType({
        ...type,
        args: foldArgs(type.args, folder),
        output: folder.type(type.output),
        upvars: folder.type(type.upvars),
      });
    default:
      return type;
  }
}

export function foldPredicate(predicate: Predicate, folder: Folder): Predicate {
  switch (predicate.kind) {
    case "trait":
      return { ...predicate, args: foldArgs(predicate.args, folder) };
    case "projection":
      return { ...predicate, args: foldArgs(predicate.args, folder), type: folder.type(predicate.type) };
    case "typeOutlives":
      return { ...predicate, type: folder.type(predicate.type), region: folder.region(predicate.region) };
    case "regionOutlives":
      return { ...predicate, longer: folder.region(predicate.longer), shorter: folder.region(predicate.shorter) };
  }
}

/** Replaces each parameter by its argument. */
export function substitution(args: GenericArgs): Folder {
  const folder: Folder = {
    type: (type) => {
      if (!(type.flags & (HAS_PARAM | HAS_FREE_REGION))) return type;
      return type.kind === "param" ? typeAt(args, type.index) : foldChildren(type, folder);
    },
    region: (region) => (region.sort === "param" ? asRegion(at(args, region.index)) : region),
  };
  return folder;
}

export function substitute(type: Type, args: GenericArgs): Type {
  return type.flags & (HAS_PARAM | HAS_FREE_REGION) ? substitution(args).type(type) : type;
}

export function substituteArgs(inner: GenericArgs, args: GenericArgs): GenericArgs {
  return foldArgs(inner, substitution(args));
}

export function substitutePredicate(predicate: Predicate, args: GenericArgs): Predicate {
  return foldPredicate(predicate, substitution(args));
}

export function binderOf(type: Type): readonly GenericParam[] {
  if (type.kind === "fnPointer") return type.signature.bound;
  return type.kind === "dyn" ? type.bound : [];
}

/** Replaces every region that no binder inside the folded type declares, erased ones included. */
export function freeRegionFolder(
  replace: (region: Region) => Region,
  skips: (type: Type) => boolean = () => false,
): Folder {
  const inScope: GenericParam[] = [];
  const folder: Folder = {
    type: (type) => {
      if (skips(type)) return type;
      const depth = inScope.length;
      inScope.push(...binderOf(type));
      const folded = foldChildren(type, folder);
      inScope.length = depth;
      return folded;
    },
    region: (region) => (region.sort === "bound" && inScope.includes(region.param) ? region : replace(region)),
  };
  return folder;
}

function hasNoRegion(type: Type): boolean {
  return !(type.flags & (HAS_FREE_REGION | HAS_BOUND_REGION));
}

/** Erases free regions, and keeps those that a function pointer or `dyn` type binds. */
export const ERASE_FREE_REGIONS: Folder = freeRegionFolder(() => ERASED, hasNoRegion);

const erasedTypes = new WeakMap<Type, Type>();

export function eraseRegions(type: Type): Type {
  if (hasNoRegion(type)) return type;
  const erased = erasedTypes.get(type) ?? ERASE_FREE_REGIONS.type(type);
  erasedTypes.set(type, erased);
  return erased;
}

/** Keeps the regions that the predicate itself binds. */
export function erasePredicateRegions(predicate: Predicate): Predicate {
  if (predicate.bound.length === 0) return foldPredicate(predicate, ERASE_FREE_REGIONS);
  const isOwn = (region: Region): boolean => region.sort === "bound" && predicate.bound.includes(region.param);
  return foldPredicate(
    predicate,
    freeRegionFolder((region) => (isOwn(region) ? region : ERASED), hasNoRegion),
  );
}

/** Erases bound regions and their binders too, so that types that differ only in lifetimes become the same. */
export const ERASE_ALL_REGIONS: Folder = {
  type: (type) => {
    if (hasNoRegion(type)) return type;
    const folded = foldChildren(type, ERASE_ALL_REGIONS);
    if (folded.kind === "fnPointer")
      return makeType({ kind: "fnPointer", signature: { ...folded.signature, bound: [] } });
    return folded.kind === "dyn" ? makeType({ ...folded, bound: [] }) : folded;
  },
  region: () => ERASED,
};

/** Replaces the regions of one binder, asking `regionFor` once for each. */
export function binderInstantiation(
  bound: readonly GenericParam[],
  regionFor: (param: GenericParam) => Region,
): Folder {
  const regions = new Map(bound.map((param) => [param, regionFor(param)]));
  return freeRegionFolder(
    (region) => (region.sort === "bound" ? (regions.get(region.param) ?? region) : region),
    (type) => !(type.flags & HAS_BOUND_REGION),
  );
}

export function instantiateSignature(
  signature: Signature,
  regionFor: (param: GenericParam) => Region = () => ERASED,
): Signature {
  if (signature.bound.length === 0) return signature;
  return { ...foldSignature(signature, binderInstantiation(signature.bound, regionFor)), bound: [] };
}

export function instantiatePredicate(
  predicate: Predicate,
  regionFor: (param: GenericParam) => Region = () => ERASED,
): Predicate {
  if (predicate.bound.length === 0) return predicate;
  return { ...foldPredicate(predicate, binderInstantiation(predicate.bound, regionFor)), bound: [] };
}
