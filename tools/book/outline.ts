import type { OutlineEntry, Page } from "./book.ts";
import type { ContentsEntry } from "./layouts/contents.ts";

/** Joins the contents with their pages, and numbers the chapters. Numbers run on across parts. */
export function outlineOf(
  entries: ContentsEntry[],
  pages: Map<string, Page>,
  parentNumber: number[] = [],
): OutlineEntry[] {
  let count = 0;
  return entries.map((entry) => {
    if (entry.kind !== "chapter") return entry;
    const page = entry.path === null ? null : (pages.get(entry.path) ?? null);
    if (entry.numbered) count++;
    const number = entry.numbered ? [...parentNumber, count] : null;
    const children = outlineOf(entry.children, pages, number ?? []);
    return { kind: "chapter", title: entry.title ?? page?.title ?? "", page, number, children };
  });
}

export function flatOutline(pages: Page[]): OutlineEntry[] {
  return pages.map((page, index) => ({ kind: "chapter", title: page.title, page, number: [index + 1], children: [] }));
}
