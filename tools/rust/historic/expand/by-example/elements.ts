/** The lists of expressions that `#macro` works on, found in tokens. */
import { endOfTree, type Token } from "../../syntax/token.ts";

/** Splits at the commas that no bracket, type argument list or closure's bars enclose. */
export function splitElements(tokens: Token[]): Token[][] {
  const elements: Token[][] = [];
  let start = 0;
  let angles = 0;
  let isBetweenBars = false;
  for (let index = 0; index < tokens.length; index = endOfTree(tokens, index)) {
    const text = tokens[index]?.text ?? "";
    const before = tokens[index - 1]?.text;
    if (text === "<" && (angles > 0 || before === "::" || before === "#")) angles += 1;
    else if (angles > 0 && /^>+$/.test(text)) angles -= text.length;
    else if (text === "|") isBetweenBars = index === start;
    else if (text === "," && angles <= 0 && !isBetweenBars) {
      elements.push(tokens.slice(start, index));
      start = index + 1;
    }
  }
  return tokens.length > 0 ? [...elements, tokens.slice(start)] : [];
}

export function listElements(tokens: Token[]): Token[][] | null {
  const inner = tokens.length === 1 && tokens[0]?.fragment?.tokens;
  if (inner) return listElements(inner);
  return tokens[0]?.text === "[" && endOfTree(tokens, 0) === tokens.length ? splitElements(tokens.slice(1, -1)) : null;
}

export function isEllipsis(tokens: Token[] | undefined): boolean {
  return tokens?.length === 1 && tokens[0]?.text === "...";
}

export function embeddingOpener([pound, opener]: Token[]): "<" | "{" | null {
  return pound?.text === "#" && (opener?.text === "<" || opener?.text === "{") ? opener.text : null;
}
