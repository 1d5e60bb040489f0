/** Token trees, which both the parser and macros read. */
import type { Span } from "../../common/span.ts";
import { FatalError } from "../diagnostics/diagnostic.ts";
import { KEYWORDS } from "./lexer.ts";

/** The expansions that a name has passed through, latest first. Local variables and labels must agree in it. */
export interface SyntaxContext {
  /** The identity of the macro whose body held the name. */
  macro: object;
  parent: SyntaxContext | null;
}

/** A token or a delimited group. It is its own span. */
export interface Token extends Span {
  /**
   * A keyword, punctuation mark or opening delimiter is its own kind. The others are `identifier`, `lifetime`,
   * `literal`, `end`, `$crate`, and `fragment`: the invisible group around what a macro's variable has matched.
   */
  kind: string;
  /** Without `r#`. A `fragment` has its specifier here, and `$crate` the name of its crate. */
  text: string;
  /** What a group contains. */
  trees: readonly Token[];
  context: SyntaxContext | null;
}

export const NO_TREES: readonly Token[] = [];

/** The text of the `#` that a doc comment turns into. */
export const DOC_COMMENT = "///";

export const CLOSING_DELIMITERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export function createToken(
  kind: string,
  text: string,
  span: Span,
  trees: readonly Token[] = NO_TREES,
  context: SyntaxContext | null = null,
): Token {
  const { file, start, end, expandedFrom } = span;
  return { file, start, end, expandedFrom, kind, text, trees, context };
}

export function isGroup(token: Token): boolean {
  return token.kind === "(" || token.kind === "[" || token.kind === "{";
}

export function isKeyword(token: Token): boolean {
  return KEYWORDS["2024"].has(token.kind);
}

export function isFragment(token: Token, specifier: string): boolean {
  return token.kind === "fragment" && token.text === specifier;
}

/** Looks through the invisible groups around a single token. */
export function unwrapFragment(token: Token): Token {
  const [only] = token.trees;
  return token.kind === "fragment" && only && token.trees.length === 1 ? unwrapFragment(only) : token;
}

/** The lists between commas. A trailing comma adds no empty list. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const lists: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === ",") lists.push([]);
    else lists.at(-1)?.push(token);
  }
  return lists.at(-1)?.length === 0 ? lists.slice(0, -1) : lists;
}

export function endOf(span: Span): Span {
  return { file: span.file, start: span.end, end: span.end, expandedFrom: span.expandedFrom };
}

export function describeToken(token: Token): string {
  if (token.kind === "fragment") return `\`${token.text}\` metavariable`;
  if (token.text === DOC_COMMENT) return "doc comment";
  if (token.kind === "_") return "reserved identifier `_`";
  return isKeyword(token) ? `keyword \`${token.text}\`` : `\`${token.text}\``;
}

export function syntaxError(message: string, span: Span, code: string | null = null, help?: string): never {
  throw new FatalError({ code, message, span, help });
}
