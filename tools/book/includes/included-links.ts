/** A link in an included file starts from the chapter, as in mdBook. One that was written for its own file works too. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { relativeName } from "../../system/paths.ts";
import { decodeUrlPath, hrefOf, partsOfUrl } from "../url-paths.ts";

/** `url` stands in `file`, which `chapter` includes. Both are relative to `root`. */
export function urlFromChapter(url: string, root: string, file: string, chapter: string): string {
  const { path, query, fragment } = partsOfUrl(url);
  if (file === chapter || /^(?:$|\/|[a-z][a-z\d+.-]*:)/i.test(path)) return url;
  const targetFrom = (name: string): string => join(root, dirname(name), decodeUrlPath(path));
  const exists = (target: string): boolean => existsSync(target) || existsSync(target.replace(/\.html$/, ".md"));
  if (exists(targetFrom(chapter)) || !exists(targetFrom(file))) return url;
  return hrefOf(relativeName(join(root, dirname(chapter)), targetFrom(file))) + query + fragment;
}
