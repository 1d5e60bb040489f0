// Rust is most of the code in most books, and highlight.js needs ten times as long for it as this one pattern.
import type { ColouredSpan } from "./spans.ts";

const KEYWORDS = new Set(
  `as async await break const continue crate dyn else enum extern fn for if impl in let loop match mod move mut pub
   ref return self Self static struct super trait type unsafe use where while yield`.split(/\s+/),
);
const PRIMITIVE_TYPES = new Set("bool char str i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64".split(" "));

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*/,
    /[bc]?r(#*)"[\s\S]*?(?:"\1|$)/,
    /[bc]?"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/,
    /b?'(?:\\.[^'\n]{0,8}|[^'\\\n])'/,
    /#!?\[(?:"[^"\n]{0,200}"|[^\]"\n]){0,400}\]/,
    /\d\w*(?:\.\d\w*)?(?:(?<=\d[eE])[+-]\d\w*)?/,
    /(?:r#|['$])?[\p{L}_][\p{L}\p{N}_]*(?:!(?!=))?/u,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gu",
);

/** Block comments nest, which a pattern cannot follow. */
function endOfBlockComment(code: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(code); mark; mark = marks.exec(code)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return code.length;
}

function kindOfWord(word: string, previous: string): string | null {
  if (KEYWORDS.has(word)) return "keyword";
  if (word === "true" || word === "false") return "literal";
  if (word[word.length - 1] === "!") return "macro";
  const first = word.charAt(0);
  if (first === "$") return "variable";
  if (previous === "fn") return "title";
  return (first >= "A" && first <= "Z") || PRIMITIVE_TYPES.has(word) ? "type" : null;
}

function kindOf(token: string, previous: string): string | null {
  const first = token.charAt(0);
  if (first === "/") return "comment";
  if (first === "#") return "meta";
  if (token.includes('"') || token[token.length - 1] === "'") return "string";
  if (first === "'") return "symbol";
  return first >= "0" && first <= "9" ? "number" : kindOfWord(token, previous);
}

export function todaysRustSpans(code: string): ColouredSpan[] {
  const spans: ColouredSpan[] = [];
  let previous = "";
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    if (match[0] === "/*") TOKEN.lastIndex = endOfBlockComment(code, match.index);
    const kind = kindOf(match[0], previous);
    if (kind) spans.push({ start: match.index, end: TOKEN.lastIndex, kind });
    // In the type `fn(T)`, no name follows.
    previous = code[TOKEN.lastIndex] === " " ? match[0] : "";
  }
  return spans;
}
