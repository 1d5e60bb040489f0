// This is separate from html.ts so that the browser's scripts can use it without bundling the HTML tokenizer.

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const SPECIAL = /[&<>"]/;
const EVERY_SPECIAL = new RegExp(SPECIAL, "g");

function escapeOf(character: string): string {
  return ESCAPES[character] ?? character;
}

export function escapeHtml(text: string): string {
  // Most texts are single words of code, for which the test is far cheaper than the replacement.
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, escapeOf) : text;
}
