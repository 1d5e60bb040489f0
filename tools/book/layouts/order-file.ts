/** The `order` file: a chapter's name per line, with `index.md` as the cover. */
import { dirname, join } from "node:path";
import { isMeantAsFile, MARKDOWN_EXTENSION, relativeName } from "../../system/paths.ts";
import { lineOf } from "../errors.ts";
import { splitFrontMatter } from "../text/front-matter.ts";
import { type Reading, readText } from "../text/read-text.ts";
import { chapterClaims } from "./chapter-list.ts";
import { type ChapterEntry, type Contents, chapterAt } from "./contents.ts";

const EXTENSIONS = [".md", ".markdown", ".MD", ".Md", ".MARKDOWN", ".Markdown"];

function spellingsOf(folder: string, name: string): string[] {
  const path = join(folder, name.replaceAll("\\", "/"));
  const withEach = EXTENSIONS.map((extension) => path.replace(MARKDOWN_EXTENSION, "") + extension);
  return MARKDOWN_EXTENSION.test(path) ? [path, ...withEach] : withEach;
}

export function orderContents(reading: Reading, orderPath: string): Contents {
  const folder = dirname(orderPath);
  const file = relativeName(reading.root, orderPath);
  const claim = chapterClaims(reading, folder);
  const cover = spellingsOf(folder, "index").find(isMeantAsFile) ?? null;
  const entries: ChapterEntry[] = [];
  const lines = splitFrontMatter(readText(reading, orderPath) ?? "").body.split("\n");
  for (const [index, line] of lines.entries()) {
    const name = line.replace(/(^|\s)(#|\/\/).*/, "").trim();
    if (name === "") continue;
    const path = claim(spellingsOf(folder, name), lineOf(file, index + 1));
    if (path !== null && path !== cover) entries.push(chapterAt(path));
  }
  return { layout: "order", cover, entries };
}
