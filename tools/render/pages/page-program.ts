/** Which examples run in a reader's page, and what the page's scripts are told about them. */
import type { Book } from "../../book/book.ts";
import { hrefOf } from "../../book/url-paths.ts";
import { codeLinesOf } from "../../examples/assemble.ts";
import type { Example, Listing } from "../../examples/example.ts";
import { filesForSandbox } from "../../examples/files/needed-files.ts";
import { textOfLines } from "../../examples/files/reach.ts";
import { offersRunThroughout } from "../../examples/runnable.ts";
import { isModernEdition } from "../../rust/common/editions.ts";
import type { PageLanguage, PageProgram } from "../browser-data.ts";

/** Patterns of code that needs Node, or whose end a worker cannot detect. A false match only costs the Run button. */
const NEEDS_NODE = [
  /\b(?:from|import)\s*["'](?!\.\/)|\bimport\s*[(.]/,
  /\b(?:require|process|Buffer|global|setImmediate|__dirname|__filename|Deno|Bun)\b\s*[.([]/,
  /\b(?:fetch|WebSocket|MessageChannel|WebAssembly|Blob|\w+Stream|AbortSignal|crypto\.subtle)\b/,
  /\bconsole\.(?:table|time|trace)|\.(?:unref|refresh)\(/,
];

function textOf({ lines }: Listing): string {
  return textOfLines(lines);
}

function modulesOf(example: Example): PageProgram["modules"] {
  const files = filesForSandbox(example.files, textOfLines(codeLinesOf(example)));
  return files.length > 0 ? Object.fromEntries(files.map(([name, file]) => [name, textOf(file)])) : undefined;
}

/** The page does not check types, and an author's own command may run another dialect. */
function isPlainScript({ settings }: Book, { listing, expect, files }: Example): boolean {
  if (settings.languages.get(listing.language ?? "")?.command || (expect !== "pass" && expect !== "should_fail"))
    return false;
  const own = textOf(listing);
  const imported = [...own.matchAll(/\b(?:from|import)\s*["']\.\/([^"']+)/g)].map(([, name = ""]) => name);
  if (imported.some((name) => !files.has(name) && !files.has(name.replace(/js$/, "ts")))) return false;
  const texts = [own, ...(imported.length > 0 ? filesForSandbox(files, own).map(([, file]) => textOf(file)) : [])];
  return !NEEDS_NODE.some((pattern) => texts.some((text) => pattern.test(text)));
}

/** The example's language and edition, if a page may run it. */
export function pageLanguageOf(book: Book, example: Example): PageLanguage | null {
  const { language, edition } = example.listing;
  if (!offersRunThroughout(book, example)) return null;
  if (language === "rust") return { language, edition };
  const isScript = language === "javascript" || language === "typescript";
  return isScript && isPlainScript(book, example) ? { language, edition: null } : null;
}

/** The programs of one page's examples. Today's Rust gets one only where its test showed that it `runsInPage`. */
export function pagePrograms(
  book: Book,
  examples: Example[],
  runsInPage: (example: Example) => boolean,
): Map<Example, PageProgram> {
  const programs = new Map<Example, PageProgram>();
  for (const [id, example] of examples.entries()) {
    const { listing, continues } = example;
    const language = isModernEdition(listing.edition) && !runsInPage(example) ? null : pageLanguageOf(book, example);
    // The page gathers a program's code from the examples that it continues.
    if (language === null || (continues && !programs.has(continues))) continue;
    programs.set(example, {
      ...language,
      chapter: hrefOf(example.page.address),
      id,
      timeoutSeconds: book.settings.timeoutSeconds,
      continues: continues ? programs.get(continues)?.id : undefined,
      modules: example.files.size > 0 ? modulesOf(example) : undefined,
      testHarness: listing.annotations.testHarness || undefined,
      checkOnly: example.expect === "no_run" || undefined,
      editable: listing.classes.includes("editable") || undefined,
    });
  }
  return programs;
}
