/** What the `project` template is told, at the end of a project's chapter. */

import type { Book, Page } from "../../book/book.ts";
import { urlFrom } from "../../book/url-paths.ts";
import type { Example } from "../../examples/example.ts";
import { downloadsOf } from "../files/downloads.ts";
import { wordsOf } from "../theme/book-words.ts";
import { filledIn } from "../words.ts";
import { type ExampleView, exampleView, type Result } from "./example-view.ts";

export interface ProjectView {
  name: string;
  /** Null where the blocks alone do not give the files. */
  download: { href: string; fileName: string; files: string } | null;
  /** Null unless the chapter's check was tried. */
  check: Pick<ExampleView, "state" | "label" | "record"> | null;
}

const LISTED_FILES = 8;

function checkView(book: Book, check: Example, result: Result): ProjectView["check"] {
  if (result === null || (typeof result !== "string" && result.isSilent)) return null;
  const { state, label, record } = exampleView(book, check, result, "", null);
  const command = check.project?.settings.check;
  if (state === "tested" || state === "compiled")
    return {
      state,
      label: command ? filledIn(wordsOf(book).passesCheck, { command }) : wordsOf(book).compiles,
      record: null,
    };
  return { state, label, record };
}

export function projectView(book: Book, page: Page, check: Example | undefined, result: Result): ProjectView | null {
  const download = downloadsOf(book).byPage.get(page);
  const view = check ? checkView(book, check, result) : null;
  const name = download?.project ?? check?.project?.settings.name;
  if (name === undefined || (!download && !view)) return null;
  if (!download) return { name, download: null, check: view };
  const names = download.files.map((file) => file.name);
  const listed = names.slice(0, LISTED_FILES).join(", ");
  const count = names.length - LISTED_FILES;
  const files = count > 0 ? filledIn(wordsOf(book).moreFiles, { files: listed, count }) : listed;
  return {
    name,
    download: { href: urlFrom(page.address, download.address), fileName: `${name}.zip`, files },
    check: view,
  };
}
