import { posix } from "node:path";
import { isPure } from "../../runners/purity.ts";
import type { Files, FileVersion } from "../example.ts";
import { moduleWords, reachedFiles, textOfLines } from "./reach.ts";

/** Up to this number every example gets all files. With thousands on a page, that would take quadratic time. */
const FEW_FILES = 32;

/** The files that `code` names, directly or through others. */
export function namedFiles(files: Files, code: string): [string, FileVersion][] {
  const textOf = (name: string): string => textOfLines(files.get(name)?.lines ?? []);
  // package.json is always needed, since Node reads it without being asked.
  const names = reachedFiles(code, { loadedAs: files.loadedAs, textOf }, ["package.json"]);
  return [...names].flatMap((name): [string, FileVersion][] => {
    const version = files.get(name);
    return version ? [[name, version]] : [];
  });
}

/** The files to give a sandboxed program, which cannot list its folder and so needs only those that it names. */
export function filesForSandbox(files: Files, code: string): [string, FileVersion][] {
  return files.size <= FEW_FILES ? [...files] : namedFiles(files, code);
}

/** Only a pure program is known not to look for files that it does not name. */
export function filesForProcess(files: Files, code: string, language: string): [string, FileVersion][] {
  if (files.size <= FEW_FILES) return [...files];
  const named = namedFiles(files, code);
  const text = code + named.map(([, { lines }]) => textOfLines(lines)).join("");
  const parts = new Set(named.flatMap(([name]) => [...moduleWords(name), ...name.split("/")]));
  const isOwn = (module: string): boolean => parts.has(moduleWords(posix.basename(module))[0] ?? "");
  return isPure(language, text, isOwn) ? named : [...files];
}
