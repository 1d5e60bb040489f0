/** Types as the checker knows them: one superset for all editions. They are immutable, apart from variables. */
import type {
  AdtDefinition,
  AliasDefinition,
  FunctionDefinition,
  ImplDefinition,
  TraitDefinition,
  TypeParameterDefinition,
} from "../resolve/definitions.ts";
import type { ArgumentMode, FunctionSigil, Mutability, PointerSigil, Purity, ResultAlias } from "../syntax/ast.ts";
import type { FloatName, IntegerName, Literal } from "../syntax/token.ts";

/** A declared or elided lifetime, compared by identity. */
export interface RegionParameter {
  kind: "parameter";
  name: string | null;
}

/**
 * Declarations and written annotations have true regions. Type inference ignores them, so those in an inferred type
 * mean nothing: the borrow checker replaces them with variables and infers them afresh.
 */
export type Region = { kind: "static" } | { kind: "erased" } | RegionParameter | { kind: "variable"; id: number };

/** What the compiler works out from a type's contents. `const` is 2012's "deeply immutable". */
export type BuiltinBound = "copy" | "send" | "const" | "share" | "sized" | "static";

/** A mode that inference has yet to settle. None is left in a checked body. */
export interface ModeVariable {
  binding: ArgumentMode | ModeVariable | null;
}

export interface ParameterType {
  type: Type;
  mode: ArgumentMode | ModeVariable;
}

/** A typestate precondition. */
export interface Constraint {
  predicate: FunctionDefinition;
  arguments: ({ kind: "parameter"; index: number } | { kind: "literal"; literal: Literal })[];
}

export interface Signature {
  /** A method's `self` is the first; an implicit `self` has the mode `reference`. */
  parameters: ParameterType[];
  result: Type;
  resultAlias?: ResultAlias;
  purity: Purity;
  abi: string | null;
  isVariadic: boolean;
  /** The regions that each call chooses anew. */
  boundRegions: RegionParameter[];
  constraints: Constraint[];
}

/**
 * Strings, vectors and trait objects are pointers to unsized types. So the early `str` is an owned pointer to `str`,
 * `[mutable T]` an owned, mutable pointer to a `slice`, and an interface type a managed pointer to a `traitObject`.
 */
export interface PointerType {
  kind: "pointer";
  sigil: PointerSigil;
  mutability: Mutability;
  /** The pointer's region, which matters only if it is a borrowed pointer. */
  region: Region;
  target: Type;
  /** In bytes, for 2012's `str/5`. Such a string is held as an owned one is, and only its type differs. */
  length?: number;
}

export interface FunctionType {
  kind: "function";
  sigil: FunctionSigil;
  isOnce: boolean;
  /** What the environment must satisfy, and how long it lives. */
  bounds: BuiltinBound[];
  region: Region;
  signature: Signature;
}

export interface AdtType {
  kind: "adt";
  definition: AdtDefinition;
  regions: Region[];
  arguments: Type[];
}

interface RecordField {
  name: string;
  mutability: Mutability;
  type: Type;
}

export interface TypeVariable {
  kind: "variable";
  id: number;
  /** What an unsuffixed literal allows. */
  restriction: "integer" | "float" | null;
  binding: Type | null;
}

export type Type =
  | { kind: "unit" }
  | { kind: "never" }
  | { kind: "bool" }
  | { kind: "char" }
  | { kind: "integer"; name: IntegerName }
  | { kind: "float"; name: FloatName }
  | { kind: "str" }
  | { kind: "slice"; element: Type }
  | { kind: "array"; element: Type; length: number; mutability: Mutability }
  | PointerType
  | { kind: "tuple"; elements: Type[] }
  | { kind: "record"; fields: RecordField[] }
  | AdtType
  | FunctionType
  | { kind: "traitObject"; trait: TraitDefinition; regions: Region[]; arguments: Type[]; bounds: BuiltinBound[] }
  /** Structural, with its methods sorted by name. Their signatures have no `self`. */
  | { kind: "object"; methods: { name: string; signature: Signature }[] }
  | { kind: "foreign"; definition: AliasDefinition }
  | { kind: "parameter"; definition: TypeParameterDefinition }
  | TypeVariable;

/** `selfType: trait<arguments>`. */
export interface TraitReference {
  trait: TraitDefinition;
  selfType: Type;
  regions: Region[];
  arguments: Type[];
}

/**
 * All that is generic about a definition, its owner's part first. For a trait and its methods the first parameter is
 * `Self`, and the first bound is that `Self` implements the trait.
 */
export interface Generics {
  regions: RegionParameter[];
  parameters: TypeParameterDefinition[];
  bounds: TraitReference[];
  builtinBounds: { parameter: TypeParameterDefinition; bound: BuiltinBound }[];
}

/**
 * Why a bound holds. It is chosen where a generic item is used and travels with the type arguments, because in the
 * pre-2014 editions the answer depends on which impls that place has in scope.
 */
export type Evidence =
  | { kind: "impl"; impl: ImplDefinition; instantiation: Instantiation }
  /** The bound of this index in the generics of the function being checked. */
  | { kind: "bound"; index: number }
  | { kind: "supertrait"; of: Evidence; reference: TraitReference }
  /** The type is a trait object, or points to one, and brings its own methods. */
  | { kind: "object" };

/** One type per parameter and one piece of evidence per bound of a definition's `Generics`. */
export interface Instantiation {
  types: Type[];
  evidence: Evidence[];
}

export const UNIT: Type = { kind: "unit" };
export const NEVER: Type = { kind: "never" };
export const BOOL: Type = { kind: "bool" };
export const CHAR: Type = { kind: "char" };
export const STR: Type = { kind: "str" };
export const INT: Type = { kind: "integer", name: "int" };
export const UINT: Type = { kind: "integer", name: "uint" };
export const U8: Type = { kind: "integer", name: "u8" };
export const STATIC_REGION: Region = { kind: "static" };
export const ERASED_REGION: Region = { kind: "erased" };

/** 2012's `&blk`: the block in which the type is written. */
export const BLOCK_REGION: Region = { kind: "parameter", name: "blk" };

export function pointerTo(sigil: PointerSigil, mutability: Mutability, target: Type): PointerType {
  return { kind: "pointer", sigil, mutability, region: ERASED_REGION, target };
}

/** Looks through inference variables that have been settled, at the top of the type only. */
export function shallow(type: Type): Type {
  let current = type;
  while (current.kind === "variable" && current.binding) current = current.binding;
  return current;
}
