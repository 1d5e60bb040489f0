/** From one Markdown file to its page, or to the pages of a single-file book. */

import { basename } from "node:path";
import type { MarkdownIt, Token } from "markdown-it";
import { MARKDOWN_EXTENSION, relativeName } from "../system/paths.ts";
import { type ChapterFile, sectionAddresses } from "./addresses.ts";
import type { CodeBlock, Page, PageSource, Warning } from "./book.ts";
import { publicUrl } from "./generators/public-files.ts";
import { type Expanded, expandIncludes, placeIn } from "./includes/expand-includes.ts";
import { urlFromChapter } from "./includes/included-links.ts";
import { expandSnippets } from "./includes/snippets.ts";
import { MAX_NESTING } from "./limits.ts";
import { findCodeBlocks, isCode, unclosedFenceWarning } from "./markdown/code-blocks.ts";
import { strayComments } from "./markdown/doc-comments.ts";
import { addressIdOf, headingsOf, identifyHeadings } from "./markdown/headings.ts";
import { type AddressBook, chapterLink, relinkAnchors, rewriteLinks, rewriteUrls } from "./markdown/links.ts";
import { envFor, type ParseOptions, stateOf } from "./markdown/parse-env.ts";
import { splitSections } from "./markdown/sections.ts";
import { unseenFences } from "./markdown/unseen-fences.ts";
import type { Settings } from "./settings/settings.ts";
import { splitFrontMatter } from "./text/front-matter.ts";
import { type Reading, readText } from "./text/read-text.ts";
import { hasTitleBlock, titleBlockAsHeading } from "./text/title-block.ts";

interface ParsedFile {
  pages: Page[];
  warnings: Warning[];
  errors: Warning[];
}

/** Keeps parses between loads of a book, so that an unchanged page is the same `Page` object. */
export type PageCache = Map<string, ParsedFile & { inputs: string; text: string }>;

export interface PageReader {
  reading: Reading;
  settings: Settings;
  /** The chapters that preprocessors have rewritten, by absolute path. */
  preprocessed: Map<string, Expanded>;
  markdown: MarkdownIt;
  options: ParseOptions;
  addresses: AddressBook;
  cache: PageCache | null;
  /** False for a text that the remark plugin has made plain Markdown of, whatever its file is. */
  mayBeMdx: boolean;
  /** Stands for `options` and `addresses` in the cache. */
  fingerprint: string;
}

interface PageRequest extends ChapterFile {
  /** The title that the book's contents give the chapter. */
  listedTitle: string | null;
  /** Whether the file is a whole book, to be split at its `#` headings. */
  split: boolean;
}

const UNSHOWN = "this block is not shown, since nothing cites its footnote or another has the same label";

const STRAY_COMMENT = "this `doc:` comment has no effect; put it directly above a code block";

export function isWholeBook(reading: Reading, path: string): boolean {
  return hasTitleBlock(splitFrontMatter(readText(reading, path) ?? "").body);
}

export function readPages(reader: PageReader, request: PageRequest): Page[] {
  const { reading, cache } = reader;
  const prepared = reader.preprocessed.get(request.path);
  const { body, title, description } = splitFrontMatter(prepared?.source.text ?? readText(reading, request.path) ?? "");
  const expanded = prepared
    ? { ...prepared, source: { ...prepared.source, text: body } }
    : expandIncludes(reading, request.path, titleBlockAsHeading(body));
  const source = expandSnippets(reading, reader.settings, request.path, expanded.source);
  const labels = { title: expanded.title ?? title ?? request.listedTitle, description };

  const inputs = cache ? JSON.stringify([reader.fingerprint, request, labels, source.origins, source.brokenLines]) : "";
  const known = cache?.get(request.path);
  const parsed =
    known?.inputs === inputs && known.text === source.text ? known : parse(reader, request, source, labels);
  cache?.set(request.path, { ...parsed, inputs, text: source.text });
  for (const warning of parsed.warnings) reading.warnings.push(warning);
  reading.errors.push(...parsed.errors);
  return parsed.pages;
}

function parse(
  { reading, settings, markdown, options, addresses, mayBeMdx }: PageReader,
  { path, name, address, split }: PageRequest,
  source: PageSource,
  labels: { title: string | null; description: string | null },
): ParsedFile {
  const file = relativeName(reading.root, path);
  const env = envFor(options, mayBeMdx && (/\.mdx$/i.test(path) || options.generator === "docusaurus"));
  const tokens = markdown.parse(source.text, env);
  const { tooDeepAt, unshownNotes, unknownMarkup } = stateOf(env);
  identifyHeadings(tokens, options.mdBook, options.generator);
  if (options.prose && settings.generator !== null) rewriteUrls(tokens, (url) => publicUrl(url, settings, path));
  if (options.prose && source.origins !== null) {
    rewriteUrls(tokens, (url, _, line) => urlFromChapter(url, reading.root, placeIn(source, file, line, 1).file, file));
  }
  const blocks = findCodeBlocks(unshownNotes.length > 0 ? [...tokens, ...unshownNotes] : tokens, source, file);
  const blocksIn = (own: Token[]): CodeBlock[] => own.filter(isCode).flatMap((token) => blocks.get(token) ?? []);
  const pageOf = (own: Token[], pageAddress: string, title: string | null): Page => {
    const headings = headingsOf(own);
    return {
      file,
      address: pageAddress,
      title: title || headings[0]?.text || basename(path).replace(MARKDOWN_EXTENSION, ""),
      description: labels.description,
      source,
      tokens: own,
      headings,
      blocks: blocksIn(own),
    };
  };

  let pages: Page[];
  if (split) {
    // A link to the file itself is a link within it.
    const toSelf = (href: string): boolean => chapterLink(href, name, address, addresses).startsWith(`${address}#`);
    rewriteLinks(tokens, (href) =>
      toSelf(href) ? href.slice(href.indexOf("#")) : chapterLink(href, name, address, addresses),
    );
    // The title is the first heading, so its section is the cover.
    const [, cover = [], ...sections] = splitSections(tokens);
    const sectionAddress = sectionAddresses(sections.flatMap(([heading]) => (heading ? addressIdOf(heading) : [])));
    pages = [
      pageOf(cover, address, labels.title),
      ...sections.map((section, index) => pageOf(section, sectionAddress[index] ?? address, null)),
    ];
    relinkAnchors(pages);
  } else {
    if (options.prose) rewriteLinks(tokens, (href) => chapterLink(href, name, address, addresses));
    pages = [pageOf(tokens, address, labels.title)];
  }

  const unshown = blocksIn(unshownNotes);
  for (const block of unshown) pages.at(-1)?.blocks.push(block);

  const message = `quotes and lists nest past the limit of ${MAX_NESTING} levels here; flatten them`;
  return {
    pages,
    warnings: [
      ...[...blocks.values()].flatMap((block) => unclosedFenceWarning(block) ?? []),
      ...unknownMarkup.map(({ line, message }) => ({
        place: placeIn(source, file, line, 1),
        message,
        isToldOnce: true,
      })),
      ...strayComments(tokens, isCode).map((line) => ({
        place: placeIn(source, file, line, 1),
        message: STRAY_COMMENT,
      })),
      ...unshown.map(({ place }) => ({ place, message: UNSHOWN })),
      ...unseenFences([...tokens, ...unshownNotes]).map((fence) => ({
        place: placeIn(source, file, fence.line, 1),
        message: fence.message,
      })),
    ],
    errors: tooDeepAt === null ? [] : [{ place: placeIn(source, file, tooDeepAt, 1), message }],
  };
}
