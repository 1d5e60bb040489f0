/** Tokens as text, spaced as the compiler's printer did it. */
import type { Token } from "../../syntax/token.ts";

const PREFIX_OPERATORS = new Set(["-", "!", "*", "&", "&&", "~", "@", "#"]);
const NO_SPACE_BEFORE = new Set([")", "]", ",", ";", ".", ":"]);
const NO_SPACE_AFTER = new Set(["(", "[", ".", "::", ".."]);
const WORDS_BEFORE_OPERANDS = new Set("as box copy else if in let match alt mut ret return while".split(" "));

/** Bare tokens had a space between each two, and what had been parsed was laid out as code. */
export function tokensText(tokens: Token[]): string {
  return tokens
    .map((token) => (token.fragment ? codeText(token.fragment.tokens, token.fragment.kind === "type") : token.text))
    .join(" ");
}

export function codeText(tokens: Token[], isType = false): string {
  let text = "";
  let previous = "";
  let isGlued = true;
  let followsOperand = false;
  let isBetweenBars = false;
  let angles = 0;
  for (const token of tokens) {
    const word = token.fragment ? tokensText([token]) : token.text;
    const opensAngle: boolean = word === "<" && (isType || angles > 0 || previous === "::");
    const closesAngle: boolean = angles > 0 && /^>+$/.test(word);
    const opensBars: boolean = word === "|" && !followsOperand && !isBetweenBars;
    const closesBars: boolean = word === "|" && isBetweenBars;
    const isMacroBang: boolean = word === "!" && followsOperand;
    const continuesOperand = followsOperand && (word === "(" || word === "[" || word === "::");
    const attaches =
      NO_SPACE_BEFORE.has(word) || continuesOperand || opensAngle || closesAngle || closesBars || isMacroBang;
    text += isGlued || attaches ? word : ` ${word}`;

    const isPrefix: boolean = PREFIX_OPERATORS.has(word) && !followsOperand;
    const isValue = token.kind !== "punctuation" && token.kind !== "lifetime" && !WORDS_BEFORE_OPERANDS.has(word);
    isGlued = NO_SPACE_AFTER.has(word) || isPrefix || opensAngle || opensBars || isMacroBang;
    followsOperand = isValue || closesAngle || [")", "]", "}", "_"].includes(word);
    if (opensBars || closesBars) isBetweenBars = opensBars;
    if (opensAngle) angles += 1;
    if (closesAngle) angles -= word.length;
    previous = word;
  }
  return text;
}
