/** The box that holds a program's standard input. */

import { isModernEdition } from "../../../tools/rust/common/editions.ts";
import { currentCode, predecessorsOf, programOf } from "../run/example-code.ts";
import { element } from "./dom.ts";
import { word } from "./words.ts";

/** Adds the box once the code mentions `stdin`. It is never taken away, since the reader may have typed in it. */
export function offerStdin(example: HTMLElement): void {
  const { edition, checkOnly } = programOf(example);
  if (!isModernEdition(edition) || checkOnly || example.querySelector(".stdin")) return;
  if (![...predecessorsOf(example), example].some((part) => /\bstdin\b/.test(currentCode(part)))) return;
  const field = element("textarea", { rows: "2", spellcheck: "false", autocapitalize: "off" });
  const box = element("label", { class: "stdin" }, word("standardInput"), field);
  const bar = example.querySelector(".example-bar");
  if (bar) bar.before(box);
  else example.append(box);
}

/** The box's text, ending in a newline as input from a terminal would. */
export function stdinOf(example: HTMLElement): string {
  const text = example.querySelector<HTMLTextAreaElement>(".stdin textarea")?.value ?? "";
  return text.replace(/[^\n]$/, "$&\n");
}
