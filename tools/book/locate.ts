/** Finds the book that a call means. */

import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isFile, isFolder, isInside, isMeantAsFile, MARKDOWN_EXTENSION } from "../system/paths.ts";
import { UsageError } from "./errors.ts";
import { configAround, configIn } from "./generators/config-files.ts";
import { sourceOf } from "./generators/generators.ts";
import { sourceFolderOf, summaryIn } from "./layouts/read-contents.ts";
import { isWholeBook } from "./read-pages.ts";
import { loadSettings, SETTINGS_FILES } from "./settings/load-settings.ts";
import { defaultSettings } from "./settings/settings.ts";
import { startReading } from "./text/read-text.ts";

function hasSettings(folder: string): boolean {
  return SETTINGS_FILES.some((name) => isMeantAsFile(join(folder, name)));
}

function listsChapters(folder: string): boolean {
  return summaryIn(folder) !== null || isFile(join(folder, "order"));
}

/** The folder and those above it, up to the top of its repository. */
function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder || existsSync(join(folder, ".git")) ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function repositoryAround(folder: string): string | null {
  return foldersUpFrom(folder).find((above) => existsSync(join(above, ".git"))) ?? null;
}

/** The nearest folder with a doc.toml or a book.toml. */
export function settingsFolderAbove(folder: string): string | null {
  return foldersUpFrom(folder).find(hasSettings) ?? null;
}

/**
 * The folder whose settings apply to `target`, which is `root` or a file in it. An mdBook's apply only inside its
 * `src`.
 */
export function settingsFolderFor(target: string, root: string): string | null {
  const folder = settingsFolderAbove(root);
  if (folder === null || folder === target || !isFile(join(folder, "book.toml"))) return folder;
  return isInside(sourceFolderOf(loadSettings(startReading(root), folder, {})), target) ? folder : null;
}

function generatorFolderAround(folder: string): string | null {
  const config = configAround(folder);
  const source = config && sourceOf(config, defaultSettings(config.folder));
  return config && source && isInside(source, folder) ? config.folder : null;
}

/** The folder of the book that a chapter's file lies in; null if nothing around it has settings or lists chapters. */
export function enclosingBook(file: string): string | null {
  const folder = dirname(resolve(file));
  return settingsFolderAbove(folder) ?? foldersUpFrom(folder).find(listsChapters) ?? generatorFolderAround(folder);
}

/** The folder of the book that a folder of chapters lies in; null if it is a book itself, or lies in none. */
export function bookAroundSection(section: string): string | null {
  const folder = resolve(section);
  if (hasSettings(folder) || listsChapters(folder) || existsSync(join(folder, ".git"))) return null;
  return enclosingBook(folder);
}

/** The book to use when the command line names none. */
export function defaultBookPath(folder: string = process.cwd()): string {
  if (hasSettings(folder) || listsChapters(folder)) return folder;
  const files = readdirSync(folder).filter((name) => MARKDOWN_EXTENSION.test(name));
  const [only] = files.length === 1 ? files : [];
  const isOneFileBook = only !== undefined && isWholeBook(startReading(folder), join(folder, only));
  if (isOneFileBook || files.includes("index.md")) return folder;
  const below = ["doc", "docs"].map((name) => join(folder, name)).find(isFolder);
  if (configIn(folder) !== null && (below === undefined || !hasSettings(below))) return folder;
  if (below !== undefined) return below;
  if (files.length > 0) return folder;
  throw new UsageError("there is no book here, in doc/ or in docs/; name one, or start one with `doc init`");
}
