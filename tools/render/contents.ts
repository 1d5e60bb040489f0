import type { OutlineEntry, Page } from "../book/book.ts";
import { hrefOf } from "../book/url-paths.ts";
import type { ContentsEntry } from "./browser-data.ts";

export function contentsOf(outline: OutlineEntry[]): ContentsEntry[] {
  return outline.map((entry) => {
    if (entry.kind !== "chapter") return { kind: entry.kind, title: entry.kind === "part" ? entry.title : "" };
    return {
      kind: "chapter",
      title: entry.title,
      href: entry.page ? hrefOf(entry.page.address) : undefined,
      number: entry.number?.join("."),
      children: entry.children.length > 0 ? contentsOf(entry.children) : undefined,
    };
  });
}

export interface Position {
  /** What the outline calls the page, which may differ from its heading. */
  title: string;
  number: string | null;
  parent: Page | null;
}

export function positionsIn(outline: OutlineEntry[]): Map<Page, Position> {
  const positions = new Map<Page, Position>();
  const visit = (entries: OutlineEntry[], parent: Page | null): void => {
    for (const entry of entries) {
      if (entry.kind !== "chapter") continue;
      if (entry.page)
        positions.set(entry.page, { title: entry.title, number: entry.number?.join(".") ?? null, parent });
      visit(entry.children, entry.page ?? parent);
    }
  };
  visit(outline, null);
  return positions;
}
