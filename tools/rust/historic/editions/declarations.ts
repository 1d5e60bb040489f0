import type { HistoricEdition } from "../../common/editions.ts";
import type { ArgumentMode } from "../syntax/ast.ts";

/** How types are written, for lowering them and for showing them in messages. */
interface TypeSpelling {
  /** The word for a mutable pointer target, element or field. */
  mutable: "mutable" | "mut";
  ownedVector: "[T]" | "~[T]";
  /** `T/&` and `&a.T`, or `&'a T`. */
  regions: "dotted" | "ticked";
  functions: Record<"bare" | "any" | "stack" | "managed" | "owned", string>;
  trait: "interface" | "trait";
  /** Between type arguments, and the elements of a tuple. */
  separator: ", " | ",";
}

/**
 * What a constant's initializer may hold. `constants` is other constants of the same crate; `data` is any static,
 * function, constructor or aggregate.
 */
type ConstantForm = "strings" | "casts" | "constants" | "data";

export interface DeclarationRules {
  spelling: TypeSpelling;
  /** `str` is an owned string and an interface's name a managed object. Otherwise both need a pointer in front. */
  hasImplicitStorage: boolean;
  /** Type arguments on a type that takes none are passed over. */
  ignoresSurplusTypeArguments: boolean;
  /** A signature declares a lifetime by using it, and all its unnamed ones are the same. */
  hasImplicitLifetimes: boolean;
  /** A parameter with no mode is passed by value if its type fits a register, else by reference. */
  hasArgumentModes: boolean;
  /** Whether an interface value is one of the types that fit a register. */
  passesObjectsByValue: boolean;
  /** How a variant or resource takes its arguments. */
  constructorMode: ArgumentMode;
  /** Type parameters are `Sized` unless they opt out. */
  hasSizedBound: boolean;
  /**
   * How built-in bounds are worked out. `ranked` kinds form a chain, where what can be sent can be copied; `separate`
   * kinds are independent of each other; `contents` is the later scheme, where owned values move and cannot be copied.
   */
  kinds: "ranked" | "separate" | "contents";
  /** A raw pointer has the kind of what it points to. */
  rawPointersHaveKinds: boolean;
  /** An impl applies only where it is in scope. Otherwise impls are global, and may not overlap. */
  hasScopedImpls: boolean;
  /** An interface value satisfies a bound only if no method is generic or mentions the `self` type. */
  limitsObjectsAsBounds: boolean;
  /** A foreign function's type has its ABI, and is `unsafe`. */
  marksForeignFunctions: boolean;
  allowsGenericForeignFunctions: boolean;
  /** Bounds on the parameters of a struct, enum or alias: passed over, checked wherever the type is written, or an error. */
  boundsOnTypes: "ignored" | "checked" | "forbidden";
  /** An alias must use all its parameters. */
  forbidsUnusedAliasParameters: boolean;
  /** A type may not need a value of itself to be made, even behind a pointer. */
  forbidsUninstantiableTypes: boolean;
  /** A discriminant may have any integer type, and `#[repr]` limits it. Otherwise it is an `int`. */
  hasEnumRepresentations: boolean;
  /** A static marked `#[static_assert]` must be true. */
  hasStaticAssertions: boolean;
  /** What an initializer may hold besides scalar literals and operators. */
  constantForms: ConstantForm[];
  /**
   * How an impl's method must agree with its declaration. The `subtype` rule also allows fewer built-in bounds, and
   * forbids methods that the trait lacks.
   */
  methodAgreement: "sameTypes" | "sameTypesAndPurity" | "subtype";
  /** Whether a method that disagrees with its declaration is reported at the method itself. */
  blamesMethods: boolean;
  /** What `#![feature]` may name. Null in the editions before it. */
  knownFeatures: string[] | null;
}

const NOVEMBER_2011: DeclarationRules = {
  spelling: {
    mutable: "mutable",
    ownedVector: "[T]",
    regions: "dotted",
    functions: { bare: "fn", any: "block", stack: "block", managed: "fn@", owned: "fn~" },
    trait: "interface",
    separator: ", ",
  },
  hasImplicitStorage: true,
  ignoresSurplusTypeArguments: true,
  hasImplicitLifetimes: true,
  hasArgumentModes: true,
  passesObjectsByValue: true,
  constructorMode: "copy",
  hasSizedBound: false,
  kinds: "ranked",
  rawPointersHaveKinds: true,
  hasScopedImpls: true,
  limitsObjectsAsBounds: false,
  marksForeignFunctions: false,
  allowsGenericForeignFunctions: true,
  boundsOnTypes: "ignored",
  forbidsUnusedAliasParameters: false,
  forbidsUninstantiableTypes: false,
  hasEnumRepresentations: false,
  hasStaticAssertions: false,
  constantForms: ["strings"],
  methodAgreement: "sameTypes",
  blamesMethods: false,
  knownFeatures: null,
};

const JANUARY_2012: DeclarationRules = {
  ...NOVEMBER_2011,
  spelling: {
    ...NOVEMBER_2011.spelling,
    functions: { bare: "native fn", any: "fn", stack: "fn&", managed: "fn@", owned: "fn~" },
  },
  rawPointersHaveKinds: false,
  constantForms: [],
};

const JULY_2012: DeclarationRules = {
  ...JANUARY_2012,
  spelling: {
    ...JANUARY_2012.spelling,
    mutable: "mut",
    ownedVector: "~[T]",
    functions: { ...JANUARY_2012.spelling.functions, bare: "extern fn" },
  },
  ignoresSurplusTypeArguments: false,
  passesObjectsByValue: false,
  kinds: "separate",
  limitsObjectsAsBounds: true,
  allowsGenericForeignFunctions: false,
  boundsOnTypes: "checked",
  forbidsUnusedAliasParameters: true,
  forbidsUninstantiableTypes: true,
  constantForms: ["casts", "constants"],
  methodAgreement: "sameTypesAndPurity",
  blamesMethods: true,
};

const MAY_2014: DeclarationRules = {
  ...JULY_2012,
  spelling: {
    ...JULY_2012.spelling,
    regions: "ticked",
    functions: { bare: "fn", any: "||", stack: "||", managed: "||", owned: "proc" },
    trait: "trait",
  },
  hasImplicitStorage: false,
  hasImplicitLifetimes: false,
  hasArgumentModes: false,
  constructorMode: "owned",
  hasSizedBound: true,
  kinds: "contents",
  hasScopedImpls: false,
  marksForeignFunctions: true,
  boundsOnTypes: "forbidden",
  hasEnumRepresentations: true,
  hasStaticAssertions: true,
  constantForms: ["strings", "casts", "data"],
  methodAgreement: "subtype",
  knownFeatures: [
    ...["asm", "concat_idents", "default_type_params", "globs", "issue_5723_bootstrap", "link_args", "linkage"],
    ...["log_syntax", "macro_registrar", "macro_rules", "managed_boxes", "non_ascii_idents", "once_fns", "phase"],
    ...["quad_precision_float", "quote", "simd", "struct_inherit", "struct_variant", "test_accepted_feature"],
    ...["thread_local", "trace_macros"],
  ],
};

export const DECLARATION_RULES: Record<HistoricEdition, DeclarationRules> = {
  "2011-11": NOVEMBER_2011,
  "2012-01": JANUARY_2012,
  "2012-07": JULY_2012,
  "2014-05": MAY_2014,
};
