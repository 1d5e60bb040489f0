import { readFileSync } from "node:fs";
import { createInterpreter } from "../../../rust/historic/interpreter.ts";

export const readLibraryFile = (path) =>
  readFileSync(new URL(`../../../rust/historic/library/${path}`, import.meta.url), "utf8");

let interpreter = createInterpreter(readLibraryFile);

/** One that was stopped from outside may have loaded half of something, so the runners never use it again either. */
export function replaceInterpreter() {
  interpreter = createInterpreter(readLibraryFile);
}

/** Every static check, and no run. */
export function compileSource(edition, source, request = {}) {
  return interpreter.compile({ edition, source, fileName: "main.rs", isExample: true, ...request });
}

/** Compiles and runs a program, and gives how it ended with what it printed. */
export function runSource(edition, source, { request = {}, host = {} } = {}) {
  const printed = { stdout: "", stderr: "" };
  const compiled = compileSource(edition, source, request);
  if (compiled.outcome !== "ok") return { ...compiled, ...printed };
  const result = compiled.run({
    args: ["main"],
    environment: {},
    now: Date.now,
    seed: 1,
    writeStdout: (text) => {
      printed.stdout += text;
    },
    writeStderr: (text) => {
      printed.stderr += text;
    },
    ...host,
  });
  return { ...result, ...printed };
}
