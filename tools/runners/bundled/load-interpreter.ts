/** Loads the interpreter's bundle together with the bytecode that the build saved for it. */
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { isFile } from "../../book/paths.ts";
import { distPath } from "../../installation.ts";
import type { Interpreter, ReadLibraryFile } from "../../rust/api.ts";

/** The bundle is a plain script that leaves its exports in this variable. */
export const INTERPRETER_GLOBAL = "proofbookInterpreter";
export const INTERPRETER_FILE = "interpreter.js";

/** Under any other Node there is no such file, and the bundle is compiled as usual. */
export function bytecodePath(): string {
  return distPath(`interpreter-${process.version}-${process.platform}-${process.arch}.bytecode`);
}

export function loadInterpreter(): { interpreter: Interpreter; script: Script } {
  const filename = distPath(INTERPRETER_FILE);
  const source = `(() => {${readFileSync(filename, "utf8")}\nreturn ${INTERPRETER_GLOBAL}; })()`;
  const script = new Script(source, {
    filename,
    cachedData: isFile(bytecodePath()) ? readFileSync(bytecodePath()) : undefined,
  });
  const bundle: { createInterpreter: (read: ReadLibraryFile) => Interpreter } = script.runInThisContext();
  return { interpreter: bundle.createInterpreter((path) => readFileSync(distPath("library", path), "utf8")), script };
}
