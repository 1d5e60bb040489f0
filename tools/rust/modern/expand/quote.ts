/** Templates from which built-in macros make their output. */
import type { Span } from "../../common/span.ts";
import { scan } from "../syntax/lexer.ts";
import { groupTokens, tokenKind } from "../syntax/token-trees.ts";
import { createToken, type Token } from "../syntax/tokens.ts";

/** A string is source text. */
export type Piece = string | Token | readonly Token[];

type Template = (texts: TemplateStringsArray, ...pieces: Piece[]) => Token[];

const lexemesByText = new Map<string, { kind: string; text: string }[]>();

/** `$core` and its like become the `$crate` of that crate. */
function lexemesOf(source: string): { kind: string; text: string }[] {
  const lexemes: { kind: string; text: string }[] = [];
  scan(source, "2024", (lexeme, start, end) => {
    const text = source.slice(start, end);
    if (lexemes.at(-1)?.kind === "$") lexemes.splice(-1, 1, { kind: "$crate", text });
    else lexemes.push({ kind: tokenKind(lexeme, text), text });
  });
  return lexemes;
}

/** The template's own tokens all get `span`, and spliced ones keep theirs. */
export function quote(span: Span): Template {
  return (texts, ...pieces) => {
    const tokens: Token[] = [];
    for (const [index, source] of texts.entries()) {
      const lexemes = lexemesByText.get(source) ?? lexemesOf(source);
      lexemesByText.set(source, lexemes);
      for (const { kind, text } of lexemes) tokens.push(createToken(kind, text, span));
      const piece = pieces[index] ?? [];
      if (typeof piece === "string")
        for (const { kind, text } of lexemesOf(piece)) tokens.push(createToken(kind, text, span));
      else if ("kind" in piece) tokens.push(piece);
      else for (const token of piece) tokens.push(token);
    }
    return groupTokens(tokens, span);
  };
}

/** The same place, marked as written by the macro at `invocation`. */
export function generatedAt(span: Span, invocation: Span): Span {
  return { file: span.file, start: span.start, end: span.end, expandedFrom: span.expandedFrom ?? invocation };
}

export function byteStringToken(bytes: readonly number[], span: Span): Token {
  const isPlain = (byte: number): boolean => byte >= 32 && byte < 127 && byte !== 34 && byte !== 92;
  const escaped = bytes.map((byte) =>
    isPlain(byte) ? String.fromCharCode(byte) : `\\x${byte.toString(16).padStart(2, "0")}`,
  );
  return createToken("literal", `b"${escaped.join("")}"`, span);
}
