/**
 * Types, regions and predicates. Types and regions are interned by `intern.ts`, so `===` compares them. A constant
 * argument is a kind of type, so that one set of functions substitutes and infers both.
 */
import type { Span } from "../../common/span.ts";
import type {
  AdtDef,
  AliasDef,
  ClosureDef,
  FunctionDef,
  GenericParam,
  OpaqueDef,
  TraitDef,
  VariantDef,
} from "../hir/hir.ts";
import type { FloatName, IntegerName } from "../hir/primitives.ts";

/** What a type contains at any depth, so that a traversal can skip the types that it would not change. */
export const HAS_PARAM = 1;
export const HAS_INFER = 2;
/** A projection, which normalisation may replace. */
export const HAS_PROJECTION = 4;
export const HAS_OPAQUE = 8;
export const HAS_ERROR = 16;
/** A region other than `erased` and `bound`. */
export const HAS_FREE_REGION = 32;
export const HAS_BOUND_REGION = 64;
/** Something that belongs to one compilation: a definition of the user's, or an inference variable. */
export const HAS_LOCAL = 128;
export const HAS_ERASED_REGION = 256;
export const HAS_REGION = HAS_FREE_REGION | HAS_BOUND_REGION | HAS_ERASED_REGION;

interface Interned {
  id: number;
  flags: number;
}

export type RegionData = { kind: "region" } & (
  | { sort: "static" }
  /** Type checking and code generation ignore free regions. The borrow checker replaces each by a variable. */
  | { sort: "erased" }
  /** An early-bound parameter, which generic arguments replace. */
  | { sort: "param"; index: number; param: GenericParam }
  /** A late-bound or higher-ranked one. It is listed in the `bound` of a signature, predicate or `dyn` around it. */
  | { sort: "bound"; param: GenericParam }
  | { sort: "variable"; index: number }
);

export type Region = RegionData & Interned;

export interface Signature {
  bound: readonly GenericParam[];
  inputs: readonly Type[];
  output: Type;
  isUnsafe: boolean;
  isVariadic: boolean;
  abi: string;
}

export interface DynData {
  kind: "dyn";
  bound: readonly GenericParam[];
  /** Here and in `projections`, the arguments leave out `Self`. */
  principal: { trait: TraitDef; args: GenericArgs } | null;
  projections: readonly { def: AliasDef; args: GenericArgs; type: Type }[];
  autoTraits: readonly TraitDef[];
  region: Region;
}

export type TypeData =
  | { kind: "bool" }
  | { kind: "char" }
  | { kind: "str" }
  | { kind: "never" }
  /** Stands for a type about which an error was reported. It agrees with every type, so no further error follows. */
  | { kind: "error" }
  | { kind: "int"; name: IntegerName; bits: number; signed: boolean }
  | { kind: "float"; name: FloatName; bits: number }
  | { kind: "adt"; def: AdtDef; args: GenericArgs }
  | { kind: "ref"; region: Region; mutable: boolean; target: Type }
  | { kind: "pointer"; mutable: boolean; target: Type }
  | { kind: "array"; element: Type; length: Type }
  | { kind: "slice"; element: Type }
  | { kind: "tuple"; elements: readonly Type[] }
  /** The zero-sized type of one function or tuple constructor. */
  | { kind: "fnItem"; def: FunctionDef | VariantDef; args: GenericArgs }
  | { kind: "fnPointer"; signature: Signature }
  | DynData
  /**
   * `args` are those of the enclosing item, and `signature` is a function pointer. `upvars` is the tuple of captures and
   * `closureKind` a constant that indexes `CLOSURE_KINDS`; both are inference variables until captures are analysed.
   */
  | { kind: "closure"; def: ClosureDef; args: GenericArgs; signature: Type; upvars: Type; closureKind: Type }
  /** An `async` block. */
  | { kind: "coroutine"; def: ClosureDef; args: GenericArgs; output: Type; upvars: Type }
  /** `def` is the trait's associated type, and `args` are the trait's, `Self` first, and then its own. */
  | { kind: "projection"; def: AliasDef; args: GenericArgs }
  /** `args` are the function's, followed by its late-bound lifetimes. */
  | { kind: "opaque"; def: OpaqueDef; args: GenericArgs }
  /** A type or const parameter. */
  | { kind: "param"; index: number; param: GenericParam }
  | { kind: "infer"; index: number; sort: "general" | "int" | "float" }
  /** An integer, a `bool` as 0 or 1, or a `char` as its code point. */
  | { kind: "const"; value: bigint };

export type Type = TypeData & Interned;
export type TypeOf<Kind extends Type["kind"]> = Extract<Type, { kind: Kind }>;

export type GenericArg = Type | Region;
/** In the order of `genericsOf(def).params`: the parent's first. */
export type GenericArgs = readonly GenericArg[];

/** Each kind can be called in all the ways of those after it. */
export const CLOSURE_KINDS = ["fn", "fn_mut", "fn_once"] as const;
export type ClosureKind = (typeof CLOSURE_KINDS)[number];

/** `args[0]` is `Self`. */
export interface TraitRef {
  trait: TraitDef;
  args: GenericArgs;
}

export type Predicate = { bound: readonly GenericParam[]; span: Span } & (
  | { kind: "trait"; trait: TraitDef; args: GenericArgs }
  | { kind: "projection"; def: AliasDef; args: GenericArgs; type: Type }
  | { kind: "typeOutlives"; type: Type; region: Region }
  | { kind: "regionOutlives"; longer: Region; shorter: Region }
);

export type PredicateOf<Kind extends Predicate["kind"]> = Predicate & { kind: Kind };
