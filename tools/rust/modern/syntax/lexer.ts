/** Cuts source text into lexemes. It never fails, so that it also serves for highlighting unfinished code. */
import type { ModernEdition } from "../../common/editions.ts";

export type LexemeKind =
  | "comment"
  | "docComment"
  | "identifier"
  | "keyword"
  | "lifetime"
  | "number"
  | "string"
  | "character"
  | "punctuation"
  | "unknown";

/** `isUnterminated` marks a comment or quoted literal that lacks its end. */
export type LexemeSink = (kind: LexemeKind, start: number, end: number, isUnterminated: boolean) => void;

const KEYWORDS_2015 =
  `_ abstract as become box break const continue crate do else enum extern false final fn for if impl
  in let loop macro match mod move mut override priv pub ref return self Self static struct super trait true type typeof
  unsafe unsized use virtual where while yield`.split(/\s+/);
const KEYWORDS_2018 = [...KEYWORDS_2015, "async", "await", "dyn", "try"];

export const KEYWORDS: Record<ModernEdition, ReadonlySet<string>> = {
  "2015": new Set(KEYWORDS_2015),
  "2018": new Set(KEYWORDS_2018),
  "2021": new Set(KEYWORDS_2018),
  "2024": new Set([...KEYWORDS_2018, "gen"]),
};

const WHITESPACE = /[\t-\r \u0085\u200e\u200f\u2028\u2029]+/y;
const ASCII_WORD = /[A-Za-z_]\w*/y;
const WORD = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const DIGITS = /0x[\da-fA-F_]*|0[bo][\d_]*|\d[\d_]*/y;
const FRACTION = /\.\d[\d_]*(?:[eE][+-]?[\d_]*)?|[eE][+-]?[\d_]*/y;
const PUNCTUATION = /<<=|>>=|\.\.[.=]?|::|->|<-|=>|&&|\|\||<<|>>|[-+*/%^&|=!<>]=?|[@.,;:#$?~()[\]{}]/y;
const STRING_BODY = /[^"\\]*(?:\\[\s\S][^"\\]*)*"/y;
const CHARACTER_BODY = /(?:[^\\]|(?:[^'\\\n/]|\\.)*)'/y;
const RAW_OPENING = /#*"/y;
const SHEBANG = /\ufeff?(?:#!(?!\s*(?:\/\/.*\s*|\/\*[\s\S]*?\*\/\s*)*\[).*)?/y;

/** The end of a match at `start`, or `start` if there is none. */
function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function skipWord(text: string, start: number): number {
  const end = skip(ASCII_WORD, text, start);
  return text.charCodeAt(end) > 127 ? skip(WORD, text, start) : end;
}

export function scan(text: string, edition: ModernEdition, emit: LexemeSink): void {
  let position = skip(WHITESPACE, text, skip(SHEBANG, text, 0));
  while (position < text.length) position = skip(WHITESPACE, text, scanLexeme(text, position, edition, emit));
}

function scanLexeme(text: string, start: number, edition: ModernEdition, emit: LexemeSink): number {
  const first = text.charAt(start);
  if (first === "/" && (text[start + 1] === "/" || text[start + 1] === "*")) return scanComment(text, start, emit);
  if (first === '"') return scanString(text, start, start, emit);
  if (first === "'") return scanQuote(text, start, edition, emit);
  if (first >= "0" && first <= "9") return finish("number", start, numberEnd(text, start), emit);
  const wordEnd = skipWord(text, start);
  if (wordEnd > start) return scanWord(text, start, wordEnd, edition, emit);
  const end = skip(PUNCTUATION, text, start);
  if (end > start) return finish("punctuation", start, end, emit);
  return finish("unknown", start, start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1), emit);
}

function finish(kind: LexemeKind, start: number, end: number, emit: LexemeSink, isUnterminated = false): number {
  emit(kind, start, end, isUnterminated);
  return end;
}

function scanComment(text: string, start: number, emit: LexemeSink): number {
  const isDoc = /^\/(?:\/\/(?!\/)|\/!|\*\*(?![*/])|\*!)/.test(text.slice(start, start + 4));
  const kind = isDoc ? "docComment" : "comment";
  if (text[start + 1] === "/") {
    const lineEnd = text.indexOf("\n", start);
    return finish(kind, start, lineEnd < 0 ? text.length : lineEnd, emit);
  }
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = start;
  let depth = 0;
  for (let found = delimiter.exec(text); found; found = delimiter.exec(text)) {
    depth += found[0] === "/*" ? 1 : -1;
    if (depth === 0) return finish(kind, start, delimiter.lastIndex, emit);
  }
  return finish(kind, start, text.length, emit, true);
}

function numberEnd(text: string, start: number): number {
  const integerEnd = skip(DIGITS, text, start);
  const end = skip(FRACTION, text, integerEnd);
  const afterDot = end + 1;
  const endsInDot = end === integerEnd && text[end] === "." && text[afterDot] !== ".";
  return endsInDot && skipWord(text, afterDot) === afterDot ? afterDot : skipWord(text, end);
}

function scanString(text: string, start: number, quote: number, emit: LexemeSink): number {
  const end = skip(STRING_BODY, text, quote + 1);
  if (end === quote + 1) return finish("string", start, text.length, emit, true);
  return finish("string", start, skipWord(text, end), emit);
}

function scanCharacter(text: string, start: number, quote: number, emit: LexemeSink): number {
  const end = skip(CHARACTER_BODY, text, quote + 1);
  if (end === quote + 1) return finish("character", start, end, emit, true);
  return finish("character", start, skipWord(text, end), emit);
}

function scanQuote(text: string, start: number, edition: ModernEdition, emit: LexemeSink): number {
  const nameStart = edition >= "2021" && text.startsWith("r#", start + 1) ? start + 3 : start + 1;
  const end = skipWord(text, nameStart);
  if (end > nameStart && text[end] !== "'") return finish("lifetime", start, end, emit);
  return scanCharacter(text, start, start, emit);
}

function scanWord(text: string, start: number, end: number, edition: ModernEdition, emit: LexemeSink): number {
  const word = text.slice(start, end);
  const next = text[end];
  if (next === '"' || next === "#" || next === "'") {
    const hasCStrings = edition >= "2021";
    if (next === '"' && (word === "b" || (word === "c" && hasCStrings))) return scanString(text, start, end, emit);
    if (next === "'" && word === "b") return scanCharacter(text, start, end, emit);
    const bodyStart = skip(RAW_OPENING, text, end);
    if (bodyStart > end && (word === "r" || word === "br" || (word === "cr" && hasCStrings))) {
      const closing = `"${"#".repeat(bodyStart - end - 1)}`;
      const bodyEnd = text.indexOf(closing, bodyStart);
      if (bodyEnd < 0) return finish("string", start, text.length, emit, true);
      return finish("string", start, skipWord(text, bodyEnd + closing.length), emit);
    }
    const rawEnd = word === "r" && next === "#" ? skipWord(text, end + 1) : end;
    if (rawEnd > end + 1) return finish("identifier", start, rawEnd, emit);
  }
  return finish(KEYWORDS[edition].has(word) ? "keyword" : "identifier", start, end, emit);
}
