/**
 * Runs an mdBook's preprocessors over the whole book, in the order of order.ts and by the protocol of protocol.ts.
 * Our own includes take the turn of mdBook's `links`. trace-lines.ts keeps each line's place through every step.
 */
import { resolve } from "node:path";
import { withUnixLineEnds } from "../../system/encoding.ts";
import { relativeName } from "../../system/paths.ts";
import type { PageSource } from "../book.ts";
import { type Expanded, expandIncludes, placeIn } from "../includes/expand-includes.ts";
import type { ChapterEntry, Contents, ContentsEntry } from "../layouts/contents.ts";
import type { Settings } from "../settings/settings.ts";
import { type Reading, readText } from "../text/read-text.ts";
import { inOrder } from "./order.ts";
import { type BookItem, type Chapter, runPreprocessor } from "./protocol.ts";
import { rewritten } from "./trace-lines.ts";

export interface Preprocessed {
  contents: Contents;
  /** By the chapter's absolute path. */
  texts: Map<string, Expanded>;
}

function chaptersOf(items: BookItem[]): Chapter[] {
  return items.flatMap((item) =>
    typeof item === "object" && "Chapter" in item ? [item.Chapter, ...chaptersOf(item.Chapter.sub_items)] : [],
  );
}

function itemsOf(
  reading: Reading,
  folder: string,
  entries: ContentsEntry[],
  parent: Chapter | null = null,
): BookItem[] {
  let count = 0;
  return entries.map((entry) => {
    if (entry.kind !== "chapter") return entry.kind === "part" ? { PartTitle: entry.title } : "Separator";
    const path = entry.path && relativeName(folder, entry.path);
    const chapter: Chapter = {
      name: entry.title ?? "",
      content: (entry.path && readText(reading, entry.path)) ?? "",
      number: entry.numbered ? [...(parent?.number ?? []), ++count] : null,
      sub_items: [],
      path,
      source_path: path,
      parent_names: parent ? [...(parent.parent_names ?? []), parent.name] : [],
    };
    chapter.sub_items = itemsOf(reading, folder, entry.children, chapter);
    return { Chapter: chapter };
  });
}

/** Where the chapter's file is, or would be if a preprocessor has made the chapter up. */
function pathOf(folder: string, { path, source_path }: Chapter): string | null {
  return path ? resolve(folder, source_path ?? path) : null;
}

function entriesOf(folder: string, items: BookItem[]): ContentsEntry[] {
  return items.map((item) => {
    if (item === "Separator") return { kind: "separator" };
    if ("PartTitle" in item) return { kind: "part", title: item.PartTitle };
    const { name, number, sub_items } = item.Chapter;
    const children = entriesOf(folder, sub_items).filter((entry): entry is ChapterEntry => entry.kind === "chapter");
    return {
      kind: "chapter",
      title: name || null,
      path: pathOf(folder, item.Chapter),
      numbered: Boolean(number),
      children,
    };
  });
}

/** `expanded` counts the lines of `source`, and the result those of the author's files. */
function onTopOf(source: PageSource, file: string, expanded: PageSource): PageSource {
  if (source.origins === null) return expanded;
  const origins = expanded.origins?.map((place) =>
    place.file === file ? placeIn(source, file, place.line - 1, place.column) : place,
  );
  return { ...expanded, origins: origins ?? source.origins };
}

export function preprocess(reading: Reading, settings: Settings, folder: string, contents: Contents): Preprocessed {
  const texts = new Map<string, Expanded>();
  let items = itemsOf(reading, folder, contents.entries);
  const eachChapter = (step: (chapter: Chapter, known: Expanded, path: string, file: string) => Expanded): void => {
    for (const chapter of chaptersOf(items)) {
      const path = pathOf(folder, chapter);
      if (path === null) continue;
      const known = texts.get(path) ?? {
        source: { text: chapter.content, origins: null, brokenLines: [] },
        title: null,
      };
      const next = step(chapter, known, path, relativeName(reading.root, path));
      texts.set(path, next);
      chapter.content = next.source.text;
    }
  };
  eachChapter((_, known) => known);
  for (const preprocessor of inOrder(settings.preprocessors)) {
    if (preprocessor.name === "links") {
      eachChapter((_, { source }, path, file) => {
        const expanded = expandIncludes(reading, path, source.text);
        return { ...expanded, source: onTopOf(source, file, expanded.source) };
      });
    } else if (preprocessor.name === "index") {
      for (const chapter of chaptersOf(items))
        chapter.path &&= chapter.path.replace(/(^|\/)readme\.\w+$/i, "$1index.md");
    } else {
      items = runPreprocessor(reading, settings, preprocessor, items) ?? items;
      eachChapter(({ content }, { source, title }, _, file) => ({
        title,
        source: rewritten(source, file, withUnixLineEnds(content)),
      }));
    }
  }
  return { contents: { ...contents, entries: entriesOf(folder, items) }, texts };
}
