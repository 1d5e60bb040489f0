/**
 * An interpreter's process takes about as long to start as a small program takes to compile, so a caller with one
 * program and nothing else to do compiles it meanwhile. That has neither the deep stack nor the limit on memory, so
 * only a quick success counts, and anything else is left for the process to find again.
 */
import { availableParallelism } from "node:os";
import { runInNewContext } from "node:vm";
import type { EmittedProgram } from "../../rust/api.ts";
import { tuneFor } from "./engine-tuning.ts";
import { loadInterpreter } from "./load-interpreter.ts";
import { moduleReader } from "./module-reader.ts";
import type { Request } from "./protocol.ts";

const MOST_CHARACTERS = 50_000;
const MOST_MILLISECONDS = 1000;

export function emitAhead({ compile, modules }: Request): EmittedProgram | null {
  if (availableParallelism() < 2 || compile.source.length > MOST_CHARACTERS) return null;
  const { interpreter } = loadInterpreter();
  tuneFor("short");
  const emit = (): EmittedProgram | null => {
    const program = interpreter.compile({ ...compile, readModule: moduleReader(modules) });
    return program.outcome === "ok" ? program.emit() : null;
  };
  try {
    return runInNewContext("emit()", { emit }, { timeout: MOST_MILLISECONDS });
  } catch {
    return null;
  } finally {
    // V8 takes saved bytecode only under the flags that it was saved with.
    tuneFor("long");
  }
}
