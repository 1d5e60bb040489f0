/** Region variables, and the constraints that say which must outlive which. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { GenericParam } from "../../hir/hir.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import { childrenOf } from "../../types/children.ts";
import type { Context } from "../../types/context.ts";
import { type Folder, freeRegionFolder } from "../../types/fold.ts";
import { regionVariable, STATIC } from "../../types/intern.ts";
import {
  type GenericArg,
  HAS_BOUND_REGION,
  HAS_FREE_REGION,
  HAS_REGION,
  type Predicate,
  type Region,
  type Type,
} from "../../types/type.ts";

/** An index into `Regions.variables`. */
export type RegionId = number;

export const STATIC_ID: RegionId = 0;
/** The whole of the function's body, which every universal region outlives. */
export const BODY_ID: RegionId = 1;

export type RegionInfo =
  /** A region that inference may choose. */
  | { kind: "existential" }
  /** A region that the caller chooses. An external one belongs to the body around a closure. */
  | { kind: "universal"; param: GenericParam | null; isExternal: boolean }
  /** Stands for every region while something is proved `for<'a>`. No variable made before it can name it. */
  | { kind: "placeholder"; cause: Cause; bound: Predicate | null };

/** What kind of code gave rise to a constraint. It decides which constraint of a chain an error blames. */
export type Category =
  | "return"
  | "opaque"
  | "constant"
  | "annotation"
  | "genericArgument"
  | "cast"
  | "argument"
  | "assignment"
  | "upvar"
  /** The value of a field in a struct expression. */
  | "usage"
  | "predicate"
  | "boring"
  | "internal";

export interface Cause {
  category: Category;
  span: Span;
  /** The constraint arose inside a closure, which left it for its creator to prove. */
  isFromClosure?: boolean;
}

export interface Constraint {
  longer: RegionId;
  shorter: RegionId;
  cause: Cause;
}

/** `type: region`, for a type parameter or an alias. It can only be checked once the regions are inferred. */
export interface TypeTest {
  type: Type;
  region: RegionId;
  cause: Cause;
}

export interface Regions {
  cx: Context;
  env: ParamEnv;
  variables: RegionInfo[];
  /** The constraints by their longer region. */
  outgoing: Constraint[][];
  typeTests: TypeTest[];
  /** The universal region of each lifetime parameter in scope. */
  named: Map<GenericParam, Region>;
  /** For a universal region, the others that it is declared or implied to outlive. */
  known: Map<RegionId, Set<RegionId>>;
  /** What type parameters and aliases are declared or implied to outlive. */
  typeBounds: { type: Type; region: RegionId }[];
  /** The where-clauses with their regions, by their index in `env`, as far as they were needed. */
  clauses: Map<number, Predicate>;
  normalForms: Map<Type, Type>;
  proven: Set<string>;
}

export function createRegions(cx: Context, env: ParamEnv): Regions {
  return {
    cx,
    env,
    variables: [
      { kind: "universal", param: null, isExternal: true },
      { kind: "universal", param: null, isExternal: false },
    ],
    outgoing: [[], []],
    typeTests: [],
    named: new Map(),
    known: new Map(),
    typeBounds: [],
    clauses: new Map(),
    normalForms: new Map(),
    proven: new Set(),
  };
}

const EXISTENTIAL: RegionInfo = { kind: "existential" };
const regionsById: Region[] = [STATIC];

export function regionOf(id: RegionId): Region {
  regionsById[id] ??= regionVariable(id);
  return at(regionsById, id);
}

export function newRegion(regions: Regions, info: RegionInfo = EXISTENTIAL): Region {
  regions.outgoing.push([]);
  return regionOf(regions.variables.push(info) - 1);
}

/** Null for a region that is erased or bound, about which nothing is required. */
export function idOf(region: Region): RegionId | null {
  if (region.sort === "variable") return region.index;
  return region.sort === "static" ? STATIC_ID : null;
}

export function isUniversal(regions: Regions, id: RegionId): boolean {
  return at(regions.variables, id).kind === "universal";
}

export function isExternal(regions: Regions, id: RegionId): boolean {
  const info = at(regions.variables, id);
  return info.kind === "universal" && info.isExternal;
}

export function addConstraint(regions: Regions, longer: RegionId | null, shorter: RegionId | null, cause: Cause): void {
  if (longer === null || shorter === null || longer === shorter || longer === STATIC_ID) return;
  at(regions.outgoing, longer).push({ longer, shorter, cause });
}

export function requireOutlives(regions: Regions, longer: Region, shorter: Region, cause: Cause): void {
  addConstraint(regions, idOf(longer), idOf(shorter), cause);
}

export function hasRegions(arg: GenericArg): boolean {
  return (arg.flags & HAS_REGION) !== 0;
}

/** Gives each free region of a type, erased or not, a variable of its own. */
export function renumber(regions: Regions, type: Type, info: RegionInfo = EXISTENTIAL): Type {
  if (!hasRegions(type)) return type;
  return freeRegionFolder(
    () => newRegion(regions, info),
    (inner) => !hasRegions(inner),
  ).type(type);
}

/** Replaces the lifetime parameters in scope by their universal regions, in what the item itself has written. */
export function liberation(regions: Regions): Folder {
  return freeRegionFolder(
    (region) => ("param" in region ? (regions.named.get(region.param) ?? region) : region),
    (type) => !(type.flags & (HAS_FREE_REGION | HAS_BOUND_REGION)),
  );
}

/** The variables in a type from left to right, with repeats. */
export function regionsIn(arg: GenericArg, found: RegionId[] = []): RegionId[] {
  if (!(arg.flags & HAS_FREE_REGION)) return found;
  if (arg.kind !== "region") for (const child of childrenOf(arg)) regionsIn(child, found);
  else if (arg.sort === "variable") found.push(arg.index);
  return found;
}

/** Whether a type names a region whose binder is outside it. */
export function hasEscapingRegion(arg: GenericArg): boolean {
  if (!(arg.flags & HAS_BOUND_REGION)) return false;
  if (arg.kind === "region") return true;
  let escapes = false;
  freeRegionFolder((region) => {
    escapes ||= region.sort === "bound";
    return region;
  }).type(arg);
  return escapes;
}
