import type { EditionName } from "./names.ts";

export type DeclarationRules = Record<never, never>;

export const DECLARATION_RULES: Record<EditionName, DeclarationRules> = {
  "2011-11": {},
  "2012-01": {},
  "2012-07": {},
  "2014-05": {},
};
