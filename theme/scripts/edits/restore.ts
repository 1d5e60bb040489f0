/** Puts a reader's saved edits back into the page. */

import { element, textButton } from "../page/dom.ts";
import { word } from "../page/words.ts";
import { chapterOf, examplesIn, originalCode } from "../run/example-code.ts";
import { draftOf } from "./draft.ts";
import { matchEdits } from "./match.ts";
import { deleteEdit, editsOfChapter, type SavedEdit } from "./store.ts";

/** An edit without an example stays on show until the reader deletes it. */
function unmatchedEdit(edit: SavedEdit): HTMLElement {
  const shown = element(
    "details",
    { class: "unmatched-edit" },
    element("summary", {}, word("strayEdit")),
    element("pre", { tabindex: "0" }, element("code", {}, edit.edited)),
    textButton(word("deleteEdit"), () => {
      deleteEdit(edit);
      shown.remove();
    }),
  );
  return shown;
}

function restoreChapter(chapter: HTMLElement): void {
  const examples = examplesIn(chapter);
  const edits = editsOfChapter(examples);
  const matched = matchEdits(examples.map(originalCode), edits);
  for (const [index, example] of examples.entries()) draftOf(example).restore(matched.get(index) ?? null);
  for (const shown of chapter.querySelectorAll(".unmatched-edit")) shown.remove();
  // In a preview, an example that is still being tested cannot run yet.
  if (chapter.querySelector(".is-pending")) return;
  const used = new Set(matched.values());
  chapter.append(...edits.filter((edit) => !used.has(edit) && !edit.isReset).map(unmatchedEdit));
}

export function restoreEdits(): void {
  for (const chapter of new Set(examplesIn(document).map(chapterOf))) restoreChapter(chapter);
}
