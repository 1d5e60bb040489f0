/** Chooses a folder's layout by the first of SUMMARY.md, `order` and plain files that it has. */

import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { MarkdownIt } from "markdown-it";
import { isFolder, isMeantAsFile, relativeName } from "../../system/paths.ts";
import { bookErrorAt, lineOf } from "../errors.ts";
import { generatorContents } from "../generators/contents.ts";
import type { Settings } from "../settings/settings.ts";
import type { Reading } from "../text/read-text.ts";
import type { Contents } from "./contents.ts";
import { markdownFilesBelow } from "./markdown-files.ts";
import { orderContents } from "./order-file.ts";
import { folderContents } from "./plain-folder.ts";
import { summaryEntries } from "./summary.ts";

export function summaryIn(folder: string): string | null {
  const usual = join(folder, "SUMMARY.md");
  if (isMeantAsFile(usual)) return usual;
  const name = isFolder(folder) ? readdirSync(folder).find((entry) => /^SUMMARY\.(MD|[Mm]arkdown)$/.test(entry)) : null;
  return name ? join(folder, name) : null;
}

export function sourceFolderOf(settings: Settings): string {
  return resolve(settings.folder, settings.source);
}

/** Absolute paths of what lies among the chapters without being one. */
export function nonChapters(settings: Settings, sourceFolder: string): string[] {
  const fixtures = settings.projects.flatMap(({ from }) => from ?? []);
  return [
    ...fixtures,
    ...(settings.publicFolder === null ? [] : [settings.publicFolder]),
    resolve(settings.folder, settings.site.theme),
    resolve(sourceFolder, settings.site.notFound),
  ];
}

export function readContents(
  reading: Reading,
  settings: Settings,
  folder: string,
  markdown: MarkdownIt,
  excluded: string[],
): Contents {
  const summary = summaryIn(folder);
  if (summary !== null) {
    const layout = settings.isMdBook ? "mdbook" : "summary";
    return warnIfEmpty(reading, summary, {
      layout,
      cover: null,
      entries: summaryEntries(reading, summary, markdown, settings.isMdBook),
    });
  }
  if (!isFolder(folder)) {
    const name = relativeName(reading.root, folder);
    throw bookErrorAt(lineOf("book.toml", 1), `there is no folder \`${name}\`; name the chapters' folder in \`src\``);
  }
  const order = join(folder, "order");
  if (isMeantAsFile(order)) return warnIfEmpty(reading, order, orderContents(reading, order));
  const files = markdownFilesBelow(folder, [...excluded, ...nonChapters(settings, folder)]);
  return settings.generator ? generatorContents(reading, settings, folder, files) : folderContents(folder, files);
}

function warnIfEmpty(reading: Reading, list: string, contents: Contents): Contents {
  if (contents.entries.length === 0 && reading.errors.length === 0) {
    const message = "this file lists no chapter; list some, or delete it to take every Markdown file";
    reading.warnings.push({ place: lineOf(relativeName(reading.root, list), 1), message });
  }
  return contents;
}
