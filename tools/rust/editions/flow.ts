import type { EditionName } from "./names.ts";

export interface FlowRules {
  /** Using a place as a value moves it if its type owns something. Otherwise only a variable's last use does. */
  movesByType: boolean;
  /** A closure that copies a variable which is not needed again takes it instead. */
  movesLastCaptures: boolean;
}

const NOVEMBER_2011: FlowRules = { movesByType: false, movesLastCaptures: false };

const JANUARY_2012: FlowRules = { ...NOVEMBER_2011 };

const JULY_2012: FlowRules = { ...JANUARY_2012, movesLastCaptures: true };

const MAY_2014: FlowRules = { ...JULY_2012, movesByType: true };

export const FLOW_RULES: Record<EditionName, FlowRules> = {
  "2011-11": NOVEMBER_2011,
  "2012-01": JANUARY_2012,
  "2012-07": JULY_2012,
  "2014-05": MAY_2014,
};
