/**
 * Watches folders and never files, so that a file which an editor replaces or deletes is not lost from sight.
 *
 * No save may go unnoticed, so a folder is watched before it is listed, and each new watch counts as a change. Chokidar
 * lists a folder first and does not say when its watch begins, and Node's recursive watch cannot leave out node_modules.
 */
import { existsSync, type FSWatcher, readdirSync, realpathSync, statSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isBuildProduct, isPrivateName } from "../book/files-below.ts";

/** One save is a burst of events: truncate and write, or write a copy and rename it. */
const BURST_MS = 4;

/** A folder can vanish at any moment, and one that cannot be read holds nothing of the book. */
const OUT_OF_REACH = new Set(["ENOENT", "ENOTDIR", "EACCES", "EPERM", "ELOOP"]);

export interface Watched {
  /** Folders, with all below them, where new chapters and files may appear. */
  trees: string[];
  /** Files, which need not exist. */
  files: string[];
}

interface Watch {
  watcher: FSWatcher;
  identity: string;
}

export interface FileWatcher {
  /** Adds to what is watched, and takes in the folders that have appeared. Call it after each change. */
  include: (watched: Watched) => void;
  close: () => void;
}

/** Tells a folder from one that has replaced it, as on a change of branch. A watcher stays with the old one. */
function identityOf(folder: string): string {
  const { ino, birthtimeMs } = statSync(folder);
  return `${ino} ${birthtimeMs}`;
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
  return existsSync(path) || dirname(path) === path ? path : nearestFolder(dirname(path));
}

/** The folders to watch for these files. A symbolic link needs two: its own folder and its target's. */
function foldersHolding(files: string[]): string[] {
  const parents = new Set([...files, ...files.flatMap(realPathOf)].map((path) => dirname(path)));
  return [...parents].map(nearestFolder).flatMap(realPathOf);
}

function subfoldersOf(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !isPrivateName(entry.name))
    .map(({ name }) => join(folder, name))
    .filter((path) => !isBuildProduct(path));
}

export function watchFiles(onChange: (paths: string[]) => void, onError: (error: unknown) => void): FileWatcher {
  const trees = new Set<string>();
  const files = new Set<string>();
  const watches = new Map<string, Watch>();
  const reportedCodes = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  const changed = new Set<string>();

  const noteChange = (): void => {
    timer ??= setTimeout(() => {
      const paths = [...changed];
      timer = undefined;
      changed.clear();
      onChange(paths);
    }, BURST_MS);
  };

  /**
   * Each kind of error is reported once: when the system is out of watches, every further folder fails in the same way.
   */
  const report = (error: unknown): void => {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!OUT_OF_REACH.has(code) && !reportedCodes.has(code)) onError(error);
    reportedCodes.add(code);
  };

  const stopWatching = (folder: string): void => {
    watches.get(folder)?.watcher.close();
    watches.delete(folder);
  };

  const watchFolder = (folder: string): void => {
    const identity = identityOf(folder);
    if (watches.get(folder)?.identity === identity) return;
    stopWatching(folder);
    const watcher = watch(folder, (event, name) => {
      // This event means that the folder itself was removed. A new folder may get the same inode, so the watch starts
      // afresh.
      if (event === "rename" && name === basename(folder)) stopWatching(folder);
      if (name) changed.add(join(folder, name));
      noteChange();
    });
    watcher.on("error", (error) => {
      stopWatching(folder);
      report(error);
    });
    watches.set(folder, { watcher, identity });
    noteChange();
  };

  const include = (watched: Watched): void => {
    for (const tree of watched.trees) trees.add(tree);
    for (const file of watched.files) files.add(file);

    const visited = new Set<string>();
    const visit = (folder: string, isTree: boolean): void => {
      if (visited.has(folder)) return;
      visited.add(folder);
      try {
        watchFolder(folder);
        for (const subfolder of isTree ? subfoldersOf(folder) : []) visit(subfolder, true);
      } catch (error) {
        report(error);
      }
    };
    for (const tree of [...trees].flatMap(realPathOf)) visit(tree, true);
    const missingTrees = [...trees].filter((tree) => !existsSync(tree));
    for (const folder of foldersHolding([...files, ...missingTrees])) visit(folder, false);
    for (const folder of watches.keys()) {
      if (!visited.has(folder)) stopWatching(folder);
    }
  };

  const close = (): void => {
    for (const folder of watches.keys()) stopWatching(folder);
    clearTimeout(timer);
  };
  return { include, close };
}
