/** One state of the book, with the site that it makes. */

import { createHash } from "node:crypto";
import { basename, join } from "node:path";
import { lookup } from "mrmime";
import type { Book, Page, Warning } from "../book/book.ts";
import { placeText } from "../book/errors.ts";
import { stampOf } from "../book/text/file-cache.ts";
import { lazy } from "../collections/lazy.ts";
import { exampleWarnings } from "../examples/find-examples.ts";
import { distPath } from "../installation.ts";
import { contentsOf } from "../render/contents.ts";
import { addressOfOutsideImage, targetsOf } from "../render/files/book-files.ts";
import { deadLinks } from "../render/links/dead-links.ts";
import { renderSite, type SiteOptions } from "../render/site.ts";
import type { SiteFiles } from "../render/site-files.ts";
import { joined } from "../render/site-files.ts";
import { themeFolderOf } from "../render/theme/theme.ts";
import { importFoldersOf } from "./imported-files.ts";
import { PREVIEW_SCRIPT } from "./send-file.ts";
import type { Watched } from "./watch-files.ts";

export interface Snapshot {
  book: Book;
  files: SiteFiles;
  /** See `PreviewState`. */
  resources: string;
  /** Broken includes and chapters, as the page shows them. */
  error: string | null;
  watched: () => Watched;
  warnings: () => Warning[];
}

export function previewFiles(): SiteFiles {
  return new Map([[PREVIEW_SCRIPT, { kind: "copy", source: distPath("theme", "preview.js") }]]);
}

/** An mdBook publishes its whole folder, with whatever backup or swap files an editor leaves there. */
function isLoadedByPages(path: string): boolean {
  const name = basename(path);
  return (
    !name.startsWith(".") &&
    (/\.(?:hbs|toml)$/.test(name) || /^(?:image|audio|video|font)\/|css|javascript|json|html/.test(lookup(name) ?? ""))
  );
}

/** Images above the source folder, which may not exist yet. */
function outsideImagesOf({ pages, sourceFolder }: Book): string[] {
  return pages
    .flatMap(targetsOf)
    .filter(addressOfOutsideImage)
    .map((target) => join(sourceFolder, target));
}

export function takeSnapshot(book: Book, options: SiteOptions): Snapshot {
  const site = renderSite(book, { ...options, rootPath: "/", runsExamples: true });
  const loaded = site.sources.filter(isLoadedByPages);
  const loadedOnce = JSON.stringify([contentsOf(book.outline), book.settings.site.scheme, loaded, loaded.map(stampOf)]);
  const errors = book.errors.map(({ place, message }) => `${placeText(place)}: error: ${message}`);
  return {
    book,
    files: new Map([...site.files, ...previewFiles()]),
    resources: createHash("sha1").update(loadedOnce).digest("hex"),
    error: errors.join("\n") || null,
    watched: () => ({
      trees: [
        themeFolderOf(book),
        ...importFoldersOf(book),
        ...book.projects.flatMap(({ settings }) => settings.from ?? []),
        ...(book.layout === "single" ? [] : [book.sourceFolder]),
      ],
      files: [...book.sources, ...site.sources, ...outsideImagesOf(book), join(book.settings.folder, "doc.toml")],
    }),
    warnings: lazy(() => [
      ...book.warnings,
      ...site.warnings,
      ...deadLinks(book, site.files),
      ...exampleWarnings(book),
    ]),
  };
}

/** The chapters whose examples are shown at these addresses. */
export function pagesShownAt({ pages, notFoundPage }: Book, addresses: string[]): Page[] {
  const isShown = (page: Page): boolean =>
    addresses.includes(page.address) || (page === pages[0] && addresses.includes("index.html"));
  return addresses.some((address) => /(^|\/)print\.html$/.test(address))
    ? pages
    : [...pages, ...(notFoundPage ? [notFoundPage] : [])].filter(isShown);
}

/** A broken template shows only when a page is rendered, so this throws where a browser's request would. */
export function renderPagesAt({ book, files }: Snapshot, addresses: string[]): void {
  for (const address of new Set([...addresses, book.pages[0]?.address ?? "index.html"])) {
    const file = files.get(address);
    if (file?.kind === "text") joined(file.render());
  }
}

/** Why chapters have gone from the book, if that looks like a mistake in the list of chapters rather than a decision. */
export function whyChaptersAreLost(before: Book, after: Book): Warning[] {
  const addresses = new Set(after.pages.map(({ address }) => address));
  if (before.pages.every(({ address }) => addresses.has(address))) return [];
  const isNew = ({ message }: Warning): boolean => !before.warnings.some((old) => old.message === message);
  const aboutList = after.warnings.filter(
    (warning) => /(?:^|\/)(?:SUMMARY\.md|order)$/i.test(warning.place.file) && isNew(warning),
  );
  return [...after.errors, ...aboutList];
}
