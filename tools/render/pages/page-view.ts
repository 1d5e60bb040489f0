/** What the templates are told about a page. A book's own templates rely on these names: see doc/themes.md. */

import { resolve } from "node:path";
import type { Book, Page } from "../../book/book.ts";
import { hrefOf } from "../../book/url-paths.ts";
import { relativeName } from "../../system/paths.ts";
import { inlineText } from "../plain-text.ts";
import type { Pieces } from "../site-files.ts";
import { filledIn, type Words } from "../words.ts";

export interface LinkView {
  title: string;
  href: string;
}

export interface DayView {
  /** `2011-10-31` */
  day: string;
  /** `31 October 2011` */
  text: string;
}

export interface PageView {
  kind: "chapter" | "cover" | "print" | "missing";
  title: string;
  /** From the site's root, and URL-encoded. */
  href: string;
  /** The chapter's file, from the source folder. */
  source?: string;
  /** HTML. A template sees it as one text. */
  content: Pieces;
  description?: string | null;
  /** The page's full URL, when the site's is known. */
  url?: string | null;
  number?: string | null;
  parent?: LinkView;
  previous?: LinkView;
  next?: LinkView;
  sections?: (LinkView & { level: number })[];
  created?: DayView;
  modified?: DayView;
  editUrl?: string;
  /** JSON: new URLs by old fragment. */
  movedFragments?: string;
  /** Set for a 404 page that must work at any address, because the site's URL is not known. */
  standsAnywhere?: boolean;
}

const LONGEST_DESCRIPTION = 160;

export function dayView(day: string, words: Words): DayView {
  const [year = 0, month = 1, dayOfMonth = 1] = day.split("-").map(Number);
  const name = words.months.split(",")[month - 1]?.trim() ?? month;
  return { day, text: filledIn(words.date, { day: dayOfMonth, month: name, year }) };
}

export function openingWords({ tokens }: Page): string | null {
  const first = tokens.findIndex((token) => token.type === "paragraph_open" && token.level === 0);
  const inline = first < 0 ? undefined : tokens[first + 1];
  const text = (inline ? inlineText(inline) : "").slice(0, 4 * LONGEST_DESCRIPTION).trim();
  if (text.length <= LONGEST_DESCRIPTION) return text || null;
  const characters = [...text];
  if (characters.length <= LONGEST_DESCRIPTION) return text;
  const shortened = characters.slice(0, LONGEST_DESCRIPTION).join("");
  return `${shortened.replace(/\s\S{0,30}$/, "")}…`;
}

/** The two levels of headings below the page's title. */
export function sectionsOf({ headings, tokens }: Page): NonNullable<PageView["sections"]> {
  const below = tokens[0]?.type === "heading_open" || headings[0]?.level === 1 ? headings.slice(1) : headings;
  const top = below.reduce((highest, { level }) => Math.min(highest, level), 6);
  return below
    .filter(({ level }) => level <= top + 1)
    .map(({ level, id, text }) => ({ level: level - top + 2, title: text, href: `#${encodeURIComponent(id)}` }));
}

export function editUrlOf({ root, settings }: Book, page: Page): string | undefined {
  const path = hrefOf(settings.folder === root ? page.file : relativeName(settings.folder, resolve(root, page.file)));
  return settings.site.editUrl?.replaceAll("{path}", () => path);
}
