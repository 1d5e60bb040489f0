/** One state of the book, with the site that it makes. */
import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Book, Page, Warning } from "../book/book.ts";
import { placeText } from "../book/errors.ts";
import { stampOf } from "../book/text/file-cache.ts";
import { exampleWarnings } from "../examples/find-examples.ts";
import { distPath } from "../installation.ts";
import { contentsOf } from "../render/contents.ts";
import { renderSite, type SiteOptions } from "../render/site.ts";
import type { SiteFiles } from "../render/site-files.ts";
import { themeFolderOf } from "../render/theme/theme.ts";
import { PREVIEW_SCRIPT } from "./send-file.ts";
import type { Watched } from "./watch-files.ts";

export interface Snapshot {
  book: Book;
  files: SiteFiles;
  /** See `PreviewState`. */
  resources: string;
  /** Broken includes and chapters, as the page shows them. */
  error: string | null;
  watched: Watched;
  warnings: () => Warning[];
}

export function previewFiles(): SiteFiles {
  return new Map([[PREVIEW_SCRIPT, { kind: "copy", source: distPath("theme", "preview.js") }]]);
}

export function takeSnapshot(book: Book, options: SiteOptions): Snapshot {
  const site = renderSite(book, { ...options, rootPath: "/", runsExamples: true });
  const loadedOnce = JSON.stringify([contentsOf(book.outline), site.sources, site.sources.map(stampOf)]);
  const errors = book.errors.map(({ place, message }) => `${placeText(place)}: error: ${message}`);
  return {
    book,
    files: new Map([...site.files, ...previewFiles()]),
    resources: createHash("sha1").update(loadedOnce).digest("hex"),
    error: errors.join("\n") || null,
    watched: {
      trees: [
        themeFolderOf(book),
        ...book.projects.flatMap(({ settings }) => settings.from ?? []),
        ...(book.layout === "single" ? [] : [book.sourceFolder]),
      ],
      files: [...book.sources, ...site.sources, join(book.settings.folder, "doc.toml")],
    },
    warnings: () => [...book.warnings, ...site.warnings, ...exampleWarnings(book)],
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
