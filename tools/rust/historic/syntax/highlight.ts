/** Classifies code for colouring, with the keywords of its own edition. */
import type { HistoricEdition } from "../../common/editions.ts";
import { SYNTAX_RULES, type SyntaxRules } from "../editions/syntax.ts";
import { type Lexeme, scan } from "./lexer/scan.ts";

/** Named as in highlight.js, so that one theme serves all languages. */
type HighlightKind =
  "keyword" | "type" | "literal" | "number" | "string" | "comment" | "symbol" | "meta" | "macro" | "title";

/** UTF-16 offsets; `end` is exclusive. */
export interface HighlightSpan {
  kind: HighlightKind;
  start: number;
  end: number;
}

const PRIMITIVE = /^(?:u?int|[iu](?:8|16|32|64)|f32|f64|float|bool|char|str)$/;
const DECLARING_WORDS = new Set("fn tag enum type struct class resource obj iface trait mod".split(" "));

/** In order and without overlaps; plain text has none. The code need not be valid. */
export function highlightSpans(text: string, edition: HistoricEdition): HighlightSpan[] {
  const rules = SYNTAX_RULES[edition];
  const lexemes = scan(text, rules);
  const spans: HighlightSpan[] = [];
  let covered = 0;
  for (const [index, lexeme] of lexemes.entries()) {
    if (lexeme.start < covered) continue;
    const span = groupAt(lexemes, index, rules) ?? singleAt(lexemes, index, rules);
    if (!span) continue;
    spans.push(span);
    covered = span.end;
  }
  return spans;
}

/** An attribute, or a macro's name with its `#` or `!`. */
function groupAt(lexemes: Lexeme[], index: number, rules: SyntaxRules): HighlightSpan | null {
  const [first, second, third] = lexemes.slice(index, index + 3);
  if (!first || !second || first.end !== second.start) return null;
  if (first.text === "#" && (second.text === "[" || (second.text === "!" && third?.text === "["))) {
    let last = index;
    while (last < lexemes.length - 1 && lexemes[last]?.text !== "]") last += 1;
    return { kind: "meta", start: first.start, end: lexemes[last]?.end ?? second.end };
  }
  const isPoundMacro = first.text === "#" && second.kind === "identifier";
  const isBangMacro = first.kind === "identifier" && second.text === "!" && !isKeyword(first, rules);
  return isPoundMacro || isBangMacro ? { kind: "macro", start: first.start, end: second.end } : null;
}

function singleAt(lexemes: Lexeme[], index: number, rules: SyntaxRules): HighlightSpan | null {
  const lexeme = lexemes[index];
  const kind = lexeme && kindOf(lexeme, lexemes[index - 1], lexemes[index + 1], rules);
  return kind ? { kind, start: lexeme.start, end: lexeme.end } : null;
}

function kindOf(
  lexeme: Lexeme,
  before: Lexeme | undefined,
  after: Lexeme | undefined,
  rules: SyntaxRules,
): HighlightKind | null {
  const { kind, text } = lexeme;
  if (kind === "comment" || text.startsWith("/*")) return "comment";
  if (kind === "lifetime") return "symbol";
  if (kind === "literal") return /^\d/.test(text) ? "number" : "string";
  if (kind !== "identifier" || before?.text === ".") return null;
  if (before && DECLARING_WORDS.has(before.text) && isKeyword(before, rules)) return "title";
  if (text === "true" || text === "false") return "literal";
  const isInPath = before?.text === "::" || after?.text === "::";
  if (PRIMITIVE.test(text)) return isInPath ? null : "type";
  const isNamedLikeKeyword = isInPath || (text === "send" && after?.text === "(");
  if (isKeyword(lexeme, rules) && (rules.has.strictKeywords || !isNamedLikeKeyword)) return "keyword";
  return /^[A-Z]/.test(text) ? "type" : null;
}

function isKeyword({ text }: Lexeme, rules: SyntaxRules): boolean {
  return rules.reserved.has(text) || rules.contextual.has(text);
}
