import { createHash } from "node:crypto";
import { basename, dirname, resolve } from "node:path";
import type { MarkdownIt } from "markdown-it";
import { groupBy } from "../collections/group-by.ts";
import { isHistoricEdition } from "../rust/common/editions.ts";
import { withUnixLineEnds } from "../system/encoding.ts";
import { isFile, isFolder, isInside, MARKDOWN_EXTENSION, relativeName } from "../system/paths.ts";
import { assignAddresses, type ChapterFile } from "./addresses.ts";
import type { Book, Page, Project, Warning } from "./book.ts";
import { BookError, placeText, UsageError } from "./errors.ts";
import type { Expanded } from "./includes/expand-includes.ts";
import { type Contents, chapterAt, chaptersIn } from "./layouts/contents.ts";
import { markdownFilesBelow } from "./layouts/markdown-files.ts";
import { nonChapters, readContents, sourceFolderOf } from "./layouts/read-contents.ts";
import { settingsFolderFor } from "./locate.ts";
import { createMarkdown } from "./markdown/create-markdown.ts";
import { addressBookOf } from "./markdown/links.ts";
import { flatOutline, outlineOf } from "./outline.ts";
import { preprocess } from "./preprocessors/preprocess.ts";
import { findProjects } from "./projects.ts";
import { isWholeBook, type PageCache, type PageReader, readPages } from "./read-pages.ts";
import { loadSettings } from "./settings/load-settings.ts";
import type { Overrides, Settings } from "./settings/settings.ts";
import type { FileCache } from "./text/file-cache.ts";
import { type Reading, startReading } from "./text/read-text.ts";

export interface LoadOptions extends Overrides {
  /** Put broken includes and chapters into `book.errors` instead of throwing them. */
  keepGoing?: boolean;
  /** Leave paragraphs unparsed. Such a book can be tested but not rendered. */
  examplesOnly?: boolean;
  /** Folders that hold no chapters, such as the one that the site goes into. */
  exclude?: string[];
  /** The text of the one Markdown file that the path names, which then need not exist. */
  text?: string;
  pageCache?: PageCache;
  fileCache?: FileCache;
  /** Called before any chapter is read, so that slow work which the settings call for can start. */
  onSettings?: (settings: Settings) => void;
}

type Chapters = Pick<Book, "layout" | "cover" | "pages" | "outline" | "notFoundPage">;

let sharedMarkdown: MarkdownIt | undefined;

/** Reads a book's folder or one Markdown file. A part of a book keeps the settings of the whole. */
export function loadBook(path: string, options: LoadOptions = {}): Book {
  const target = resolve(path);
  const isOneFile = options.text !== undefined || !isFolder(target);
  if (isOneFile && options.text === undefined) requireMarkdownFile(path);
  const reading = startReading(isOneFile ? dirname(target) : target, options);
  if (options.text !== undefined) reading.texts.set(target, withUnixLineEnds(options.text));
  try {
    const book = readBook(reading, isOneFile ? target : null, options);
    if (book.errors.length > 0 && !options.keepGoing) throw new BookError(book.errors);
    return book;
  } catch (error) {
    if (error instanceof BookError || error instanceof UsageError) error.root = reading.root;
    throw error;
  }
}

/** The Markdown files that are neither a chapter nor included by one, relative to the book's folder. */
export function unlistedFiles(book: Book): string[] {
  if (book.layout === "single" || book.layout === "folder") return [];
  const read = new Set(book.sources);
  const files = markdownFilesBelow(book.sourceFolder, nonChapters(book.settings, book.sourceFolder));
  return files.filter((path) => !read.has(path)).map((path) => relativeName(book.root, path));
}

function requireMarkdownFile(path: string): void {
  if (!isFile(path)) throw new UsageError(`there is no file or folder \`${path}\``);
  if (MARKDOWN_EXTENSION.test(path)) return;
  const advice = path.endsWith(".rs") ? "`doc run` runs a Rust program" : "name a book's folder or a .md file";
  throw new UsageError(`\`${path}\` is not a Markdown file; ${advice}`);
}

function readBook(reading: Reading, onlyFile: string | null, options: LoadOptions): Book {
  const { root } = reading;
  sharedMarkdown ??= createMarkdown();
  const settings = loadSettings(reading, settingsFolderFor(onlyFile ?? root, root), options, onlyFile ?? root);
  options.onSettings?.(settings);
  // Another generator's configuration may lie above a folder that is only a part of its pages.
  const isWhole =
    onlyFile === null && settings.folder === root && !(settings.generator && isInside(sourceFolderOf(settings), root));
  const sourceFolder = isWhole ? sourceFolderOf(settings) : root;
  const excluded = (options.exclude ?? []).map((folder) => resolve(folder));
  const contents: Contents =
    onlyFile === null
      ? readContents(reading, settings, sourceFolder, sharedMarkdown, excluded)
      : { layout: "single", cover: null, entries: [chapterAt(onlyFile)] };
  const runsAny = settings.runsPreprocessors && settings.isMdBook;
  const preprocessed = runsAny ? preprocess(reading, settings, sourceFolder, contents) : { contents, texts: new Map() };
  const loading = {
    reading,
    settings,
    sourceFolder,
    markdown: sharedMarkdown,
    options,
    preprocessed: preprocessed.texts,
  };
  const chapters = readChapters(loading, preprocessed.contents);
  const projects = settings.projects.length > 0 ? readProjects(loading, chapters.pages, excluded) : [];
  const titlePage = chapters.cover ?? (chapters.layout === "single" ? chapters.pages[0] : null);
  const hasOwnTitle = titlePage && (titlePage.headings.length > 0 || chapters.layout === "single");
  return {
    ...chapters,
    projects,
    root,
    sourceFolder,
    settings,
    title: settings.title || (hasOwnTitle ? titlePage.title : basename(root)),
    sources: [...reading.texts.keys()],
    warnings: toldOnce(withoutRepeats(reading.warnings)),
    errors: withoutRepeats(reading.errors),
  };
}

interface Loading {
  reading: Reading;
  settings: Settings;
  sourceFolder: string;
  markdown: MarkdownIt;
  options: LoadOptions;
  preprocessed: Map<string, Expanded>;
}

function readChapters(loading: Loading, { layout, cover, entries, unlisted = [] }: Contents): Chapters {
  const { reading, settings, sourceFolder } = loading;
  const listed = [
    ...(cover === null ? [] : [{ path: cover, title: null }]),
    ...chaptersIn(entries),
    ...unlisted.map((path) => ({ path, title: null })),
  ];
  const files = assignAddresses(
    reading,
    sourceFolder,
    listed.map(({ path }) => path),
    settings.isMdBook,
  );
  const [first] = files;
  const mayBeSplit = files.length === 1 && (layout === "single" || layout === "folder");
  if (first && mayBeSplit && dirname(first.path) === sourceFolder && isWholeBook(reading, first.path)) {
    const file = { ...first, address: "index.html" };
    const pages = readPages(pageReader(loading, [file]), { ...file, listedTitle: null, split: true });
    return {
      layout: "single",
      cover: pages[0] ?? null,
      pages,
      outline: flatOutline(pages.slice(1)),
      notFoundPage: null,
    };
  }

  const reader = pageReader(loading, files);
  const pages = new Map<string, Page>();
  for (const [index, file] of files.entries()) {
    const [page] = readPages(reader, { ...file, listedTitle: listed[index]?.title ?? null, split: false });
    if (page) pages.set(file.path, page);
  }
  const notFound = { path: resolve(sourceFolder, settings.site.notFound), name: "404.md", address: "404.html" };
  const hasNotFound = layout !== "single" && isFile(notFound.path) && !pages.has(notFound.path);
  const [notFoundPage = null] = hasNotFound ? readPages(reader, { ...notFound, listedTitle: null, split: false }) : [];
  return {
    layout,
    cover: cover === null ? null : (pages.get(cover) ?? null),
    pages: [...pages.values()],
    outline: outlineOf(entries, pages),
    notFoundPage,
  };
}

/** Reads projects from the whole book's contents, since even a single chapter needs the steps before it. */
function readProjects(loading: Loading, pages: Page[], excluded: string[]): Project[] {
  const { reading, settings, markdown } = loading;
  const listing = startReading(reading.root, reading);
  const { cover, entries } = readContents(listing, settings, sourceFolderOf(settings), markdown, excluded);
  const chapters = [...(cover === null ? [] : [cover]), ...chaptersIn(entries).map(({ path }) => path)];
  const reader = { ...pageReader(loading, []), cache: null };
  const read = (path: string): Page[] =>
    readPages(reader, { path, name: basename(path), address: "", listedTitle: null, split: false });
  return findProjects(settings, { root: reading.root, chapters, isComplete: listing.errors.length === 0, pages, read });
}

function pageReader({ reading, settings, markdown, options, preprocessed }: Loading, files: ChapterFile[]): PageReader {
  const parseOptions = {
    isHistoric: isHistoricEdition(settings.edition),
    prose: !options.examplesOnly,
    smartPunctuation: settings.smartPunctuation,
    definitionLists: settings.definitionLists,
    mdBook: settings.isMdBook,
    generator: settings.generator,
    math: settings.math,
  };
  const cache = options.pageCache ?? null;
  const inputs = [reading.root, parseOptions, files];
  const fingerprint = cache ? createHash("sha256").update(JSON.stringify(inputs)).digest("hex") : "";
  const mayBeMdx = options.text === undefined;
  const addresses = addressBookOf(files, settings.generator);
  return { reading, settings, preprocessed, markdown, options: parseOptions, addresses, cache, fingerprint, mayBeMdx };
}

/** A file that is included twice has its faults found twice. */
function withoutRepeats(problems: Warning[]): Warning[] {
  return [...new Map(problems.map((problem) => [placeText(problem.place) + problem.message, problem])).values()];
}

function toldOnce(warnings: Warning[]): Warning[] {
  const alike = groupBy(warnings, (warning) => (warning.isToldOnce ? warning.message : warning));
  return [...alike.values()].flatMap(([first, ...others]) => {
    const more =
      others.length === 0 ? "" : ` (and in ${others.length} more ${others.length === 1 ? "place" : "places"})`;
    return first ? { place: first.place, message: first.message + more } : [];
  });
}
