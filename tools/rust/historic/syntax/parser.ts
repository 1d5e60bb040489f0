/** The parser's state, and the steps over tokens that every part of the grammar uses. */

import { joinSpans, type Span } from "../../common/span.ts";
import { CompileError, reject } from "../diagnostics/errors.ts";
import type { Edition } from "../editions/edition.ts";
import type { SyntaxRules } from "../editions/syntax.ts";
import type * as ast from "./ast.ts";
import type { Cursor } from "./lexer/cursor.ts";
import { nextToken } from "./lexer/lexer.ts";
import { explainOtherEdition } from "./other-editions.ts";
import { createToken, describeToken, type Fragment, type Token } from "./token.ts";

/** How deep expressions, types, patterns, blocks and modules may lie inside each other. */
const NESTING_LIMIT = 400;

/** What ends an expression early: a block that opens a statement, a call's `(`, or the bars of what follows. */
export type Restriction = "none" | "statement" | "noCall" | "noBar" | "noBars";

/** The grammar is recursive, so its files reach the ones above them through these. */
export interface Grammar {
  expression: (parser: Parser, restriction?: Restriction) => ast.Expression;
  type: (parser: Parser) => ast.TypeNode;
  /** What follows a block's `{`, which has the given span. */
  blockContents: (parser: Parser, start: Span) => ast.Block;
}

export interface Parser {
  edition: Edition;
  rules: SyntaxRules;
  has: SyntaxRules["has"];
  grammar: Grammar;
  /** The library may skip its function bodies, and need not keep to the fussier rules of its dialect. */
  isLibrary: boolean;
  /** Where more tokens come from. Null when they were all given, as by a macro. */
  cursor: Cursor | null;
  tokens: Token[];
  index: number;
  token: Token;
  /** The span of the token before this one. */
  previous: Span;
  /** The token that stands for the end, after the given tokens. */
  end: Token;
  restriction: Restriction;
  /** The latest expression whose parentheses were dropped from the tree. */
  parenthesized: ast.Expression | null;
  depth: number;
  /** Set when only the extent of some syntax is wanted. Its nodes are dropped, so a fragment's can be shared. */
  isMeasuring: boolean;
  gatedUses: ast.GatedUse[];
}

export type Dialect = Pick<Parser, "edition" | "grammar" | "isLibrary">;

/** Running out of given tokens is blamed on `span`. */
export function createParser({ edition, grammar, isLibrary }: Dialect, source: Cursor | Token[], span: Span): Parser {
  const end = createToken("end", "", span);
  const parser: Parser = {
    edition,
    rules: edition.syntax,
    has: edition.syntax.has,
    grammar,
    isLibrary,
    cursor: Array.isArray(source) ? null : source,
    tokens: Array.isArray(source) ? source : [],
    index: 0,
    token: end,
    previous: span,
    end,
    restriction: "none",
    parenthesized: null,
    depth: 0,
    isMeasuring: false,
    gatedUses: [],
  };
  parser.token = peek(parser, 0);
  return parser;
}

export function peek(parser: Parser, distance = 1): Token {
  const { tokens, cursor } = parser;
  const index = parser.index + distance;
  while (cursor && tokens.length <= index) tokens.push(nextToken(cursor));
  return tokens[index] ?? parser.end;
}

export function moveTo(parser: Parser, index: number): void {
  parser.index = index;
  parser.token = peek(parser, 0);
}

export function advance(parser: Parser): Token {
  const { token } = parser;
  parser.previous = token.span;
  moveTo(parser, parser.index + 1);
  return token;
}

/** Whether the parser stands at this punctuation or keyword. */
export function at({ token }: Parser, text: string | null): boolean {
  return token.text === text && !token.isQualifier;
}

export function atEnd(parser: Parser): boolean {
  return parser.token.kind === "end";
}

export function eat(parser: Parser, text: string | null): boolean {
  if (!at(parser, text)) return false;
  advance(parser);
  return true;
}

export function expect(parser: Parser, text: string): void {
  if (!eat(parser, text)) unexpected(parser, `\`${text}\``);
}

/** Takes `>`, `&` or `|`, also from the front of a run of them that was read as one token. */
export function eatSingle(parser: Parser, character: string): boolean {
  const { text, span } = parser.token;
  if (text[0] !== character || text.endsWith("=")) return false;
  if (text.length === 1) return eat(parser, character);
  parser.previous = { ...span, end: span.start + 1 };
  parser.token = createToken("punctuation", text.slice(1), { ...span, start: span.start + 1 });
  return true;
}

export function spanFrom(parser: Parser, start: Span): Span {
  return joinSpans(start, parser.previous);
}

export function unexpected(parser: Parser, expected: string, help?: string): never {
  const { token } = parser;
  const message = `expected ${expected}, found ${describeToken(token)}`;
  const before = parser.tokens.slice(0, parser.index);
  const explanation = explainOtherEdition(before, [token, ...readableTokensAhead(parser)], parser.edition.name);
  if (!explanation) reject("syntax", token.span, message, help ? { help } : {});
  return reject("syntax", token.span, explanation, { label: message, help: "rewrite it, or choose another edition" });
}

function readableTokensAhead(parser: Parser): Token[] {
  try {
    return [1, 2, 3].map((distance) => peek(parser, distance));
  } catch (error) {
    if (error instanceof CompileError) return [];
    throw error;
  }
}

/** Elements between commas, up to and including `closer`. */
export function parseList<T>(
  parser: Parser,
  closer: string,
  parseElement: (parser: Parser) => T,
  allowsTrailingComma = false,
): T[] {
  const elements: T[] = [];
  while (!eat(parser, closer)) {
    if (elements.length > 0) {
      if (!eat(parser, ",")) unexpected(parser, `\`,\` or \`${closer}\``);
      if (at(parser, closer)) {
        if (allowsTrailingComma || parser.isLibrary) continue;
        reject("syntax", parser.previous, `${parser.edition.name} allows no comma before this \`${closer}\``);
      }
    }
    elements.push(parseElement(parser));
  }
  return elements;
}

export function parseParenthesized<T>(
  parser: Parser,
  parseElement: (parser: Parser) => T,
  allowsTrailingComma = false,
): T[] {
  expect(parser, "(");
  return parseList(parser, ")", parseElement, allowsTrailingComma);
}

export function nested<T>(parser: Parser, parse: (parser: Parser) => T): T {
  if (parser.depth >= NESTING_LIMIT) {
    reject("limit", parser.token.span, `this code is nested more than ${NESTING_LIMIT} levels deep`, {
      help: "move the inner parts into variables or functions",
    });
  }
  parser.depth += 1;
  const result = parse(parser);
  parser.depth -= 1;
  return result;
}

export function atFragment(parser: Parser, kind: Fragment["kind"]): boolean {
  return parser.token.fragment?.kind === kind;
}

const measuredExpressions = new WeakMap<Fragment, ast.Expression>();

/** A recursive macro nests its arguments, and would otherwise have all of them parsed again at each step. */
export function parseExpressionFragment(parser: Parser): ast.Expression {
  const { fragment } = parser.token;
  if (!fragment || !parser.isMeasuring) return parseFragment(parser, parser.grammar.expression);
  const known = measuredExpressions.get(fragment);
  if (known) advance(parser);
  const expression = known ?? parseFragment(parser, parser.grammar.expression);
  measuredExpressions.set(fragment, expression);
  return expression;
}

/** Parses the inside of the fragment that the parser stands at. */
export function parseFragment<T>(parser: Parser, parse: (parser: Parser) => T): T {
  const { fragment, span } = advance(parser);
  const inner = createParser(parser, fragment?.tokens ?? [], span);
  inner.depth = parser.depth;
  inner.isMeasuring = parser.isMeasuring;
  const result = nested(inner, parse);
  if (!atEnd(inner)) unexpected(inner, "the end of the macro's argument");
  return result;
}

/** Gates were checked before expansion, so what a macro produces does not count. */
export function noteGatedUse(parser: Parser, feature: string, span: Span): void {
  if (parser.cursor && parser.has.featureGates && !parser.isLibrary) parser.gatedUses.push({ feature, span });
}
