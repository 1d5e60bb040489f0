/**
 * From source text to HIR. `syntax/` parses, `expand/` runs macros, `resolve/` declares items and resolves imports,
 * `lower/` makes the HIR, and `load/` does all this for the user's crate. The library comes from the index that the
 * build makes of it, and from its source where there is none.
 */
import type { ModernRequest, ReadLibraryFile } from "../api.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { Definition } from "./hir/hir.ts";
import type { Program, Reporter } from "./hir/program.ts";
import { INDEX_FILE } from "./load/index/format.ts";
import { readIndex } from "./load/index/read.ts";
import { loadLibrarySource, readIfPresent } from "./load/library-source.ts";
import { loadUserCrate } from "./load/user-crate.ts";
import { once } from "./resolve/definitions.ts";

export interface FrontEnd {
  /** May throw `FatalError` or `UnsupportedError`. The library is kept for later calls. */
  load: (request: ModernRequest, reporter: Reporter) => Program;
  /** Lowers the library's whole source, and gives its errors to the reporter of the latest `load`. */
  allLibraryDefinitions: () => Definition[];
}

export function createFrontEnd(read: ReadLibraryFile): FrontEnd {
  const libraryErrors: Diagnostic[] = [];
  const source = once(() => loadLibrarySource(read, (diagnostic) => libraryErrors.push(diagnostic)));
  const library = once(() => {
    const index = readIfPresent(read, INDEX_FILE);
    return index ? readIndex(index) : source();
  });
  let latest: Reporter | null = null;
  return {
    load: (request, reporter) => {
      latest = reporter;
      return loadUserCrate(request, library(), reporter);
    },
    allLibraryDefinitions: () => {
      const definitions = source().allDefinitions();
      for (const diagnostic of libraryErrors.splice(0)) latest?.error(diagnostic);
      return definitions;
    },
  };
}
