import { join } from "node:path";
import { isFile } from "../../book/paths.ts";
import { decodeFile, withUnixLineEnds } from "../../book/text/read-text.ts";
import type { Request } from "./protocol.ts";

export function moduleReader(modules: Request["modules"]): (path: string) => string | null {
  if (Array.isArray(modules)) return (path) => modules.find(({ name }) => name === path)?.text ?? null;
  return (path) => {
    const onDisk = join(modules.folder, path);
    // `#[path]` must not turn any file of the host into text for an error message.
    return /\.r[sc]$/.test(path) && isFile(onDisk) ? withUnixLineEnds(decodeFile(onDisk, path).text) : null;
  };
}
