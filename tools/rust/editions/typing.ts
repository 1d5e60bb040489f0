import type { EditionName } from "./names.ts";

export type TypingRules = Record<never, never>;

export const TYPING_RULES: Record<EditionName, TypingRules> = {
  "2011-11": {},
  "2012-01": {},
  "2012-07": {},
  "2014-05": {},
};
