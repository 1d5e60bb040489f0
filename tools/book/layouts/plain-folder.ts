/** A folder with no list of chapters: every Markdown file is one. */
import { basename, dirname } from "node:path";
import { MARKDOWN_EXTENSION } from "../../system/paths.ts";
import { type ChapterEntry, type Contents, chapterAt } from "./contents.ts";

function stemOf(path: string): string {
  return basename(path).replace(MARKDOWN_EXTENSION, "").toLowerCase();
}

export function folderContents(folder: string, files: string[]): Contents {
  const topLevel = files.filter((path) => dirname(path) === folder);
  const cover = topLevel.find((path) => stemOf(path) === "index") ?? topLevel.find((path) => stemOf(path) === "readme");
  const entries: ChapterEntry[] = [];
  // `guide.md` or `guide/index.md` heads the chapters in `guide/`. Natural order puts it before them.
  const heads = new Map<string, ChapterEntry>();
  for (const path of files.filter((file) => file !== cover)) {
    const chapter = chapterAt(path);
    (headAbove(path, heads)?.children ?? entries).push(chapter);
    const isIndex = ["index", "readme"].includes(stemOf(path));
    const headed = isIndex ? dirname(path) : path.replace(MARKDOWN_EXTENSION, "");
    if (headed !== folder && !heads.has(headed)) heads.set(headed, chapter);
  }
  return { layout: "folder", cover: cover ?? null, entries };
}

function headAbove(path: string, heads: Map<string, ChapterEntry>): ChapterEntry | undefined {
  const folder = dirname(path);
  return folder === path ? undefined : (heads.get(folder) ?? headAbove(folder, heads));
}
