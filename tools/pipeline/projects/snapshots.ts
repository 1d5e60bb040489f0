/** Copies of a project's folder after each step, so that a preview can go on from the step before a change. */
import {
  chmodSync,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  rmSync,
  type Stats,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";

interface Entry {
  stats: Stats;
  /** The path of a file's copy, or the target of a link. */
  content: string;
}

/** By name, each folder before what it holds. */
export type Snapshot = Map<string, Entry>;

let copies = 0;

function looksTheSame(one: Stats, other: Stats): boolean {
  return (
    one.size === other.size && one.mtimeMs === other.mtimeMs && one.ino === other.ino && one.ctimeMs === other.ctimeMs
  );
}

/** A file that has not changed since `previous` shares its copy, so a folder of build products is copied once. */
export function takeSnapshot(folder: string, store: string, previous: Snapshot | undefined): Snapshot {
  const snapshot: Snapshot = new Map();
  const copyOf = (name: string, stats: Stats): string => {
    const known = previous?.get(name);
    if (known && looksTheSame(known.stats, stats)) return known.content;
    const copy = join(store, String(copies++));
    copyFileSync(join(folder, name), copy);
    return copy;
  };
  const visit = (name: string): void => {
    const path = join(folder, name);
    const stats = lstatSync(path);
    if (stats.isSymbolicLink()) snapshot.set(name, { stats, content: readlinkSync(path) });
    if (stats.isFile()) snapshot.set(name, { stats, content: copyOf(name, stats) });
    if (!stats.isDirectory()) return;
    snapshot.set(name, { stats, content: "" });
    for (const child of readdirSync(path)) visit(join(name, child));
  };
  visit("");
  return snapshot;
}

/** The folder keeps its path, and its files their times, since build tools go by both. */
export function restoreSnapshot(folder: string, snapshot: Snapshot): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, { stats, content }] of snapshot) {
    const path = join(folder, name);
    if (stats.isDirectory()) mkdirSync(path);
    else if (stats.isSymbolicLink()) symlinkSync(content, path);
    else {
      copyFileSync(content, path);
      chmodSync(path, stats.mode);
      utimesSync(path, stats.atimeMs / 1000, stats.mtimeMs / 1000);
    }
  }
}

/** Removes the copies that only the dropped snapshots have. */
export function dropSnapshots(dropped: Snapshot[], kept: Snapshot[]): void {
  const copiesIn = (snapshots: Snapshot[]): string[] =>
    snapshots.flatMap((snapshot) =>
      [...snapshot.values()].flatMap(({ stats, content }) => (stats.isFile() ? content : [])),
    );
  const needed = new Set(copiesIn(kept));
  for (const copy of new Set(copiesIn(dropped))) if (!needed.has(copy)) rmSync(copy, { force: true });
}
