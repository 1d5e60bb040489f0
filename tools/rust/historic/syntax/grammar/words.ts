/** What a single token can be: a name, a lifetime, a literal, a mutability. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { advance, at, eat, noteGatedUse, type Parser, peek, unexpected } from "../parser.ts";
import type { Literal, Token } from "../token.ts";

export function nameOf(token: Token, text = token.text): ast.Name {
  return token.mark ? { text, span: token.span, mark: token.mark } : { text, span: token.span };
}

export function isPlainName(token: Token): boolean {
  return token.kind === "identifier" && !token.isQualifier;
}

export function isReserved(parser: Parser, token: Token): boolean {
  return !token.isQualifier && parser.rules.reserved.has(token.text);
}

/** Whether `name:` comes next. */
export function atLabel(parser: Parser, distance = 0): boolean {
  return isPlainName(peek(parser, distance)) && peek(parser, distance + 1).text === ":";
}

/** Any identifier, even a keyword. */
export function parseWord(parser: Parser): ast.Name {
  const { token } = parser;
  if (token.kind !== "identifier") unexpected(parser, "a name");
  if (!parser.isLibrary && /[^\w$]/.test(token.text)) noteGatedUse(parser, "non_ascii_idents", token.span);
  return nameOf(advance(parser));
}

export function parseName(parser: Parser): ast.Name {
  return parser.has.strictKeywords ? parseValueName(parser) : parseWord(parser);
}

export function parseValueName(parser: Parser): ast.Name {
  if (!parser.isLibrary && isReserved(parser, parser.token)) {
    unexpected(parser, "a name", `\`${parser.token.text}\` is a keyword in ${parser.edition.name}`);
  }
  return parseWord(parser);
}

export function parseOptionalLifetime(parser: Parser): ast.Name | null {
  const { token } = parser;
  if (token.kind !== "lifetime" || !parser.has.lifetimes) return null;
  return nameOf(advance(parser), token.text.slice(1));
}

export function atLiteral(parser: Parser): boolean {
  return parser.token.literal !== null || at(parser, "true") || at(parser, "false");
}

export function parseLiteral(parser: Parser, expected = "a literal"): Literal {
  if (at(parser, "(") && peek(parser).text === ")") {
    advance(parser);
    advance(parser);
    return { kind: "unit" };
  }
  if (!atLiteral(parser)) unexpected(parser, expected);
  const { literal, text } = advance(parser);
  return literal ?? { kind: "bool", value: text === "true" };
}

export function parseOptionalString(parser: Parser): string | null {
  const { literal } = parser.token;
  if (literal?.kind !== "string") return null;
  advance(parser);
  return literal.value;
}

export function parseMutability(parser: Parser): ast.Mutability {
  if (eat(parser, parser.rules.keywords.mutable)) return "mutable";
  if (!eat(parser, "const")) return "immutable";
  if (!parser.has.bareVectors) reject("syntax", parser.previous, "`const` pointers exist only up to 2012-07");
  return "const";
}
