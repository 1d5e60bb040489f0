/** Estimates which files some code may load, from the words in it. It may find too many, but not too few. */
import { posix } from "node:path";
import type { ShownLine } from "../example.ts";

const WORD = /[\p{L}\p{N}_]+/gu;

export function textOfLines(lines: ShownLine[]): string {
  return lines.map(({ text }) => `${text}\n`).join("");
}

/** `farm/mod.rs`, `farm/index.js` and `farm/__init__.py` are also loaded as `farm`. */
export function moduleWords(file: string): string[] {
  const names = [file, file.replace(/\/(?:mod|index|__init__|__main__)\.\w+$/, "")];
  return [...new Set(names.flatMap((name) => posix.parse(name).name.match(WORD)?.[0] ?? []))];
}

export interface FileLookup {
  loadedAs: (word: string) => string[];
  textOf: (name: string) => string;
  /** Whether a line that has the file's word can really load it. Without this, any can. */
  mayLoad?: (line: string, name: string) => boolean;
}

/** The files that `code` names, with `roots`, those that these name, and so on. */
export function reachedFiles(
  code: string,
  { loadedAs, textOf, mayLoad }: FileLookup,
  roots: string[] = [],
): Set<string> {
  const reached = new Set(roots);
  const follow = (text: string): void => {
    for (const line of text.split("\n")) {
      const named = [...new Set(line.match(WORD))].flatMap(loadedAs);
      for (const name of named) if (mayLoad?.(line, name) ?? true) reached.add(name);
    }
  };
  follow(code);
  for (const name of reached) follow(textOf(name));
  return reached;
}
