import { readFileSync } from "node:fs";
import { createModernCompiler } from "../../../rust/modern/compiler.ts";

export const readLibraryFile = (path) =>
  readFileSync(new URL(`../../../rust/modern/library/${path}`, import.meta.url), "utf8");

const compiler = createModernCompiler(readLibraryFile);

export function compileSource(edition, source, options = {}) {
  return compiler.compile({ edition, source, fileName: "main.rs", ...options });
}

/** The compile failure or the run's result, with what the program printed. */
export function runSource(edition, source, options = {}) {
  return runProgram(compileSource(edition, source, options));
}

export function runProgram(program) {
  if (program.outcome !== "ok") return { ...program, stdout: "", stderr: "" };
  const stdout = [];
  const stderr = [];
  const result = program.run({
    args: ["main"],
    environment: {},
    now: Date.now,
    seed: Math.floor(Math.random() * 2 ** 31),
    files: new Map(),
    readStdin: () => new Uint8Array(),
    writeStdout: (bytes) => stdout.push(Buffer.from(bytes)),
    writeStderr: (bytes) => stderr.push(Buffer.from(bytes)),
  });
  return { ...result, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() };
}
