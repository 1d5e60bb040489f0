/** What a layout says about a book before any chapter is parsed. */
import type { Layout } from "../book.ts";

export interface ChapterEntry {
  kind: "chapter";
  /** Null leaves the title to the page. */
  title: string | null;
  /** Absolute; null for a draft. */
  path: string | null;
  numbered: boolean;
  children: ChapterEntry[];
}

export type ContentsEntry = ChapterEntry | { kind: "part"; title: string } | { kind: "separator" };

export interface Contents {
  layout: Layout;
  cover: string | null;
  entries: ContentsEntry[];
  /** Absolute paths of the files that get a page, but no place in the outline. */
  unlisted?: string[];
}

export function chapterAt(path: string, children: ChapterEntry[] = []): ChapterEntry {
  return { kind: "chapter", title: null, path, numbered: true, children };
}

/** The chapters that have a file, in reading order. */
export function chaptersIn(entries: ContentsEntry[]): (ChapterEntry & { path: string })[] {
  return entries.flatMap((entry) => {
    if (entry.kind !== "chapter") return [];
    const { path } = entry;
    return [...(path === null ? [] : [{ ...entry, path }]), ...chaptersIn(entry.children)];
  });
}
