/** A reader's edits in the browser's storage. Each has a key of its own, so that two tabs cannot undo each other's. */
import { keysStartingWith, recall, remember } from "../page/storage.ts";
import { originalCode, programOf } from "../run/example-code.ts";
import { keyPrefixOf, pathOf, VERSION_1_PREFIX } from "./keys.ts";

export interface SavedEdit {
  key: string;
  /** The book's code that the edit was made from. */
  original: string;
  /** Tells apart the examples of a chapter that have the same code, counting from 0. */
  occurrence: number;
  edited: string;
  /** The reader has gone back to the book's code, and can undo that. */
  isReset: boolean;
}

export function newKey(example: HTMLElement): string {
  return keyPrefixOf(example) + Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

/** False if the browser refuses to keep it. */
export function saveEdit({ key, ...edit }: SavedEdit): boolean {
  return remember(key, JSON.stringify(edit));
}

export function deleteEdit({ key }: SavedEdit): void {
  remember(key, null);
}

function readEdit(key: string): SavedEdit | null {
  try {
    const { original, edited, occurrence = 0, isReset = false } = JSON.parse(recall(key) ?? "");
    const isEdit = typeof original === "string" && typeof edited === "string";
    return isEdit ? { key, original, edited, occurrence, isReset } : null;
  } catch {
    // Other pages of the same origin share the storage, and may have written anything.
    return null;
  }
}

/** Moves a chapter's edits from the keys of version 1 to today's. */
function migrate(examples: HTMLElement[], first: HTMLElement): void {
  const own = pathOf(programOf(first).chapter);
  const ownPaths = [own, own.replace(/(?:index)?\.html$/, "")];
  if (!first.closest(".print-chapter")) ownPaths.push(location.pathname);
  // These addresses can show any chapter, so an edit saved there is matched by its code alone.
  const sharedPaths = ["./", "index.html", "print.html", "print"].map(pathOf);
  const originals = examples.map(originalCode);
  for (const key of keysStartingWith(VERSION_1_PREFIX)) {
    const edit = readEdit(key);
    const isOwn = ownPaths.some((path) => key.startsWith(`edit-${path}--`));
    const isShared = sharedPaths.some((path) => key.startsWith(`edit-${path}-`));
    if (!edit || !(isOwn || (isShared && originals.includes(edit.original)))) continue;
    const position = Number(/\d+$/.exec(key)?.[0]);
    const twinsAbove = examples.filter(
      (example, index) => originals[index] === edit.original && programOf(example).id < position,
    );
    if (saveEdit({ ...edit, key: newKey(first), occurrence: twinsAbove.length })) deleteEdit(edit);
  }
}

/** The edits of the chapter that has these examples, the newest first. */
export function editsOfChapter(examples: HTMLElement[]): SavedEdit[] {
  const [first] = examples;
  if (!first) return [];
  migrate(examples, first);
  return keysStartingWith(keyPrefixOf(first))
    .sort()
    .reverse()
    .flatMap((key) => readEdit(key) ?? []);
}
