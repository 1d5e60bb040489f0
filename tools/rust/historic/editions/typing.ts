import type { HistoricEdition } from "../../common/editions.ts";
import type { FunctionSigil } from "../syntax/ast.ts";

/** When one type may stand for another. */
export interface SubtypingRules {
  /** `int` is `i64`, `uint` is `u64` and `float` is `f64`. */
  equatesMachineTypes: boolean;
  /** Pointers, vectors and fields can be `const`, which takes both mutable and immutable ones. */
  hasConstMutability: boolean;
  /** A bare function is a closure of any kind without a coercion, also inside another type. */
  hasSigilSubtyping: boolean;
  /** A stack closure type takes every kind of function. */
  stackClosureTakesAll: boolean;
  /** Being pure or unsafe is part of a function's type. */
  comparesPurity: boolean;
  /** A foreign function's type differs from a Rust function's. */
  comparesAbi: boolean;
  /** `option<A>` may stand for `option<B>` if `A` may stand for `B`. */
  hasCovariantArguments: boolean;
  /** An inferred type is the least that fits all its uses, and not simply that of the first. */
  widensVariables: boolean;
  /** A variable that is only given values which never come, as by `let x = fail`, needs no annotation. */
  infersBottom: boolean;
}

export interface OperatorRules {
  /** How a type gets an operator that is not built in: by a method named after it, or by a trait. */
  overloading: "none" | "methods" | "traits";
  /** Any two values of one type can be compared. */
  comparesAnyType: boolean;
  /** `+` joins strings and vectors. */
  addsSequences: boolean;
  charIsInteger: boolean;
  /** `%` on floats is built in. Otherwise the library overloads it. */
  hasFloatRemainder: boolean;
  /** An operator is chosen before its right operand is looked at. */
  needsLeftType: boolean;
  /** The distance of a shift may have another integer type than what is shifted. */
  mixesShiftTypes: boolean;
  /** An index may have any integer type, and not only `uint`. */
  indexesByAnyInteger: boolean;
  /** `*` opens a resource, or an enum with one variant of one field. */
  dereferencesNewtypes: boolean;
}

interface CastRules {
  castsUnit: boolean;
  /** An enum without fields gives its discriminant. */
  castsEnums: boolean;
  /** Nothing is cast to `bool`, and only `u8` to `char`. */
  protectsBoolAndChar: boolean;
  /** What is an address besides a raw pointer. Otherwise a borrowed pointer only becomes the same raw one. */
  addresses: "borrowedPointers" | "bareFunctions";
}

interface ClosureRules {
  /** The kind of a closure that is written with bars. */
  defaultSigil: FunctionSigil;
  /**
   * Where the expected type overrides that default. `direct` is only as an argument or after `ret`: a variable's type
   * was not looked at, nor was a type expected of the parts of a tuple, record or box.
   */
  infersSigil: "never" | "direct" | "always";
  /** A parameter takes its mode from the expected type even if its own type is written. */
  infersWrittenModes: boolean;
  /** How a closure that outlives its frame takes the variables that it uses. */
  heapCapture: "copy" | "byType";
  /** `ret` leaves a closure that is written with bars. */
  returnsFromBars: boolean;
  /** The name of a function that is written for C to call is a `*u8`. */
  callbacksArePointers: boolean;
}

export interface TypingRules {
  subtyping: SubtypingRules;
  operators: OperatorRules;
  casts: CastRules;
  closures: ClosureRules;
  /** Which literals take their type from their use when they have no suffix. */
  inferredLiterals: ("integer" | "float")[];
  /** An integer literal with a suffix has to fit its type. Otherwise it wraps. */
  limitsLiterals: boolean;
  /** Patterns are compared before inference, when a literal without a suffix is signed whatever it is matched with. */
  comparesPatternsAsWritten: boolean;
  /** A call's bounds are looked up before its closures are checked, which also settles the literals in them. */
  resolvesBoundsAtCalls: boolean;
  /**
   * `borrowing` lends a box, string or vector to a parameter. `full` also reborrows, and makes objects, closures and
   * raw pointers, in arguments, `let` and struct fields, but only where the wanted type is no inference variable.
   */
  coercions: "borrowing" | "full";
  /** The type that is expected of a block is expected of its last expression, where a closure can learn from it. */
  hintsPassThroughBlocks: boolean;
  /** Whether the expected type of a match is passed on to its arms. */
  hintsPassThroughArms: boolean;
  /** Whether method lookup follows pointers. */
  dereferencesReceivers: boolean;
  /** A value of a type parameter has the methods of impls for any type, and not only those of its bounds. */
  parametersSeeImpls: boolean;
  /** `a.b` may be a method and `a.b()` may call a field. */
  mixesFieldsAndMethods: boolean;
  /** A variable in an arm or a `for` stands for the matched place, and is no copy of it. */
  patternsAlias: boolean;
  /** A statement without `;`, a loop's body and an `if` without `else` have the type `()`. */
  statementsAreUnit: boolean;
  /** A call, tuple, assignment or test with an operand that never finishes fits any type, as that operand does. */
  operandsDiverge: boolean;
  /** What is reported when the branches of an `if` or a match disagree. */
  blamedForBranches: "branch" | "whole";
}

const NOVEMBER_2011: TypingRules = {
  subtyping: {
    equatesMachineTypes: false,
    hasConstMutability: true,
    hasSigilSubtyping: true,
    stackClosureTakesAll: true,
    comparesPurity: false,
    comparesAbi: true,
    hasCovariantArguments: true,
    widensVariables: false,
    infersBottom: true,
  },
  operators: {
    overloading: "none",
    comparesAnyType: true,
    addsSequences: true,
    charIsInteger: true,
    hasFloatRemainder: true,
    needsLeftType: false,
    mixesShiftTypes: false,
    indexesByAnyInteger: true,
    dereferencesNewtypes: true,
  },
  casts: { castsUnit: true, castsEnums: false, protectsBoolAndChar: false, addresses: "borrowedPointers" },
  closures: {
    defaultSigil: "stack",
    infersSigil: "never",
    infersWrittenModes: false,
    heapCapture: "copy",
    returnsFromBars: true,
    callbacksArePointers: false,
  },
  inferredLiterals: [],
  limitsLiterals: false,
  comparesPatternsAsWritten: false,
  resolvesBoundsAtCalls: false,
  coercions: "borrowing",
  hintsPassThroughBlocks: false,
  hintsPassThroughArms: false,
  dereferencesReceivers: false,
  parametersSeeImpls: false,
  mixesFieldsAndMethods: true,
  patternsAlias: true,
  statementsAreUnit: false,
  operandsDiverge: false,
  blamedForBranches: "branch",
};

const JANUARY_2012: TypingRules = {
  ...NOVEMBER_2011,
  limitsLiterals: true,
  subtyping: { ...NOVEMBER_2011.subtyping, equatesMachineTypes: true },
  casts: { ...NOVEMBER_2011.casts, castsUnit: false, castsEnums: true },
  closures: { ...NOVEMBER_2011.closures, infersSigil: "direct" },
  statementsAreUnit: true,
};

const JULY_2012: TypingRules = {
  ...JANUARY_2012,
  subtyping: {
    ...NOVEMBER_2011.subtyping,
    stackClosureTakesAll: false,
    comparesPurity: true,
    comparesAbi: false,
    hasCovariantArguments: false,
    widensVariables: true,
    infersBottom: false,
  },
  operators: { ...JANUARY_2012.operators, overloading: "methods", needsLeftType: true, mixesShiftTypes: true },
  closures: {
    ...JANUARY_2012.closures,
    defaultSigil: "managed",
    infersSigil: "always",
    infersWrittenModes: true,
    returnsFromBars: false,
    callbacksArePointers: true,
  },
  inferredLiterals: ["integer"],
  dereferencesReceivers: true,
  parametersSeeImpls: true,
};

const MAY_2014: TypingRules = {
  ...JULY_2012,
  subtyping: { ...JULY_2012.subtyping, hasConstMutability: false, hasSigilSubtyping: false, comparesAbi: true },
  operators: {
    ...JULY_2012.operators,
    overloading: "traits",
    comparesAnyType: false,
    addsSequences: false,
    charIsInteger: false,
    hasFloatRemainder: false,
    indexesByAnyInteger: false,
    dereferencesNewtypes: false,
  },
  casts: { ...JULY_2012.casts, protectsBoolAndChar: true, addresses: "bareFunctions" },
  closures: {
    ...JULY_2012.closures,
    defaultSigil: "stack",
    infersSigil: "never",
    heapCapture: "byType",
    returnsFromBars: true,
    callbacksArePointers: false,
  },
  inferredLiterals: ["integer", "float"],
  limitsLiterals: false,
  comparesPatternsAsWritten: true,
  operandsDiverge: true,
  resolvesBoundsAtCalls: true,
  coercions: "full",
  hintsPassThroughBlocks: true,
  mixesFieldsAndMethods: false,
  patternsAlias: false,
  blamedForBranches: "whole",
};

export const TYPING_RULES: Record<HistoricEdition, TypingRules> = {
  "2011-11": NOVEMBER_2011,
  "2012-01": JANUARY_2012,
  "2012-07": JULY_2012,
  "2014-05": MAY_2014,
};
