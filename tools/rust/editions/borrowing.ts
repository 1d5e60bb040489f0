import type { EditionName } from "./names.ts";

export type BorrowingRules = Record<never, never>;

export const BORROWING_RULES: Record<EditionName, BorrowingRules> = {
  "2011-11": {},
  "2012-01": {},
  "2012-07": {},
  "2014-05": {},
};
