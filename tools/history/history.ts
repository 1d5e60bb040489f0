/**
 * The dates of a book's files. `git-log.ts` reads one log of the whole book, `renames.ts` links the names of moved
 * files, and `trace.ts` follows each file back through it. A submodule has a log of its own.
 */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { SimpleGit } from "simple-git";
import { type Commit, LOG_ARGUMENTS, RENAME_ARGUMENTS, readCommits } from "./git-log.ts";
import { followRenames, mayHideRename } from "./renames.ts";
import { createTracer, type FileDates } from "./trace.ts";

export interface History {
  /** The dates of the file at an absolute path, or null if git has no reliable ones. */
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

/** How many commit hashes fit on one command line on Windows. */
const COMMITS_PER_CALL = 400;

function findWorkTree(folder: string): string | null {
  if (existsSync(join(folder, ".git"))) return folder;
  const parent = dirname(folder);
  return parent === folder ? null : findWorkTree(parent);
}

function pathInTree(workTree: string, path: string): string {
  return relative(workTree, realpathSync.native(path)).split(sep).join("/").normalize();
}

function withoutDates(reason: string): History {
  return { ...NO_HISTORY, warning: `pages show no dates, because ${reason}` };
}

function ignoredCommits(workTree: string): Set<string> {
  const path = join(workTree, ".git-blame-ignore-revs");
  const text = existsSync(path) ? readFileSync(path, "utf8").toLowerCase() : "";
  return new Set(text.replace(/#.*/g, "").match(/[\da-f]{40,}/g));
}

/** The commits that may hide a rename, as git sees them when it compares contents. */
async function compareContents(git: SimpleGit, commits: Commit[], paths: string[]): Promise<Map<string, Commit>> {
  const hashes = commits.filter(mayHideRename).map(({ hash }) => hash);
  const calls: Promise<string>[] = [];
  for (let start = 0; start < hashes.length; start += COMMITS_PER_CALL) {
    calls.push(git.raw([...RENAME_ARGUMENTS, ...hashes.slice(start, start + COMMITS_PER_CALL), "--", ...paths]));
  }
  return new Map((await Promise.all(calls)).flatMap(readCommits).map((commit) => [commit.hash, commit]));
}

function readTree(listing: string): { blobs: Map<string, string>; submodules: string[] } {
  const entries = [...listing.matchAll(/\d+ (\w+) (\w+)\t([^\0]+)/g)];
  return {
    blobs: new Map(entries.map(([, , blob = "", path = ""]) => [path.normalize(), blob])),
    submodules: entries.flatMap(([, type, , path = ""]) => (type === "commit" ? path : [])),
  };
}

async function readRepository(workTree: string, folder: string): Promise<History> {
  const { simpleGit } = await import("simple-git");
  const git = simpleGit(workTree);
  const [state, settings] = await Promise.all([
    git.raw("rev-parse", "--is-shallow-repository", "--revs-only", "HEAD"),
    git.raw("config", "--list"),
  ]);
  const [shallow, head] = state.split("\n");
  if (shallow === "true") {
    const advice = "run `git fetch --unshallow`, or check out with `fetch-depth: 0` on GitHub Actions";
    return withoutDates(`this is a shallow clone: ${advice}`);
  }
  if (!head) return NO_HISTORY;
  const filter = /^remote\..*\.partialclonefilter=(.*)/m.exec(settings)?.[1];
  if (filter?.includes("tree")) {
    return withoutDates("this partial clone would have to fetch its history: clone with `--filter=blob:none`");
  }

  const own = pathInTree(workTree, folder);
  const paths = [`:(literal)${own || "."}`, ...PROSE_FILES.map((name) => `:(icase)${name}`)];
  const [commits, { blobs, submodules }] = await Promise.all([
    git.raw([...LOG_ARGUMENTS, "HEAD", "--", ...paths]).then(readCommits),
    git.raw("ls-tree", "-r", "-z", "HEAD").then(readTree),
  ]);
  // A partial clone would fetch the old contents, so there only the renames that changed nothing are followed.
  const similar = filter === undefined ? await compareContents(git, commits, paths) : null;
  for (const commit of commits) followRenames(commit, similar?.get(commit.hash));
  const trace = createTracer(commits, ignoredCommits(workTree));

  const checkedOut = submodules
    .filter((path) => own === "" || path.startsWith(`${own}/`))
    .map((path) => join(workTree, path))
    .filter((path) => existsSync(join(path, ".git")));
  const inner = await Promise.all(checkedOut.map(readHistory));
  const datesOf = (file: string): FileDates | null => {
    if (!existsSync(file)) return null;
    const path = pathInTree(workTree, file);
    const blob = blobs.get(path);
    return blob ? trace({ path, blob }) : (inner.map((history) => history.datesOf(file)).find(Boolean) ?? null);
  };
  const index = inner.findIndex(({ warning }) => warning !== null);
  return { datesOf, warning: index < 0 ? null : `in the submodule ${checkedOut[index]}, ${inner[index]?.warning}` };
}

/** Reads the dates of every file below `folder` in one pass over the log. Never rejects: dates are an extra. */
export async function readHistory(folder: string): Promise<History> {
  const workTree = findWorkTree(realpathSync.native(folder));
  if (!workTree) return NO_HISTORY;
  try {
    return await readRepository(workTree, folder);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return withoutDates(message.includes("ENOENT") ? "git is not installed" : `git failed: ${message.split("\n")[0]}`);
  }
}
