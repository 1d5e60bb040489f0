/** Decides what one code block is. */

import type { CodeBlock, CodeLine } from "../../book/book.ts";
import { languageOfTag } from "../../book/settings/languages.ts";
import type { Settings } from "../../book/settings/settings.ts";
import { isHistoricEdition } from "../../rust/common/editions.ts";
import type { Annotations, Listing, ShownLine } from "../example.ts";
import { readPrefixedLine, readRustLine, shownAsWritten } from "./hidden-lines.ts";
import { type Info, readInfo, withAnnotation } from "./info-string.ts";
import { isTwoslash, readTwoslash } from "./twoslash.ts";

const PLAIN_TEXT = ["text", "txt", "plain", "plaintext", "none", "nohighlight"];
const DIRECTIVE_LINE = /^##[ \t]+([\w-]+)\s*$/;

/** Parsed info strings are cached, since a book has many blocks and few different info strings. */
const infos = new Map<string, Info>();

function infoOf(text: string): Info {
  const info = infos.get(text) ?? readInfo(text);
  infos.set(text, info);
  return info;
}

export interface ReadListing {
  listing: Listing;
  info: Info;
}

/** `previous` is the latest example's listing on the page, from which a `continues` block takes what it leaves unsaid. */
export function readListing(
  block: CodeBlock,
  settings: Settings,
  previous: (language: string | null) => Listing | undefined,
): ReadListing {
  const info = infoOf(block.info);
  const continued = info.annotations.continues ? previous(info.language) : undefined;
  const chosenEdition = info.annotations.edition ?? continued?.edition ?? settings.edition;
  const named = info.annotations.edition === null ? settings.untagged : null;
  let language = languageOf(info, settings, continued?.language ?? named ?? (chosenEdition === null ? null : "rust"));
  let { annotations } = info;
  let { lines } = block;
  if (language === "rust" && isHistoricEdition(chosenEdition)) {
    ({ annotations, lines } = withDirectiveLines(annotations, lines));
    if (annotations.notrust) language = null;
  }
  const edition = language === "rust" ? (chosenEdition ?? defaultEdition(settings)) : null;
  const prefix = annotations.hiddenPrefix ?? settings.languages.get(language ?? "")?.hiddenPrefix;
  const readLine = (line: CodeLine): ShownLine => {
    if (annotations.verbatim) return shownAsWritten(line);
    if (language === "rust") return readRustLine(line);
    return prefix === undefined ? shownAsWritten(line) : readPrefixedLine(line, prefix);
  };
  let shown = lines.map(readLine);
  if (!annotations.verbatim && isTwoslash(language, info.words, shown))
    ({ annotations, lines: shown } = readTwoslash(annotations, shown, language));
  const isPlainToMdBook = settings.isMdBook && info.language === null && !isHistoricEdition(edition) && named === null;
  const isShownAsWritten = isPlainToMdBook && shown.some(({ text }, index) => text !== lines[index]?.text);
  return {
    listing: { block, language, edition, classes: info.words, annotations, lines: shown, isShownAsWritten },
    info,
  };
}

export function defaultEdition({ edition, manifestEdition, isMdBook }: Settings): string {
  return edition ?? manifestEdition ?? (isMdBook ? "2015" : "2021");
}

/** The lines that a page shows, hidden ones included. */
export function linesOnPage({ lines, block, isShownAsWritten }: Listing): ShownLine[] {
  return isShownAsWritten ? block.lines.map(shownAsWritten) : lines;
}

function languageOf(
  { language, annotations, opensWithAnnotation }: Info,
  settings: Settings,
  untagged: string | null,
): string | null {
  // rustdoc tests `should_panic,text` too.
  const claimsAResult = opensWithAnnotation && annotations.expect !== "pass" && !annotations.ignore;
  const isTestedByRustdoc = settings.isMdBook && claimsAResult && language !== null;
  if (annotations.output || (PLAIN_TEXT.includes(language ?? untagged ?? "") && !isTestedByRustdoc)) return null;
  if (annotations.notrust) return language === "rust" ? null : language;
  if (language === null) return untagged ?? (settings.isMdBook ? "rust" : null);
  const tested = languageOfTag(language, settings.languages);
  return settings.isMdBook && opensWithAnnotation && !settings.run.includes(tested) ? "rust" : tested;
}

/** Before there were fences, a line such as `## ignore` annotated its block. It is neither shown nor compiled. */
function withDirectiveLines(given: Annotations, all: CodeLine[]): { annotations: Annotations; lines: CodeLine[] } {
  let annotations = given;
  const lines = all.filter(({ text }) => {
    const word = DIRECTIVE_LINE.exec(text.trimStart())?.[1];
    const annotated = word === undefined ? null : withAnnotation(annotations, word);
    annotations = annotated ?? annotations;
    return annotated === null;
  });
  return { annotations, lines };
}

/** An untagged block that no annotation keeps from being an example. */
export function isUntagged({ listing, info }: ReadListing): boolean {
  return info.language === null && !listing.annotations.notrust && !listing.annotations.output;
}
