import { isHistoricEdition } from "../../rust/common/editions.ts";
import { highlightSpans } from "../../rust/historic/syntax/highlight.ts";
import { escapeHtml } from "../html.ts";
import { highlightOtherLanguage } from "./other-languages.ts";
import { spansToHtml } from "./spans.ts";
import { todaysRustSpans } from "./todays-rust.ts";

/** Some grammars take quadratic time, and nobody reads a longer block for its colours. */
const LONGEST_HIGHLIGHTED = 100_000;

export function highlight(code: string, language: string | null, edition: string | null): string {
  if (language === null || code.length > LONGEST_HIGHLIGHTED) return escapeHtml(code);
  if (language !== "rust") return highlightOtherLanguage(code, language) ?? escapeHtml(code);
  const isEarly = isHistoricEdition(edition);
  return spansToHtml(code, isEarly ? highlightSpans(code, edition) : todaysRustSpans(code));
}
