/** URLs of files that hold only on another generator's site. */
import { dirname, join } from "node:path";
import { isFile, isInside, MARKDOWN_EXTENSION, relativeName } from "../../system/paths.ts";
import type { Settings } from "../settings/settings.ts";
import { decodeUrlPath, hrefOf, partsOfUrl } from "../url-paths.ts";

const FROM_ROOT = /^\/(?!\/)|^@site\/static\//;

/** The file that a path means to the generator, where that is not the one which it names from its chapter. */
function meantFile(path: string, { publicFolder, generator, source }: Settings, chapter: string): string | null {
  if (FROM_ROOT.test(path)) {
    const folder = publicFolder ?? source;
    const file = join(folder, path.replace(FROM_ROOT, ""));
    return isInside(folder, file) ? file : null;
  }
  // MkDocs shows `guide.md` at `guide/`, so a path in raw HTML climbs one folder more.
  const mayClimb = generator === "mkdocs" && path.startsWith("../") && !isFile(join(dirname(chapter), path));
  return mayClimb ? join(chapter, path) : null;
}

/** The URL by which the chapter at `chapter` reaches that file here. */
export function publicUrl(url: string, settings: Settings, chapter: string): string {
  const { path, query, fragment } = partsOfUrl(url);
  const file = MARKDOWN_EXTENSION.test(path) ? null : meantFile(decodeUrlPath(path), settings, chapter);
  return file !== null && isFile(file) ? hrefOf(relativeName(dirname(chapter), file)) + query + fragment : url;
}
