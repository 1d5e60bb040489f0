/**
 * Macros turn token trees into token trees. `macro-rules.ts` runs those that programs define, `builtins.ts` those that
 * the library only declares, and `derive.ts` the derives. Which macro a name means, and when it is expanded, is decided
 * in `resolve/`.
 */
import type { Span } from "../../common/span.ts";
import type { Expression } from "../syntax/ast.ts";
import type { Dialect } from "../syntax/cursor.ts";
import type { Token } from "../syntax/tokens.ts";

/** What `$crate` holds in the user's macros. The library's hold the name of their crate. */
export const USER_CRATE = "crate";

export interface Macro {
  name: string;
  crateName: string;
  isBuiltin: boolean;
  /** `#[macro_export(local_inner_macros)]` */
  hasLocalInnerMacros: boolean;
  /** The group that holds the rules. */
  body: () => Token;
}

/** One call of a macro, with what built-in macros ask about its surroundings. */
export interface Invocation {
  input: Token;
  span: Span;
  dialect: Dialect;
  modulePath: () => string;
  /** `std`, or `core` in a crate without it. */
  standardCrate: string;
  environment: Readonly<Record<string, string>>;
  readFile: (path: string) => string | null;
  /** Expands macro calls until the expression is something else. */
  expandEagerly: (expression: Expression) => Expression;
  /** Counts produced tokens, and stops a program whose macros grow without bound. */
  spend: (tokens: number) => void;
}
