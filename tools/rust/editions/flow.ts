import type { EditionName } from "./names.ts";

export type FlowRules = Record<never, never>;

export const FLOW_RULES: Record<EditionName, FlowRules> = {
  "2011-11": {},
  "2012-01": {},
  "2012-07": {},
  "2014-05": {},
};
