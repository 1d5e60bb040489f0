import type { Token } from "markdown-it";

/** A place in a file that the author edits. `file` is `/`-separated and relative to the book's folder. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Warning {
  place: Place;
  message: string;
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
  info: string;
  lines: CodeLine[];
}

export interface Heading {
  level: number;
  id: string;
  text: string;
}

export interface Page {
  /** The Markdown file, relative to the book's folder. The pages of a single-file book share one. */
  file: string;
  /** Where the page goes in the site, such as `func.html`. */
  address: string;
  title: string;
  /** The page's one parse. Headings have their ids, and links already point at the addresses of pages. */
  tokens: Token[];
  headings: Heading[];
  blocks: CodeBlock[];
}

export type OutlineEntry =
  /** A draft has no page. Front and back matter have no number. */
  | { kind: "chapter"; title: string; page: Page | null; number: number[] | null; children: OutlineEntry[] }
  | { kind: "part"; title: string }
  | { kind: "separator" };

export interface Book {
  /** Absolute path of the book's folder; for a single file, of that file's folder. */
  root: string;
  /** The folder that addresses and images are relative to: `root`, or an mdBook's `src`. */
  sourceFolder: string;
  title: string;
  /** The text of the index page, if the book has one. It is also the first of `pages`. */
  cover: Page | null;
  /** Every page, in reading order. */
  pages: Page[];
  outline: OutlineEntry[];
  warnings: Warning[];
}
