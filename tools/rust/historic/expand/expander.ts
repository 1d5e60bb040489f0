/** The state of one crate's expansion. */

import type { SourceFile, Span } from "../../common/span.ts";
import { recovering } from "../diagnostics/error-log.ts";
import { present, reject } from "../diagnostics/errors.ts";
import type { Edition } from "../editions/edition.ts";
import type * as ast from "../syntax/ast.ts";
import { tokenParser } from "../syntax/parse.ts";
import type { Parser } from "../syntax/parser.ts";
import { sizeOf, type Token } from "../syntax/token.ts";

/** How many macro calls may be open at once. */
const DEPTH_LIMIT = 256;
/** How many tokens one call may produce, together with all the calls that it leads to. */
const TOKEN_LIMIT = 500_000;

/** A macro that was written in Rust, unlike the built-in ones. */
export interface Macro {
  name: string;
  /** The crate whose macros a program must load to use this one. */
  crate: string | null;
  transcribe: (call: ast.MacroCall, expander: Expander) => Token[];
}

/** What a macro's variable matched. A variable inside a repetition has a set of bindings for each repetition. */
export type Binding = { tokens: Token[] } | { rounds: Bindings[] };
export type Bindings = Map<string, Binding>;

export interface ExpandOptions {
  /** The edition that the crate is written in. */
  edition: Edition;
  /** Differs for a library that serves several editions. */
  programEdition: Edition;
  crateName: string;
  isLibrary: boolean;
  isExample: boolean;
  testHarness: boolean;
  environment: Record<string, string>;
  /** By its `/`-separated path from the folder of the crate's first file. */
  readModule: (path: string) => SourceFile | null;
  libraryMacros: ReadonlyMap<string, Macro>;
}

/**
 * The macros in scope, newest first. The list is immutable, so a deferred body can keep the one from its own position.
 */
interface MacroList {
  macro: Macro;
  earlier: MacroList | null;
}

/** Where in the crate expansion has got to. */
export interface Place {
  modules: string[];
  /** Where the files of modules declared here are: empty, or ending in `/`. */
  folder: string;
  /** The module files that lead here. */
  files: string[];
  isInFunction: boolean;
}

export interface Expander {
  options: ExpandOptions;
  place: Place;
  macros: MacroList | null;
  /** The crates declared with `#[phase(syntax)]`. */
  macroCrates: Set<string>;
  features: Set<string>;
  /** The calls being expanded, outermost first. */
  calls: Span[];
  producedTokens: number;
  tests: { modules: string[]; item: ast.FunctionItem }[];
  /** Items, expressions and macro calls hold each other, so their files reach each other through these. */
  expandItem: (item: ast.Item, expander: Expander) => ast.Item[];
  expandExpression: (expression: ast.Expression, expander: Expander) => ast.Expression;
}

export function defineMacro(expander: Expander, macro: Macro): void {
  expander.macros = { macro, earlier: expander.macros };
}

export function parserFor(expander: Expander, tokens: Token[], span: Span): Parser {
  return tokenParser(tokens, span, expander.options.edition, expander.options.isLibrary);
}

export function withinCall<T>(expander: Expander, call: ast.MacroCall, expand: () => T): T {
  if (expander.calls.length >= DEPTH_LIMIT) rejectRunaway(expander, `is more than ${DEPTH_LIMIT} calls deep`);
  if (expander.calls.length === 0) expander.producedTokens = 0;
  expander.calls.push(call.span);
  const result = expand();
  expander.calls.pop();
  return result;
}

/**
 * Runs `expand`, and returns null if the call has an error. Only an outermost call is skipped in this way, since a
 * macro may read the result of a call in its arguments. A broken definition is not skipped, since every use of it would
 * be an error too.
 */
export function withinIndependentCall<T>(expander: Expander, call: ast.MacroCall, expand: () => T): T | null {
  const isDefinition = call.path.segments[0]?.name.text === "macro";
  if (expander.calls.length > 0 || isDefinition) return withinCall(expander, call, expand);
  const { place, macros } = expander;
  const result = recovering(() => withinCall(expander, call, expand));
  if (result === null) Object.assign(expander, { place, macros, calls: [] });
  return result;
}

export function transcribe(macro: Macro, call: ast.MacroCall, expander: Expander): Parser {
  const tokens = macro.transcribe(call, expander);
  expander.producedTokens += sizeOf(tokens);
  if (expander.producedTokens > TOKEN_LIMIT) rejectRunaway(expander, `needs more than ${TOKEN_LIMIT} tokens`);
  return parserFor(expander, tokens, call.span);
}

function rejectRunaway({ calls }: Expander, problem: string): never {
  const span = present(calls[0], "the macro call");
  return reject("limit", span, `the expansion of this macro ${problem}`, { help: "does its recursion have an end?" });
}
