/** Groups a file's lexemes by their delimiters, and reports what the lexer has let pass. */
import type { ModernEdition } from "../../common/editions.ts";
import type { SourceFile, Span } from "../../common/span.ts";
import { FatalError, unsupported } from "../diagnostics/diagnostic.ts";
import { KEYWORDS, type LexemeKind, scan } from "./lexer.ts";
import { checkLiteralToken, stringToken } from "./literals.ts";
import { CLOSING_DELIMITERS, createToken, DOC_COMMENT, NO_TREES, syntaxError, type Token } from "./tokens.ts";

/** Every later phase recurses on nesting, and must stay within the engine's stack. */
export const MAX_NESTING = 256;

export function tokenize(file: SourceFile, edition: ModernEdition): Token[] {
  const tokens: Token[] = [];
  scan(file.text, edition, (lexeme, start, end, isUnterminated) => {
    const text = file.text.slice(start, end);
    const kind = tokenKind(lexeme, text);
    const token = { file, start, end, expandedFrom: undefined, kind, text, trees: NO_TREES, context: null };
    if (isUnterminated) reportUnterminated(lexeme, token);
    if (lexeme === "comment") return;
    if (lexeme === "docComment") tokens.push(...docAttribute(token));
    else tokens.push(file.isLibrary && !text.startsWith("r#") ? token : checked(lexeme, token, edition));
  });
  return groupTokens(tokens, { file, start: file.text.trimEnd().length, end: file.text.trimEnd().length });
}

export function tokenKind(lexeme: LexemeKind, text: string): string {
  if (lexeme === "keyword" || lexeme === "punctuation") return text;
  return lexeme === "identifier" || lexeme === "lifetime" ? lexeme : "literal";
}

function reportUnterminated(lexeme: LexemeKind, token: Token): never {
  const isByte = token.text.startsWith("b");
  if (lexeme === "character") {
    syntaxError(`unterminated ${isByte ? "byte constant" : "character literal"}`, token, isByte ? "E0763" : "E0762");
  }
  if (lexeme !== "string") syntaxError("unterminated block comment", token, "E0758");
  if (/^[bc]?r/.test(token.text)) syntaxError("unterminated raw string", token, "E0748");
  syntaxError(`unterminated double quote ${isByte ? "byte " : ""}string`, token, isByte ? "E0766" : "E0765");
}

function checked(lexeme: LexemeKind, token: Token, edition: ModernEdition): Token {
  const { text } = token;
  const next = token.file.text.charAt(token.end);
  const isQuoteOrHash = next === '"' || next === "#" || next === "'";
  if (lexeme === "unknown") syntaxError(`unknown start of token: ${text}`, token);
  if (token.kind === "literal") checkLiteralToken(token);
  if (text === "#" && edition >= "2024" && (next === "#" || next === '"')) {
    syntaxError("reserved multi-hash token or guarded string literal", token, null, "insert whitespace after the `#`");
  }
  if (lexeme !== "identifier" && lexeme !== "keyword" && lexeme !== "lifetime") return token;
  const name = text.replace("r#", "").normalize("NFC");
  const word = lexeme === "lifetime" ? name.slice(1) : name;
  if (text.includes("r#")) {
    if (["_", "crate", "self", "Self", "super"].includes(word)) syntaxError(`\`${word}\` cannot be raw`, token);
  } else if (edition >= "2021" && isQuoteOrHash) {
    syntaxError(`prefix \`${text}\` is unknown`, token, null, "prefixes are reserved since Rust 2021: insert a space");
  }
  return name === text ? token : createToken(token.kind, name, token);
}

/** Whether a lifetime or label is spelled as a keyword without `r#`. */
export function isKeywordLifetime(token: Token, edition: ModernEdition): boolean {
  const isRaw = token.file.text.startsWith("'r#", token.start);
  return !isRaw && token.text !== "'static" && token.text !== "'_" && KEYWORDS[edition].has(token.text.slice(1));
}

function docAttribute(comment: Token): Token[] {
  const body = comment.text.startsWith("//") ? comment.text.slice(3) : comment.text.slice(3, -2);
  const bang = comment.text[2] === "!" ? [createToken("!", "!", comment)] : [];
  return [
    createToken("#", DOC_COMMENT, comment),
    ...bang,
    createToken("[", "[", comment),
    createToken("identifier", "doc", comment),
    createToken("=", "=", comment),
    stringToken(body, comment),
    createToken("]", "]", comment),
  ];
}

/** An opening delimiter that already has contents is a finished group, which a template has spliced in. */
export function groupTokens(tokens: readonly Token[], end: Span): Token[] {
  const open: { delimiter: Token; siblings: Token[] }[] = [];
  let current: Token[] = [];
  let mismatch: FatalError | null = null;
  for (const token of tokens) {
    const { kind } = token;
    if ((kind === "(" || kind === "[" || kind === "{") && token.trees === NO_TREES) {
      if (open.length >= MAX_NESTING) unsupported(`delimiters nested more than ${MAX_NESTING} deep`, token);
      open.push({ delimiter: token, siblings: current });
      current = [];
    } else if (kind === ")" || kind === "]" || kind === "}") {
      const { delimiter, siblings } = open.pop() ?? syntaxError(`unexpected closing delimiter: \`${kind}\``, token);
      if (CLOSING_DELIMITERS[delimiter.kind] !== kind) {
        const notes = [{ span: delimiter, text: "unclosed delimiter" }];
        mismatch ??= new FatalError({
          code: null,
          message: `mismatched closing delimiter: \`${kind}\``,
          span: token,
          notes,
        });
        // One that closes nothing further out may be surplus, which then shows at the end of the block.
        if (open.some((outer) => CLOSING_DELIMITERS[outer.delimiter.kind] === kind)) throw mismatch;
      }
      delimiter.trees = current;
      delimiter.end = Math.max(delimiter.end, token.end);
      siblings.push(delimiter);
      current = siblings;
    } else {
      current.push(token);
    }
  }
  if (mismatch) throw mismatch;
  if (open.length === 0) return current;
  const notes = open.slice(-5).map(({ delimiter }) => ({ span: delimiter, text: "unclosed delimiter" }));
  throw new FatalError({ code: null, message: "this file contains an unclosed delimiter", span: end, notes });
}
