// What the renderer hands to the scripts of theme/. Both sides import this file, so it imports nothing of Node's.

import { dialectOf, isHistoricEdition } from "../rust/common/editions.ts";
import { LIBRARY_RULES } from "../rust/historic/editions/library.ts";

export interface ContentsEntry {
  kind: "chapter" | "part" | "separator";
  title: string;
  /** Relative to the site's root, and URL-encoded. A draft has none. */
  href?: string;
  number?: string;
  children?: ContentsEntry[];
}

export interface SearchSection {
  href: string;
  title: string;
  /** What the sidebar calls the chapter that this section opens, if that is not its title. */
  listedAs?: string;
  /** The chapter's number, the title of its parent, and its own. */
  chapter: string;
  text: string;
  /** Its code blocks, if it has any. */
  code?: string;
}

/** How to run an example in the page. Its code is read from the page itself. */
export interface PageProgram {
  language: "rust" | "javascript" | "typescript";
  /** For Rust. */
  edition: string | null;
  /** The href of its chapter's own page. Other pages show the chapter too, and share a reader's edits with it. */
  chapter: string;
  /** Unique on its page. */
  id: number;
  /** The example that this one is appended to. */
  continues?: number;
  timeoutSeconds: number;
  modules?: Record<string, string>;
  testHarness?: boolean;
  /** `no_run`: the reader can edit it and see whether it compiles. */
  checkOnly?: boolean;
  /** A click into its code opens the editor. */
  editable?: boolean;
}

function scriptStart(name: string): string {
  return `(globalThis.proofbookData ??= {})[${JSON.stringify(name)}] = `;
}

function jsonOf(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** Pages on `file://` cannot fetch, so everything that is loaded later comes as a script, `proofbook/NAME.js`. */
export function dataScript(name: string, value: unknown): string {
  return `${scriptStart(name)}${jsonOf(value)};\n`;
}

/** Like `dataScript`, but for a long list, which it yields an item at a time. */
export function* listScript(name: string, items: Iterable<unknown>): Generator<string> {
  yield `${scriptStart(name)}[`;
  let separator = "";
  for (const item of items) {
    yield separator + jsonOf(item);
    separator = ",";
  }
  yield "];\n";
}

export function libraryScriptName(edition: string): string {
  return `library-${isHistoricEdition(edition) ? LIBRARY_RULES[edition].folder : "modern"}`;
}

export type PageLanguage = Pick<PageProgram, "language" | "edition">;

/** The names of the scripts that hold a language's worker and its standard library. */
export function engineScriptsOf({ edition }: PageLanguage): { worker: string; library: string | null } {
  if (edition === null) return { worker: "worker-javascript", library: null };
  return { worker: `worker-${dialectOf(edition)}`, library: libraryScriptName(edition) };
}
