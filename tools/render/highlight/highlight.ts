import { escapeHtml } from "../../book/escape-html.ts";
import { isHistoricEdition } from "../../rust/common/editions.ts";
import { highlightSpans } from "../../rust/historic/syntax/highlight.ts";
import { highlightOtherLanguage } from "./other-languages.ts";
import { spansToHtml, splitHighlightedLines } from "./spans.ts";
import { todaysRustSpans } from "./todays-rust.ts";

/** Some grammars take quadratic time, and nobody reads a longer block for its colours. */
const LONGEST_HIGHLIGHTED = 100_000;

const LONGEST_HIGHLIGHTED_LINE = 1000;

/** The grammar sees a long line as an empty one, and the line is shown plain. */
function highlightShortLines(code: string, language: string): string | null {
  const lines = code.split("\n");
  const isLong = (line: string): boolean => line.length > LONGEST_HIGHLIGHTED_LINE;
  if (!lines.some(isLong)) return highlightOtherLanguage(code, language);
  const html = highlightOtherLanguage(lines.map((line) => (isLong(line) ? "" : line)).join("\n"), language);
  if (html === null) return null;
  const highlighted = splitHighlightedLines(html);
  return lines.map((line, index) => (isLong(line) ? escapeHtml(line) : highlighted[index])).join("\n");
}

export function highlight(code: string, language: string | null, edition: string | null): string {
  if (language === null || code.length > LONGEST_HIGHLIGHTED) return escapeHtml(code);
  if (language !== "rust") return highlightShortLines(code, language) ?? escapeHtml(code);
  const isEarly = isHistoricEdition(edition);
  return spansToHtml(code, isEarly ? highlightSpans(code, edition) : todaysRustSpans(code));
}
