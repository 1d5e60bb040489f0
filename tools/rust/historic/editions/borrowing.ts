import type { HistoricEdition } from "../../common/editions.ts";

export interface BorrowingRules {
  /**
   * How long a borrow lasts. A `fixed` one lasts as long as the place that it points to, and only blocks, calls and
   * matches are regions. An `inferred` one lasts as long as its uses need, and every expression is a region.
   */
  regions: "none" | "fixed" | "inferred";
  /**
   * Where a loan is in force. A `scoped` one covers its whole region, also the part before the borrow, and mutable
   * pointers may alias. A `flowing` one starts at the borrow, and a mutable one is exclusive.
   */
  loans: "none" | "scoped" | "flowing";
  /** Whether a type's fields decide if its lifetime argument may be shortened. Otherwise it never may. */
  infersVariance: boolean;
}

const NO_BORROWS: BorrowingRules = { regions: "none", loans: "none", infersVariance: false };

export const BORROWING_RULES: Record<HistoricEdition, BorrowingRules> = {
  "2011-11": NO_BORROWS,
  "2012-01": NO_BORROWS,
  "2012-07": { regions: "fixed", loans: "scoped", infersVariance: false },
  "2014-05": { regions: "inferred", loans: "flowing", infersVariance: true },
};
