import type { Token } from "markdown-it";
import { plainText } from "../book/markdown/headings.ts";

const ALERT_MARKER = /^\[!(?:note|tip|important|warning|caution)\]/i;

/** What a reader sees of an `inline` token. */
export function inlineText(token: Token): string {
  return plainText(token.children ?? []).replace(ALERT_MARKER, "");
}
