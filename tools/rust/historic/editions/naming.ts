import type { HistoricEdition } from "../../common/editions.ts";

export interface NamingRules {
  /**
   * `exports`: a module sees all that is around it, imports are relative, and an `export` list hides the rest.
   * `pub`: a module sees only its own names, imports start at the crate's root, and items are private by default.
   */
  moduleSystem: "exports" | "pub";
  /** Whether an import can start from a name that a later import of the same scope brings in. */
  importsSeeLaterImports: boolean;
  exportingAnEnumExportsItsVariants: boolean;
  /** Whether a bare name in a pattern is looked up as a variant. Before, one was marked with a dot. */
  namesMatchVariants: boolean;
  /** What a bare name in a pattern does when a constant has that name. */
  constantNameInPattern: "binds" | "conflicts" | "matches";
  /** Whether parameters are patterns, as against plain names that must differ. */
  parametersArePatterns: boolean;
  /** What a trait's methods call the implementing type. */
  selfTypeName: string | null;
  /** Whether a type alias inside a generic function can use its type parameters. */
  aliasesSeeOuterTypeParameters: boolean;
  /** Whether `float` is a type. */
  hasMachineFloat: boolean;
}

const NOVEMBER_2011: NamingRules = {
  moduleSystem: "exports",
  importsSeeLaterImports: true,
  exportingAnEnumExportsItsVariants: false,
  namesMatchVariants: false,
  constantNameInPattern: "binds",
  parametersArePatterns: false,
  selfTypeName: null,
  aliasesSeeOuterTypeParameters: true,
  hasMachineFloat: true,
};

const JANUARY_2012: NamingRules = { ...NOVEMBER_2011, importsSeeLaterImports: false, namesMatchVariants: true };

const JULY_2012: NamingRules = {
  ...JANUARY_2012,
  exportingAnEnumExportsItsVariants: true,
  constantNameInPattern: "conflicts",
  selfTypeName: "self",
};

const MAY_2014: NamingRules = {
  ...JULY_2012,
  moduleSystem: "pub",
  importsSeeLaterImports: true,
  constantNameInPattern: "matches",
  parametersArePatterns: true,
  selfTypeName: "Self",
  aliasesSeeOuterTypeParameters: false,
  hasMachineFloat: false,
};

export const NAMING_RULES: Record<HistoricEdition, NamingRules> = {
  "2011-11": NOVEMBER_2011,
  "2012-01": JANUARY_2012,
  "2012-07": JULY_2012,
  "2014-05": MAY_2014,
};
