import type { EditionName } from "../editions/names.ts";
import { SYNTAX_RULES } from "../editions/syntax.ts";
import { scan } from "./lexer/scan.ts";

/** Whether a text has `fn main` or `#[main]` outside all braces, comments and strings. It need not parse. */
export function hasTopLevelMain(text: string, edition: EditionName): boolean {
  if (!text.includes("main")) return false;
  const words = scan(text, SYNTAX_RULES[edition]).flatMap((lexeme) => (lexeme.kind === "comment" ? [] : [lexeme.text]));
  let depth = 0;
  for (const [index, word] of words.entries()) {
    if (word === "{") depth += 1;
    else if (word === "}") depth = Math.max(0, depth - 1);
    else if (word === "main" && depth === 0) {
      if (words[index - 1] === "fn" || (words[index - 2] === "#" && words[index - 1] === "[")) return true;
    }
  }
  return false;
}
