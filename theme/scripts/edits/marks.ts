/** A verdict and an `output` block are about the book's code, so they give way while the reader's differs. */

import { element } from "../page/dom.ts";
import { word } from "../page/words.ts";
import { chapterOf, examplesIn, predecessorsOf } from "../run/example-code.ts";

function isEdited(example: HTMLElement): boolean {
  return example.dataset.editedCode !== undefined;
}

/** Prose may stand between an example and its `output` block. */
function outputBlockOf(example: HTMLElement): Element | null {
  const blocks = [...chapterOf(example).querySelectorAll(".example, .listing")];
  const next = blocks[blocks.indexOf(example) + 1];
  return next?.matches(".expected-output") ? next : null;
}

function mark(example: HTMLElement, note: string | null): void {
  example.classList.toggle("is-edited", note !== null);
  outputBlockOf(example)?.classList.toggle("is-outdated", note !== null);
  example.querySelector(".edited-note")?.remove();
  if (note !== null) example.querySelector(".verdict")?.after(element("span", { class: "verdict edited-note" }, note));
}

/** Marks an example whose code has changed, and those that continue it. */
export function markEdited(changed: HTMLElement): void {
  for (const example of examplesIn(chapterOf(changed))) {
    const predecessors = predecessorsOf(example);
    if (example !== changed && !predecessors.includes(changed)) continue;
    if (isEdited(example)) mark(example, word("edited"));
    else mark(example, predecessors.some(isEdited) ? word("continuesEdit") : null);
  }
}
