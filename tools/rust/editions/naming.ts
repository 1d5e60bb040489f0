import type { EditionName } from "./names.ts";

export type NamingRules = Record<never, never>;

export const NAMING_RULES: Record<EditionName, NamingRules> = {
  "2011-11": {},
  "2012-01": {},
  "2012-07": {},
  "2014-05": {},
};
