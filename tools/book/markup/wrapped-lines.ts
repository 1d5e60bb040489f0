/** Chinese and Japanese have no spaces between words, so a line that was wrapped in the source must not get one. */
import type { StateCore, Token } from "markdown-it";
import { lazy } from "../../collections/lazy.ts";

const MAY_BE_UNSPACED = /[\u2e80-\uffff]/;

/** Korean is written with spaces. The pattern takes milliseconds to compile, so other books go without it. */
const unspaced = lazy(() => /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\u3000-\u30ff\uff01-\uff9f]/u);
const FULL_WIDTH_PUNCTUATION = /[\u3001-\u3003\u3008-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]/;
const SHARED_PUNCTUATION = /[“”‘’…—]/;

/** The nearest text in a direction, past the tags of emphasis and links. */
function textBeside(children: Token[], index: number, step: number): string {
  const token = children[index + step];
  if (!token) return "";
  const isTag = token.nesting !== 0 || (token.type === "text" && token.content === "");
  if (isTag) return textBeside(children, index + step, step);
  return token.type === "text" ? token.content : "";
}

function needsNoSpace(before: string, after: string): boolean {
  if (FULL_WIDTH_PUNCTUATION.test(before + after)) return true;
  return (
    unspaced().test(before + after) &&
    [before, after].every((side) => unspaced().test(side) || SHARED_PUNCTUATION.test(side))
  );
}

/** The break stays as a hidden token, since the lines of a paragraph are counted by them. */
export function joinWrappedLines({ tokens, src }: StateCore): void {
  if (!MAY_BE_UNSPACED.test(src)) return;
  for (const { children } of tokens) {
    for (const [index, child] of children?.entries() ?? []) {
      if (child.type !== "softbreak" || !children) continue;
      const before = [...textBeside(children, index, -1).slice(-2)].at(-1) ?? "";
      const [after = ""] = textBeside(children, index, 1);
      child.hidden = needsNoSpace(before, after);
    }
  }
}
