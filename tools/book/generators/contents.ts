/** The order of the pages: that of MkDocs's `nav`, of VitePress's sidebar, or of Docusaurus's `sidebar_position`. */
import { basename, dirname, join } from "node:path";
import { existingFile, isFile, MARKDOWN_EXTENSION, relativeName } from "../../system/paths.ts";
import { type ChapterEntry, type Contents, type ContentsEntry, chapterAt } from "../layouts/contents.ts";
import { folderContents } from "../layouts/plain-folder.ts";
import { EXTERNAL } from "../markdown/links.ts";
import type { NavEntry, Settings } from "../settings/settings.ts";
import { didYouMean } from "../suggest.ts";
import { type Reading, readText } from "../text/read-text.ts";
import { decodeUrlPath } from "../url-paths.ts";

/** As in MkDocs, a page that `nav` leaves out is still published, and so it is tested too. */
export function navContents(reading: Reading, nav: NavEntry[], folder: string, files: string[]): Contents {
  const listed = new Set<string>();
  const chaptersOf = ({ title, target, children, place }: NavEntry): ChapterEntry[] => {
    if (target === null) {
      const [first, ...rest] = children.flatMap(chaptersOf);
      if (!first) return [];
      const isOwnIndex = first.title === null && /^(?:index|readme)\./i.test(basename(first.path ?? ""));
      return [
        {
          kind: "chapter",
          title,
          numbered: false,
          path: isOwnIndex ? first.path : null,
          children: isOwnIndex ? rest : [first, ...rest],
        },
      ];
    }
    if (EXTERNAL.test(target) || target.startsWith("/")) return [];
    const path = MARKDOWN_EXTENSION.test(target) ? existingFile(join(folder, decodeUrlPath(target))) : null;
    if (path === null) {
      // A plugin may write the page during MkDocs's own build.
      const advice = didYouMean(
        target,
        files.map((file) => relativeName(folder, file)),
      );
      reading.warnings.push({ place, message: `there is no page \`${target}\`, so it is left out${advice}` });
    }
    if (path === null || listed.has(path)) return [];
    listed.add(path);
    return [{ ...chapterAt(path), title, numbered: false }];
  };
  const entries = nav.flatMap(chaptersOf).flatMap((chapter, index, all): ContentsEntry[] => {
    if (chapter.path === null) return [{ kind: "part", title: chapter.title ?? "" }, ...chapter.children];
    return all[index - 1]?.path === null ? [{ kind: "separator" }, chapter] : [chapter];
  });
  return { layout: "summary", cover: null, entries, unlisted: files.filter((path) => !listed.has(path)) };
}

function positionOf(reading: Reading, path: string, isFolderIndex: boolean): number | undefined {
  const category = ["json", "yml"].map((extension) => join(path, `_category_.${extension}`)).find(isFile);
  const text = readText(reading, isFolderIndex ? (category ?? "") : path) ?? "";
  const position = /(?:^sidebar_position|^\s*"?position"?):\s*(-?[\d.]+)/m.exec(text)?.[1];
  return position === undefined ? undefined : Number(position);
}

/** Docusaurus orders each folder by itself. */
function byPosition(reading: Reading, folder: string, files: string[]): string[] {
  const keyOf = (path: string): number[] => {
    if (path === folder) return [];
    const isPage = files.includes(path);
    const hasCategory = !isPage && ["json", "yml"].some((extension) => isFile(join(path, `_category_.${extension}`)));
    const isIndex = isPage && /^(?:index|readme)\./i.test(basename(path));
    const position = isIndex ? -Infinity : isPage || hasCategory ? positionOf(reading, path, !isPage) : undefined;
    return [
      ...keyOf(dirname(path)),
      position ?? Infinity,
      files.findIndex((file) => `${file}/`.startsWith(`${path}/`)),
    ];
  };
  const keyed = files.map((path) => ({ path, key: keyOf(path) }));
  const compare = (left: number[], right: number[]): number => {
    const index = left.findIndex((value, at) => value !== right[at]);
    return index < 0 ? 0 : Math.sign((left[index] ?? 0) - (right[index] ?? 0));
  };
  return keyed.sort((left, right) => compare(left.key, right.key)).map(({ path }) => path);
}

function bySidebar(links: string[], folder: string, files: string[]): string[] {
  const stemOf = (name: string): string => name.replace(/^\/|\.(?:md|html)$/g, "").replace(/(^|\/)index$/, "$1");
  const byStem = new Map(files.map((path) => [stemOf(relativeName(folder, path)), path]));
  return [...new Set([...links.flatMap((link) => byStem.get(stemOf(link)) ?? []), ...files])];
}

export function generatorContents(reading: Reading, settings: Settings, folder: string, files: string[]): Contents {
  if (settings.nav !== null && folder === settings.source) return navContents(reading, settings.nav, folder, files);
  const isDocusaurus = settings.generator === "docusaurus";
  const contents = folderContents(
    folder,
    isDocusaurus ? byPosition(reading, folder, files) : bySidebar(settings.pageOrder, folder, files),
  );
  const unnumbered = (chapter: ChapterEntry): ChapterEntry => ({
    ...chapter,
    numbered: false,
    children: chapter.children.map(unnumbered),
  });
  return {
    ...contents,
    entries: contents.entries.map((entry) => (entry.kind === "chapter" ? unnumbered(entry) : entry)),
  };
}
