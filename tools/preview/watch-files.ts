import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { isBuildProduct, isPrivateName } from "../render/files/files-below.ts";

/** One save is a burst of events: truncate and write, or write a copy and rename it. */
const BURST_MS = 4;

export interface Watched {
  /** Folders, with all below them, where new chapters and files may appear. */
  trees: string[];
  /** Files, which need not exist. */
  files: string[];
}

interface Watch {
  watcher: FSWatcher;
  isTree: boolean;
  identity: string;
}

export interface FileWatcher {
  /** Adds to what is watched. Calls `onChange` once the additions are in force, since a save may have slipped by. */
  include: (watched: Watched) => void;
  close: () => Promise<void>;
}

/** Tells a folder from one that has replaced it, as on a change of branch. A watcher stays with the old one. */
function identityOf(folder: string): string {
  const stats = statSync(folder, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.birthtimeMs}`;
}

/** Empty when there is nothing at the path. */
function realPathOf(path: string): string[] {
  try {
    return [realpathSync.native(path)];
  } catch {
    return [];
  }
}

function nearestFolder(path: string): string {
  const parent = dirname(path);
  return existsSync(parent) || parent === path ? parent : nearestFolder(parent);
}

function isIgnored(folder: string): boolean {
  return isPrivateName(basename(folder)) || isBuildProduct(folder);
}

/** Watches folders and never files, so that a file which an editor replaces or deletes is not lost from sight. */
export function watchFiles(onChange: () => void, onError: (error: unknown) => void): FileWatcher {
  const watches = new Map<string, Watch>();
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
        stats !== undefined && path !== folder && (!isTree || !stats.isDirectory() || isIgnored(path)),
    })
      // Chokidar's own events come late, and it drops the second of two saves that follow each other closely.
      .on("raw", noteChange)
      .on("addDir", noteChange)
      .on("ready", noteChange)
      .on("error", onError);

  const add = (folder: string, isTree: boolean): void => {
    void watches.get(folder)?.watcher.close();
    watches.set(folder, { watcher: start(folder, isTree), isTree, identity: identityOf(folder) });
  };

  const isInTree = (folder: string): boolean =>
    watches.get(folder)?.isTree || (dirname(folder) !== folder && !isIgnored(folder) && isInTree(dirname(folder)));

  const include = ({ trees, files }: Watched): void => {
    for (const [folder, { watcher, identity }] of watches) {
      if (identity === identityOf(folder)) continue;
      void watcher.close();
      watches.delete(folder);
    }
    for (const tree of trees.flatMap(realPathOf)) {
      if (!isInTree(tree)) add(tree, true);
    }
    // A symbolic link can change where it stands, and where it leads.
    const paths = [...files, ...files.flatMap(realPathOf)];
    for (const parent of new Set(paths.map((path) => dirname(path)))) {
      const [folder] = realPathOf(existsSync(parent) ? parent : nearestFolder(parent));
      if (folder && !watches.has(folder) && !isInTree(folder)) add(folder, false);
    }
  };

  const close = async (): Promise<void> => {
    await Promise.all([...watches.values()].map(({ watcher }) => watcher.close()));
    clearTimeout(timer);
  };
  return { include, close };
}
