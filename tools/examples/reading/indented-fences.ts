/** An indented fence is the text of an indented code block to CommonMark, which its author seldom means. */
import type { Warning } from "../../book/book.ts";
import type { Settings } from "../../book/settings/settings.ts";
import type { Listing } from "../example.ts";
import { readInfo } from "./info-string.ts";

const MESSAGE = "this fence is not tested, since its indentation makes it the text of a code block; indent it less";

export function indentedFences(listings: Listing[], { run }: Settings): Warning[] {
  const indented = listings.filter(({ block }) => block.token.type === "code_block");
  return indented
    .flatMap(({ block }) => block.lines)
    .filter(({ text }) => {
      const info = /^\s*(?:`{3,}|~{3,})(.+)/.exec(text)?.[1];
      const language = info === undefined ? null : readInfo(info).language;
      return language !== null && (language === "rust" || run.includes(language));
    })
    .map(({ place }) => ({ place, message: MESSAGE }));
}
