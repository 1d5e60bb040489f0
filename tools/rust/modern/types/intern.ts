/** Makes types and regions, each only once. */
import { at, bug } from "../diagnostics/diagnostic.ts";
import type { AdtDef, Definition, GenericParam } from "../hir/hir.ts";
import {
  type FloatName,
  INTEGER_NAMES,
  type IntegerName,
  isIntegerName,
  type PrimitiveName,
} from "../hir/primitives.ts";
import { childrenOf } from "./children.ts";
import {
  type GenericArg,
  type GenericArgs,
  HAS_BOUND_REGION,
  HAS_ERASED_REGION,
  HAS_ERROR,
  HAS_FREE_REGION,
  HAS_INFER,
  HAS_LOCAL,
  HAS_OPAQUE,
  HAS_PARAM,
  HAS_PROJECTION,
  type Region,
  type RegionData,
  type Signature,
  type Type,
  type TypeData,
} from "./type.ts";

/** The library's types stay for as long as the worker lives, so that what was computed about them stays valid. */
const libraryTable = new Map<string, GenericArg>();
const localTable = new Map<string, GenericArg>();
let nextId = 0;

/** Lets go of the types of the last compilation. */
export function forgetLocalTypes(): void {
  localTable.clear();
}

function localFlag(def: Definition): number {
  return def.crate.isLibrary ? 0 : HAS_LOCAL;
}

function idsOf(things: readonly { id: number }[]): string {
  let key = "";
  for (const thing of things) key += `${thing.id},`;
  return key;
}

function binderFlags(bound: readonly GenericParam[]): number {
  return bound.reduce((flags, param) => flags | localFlag(param.owner) | HAS_BOUND_REGION, 0);
}

/** What tells a type from others of its kind with the same children. */
function ownKey(data: TypeData): string | number {
  switch (data.kind) {
    case "int":
    case "float":
      return data.name;
    case "ref":
    case "pointer":
      return data.mutable ? "m" : "";
    case "fnPointer": {
      const { bound, isUnsafe, isVariadic, abi } = data.signature;
      return `${idsOf(bound)}${isUnsafe}${isVariadic}${abi}`;
    }
    case "dyn":
      return `${idsOf(data.bound)};${data.principal?.trait.id};${idsOf(definitionsInDyn(data))}`;
    case "param":
      return `${data.param.id}.${data.index}`;
    case "infer":
      return `${data.sort}${data.index}`;
    case "const":
      return String(data.value);
    default:
      return "def" in data ? data.def.id : "";
  }
}

function definitionsInDyn(data: TypeData & { kind: "dyn" }): Definition[] {
  return [
    ...(data.principal ? [data.principal.trait] : []),
    ...data.projections.map(({ def }) => def),
    ...data.autoTraits,
  ];
}

function ownFlags(data: TypeData): number {
  switch (data.kind) {
    case "error":
      return HAS_ERROR;
    case "param":
      return HAS_PARAM | localFlag(data.param.owner);
    case "infer":
      return HAS_INFER | HAS_LOCAL;
    case "projection":
      return HAS_PROJECTION | localFlag(data.def);
    case "opaque":
      return HAS_OPAQUE | localFlag(data.def);
    case "fnPointer":
      return binderFlags(data.signature.bound);
    case "dyn":
      return definitionsInDyn(data).reduce((flags, def) => flags | localFlag(def), binderFlags(data.bound));
    default:
      return "def" in data ? localFlag(data.def) : 0;
  }
}

function intern(key: string, flags: number, data: TypeData | RegionData): GenericArg {
  const table = flags & HAS_LOCAL ? localTable : libraryTable;
  const known = table.get(key);
  if (known) return known;
  const made: GenericArg = { ...data, id: nextId++, flags };
  table.set(key, made);
  return made;
}

/** `data` may be a copy of a type with some parts replaced. */
export function makeType(data: TypeData): Type {
  const children = childrenOf(data);
  let flags = ownFlags(data);
  for (const child of children) flags |= child.flags;
  return asType(intern(`${data.kind}${ownKey(data)}:${idsOf(children)}`, flags, data));
}

export function asType(arg: GenericArg): Type {
  return arg.kind === "region" ? bug("a region stands where a type belongs") : arg;
}

export function asRegion(arg: GenericArg): Region {
  return arg.kind === "region" ? arg : bug("a type stands where a region belongs");
}

export function typeAt(args: GenericArgs, index: number): Type {
  return asType(at(args, index));
}

export const STATIC: Region = asRegion(intern("'static", HAS_FREE_REGION, { kind: "region", sort: "static" }));
export const ERASED: Region = asRegion(intern("'erased", HAS_ERASED_REGION, { kind: "region", sort: "erased" }));

export function paramRegion(param: GenericParam, index: number): Region {
  const flags = HAS_FREE_REGION | localFlag(param.owner);
  return asRegion(intern(`'p${param.id}.${index}`, flags, { kind: "region", sort: "param", index, param }));
}

export function boundRegion(param: GenericParam): Region {
  return asRegion(
    intern(`'b${param.id}`, HAS_BOUND_REGION | localFlag(param.owner), { kind: "region", sort: "bound", param }),
  );
}

export function regionVariable(index: number): Region {
  return asRegion(intern(`'v${index}`, HAS_FREE_REGION | HAS_LOCAL, { kind: "region", sort: "variable", index }));
}

export const BOOL: Type = makeType({ kind: "bool" });
export const CHAR: Type = makeType({ kind: "char" });
export const STR: Type = makeType({ kind: "str" });
export const NEVER: Type = makeType({ kind: "never" });
export const ERROR: Type = makeType({ kind: "error" });
export const UNIT: Type = makeType({ kind: "tuple", elements: [] });

const INTEGER_TYPES = new Map<string, Type>(
  INTEGER_NAMES.map((name) => {
    const bits = name.endsWith("size") ? 64 : Number(name.slice(1));
    return [name, makeType({ kind: "int", name, bits, signed: name.startsWith("i") })];
  }),
);

export function intType(name: IntegerName): Type {
  return INTEGER_TYPES.get(name) ?? bug(`no integer type ${name}`);
}

export function floatType(name: FloatName): Type {
  return makeType({ kind: "float", name, bits: name === "f32" ? 32 : 64 });
}

export const U8: Type = intType("u8");
export const I32: Type = intType("i32");
export const ISIZE: Type = intType("isize");
export const USIZE: Type = intType("usize");
export const F64: Type = floatType("f64");

export function primitiveType(name: PrimitiveName): Type {
  if (isIntegerName(name)) return intType(name);
  return name === "f32" || name === "f64" ? floatType(name) : makeType({ kind: name });
}

export function adtType(def: AdtDef, args: GenericArgs): Type {
  return makeType({ kind: "adt", def, args });
}

export function refType(target: Type, mutable: boolean, region: Region = ERASED): Type {
  return makeType({ kind: "ref", region, mutable, target });
}

export function pointerType(target: Type, mutable: boolean): Type {
  return makeType({ kind: "pointer", mutable, target });
}

export function tupleType(elements: readonly Type[]): Type {
  return makeType({ kind: "tuple", elements });
}

export function sliceType(element: Type): Type {
  return makeType({ kind: "slice", element });
}

export function arrayType(element: Type, length: Type): Type {
  return makeType({ kind: "array", element, length });
}

export function constType(value: bigint | number): Type {
  return makeType({ kind: "const", value: BigInt(value) });
}

export function fnPointerType(signature: Signature): Type {
  return makeType({ kind: "fnPointer", signature });
}
