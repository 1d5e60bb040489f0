import { dirname, join } from "node:path";
import { isFile, isInside, relativeName } from "../../system/paths.ts";
import type { Settings } from "../settings/settings.ts";
import { decodeUrlPath, hrefOf, partsOfUrl } from "../url-paths.ts";

/** `/logo.png` means a file of the public folder. This is the way to it from the chapter at `chapter`. */
export function publicUrl(url: string, { publicFolder }: Settings, chapter: string): string {
  if (publicFolder === null || !/^\/(?!\/)/.test(url)) return url;
  const { path, query, fragment } = partsOfUrl(url);
  const file = join(publicFolder, decodeUrlPath(path));
  if (!isFile(file) || !isInside(publicFolder, file)) return url;
  return hrefOf(relativeName(dirname(chapter), file)) + query + fragment;
}
