/** What the build ships in place of the library's source. `load/index/format.ts` describes it. */
import type { ReadLibraryFile } from "../api.ts";
import { locate } from "../common/span.ts";
import { INDEX_FILE } from "./load/index/format.ts";
import { writeIndex } from "./load/index/write.ts";
import { loadLibrarySource } from "./load/library-source.ts";

/** Throws if a name in the library does not resolve. */
export function libraryIndexFiles(read: ReadLibraryFile): Map<string, string> {
  const errors: string[] = [];
  const library = loadLibrarySource(read, ({ span: { file, start, end }, message }) => {
    errors.push(`${file.name}:${locate({ file, start, end }).line}: ${message}`);
  });
  library.allDefinitions();
  if (errors.length > 0) throw new Error(`The library has errors:\n${errors.join("\n")}`);
  return new Map([[INDEX_FILE, writeIndex(library)]]);
}
