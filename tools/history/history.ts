import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { datesFromLog, type FileDates, LOG_ARGUMENTS } from "./git-log.ts";

export interface History {
  /** Takes an absolute path. Null where git cannot vouch for a date. */
  datesOf: (file: string) => FileDates | null;
  /** Why a book that is under git has no dates. */
  warning: string | null;
}

export const NO_HISTORY: History = { datesOf: () => null, warning: null };

/**
 * What a chapter may have been called before it moved into the book. Git sees a rename only when it looks at both
 * names, and looking at every file makes the log of a large repository take minutes.
 */
const PROSE_FILES = ["*.md", "*.markdown", "*.mdx", "*.mkd", "*.txt", "*.rst", "*.adoc", "*.texi", "*readme"];

function findWorkTree(folder: string): string | null {
  if (existsSync(join(folder, ".git"))) return folder;
  const parent = dirname(folder);
  return parent === folder ? null : findWorkTree(parent);
}

function pathInTree(workTree: string, path: string): string {
  return relative(workTree, realpathSync.native(path)).split(sep).join("/").normalize();
}

async function readLog(workTree: string, folder: string): Promise<History> {
  const { simpleGit } = await import("simple-git");
  const git = simpleGit(workTree);
  const [shallow, head] = (await git.raw("rev-parse", "--is-shallow-repository", "--revs-only", "HEAD")).split("\n");
  if (shallow === "true") {
    const advice = "run `git fetch --unshallow`, or check out with `fetch-depth: 0` on GitHub Actions";
    return { ...NO_HISTORY, warning: `pages show no dates, because this is a shallow clone: ${advice}` };
  }
  if (!head) return NO_HISTORY;
  const paths = [`:(literal)${pathInTree(workTree, folder) || "."}`, ...PROSE_FILES.map((name) => `:(icase)${name}`)];
  const dates = datesFromLog(await git.raw([...LOG_ARGUMENTS, "HEAD", "--", ...paths]));
  const datesOf = (file: string): FileDates | null =>
    existsSync(file) ? (dates.get(pathInTree(workTree, file)) ?? null) : null;
  return { datesOf, warning: null };
}

/** Reads the dates of every file below `folder` in one pass over the log. Never rejects: dates are an extra. */
export async function readHistory(folder: string): Promise<History> {
  const workTree = findWorkTree(realpathSync.native(folder));
  if (!workTree) return NO_HISTORY;
  try {
    return await readLog(workTree, folder);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const reason = message.includes("ENOENT") ? "git is not installed" : `git failed: ${message.split("\n")[0]}`;
    return { ...NO_HISTORY, warning: `pages show no dates, because ${reason}` };
  }
}
