import { readFileSync } from "node:fs";
import { distPath } from "../../installation.ts";
import type { Interpreter, ReadLibraryFile } from "../../rust/api.ts";
import { loadBundle } from "../../saved-bytecode.ts";

export const INTERPRETER_BUNDLE = "interpreter";

export function loadInterpreter(): { interpreter: Interpreter; saveBytecode: () => void } {
  const { exports, saveBytecode } = loadBundle<{ createInterpreter: (read: ReadLibraryFile) => Interpreter }>(
    INTERPRETER_BUNDLE,
  );
  const interpreter = exports.createInterpreter((path) => readFileSync(distPath("library", path), "utf8"));
  return { interpreter, saveBytecode };
}
