import type { EditionName } from "./names.ts";

export type SyntaxRules = Record<never, never>;

export const SYNTAX_RULES: Record<EditionName, SyntaxRules> = {
  "2011-11": {},
  "2012-01": {},
  "2012-07": {},
  "2014-05": {},
};
