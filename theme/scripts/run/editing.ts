import type { createEditor, Editor } from "../editor/create-editor.ts";
import { element } from "../page/dom.ts";
import { load } from "../page/load.ts";
import { recall, remember } from "../page/storage.ts";
import { hiddenLineNumbers, originalCode, programOf } from "./example-code.ts";

export interface Editing {
  editor: Editor;
  /** Drops the reader's edits and shows the book's listing again. */
  reset: () => void;
}

interface KeptEdit {
  original: string;
  edited: string;
}

/** An edit belongs to the code that it was made from, so a new version of the example starts afresh. */
function keptEdit(key: string, original: string): string | null {
  const kept: KeptEdit | null = JSON.parse(recall(key) ?? "null");
  return kept?.original === original ? kept.edited : null;
}

/** The verdict was about the book's code, so it gives way while the reader's differs. */
function showAsEdited(example: HTMLElement, isEdited: boolean): void {
  if (example.classList.contains("is-edited") === isEdited) return;
  example.classList.toggle("is-edited", isEdited);
  example.querySelector(".edited-note")?.remove();
  if (isEdited) example.querySelector(".verdict")?.after(element("span", { class: "verdict edited-note" }, "Edited"));
}

export async function startEditing(example: HTMLElement, onRun: () => void): Promise<Editing> {
  const create = await load<typeof createEditor>("editor");
  const { edition, id } = programOf(example);
  const original = originalCode(example);
  const key = `edit-${location.pathname}-${example.closest(".print-chapter")?.id ?? ""}-${id}`;
  const onChange = (edited: string): void => {
    example.dataset.editedCode = edited;
    showAsEdited(example, edited !== original);
    remember(key, edited === original ? null : JSON.stringify({ original, edited } satisfies KeptEdit));
  };

  const code = keptEdit(key, original) ?? original;
  const hiddenLines = code === original ? hiddenLineNumbers(example) : [];
  const editor = create({ code, edition, hiddenLines, onChange, onRun });
  example.querySelector("pre")?.after(editor.element);
  example.classList.add("editing");
  onChange(code);
  editor.focus();

  const reset = (): void => {
    onChange(original);
    delete example.dataset.editedCode;
    example.classList.remove("editing");
    editor.destroy();
  };
  return { editor, reset };
}
