import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { isInside } from "../book/paths.ts";
import { isBuildProduct, isPrivateName } from "../render/files/files-below.ts";

/** One save is a burst of events: truncate and write, or write a copy and rename it. */
const BURST_MS = 4;

export interface Watched {
  /** Folders, with all below them, where new chapters and files may appear. */
  trees: string[];
  /** Files, which need not exist. */
  files: string[];
}

export interface FileWatcher {
  /** Adds to what is watched. Calls `onChange` once the additions are in force, since a save may have slipped by. */
  include: (watched: Watched) => void;
  close: () => Promise<void>;
}

function nearestFolder(path: string): string {
  const parent = dirname(path);
  return existsSync(parent) || parent === path ? parent : nearestFolder(parent);
}

function isIgnoredBelow(tree: string, path: string): boolean {
  return path !== tree && (isPrivateName(basename(path)) || isBuildProduct(path));
}

/** Watches folders and never files, so that a file which an editor replaces or deletes is not lost from sight. */
export function watchFiles(onChange: () => void, onError: (error: unknown) => void): FileWatcher {
  const trees = new Map<string, FSWatcher>();
  const folders = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  const noteChange = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      onChange();
    }, BURST_MS);
  };

  const start = (folder: string, isTree: boolean): FSWatcher =>
    watch(folder, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      followSymlinks: false,
      ignored: (path, stats) =>
        stats !== undefined && path !== folder && (!isTree || !stats.isDirectory() || isIgnoredBelow(folder, path)),
    })
      // Chokidar's own events come late, and it drops the second of two saves that follow each other closely.
      .on("raw", noteChange)
      .on("addDir", noteChange)
      .on("ready", noteChange)
      .on("error", onError);

  const isCovered = (folder: string): boolean =>
    folders.has(folder) ||
    trees.has(folder) ||
    ([...trees.keys()].some((tree) => isInside(tree, folder)) &&
      !isIgnoredBelow("", folder) &&
      isCovered(dirname(folder)));

  const include = (watched: Watched): void => {
    for (const tree of watched.trees) {
      if (existsSync(tree) && !trees.has(tree)) trees.set(tree, start(tree, true));
    }
    for (const parent of new Set(watched.files.map((file) => dirname(file)))) {
      const folder = existsSync(parent) ? parent : nearestFolder(parent);
      if (!isCovered(folder)) folders.set(folder, start(folder, false));
    }
  };

  const close = async (): Promise<void> => {
    await Promise.all([...trees.values(), ...folders.values()].map((watcher) => watcher.close()));
    clearTimeout(timer);
  };
  return { include, close };
}
