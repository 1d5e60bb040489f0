/**
 * The storage keys of edits. Every page loads this file, to learn whether it has edits and must load the editor's code.
 */
import { fromRoot } from "../page/load.ts";
import { keysStartingWith } from "../page/storage.ts";
import { examplesIn, programOf } from "../run/example-code.ts";

/** Version 1 kept an edit under `edit-PATH-PRINTED_CHAPTER-POSITION`, where the path was that in the address bar. */
export const VERSION_1_PREFIX = "edit-/";

export function pathOf(href: string): string {
  return new URL(fromRoot(href), location.href).pathname;
}

/** The start of the keys of a chapter's edits. It is the same at every address that shows the chapter. */
export function keyPrefixOf(example: HTMLElement): string {
  return `edit2-${pathOf(programOf(example).chapter)}#`;
}

export function mayHaveSavedEdits(): boolean {
  const keys = keysStartingWith("edit");
  if (keys.length === 0) return false;
  const prefixes = [...new Set(examplesIn(document).map(keyPrefixOf))];
  return prefixes.some((prefix) => keys.some((key) => key.startsWith(prefix) || key.startsWith(VERSION_1_PREFIX)));
}
