/** Which lints an edition has, and how a program sets their levels. */
import type { HistoricEdition } from "../../common/editions.ts";

export type LintLevel = "allow" | "warn" | "deny" | "forbid";

const MAY_2014_LEVELS = {
  attribute_usage: "warn",
  ctypes: "warn",
  dead_assignment: "warn",
  dead_code: "warn",
  deprecated: "warn",
  deprecated_owned_vector: "allow",
  experimental: "warn",
  heap_memory: "allow",
  managed_heap_memory: "allow",
  missing_doc: "allow",
  non_camel_case_types: "warn",
  non_uppercase_pattern_statics: "warn",
  non_uppercase_statics: "allow",
  owned_heap_memory: "allow",
  path_statement: "warn",
  raw_pointer_deriving: "warn",
  type_limits: "warn",
  type_overflow: "warn",
  unknown_crate_type: "deny",
  unknown_features: "deny",
  unnecessary_allocation: "warn",
  unnecessary_parens: "warn",
  unnecessary_qualification: "allow",
  unnecessary_typecast: "allow",
  unreachable_code: "warn",
  unrecognized_lint: "warn",
  unsafe_block: "allow",
  unsigned_negate: "warn",
  unstable: "allow",
  unused_imports: "warn",
  unused_must_use: "warn",
  unused_mut: "warn",
  unused_result: "allow",
  unused_unsafe: "warn",
  unused_variable: "warn",
  uppercase_variables: "warn",
  visible_private_types: "warn",
  warnings: "warn",
  while_true: "warn",
} satisfies Record<string, LintLevel>;

const JULY_2012_LEVELS = {
  ctypes: "warn",
  implicit_copies: "warn",
  non_implicitly_copyable_typarams: "warn",
  old_strs: "allow",
  old_vecs: "warn",
  path_statement: "warn",
  unrecognized_warning: "warn",
  unused_imports: "allow",
  vecs_not_implicitly_copyable: "warn",
  while_true: "warn",
} satisfies Record<string, LintLevel>;

export type LintName = keyof typeof MAY_2014_LEVELS | keyof typeof JULY_2012_LEVELS;

export interface LintRules {
  /** `named` is `#[deny(lint)]` and its three siblings. `prefixed` is `#[warn(lint, no_lint, err_lint)]`. */
  levels: "named" | "prefixed";
  defaults: Partial<Record<LintName, LintLevel>>;
  /** The lint that a level for an unknown name sets off. */
  unknownName: LintName;
  /** Whether `ctypes` also looks at what a raw pointer points to. */
  followsForeignPointers: boolean;
  /** The lints that we lack. Making one of them an error is `unsupported`. */
  lacking: LintName[];
}

/** Null for an edition in which no attribute can make a warning an error. */
export const LINT_RULES: Record<HistoricEdition, LintRules | null> = {
  "2011-11": null,
  "2012-01": null,
  "2012-07": {
    levels: "prefixed",
    defaults: JULY_2012_LEVELS,
    unknownName: "unrecognized_warning",
    followsForeignPointers: false,
    lacking: ["implicit_copies", "non_implicitly_copyable_typarams", "old_strs", "old_vecs", "unused_imports"],
  },
  // `unstable` takes every unmarked item for unstable, even those that the real library's macros expanded to.
  "2014-05": {
    levels: "named",
    defaults: MAY_2014_LEVELS,
    unknownName: "unrecognized_lint",
    followsForeignPointers: true,
    lacking: ["unstable"],
  },
};
