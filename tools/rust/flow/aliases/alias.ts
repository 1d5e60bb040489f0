import type { Span } from "../../diagnostics/span.ts";
import type { Variable } from "../../types/typed.ts";
import type { Hazard } from "./hazards.ts";

/** A binding that stands for a place. */
export interface Alias {
  variable: Variable;
  root: Variable | null;
  /** One for each alternative of its arm that has one. */
  hazards: Hazard[];
  /** Whether the compiler may copy the value instead, which ends all danger. */
  canBeCopied: boolean;
}

/** What may have made an alias dangle. */
export interface Invalidation {
  span: Span;
  variable: Variable;
  action: "overwriting" | "taking the value of";
}

export type AliasScope = ReadonlyMap<Variable, Alias>;
