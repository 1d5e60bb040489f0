import type { EditionName } from "./names.ts";

export type RuntimeRules = Record<never, never>;

export const RUNTIME_RULES: Record<EditionName, RuntimeRules> = {
  "2011-11": {},
  "2012-01": {},
  "2012-07": {},
  "2014-05": {},
};
