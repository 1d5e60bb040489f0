import type { Book, Page } from "../book/book.ts";
import { lineOf, placeText } from "../book/errors.ts";
import { unlistedFiles } from "../book/load-book.ts";
import { unclosedFenceWarning } from "../book/markdown/code-blocks.ts";
import { createLinkChecker } from "../render/links/targets.ts";
import { renderSite } from "../render/site.ts";
import { type Document, readDocument } from "./document.ts";
import { duplicateIds } from "./duplicate-ids.ts";
import { error, type Finding, warning } from "./finding.ts";
import { brokenLinks } from "./links.ts";
import { undefinedReferences } from "./references.ts";

function pagesByFile(pages: Page[]): Document["pages"][] {
  const groups = new Map<string, Document["pages"]>();
  for (const page of pages) {
    const group = groups.get(page.file);
    if (group) group.push(page);
    else groups.set(page.file, [page]);
  }
  return [...groups.values()];
}

function unclosedFences(page: Page): Finding[] {
  return page.blocks
    .flatMap((block) => unclosedFenceWarning(block) ?? [])
    .map(({ place, message }) => ({ ...error("unclosed-fence", message), place }));
}

function unlistedChapters(book: Book): Finding[] {
  const list = book.layout === "order" ? "`order`" : "SUMMARY.md";
  const message = `${list} does not list this file, so it is neither tested nor published; list it or move it away`;
  return unlistedFiles(book).map((file) => ({ ...error("unlisted-chapter", message), place: lineOf(file, 1) }));
}

/** A file that two chapters include is checked twice, and the book has already warned about its fences. */
function inOrderWithoutRepeats(findings: Finding[]): Finding[] {
  const byText = new Map(findings.toReversed().map((finding) => [placeText(finding.place) + finding.message, finding]));
  return [...byText.values()].sort(({ place: left }, { place: right }) => {
    if (left.file !== right.file) return left.file < right.file ? -1 : 1;
    return left.line - right.line || left.column - right.column;
  });
}

/** A book that is published beside others has hundreds of links to them, and a warning for each would bury the rest. */
function withOneLinkWarning(findings: Finding[]): Finding[] {
  const isLinkWarning = ({ rule, severity }: Finding): boolean => rule === "link" && severity === "warning";
  const [first, ...others] = findings.filter(isLinkWarning);
  if (!first || others.length === 0) return findings;
  const summary = { ...first, message: `${first.message}; nor can ${others.length} more` };
  return findings.flatMap((finding) => (finding === first ? summary : isLinkWarning(finding) ? [] : finding));
}

/** Lints the prose of a book; or, given `chapters`, only of those. Nothing is fetched: full URLs are taken on trust. */
export function findProblems(book: Book, chapters?: Page[]): Finding[] {
  const site = renderSite(book);
  const links = createLinkChecker(book, site.files);
  const pages = chapters ?? [...book.pages, ...(book.notFoundPage ? [book.notFoundPage] : [])];
  const ofPages = pagesByFile(pages).flatMap((group) => {
    const document = readDocument(group);
    return [
      ...brokenLinks(document, links),
      ...undefinedReferences(document),
      ...duplicateIds(document),
      ...group.flatMap(unclosedFences),
    ];
  });
  const ofBook = [
    ...book.errors.map(({ place, message }) => ({ ...error("book", message), place })),
    ...[...book.warnings, ...site.warnings].map(({ place, message }) => ({ ...warning("book", message), place })),
    ...unlistedChapters(book),
  ].filter(({ place }) => !chapters || chapters.some(({ file }) => file === place.file));
  return withOneLinkWarning(inOrderWithoutRepeats([...ofPages, ...ofBook]));
}
