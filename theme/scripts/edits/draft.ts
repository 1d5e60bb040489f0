/** The reader's version of one example: what it is, how it is saved, and how the page shows that it differs. */

import { memoize } from "../../../tools/collections/memoize.ts";
import { element, textButton } from "../page/dom.ts";
import { word } from "../page/words.ts";
import { colouredCode } from "../run/colours.ts";
import { chapterOf, currentCode, examplesIn, originalCode, programOf } from "../run/example-code.ts";
import { markEdited } from "./marks.ts";
import { occurrenceAt } from "./match.ts";
import { deleteEdit, newKey, type SavedEdit, saveEdit } from "./store.ts";

export interface Draft {
  /** Records the code that the reader has typed. */
  change: (code: string) => void;
  /** Applies an edit from the browser's storage; null means that there is none. */
  restore: (edit: SavedEdit | null) => void;
  /** Called when the code changes other than by typing. */
  onReplace: (() => void) | null;
}

function createDraft(example: HTMLElement): Draft {
  const original = originalCode(example);
  let edit: SavedEdit | null = null;
  let isSaved = true;

  const freshEdit = (edited: string): SavedEdit => {
    const examples = examplesIn(chapterOf(example));
    const occurrence = occurrenceAt(examples.map(originalCode), examples.indexOf(example));
    return { key: edit?.key ?? newKey(example), original, occurrence, edited, isReset: false };
  };

  const save = (next: SavedEdit | null): void => {
    if (edit && !next) deleteEdit(edit);
    edit = next;
    isSaved = next === null || saveEdit(next);
    show();
  };

  const replace = (next: SavedEdit): void => {
    save(next);
    draft.onReplace?.();
    // The pressed button has been removed, so the focus moves to the notice that replaced it.
    example.querySelector<HTMLElement>(".edit-notice button")?.focus();
  };

  const noticeOf = (shown: SavedEdit): (Node | string)[] => {
    const toggle = (label: string): HTMLElement =>
      textButton(label, () => replace({ ...shown, isReset: !shown.isReset }));
    if (shown.isReset) return [element("span", {}, word("wasReset")), toggle(word("undoReset"))];
    const kept = isSaved ? word("editKept") : word("editNotKept");
    if (shown.original === original) return [element("span", {}, kept), toggle(word("reset"))];
    const changed = word("authorChanged");
    return [
      element("span", {}, changed),
      textButton(word("keepMine"), () => replace(freshEdit(shown.edited))),
      toggle(word("reset")),
    ];
  };

  const show = (): void => {
    for (const shown of example.querySelectorAll(".edit-notice, .edited-code")) shown.remove();
    const code = edit && !edit.isReset && edit.edited !== original ? edit.edited : null;
    if (code === null) delete example.dataset.editedCode;
    else {
      example.dataset.editedCode = code;
      const listing = element("pre", { class: "edited-code", tabindex: "0" }, colouredCode(programOf(example), code));
      example.querySelector("pre")?.after(listing);
    }
    const notice = edit && edit.edited !== original ? element("p", { class: "edit-notice" }, ...noticeOf(edit)) : null;
    if (notice) (example.querySelector(".example-bar") ?? example.querySelector("pre"))?.after(notice);
    markEdited(example);
  };

  const draft: Draft = {
    change: (code) => {
      if (code === currentCode(example)) return;
      if (code === original) save(null);
      // The notice that the author has changed the example stays until the reader answers it.
      else save(edit && !edit.isReset ? { ...edit, edited: code } : freshEdit(code));
    },
    restore: (stored) => {
      if (!isSaved || (edit === null && stored === null)) return;
      const before = currentCode(example);
      edit = stored;
      show();
      if (currentCode(example) !== before) draft.onReplace?.();
    },
    onReplace: null,
  };
  return draft;
}

export const draftOf: (example: HTMLElement) => Draft = memoize(createDraft);
