import type { HistoricEdition } from "../../common/editions.ts";
import type { ArgumentMode } from "../syntax/ast.ts";

export interface FlowRules {
  /** Using a place as a value moves it if its type owns something. Otherwise only a variable's last use does. */
  movesByType: boolean;
  /** A closure that copies a variable which is not needed again takes it instead. */
  movesLastCaptures: boolean;
  /** A `let` without `mut` can be given a value only once. */
  hasImmutableLocals: boolean;
  /** Code that is never reached is checked too, starting with nothing moved, assigned or lent. */
  checksDeadCode: boolean;
  /** `break` and `cont` count as running on into the code after them, where a variable then lacks its value. */
  overlooksJumps: boolean;
  /**
   * Which places can be written. By the `declared` rule only the last step counts: the field, box or vector must be
   * mutable itself. By the `inherited` rule a field of a mutable record, or a binding to one, is mutable too. `borrowed`
   * leaves the question to the borrow checker.
   */
  mutability: "declared" | "inherited" | "borrowed";
  /** The modes of the parameters that can be assigned to, where parameters have modes. */
  assignableModes: ArgumentMode[];
  /** What can be moved out of explicitly: whatever could be assigned to, or only what the function owns whole. */
  movablePlaces: "writable" | "owned";
  /** A copy is not checked against its type's kind where it gives the value of a function, a branch or a loop body. */
  overlooksResultCopies: boolean;
  /** Making an interface value copies what goes into it, which must then allow that. */
  checksObjectCopies: boolean;
  /** What a closure moves in must be copyable all the same. */
  movedCapturesNeedCopy: boolean;
  /** A closure that copies its variables takes mutable ones only through a capture clause. */
  limitsImplicitCaptures: boolean;
  /** A stack closure can only be called, or passed by reference. */
  confinesStackClosures: boolean;
  /** A generic function can be called or bound, and is no value otherwise. */
  confinesGenericFunctions: boolean;
  /** `bind` can supply an argument that is passed by move or by mutable reference. */
  bindsAnyMode: boolean;
  /** An empty variable that a closure captures is reported where the closure starts, and not where it uses it. */
  blamesClosures: boolean;
  /** Arguments and bindings stand for places, and the alias analysis keeps those places alive. */
  checksAliases: boolean;
  /**
   * What a pure function may do. `strict` allows no assignment, and only calls of pure functions by name. `local`
   * allows writing its own variables, and calling its arguments and the stack closures that it writes.
   */
  purity: "strict" | "local" | "none";
  /** Making an enum's value is not a call of an impure function. */
  hasPureVariants: boolean;
  /** What needs `unsafe`: calling an unsafe function by name, which is its only use; naming it; or calling its type. */
  unsafeFunctions: "calledByName" | "named" | "calledByType";
  /** The arms of a match must cover every value. An arm is then unreachable if those above cover it between them. */
  requiresExhaustiveMatches: boolean;
  /** A match needs no arm if its type has no values. */
  knowsEmptyTypes: boolean;
  /** How often a generic function may recur at new types. Null where one copy of its code serves all types. */
  instantiationDepthLimit: number | null;
  /** How the edition spells these keywords, for use in messages. */
  spelling: { match: "alt" | "match"; return: "ret" | "return" };
}

const NOVEMBER_2011: FlowRules = {
  movesByType: false,
  movesLastCaptures: false,
  hasImmutableLocals: false,
  checksDeadCode: false,
  overlooksJumps: true,
  mutability: "declared",
  assignableModes: ["mutableReference", "move", "copy"],
  movablePlaces: "writable",
  overlooksResultCopies: true,
  checksObjectCopies: false,
  movedCapturesNeedCopy: true,
  limitsImplicitCaptures: false,
  confinesStackClosures: true,
  confinesGenericFunctions: true,
  bindsAnyMode: true,
  blamesClosures: true,
  checksAliases: true,
  purity: "strict",
  hasPureVariants: false,
  unsafeFunctions: "calledByName",
  requiresExhaustiveMatches: false,
  knowsEmptyTypes: false,
  instantiationDepthLimit: null,
  spelling: { match: "alt", return: "ret" },
};

const JANUARY_2012: FlowRules = {
  ...NOVEMBER_2011,
  overlooksResultCopies: false,
  bindsAnyMode: false,
  hasPureVariants: true,
};

const JULY_2012: FlowRules = {
  ...JANUARY_2012,
  movesLastCaptures: true,
  hasImmutableLocals: true,
  checksDeadCode: true,
  overlooksJumps: false,
  mutability: "inherited",
  assignableModes: ["mutableReference"],
  movablePlaces: "owned",
  checksObjectCopies: true,
  movedCapturesNeedCopy: false,
  limitsImplicitCaptures: true,
  confinesGenericFunctions: false,
  blamesClosures: false,
  checksAliases: false,
  purity: "local",
  unsafeFunctions: "named",
  requiresExhaustiveMatches: true,
  instantiationDepthLimit: 10,
};

const MAY_2014: FlowRules = {
  ...JULY_2012,
  movesByType: true,
  mutability: "borrowed",
  assignableModes: [],
  limitsImplicitCaptures: false,
  confinesStackClosures: false,
  blamesClosures: true,
  purity: "none",
  unsafeFunctions: "calledByType",
  knowsEmptyTypes: true,
  instantiationDepthLimit: 64,
  spelling: { match: "match", return: "return" },
};

export const FLOW_RULES: Record<HistoricEdition, FlowRules> = {
  "2011-11": NOVEMBER_2011,
  "2012-01": JANUARY_2012,
  "2012-07": JULY_2012,
  "2014-05": MAY_2014,
};
