import type { Token } from "markdown-it";
import type { ProjectSettings, Settings } from "./settings/settings.ts";

/** A place in a file that the author edits. `file` is `/`-separated and relative to the book's folder. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** Something to tell the author, be it a warning or an error. */
export interface Warning {
  place: Place;
  message: string;
  /** Whether the author hears only of the first place with this message, as for markup that a book may be full of. */
  isToldOnce?: boolean;
}

export interface CodeLine {
  text: string;
  /** Where `text` starts, after includes and any list, quote or code indentation. */
  place: Place;
}

export interface CodeBlock {
  /** The `fence` or `code_block` token, which is the block's identity for the renderer. */
  token: Token;
  /** The opening fence, or an indented block's first line. */
  place: Place;
  /** With the words of a `<!-- doc: … -->` comment above the block. */
  info: string;
  lines: CodeLine[];
  /**
   * Identifies the block's section. Two blocks share one if no heading is between them and both are in the same
   * footnote or in none.
   */
  section: number;
  /** Whether an include in it is broken, so that its text is not what its author meant. */
  isIncomplete: boolean;
}

export interface Heading {
  level: number;
  id: string;
  text: string;
}

/** A chapter's Markdown after includes, with LF line ends and its front matter blanked. */
export interface PageSource {
  text: string;
  /** Where each line of `text` starts. Null when nothing was included, so that lines are the file's own. */
  origins: Place[] | null;
  /** The lines of `text`, from 0, in which a broken include is left as it was written. */
  brokenLines: number[];
}

export interface Page {
  /** The Markdown file, relative to the book's folder. The pages of a single-file book share one. */
  file: string;
  /** Where the page goes in the site, such as `func.html`. */
  address: string;
  title: string;
  /** From the front matter. */
  description: string | null;
  /** The whole file's text, also for a page of a single-file book. Token maps count its lines. */
  source: PageSource;
  /** The page's one parse. Headings have their ids, and links already point at the addresses of pages. */
  tokens: Token[];
  headings: Heading[];
  /** The page's code blocks. Those in footnotes come last, including uncited footnotes, which `tokens` leaves out. */
  blocks: CodeBlock[];
}

export interface Project {
  settings: ProjectSettings;
  /** In the book's order. Where only a part of a book was loaded, the project's earlier chapters are here too. */
  pages: Page[];
}

export type OutlineEntry =
  /** A draft has no page. Front and back matter have no number. */
  | { kind: "chapter"; title: string; page: Page | null; number: number[] | null; children: OutlineEntry[] }
  | { kind: "part"; title: string }
  | { kind: "separator" };

/** `single` is one file, which is split into pages when it opens with `% Title`. */
export type Layout = "mdbook" | "summary" | "order" | "folder" | "single";

export interface Book {
  /** Absolute path of the book's folder; for a single file, of that file's folder. */
  root: string;
  /** The folder that addresses and images are relative to: `root`, or an mdBook's `src`. */
  sourceFolder: string;
  layout: Layout;
  settings: Settings;
  title: string;
  /** The text of the index page, if the book has one. It is also the first of `pages`. */
  cover: Page | null;
  /** Every page, in reading order. */
  pages: Page[];
  outline: OutlineEntry[];
  projects: Project[];
  /** The book's `404.md`, which is no chapter. */
  notFoundPage: Page | null;
  /** Absolute paths of every file that was read or missed: settings, order, chapters and includes. */
  sources: string[];
  warnings: Warning[];
  /** Broken includes and chapters. Empty unless the book was loaded with `keepGoing`. */
  errors: Warning[];
}
