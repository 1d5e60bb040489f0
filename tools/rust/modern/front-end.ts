/**
 * From source text to HIR. `syntax/` parses, `expand/` runs macros, `resolve/` declares items and resolves imports,
 * `lower/` makes the HIR, and `load/` does all this for the user's crate and for the library.
 */
import type { ModernRequest, ReadLibraryFile } from "../api.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { Definition } from "./hir/hir.ts";
import type { Program, Reporter } from "./hir/program.ts";
import { loadLibrarySource } from "./load/library-source.ts";
import { loadUserCrate } from "./load/user-crate.ts";
import { once } from "./resolve/definitions.ts";

export interface FrontEnd {
  /** May throw `FatalError` or `UnsupportedError`. The library is kept for later calls. */
  load: (request: ModernRequest, reporter: Reporter) => Program;
  /** Lowers the whole library, and gives its errors to the reporter of the latest `load`. */
  allLibraryDefinitions: () => Definition[];
}

export function createFrontEnd(read: ReadLibraryFile): FrontEnd {
  const libraryErrors: Diagnostic[] = [];
  const library = once(() => loadLibrarySource(read, (diagnostic) => libraryErrors.push(diagnostic)));
  let latest: Reporter | null = null;
  return {
    load: (request, reporter) => {
      latest = reporter;
      return loadUserCrate(request, library(), reporter);
    },
    allLibraryDefinitions: () => {
      const definitions = library().allDefinitions();
      for (const diagnostic of libraryErrors.splice(0)) latest?.error(diagnostic);
      return definitions;
    },
  };
}
