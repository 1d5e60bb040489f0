/** The files of a page or a project, as they stood at each of its blocks. The states share one record of changes. */
import { groupByEach } from "../../collections/group-by.ts";
import type { Files, FileVersion } from "../example.ts";
import { moduleWords } from "./reach.ts";

export interface FileHistory {
  /** Null deletes the file. */
  write: (name: string, version: FileVersion | null) => void;
  /** The present state, which later writes leave as it is. */
  now: () => Files;
}

export function createFileHistory(): FileHistory {
  const changes = new Map<string, { time: number; version: FileVersion | null }[]>();
  const namesByWord = new Map<string, string[]>();
  let time = 0;

  const stateAt = (moment: number, size: number): Files => {
    const get = (name: string): FileVersion | undefined =>
      changes.get(name)?.findLast((change) => change.time <= moment)?.version ?? undefined;
    const has = (name: string): boolean => get(name) !== undefined;
    const whole = (): Map<string, FileVersion> => {
      const files = new Map<string, FileVersion>();
      for (const name of size === 0 ? [] : changes.keys()) {
        const version = get(name);
        if (version) files.set(name, version);
      }
      return files;
    };
    return {
      size,
      get,
      has,
      loadedAs: (word) => namesByWord.get(word)?.filter(has) ?? [],
      keys: () => whole().keys(),
      values: () => whole().values(),
      entries: () => whole().entries(),
      forEach: (visit, self) => whole().forEach(visit, self),
      [Symbol.iterator]: () => whole().entries(),
    };
  };

  let present = stateAt(0, 0);
  const write: FileHistory["write"] = (name, version) => {
    if (!changes.has(name)) {
      changes.set(name, []);
      for (const word of moduleWords(name)) namesByWord.set(word, [...(namesByWord.get(word) ?? []), name]);
    }
    const size = present.size + Number(version !== null) - Number(present.has(name));
    changes.get(name)?.push({ time: ++time, version });
    present = stateAt(time, size);
  };
  return { write, now: () => present };
}

/** Builds the `loadedAs` function of `Files` from a plain list of file names. */
export function namesByModuleWord(names: string[]): (word: string) => string[] {
  const byWord = groupByEach(names, moduleWords);
  return (word) => byWord.get(word) ?? [];
}
