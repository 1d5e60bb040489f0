/** Tokens from text, for expansions that are easier to write than to build. */
import type { Span } from "../../common/span.ts";
import { SYNTAX_RULES } from "../editions/syntax.ts";
import { createCursor } from "../syntax/lexer/cursor.ts";
import { nextToken } from "../syntax/lexer/lexer.ts";
import { LIBRARY_ROOT, type Token } from "../syntax/token.ts";

const QUOTED_DIALECT = SYNTAX_RULES["2014-05"];

/** Makes each `::std::` start at the library's root, whatever the program has declared or hidden. */
export function rootAtLibrary(tokens: Token[]): Token[] {
  const startsAt = (index: number): boolean =>
    tokens[index]?.text === "::" && tokens[index + 1]?.text === "std" && !tokens[index - 1]?.isQualifier;
  return tokens.flatMap((token, index) => {
    if (startsAt(index)) return [];
    return startsAt(index - 1) ? { ...token, text: LIBRARY_ROOT } : token;
  });
}

function tokensOf(text: string, span: Span): Token[] {
  const cursor = createCursor({ name: "", text, isLibrary: true }, QUOTED_DIALECT);
  const tokens: Token[] = [];
  for (let token = nextToken(cursor); token.kind !== "end"; token = nextToken(cursor)) {
    token.span = span;
    tokens.push(token);
  }
  return rootAtLibrary(tokens);
}

export type Quoter = (texts: TemplateStringsArray, ...holes: (string | number | Token[])[]) => Token[];

/** A template tag. Its text gets `span`, and tokens in its holes keep theirs. */
export function quote(span: Span): Quoter {
  return (texts, ...holes) => {
    const parts: Token[][] = [];
    let pending = texts[0] ?? "";
    for (const [index, hole] of holes.entries()) {
      if (Array.isArray(hole)) {
        parts.push(tokensOf(pending, span), hole);
        pending = "";
      } else pending += hole;
      pending += texts[index + 1];
    }
    return [...parts.flat(), ...tokensOf(pending, span)];
  };
}

export function joinTokens(parts: Token[][], separator: Token[]): Token[] {
  return parts.flatMap((part, index) => (index === 0 ? part : [...separator, ...part]));
}
