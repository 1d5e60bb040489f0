/** The built-in theme, with what a book's own theme folder and settings add to it. */

import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Book, Warning } from "../../book/book.ts";
import { lineOf, UsageError } from "../../book/errors.ts";
import { filesBelow } from "../../book/files-below.ts";
import { decodeFile } from "../../book/text/read-text.ts";
import { distPath } from "../../installation.ts";
import { isFile, isFolder, isInside, relativeName } from "../../system/paths.ts";
import { formulasOf } from "../pages/math.ts";
import { settingsPlace } from "../settings-place.ts";
import { readWords, WORDS_FILE } from "./book-words.ts";
import { templateHelpers } from "./helpers.ts";
import { builtInTemplateNames, createTemplates, type Override, type RenderTemplate } from "./templates.ts";

export interface Theme {
  render: RenderTemplate;
  /** Changes with the built-in scripts and styles, so that a browser never mixes those of two releases. */
  version: string;
  /** Absolute paths by address. */
  copies: Map<string, string>;
  /** `styles`, `scripts` and `favicon` hold addresses in the site. */
  styles: string[];
  scripts: string[];
  favicon: string;
  /** Where a file that `{{ resource }}` names lies in the site. */
  addressOfResource: (name: string) => string;
  /** Absolute paths of the templates and the table of words that were read. */
  templateFiles: string[];
  warnings: Warning[];
}

const FAVICONS = ["theme/favicon.svg", "theme/favicon.png", "theme/favicon.ico"];

/** The templates of an mdBook's theme that mean the same here. */
const MDBOOK_TEMPLATES = ["head", "header"];

/** The files by which an mdBook replaces parts of mdBook's own theme, whose markup is not ours. */
const MDBOOK_REPLACEMENT =
  /^(?:book\.js|highlight\.(?:js|css)|css\/(?:chrome|general|print|variables)\.css|[^/]*\.hbs)$/;

export function themeFolderOf({ settings }: Book): string {
  return resolve(settings.folder, settings.site.theme);
}

/** Keeps its place below the book's folder, as in mdBook, so that relative URLs inside it hold. */
function addListedFile(book: Book, name: string, copies: Map<string, string>): string {
  const { folder } = book.settings;
  const path = resolve(folder, name);
  if (!isFile(path)) {
    throw new UsageError(
      `\`${name}\` does not exist; create it, or take it out of the settings`,
      settingsPlace(book, name),
    );
  }
  const address = isInside(folder, path) ? relativeName(folder, path) : `theme/${name.replaceAll("..", "_")}`;
  copies.set(address, path);
  return address;
}

/** A template is of use when it replaces one of ours, or when another of the book's names it as a partial. */
function unusedTemplates(overrides: Override[]): Warning[] {
  const known = builtInTemplateNames();
  const message = `nothing uses this template; those that a book can replace are ${known.sort().join(", ")}`;
  return overrides
    .filter(({ name }) => !known.includes(name) && !overrides.some(({ text }) => text.includes(name)))
    .map(({ file }) => ({ place: lineOf(file, 1), message }));
}

export function hasFormulas({ pages, notFoundPage }: Book): boolean {
  return [...pages, ...(notFoundPage ? [notFoundPage] : [])].some((page) => formulasOf(page).length > 0);
}

export function loadTheme(book: Book): Theme {
  const { isMdBook, site } = book.settings;
  const folder = themeFolderOf(book);
  const copies = new Map<string, string>();
  const styles = site.css.map((name) => addListedFile(book, name, copies));
  const scripts = site.js.map((name) => addListedFile(book, name, copies));
  const listed = new Set(copies.values());
  const templateFiles: string[] = [];
  const warnings: Warning[] = [];

  for (const path of isFolder(folder) ? filesBelow(folder) : []) {
    const name = relativeName(folder, path);
    const isTemplate = /^[^/]*\.hbs$/.test(name);
    if (name === WORDS_FILE) continue;
    if (isTemplate && (!isMdBook || MDBOOK_TEMPLATES.includes(basename(name, ".hbs")))) {
      templateFiles.push(path);
    } else if (isMdBook && MDBOOK_REPLACEMENT.test(name) && !listed.has(path)) {
      const message = "this file is written for mdBook's own theme, so it is not used";
      warnings.push({ place: lineOf(relativeName(book.root, path), 1), message });
    } else {
      copies.set(`theme/${name}`, path);
      // mdBook publishes a theme's fonts at the site's root, and links to their style sheet.
      if (isMdBook && name.startsWith("fonts/")) copies.set(name, path);
      if (isMdBook && name === "fonts/fonts.css") styles.unshift(name);
      if (!isMdBook && /^[^/]*\.css$/.test(name) && !listed.has(path)) styles.push(`theme/${name}`);
    }
  }

  if (hasFormulas(book)) styles.unshift("proofbook/math.css");

  const overrides = templateFiles.map((path) => ({
    name: basename(path, ".hbs"),
    file: relativeName(book.root, path),
    text: decodeFile(path, relativeName(book.root, path)).text,
  }));
  const favicon = FAVICONS.find((address) => copies.has(address)) ?? "proofbook/favicon.svg";
  const addressOfResource = (name: string): string => {
    if ((!copies.has(name) || name.startsWith("fonts/")) && copies.has(`theme/${name}`)) return `theme/${name}`;
    return FAVICONS.includes(`theme/${name}`) ? favicon : name;
  };
  const render = createTemplates(overrides, templateHelpers(addressOfResource));
  const words = readWords(book);
  return {
    render: (name, context) => render(name, { ...context, words: words.all }),
    version: readFileSync(distPath("theme", "version.txt"), "utf8"),
    copies,
    styles,
    scripts,
    favicon,
    addressOfResource,
    templateFiles: [...templateFiles, ...[resolve(folder, WORDS_FILE)].filter(isFile)],
    warnings: [...warnings, ...unusedTemplates(overrides), ...words.warnings],
  };
}
