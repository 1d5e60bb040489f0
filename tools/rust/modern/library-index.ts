/** What the build ships in place of the library's source. `load/index/format.ts` describes it. */
import type { ReadLibraryFile } from "../api.ts";
import { locate } from "../common/span.ts";
import { analyze, createContext } from "./analysis.ts";
import { compileProgram } from "./codegen/codegen.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { BodyOwner, Definition } from "./hir/hir.ts";
import type { Reporter } from "./hir/program.ts";
import { INDEX_FILE } from "./load/index/format.ts";
import { writeIndex } from "./load/index/write.ts";
import type { Library } from "./load/library.ts";
import { loadLibrarySource } from "./load/library-source.ts";
import { loadUserCrate } from "./load/user-crate.ts";
import type { MirBody } from "./mir/mir.ts";
import { runtimeMirOf, withClosures } from "./mir/queries.ts";
import { forStorage } from "./mir/stored.ts";

/** A program that calls what most programs call. */
const COMMON_CALLS_FILE = "common-calls.rs";

/** Throws if the library has an error. */
export function libraryIndexFiles(read: ReadLibraryFile): Map<string, string> {
  const error = ({ span: { file, start, end }, message }: Diagnostic): never => {
    throw new Error(`${file.name}:${locate({ file, start, end }).line}: ${message}`);
  };
  const library = loadLibrarySource(read, error);
  library.allDefinitions();
  const mir = commonMir(library, read(COMMON_CALLS_FILE), { error, lint: () => {}, errorCount: () => 0 });
  return new Map([[INDEX_FILE, writeIndex(library, mir)]]);
}

/** The MIR of each body of the library that the program reaches, as a test and as `main`. */
function commonMir(library: Library, source: string, reporter: Reporter): Map<Definition, MirBody[]> {
  const mir = new Map<Definition, MirBody[]>();
  for (const testHarness of [false, true]) {
    const reached: BodyOwner[] = [];
    const storedMir = (owner: BodyOwner): never[] => {
      reached.push(owner);
      return [];
    };
    const request = { edition: "2024", source, fileName: COMMON_CALLS_FILE, testHarness } as const;
    const cx = createContext(loadUserCrate(request, { ...library, storedMir }, reporter), reporter);
    analyze(cx);
    compileProgram(cx);
    for (const root of reached.filter((owner) => owner.kind !== "anonConst")) {
      const owners = withClosures(cx, root).filter(
        (owner) => owner.kind !== "closure" || owner.item().form !== "asyncBlock",
      );
      mir.set(
        root,
        owners.map((owner) => forStorage(runtimeMirOf(cx, owner))),
      );
    }
  }
  return mir;
}
