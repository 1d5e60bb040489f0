import type { EditionName } from "./names.ts";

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
}

export interface TypingRules {
  subtyping: SubtypingRules;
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
  },
};

const JANUARY_2012: TypingRules = {
  ...NOVEMBER_2011,
  subtyping: { ...NOVEMBER_2011.subtyping, equatesMachineTypes: true },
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
  },
};

const MAY_2014: TypingRules = {
  ...JULY_2012,
  subtyping: { ...JULY_2012.subtyping, hasConstMutability: false, hasSigilSubtyping: false, comparesAbi: true },
};

export const TYPING_RULES: Record<EditionName, TypingRules> = {
  "2011-11": NOVEMBER_2011,
  "2012-01": JANUARY_2012,
  "2012-07": JULY_2012,
  "2014-05": MAY_2014,
};
