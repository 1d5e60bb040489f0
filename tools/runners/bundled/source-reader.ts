import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { decode, withUnixLineEnds } from "../../system/encoding.ts";
import { isFile, isInside } from "../../system/paths.ts";
import type { Io } from "./execution.ts";
import type { Task } from "./protocol.ts";

const RUST_SOURCE = /\.r[sc]$/;

export function sourceReader(sources: Task["sources"]): Io["readSource"] {
  if (Array.isArray(sources)) return (path) => sources.find(({ name }) => name === posix.normalize(path))?.text ?? null;
  return (path) => {
    const onDisk = join(sources.folder, path);
    if (!isFile(onDisk)) return null;
    if (RUST_SOURCE.test(path)) return withUnixLineEnds(decode(readFileSync(onDisk)).text);
    // `#[path]` and `include_str!` must not turn any file of the machine into text that a program can print.
    const isBeside = isInside(sources.folder, onDisk) && !/(?:^|\/)\./.test(posix.normalize(path));
    return isBeside ? readFileSync(onDisk, "utf8") : null;
  };
}
