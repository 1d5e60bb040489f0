/** Reads what `git log --raw` prints. */

/** A file's content at a path. */
export interface Version {
  path: string;
  blob: string;
}

export interface Change {
  path: string;
  /** Null when the file was deleted. */
  blob: string | null;
  /** The file's version in each of the commit's parents; null where it is new. */
  before: (Version | null)[];
  /** Whether almost none of the old text is left. Git reports this only when it compares contents. */
  isRewrite: boolean;
}

export interface Commit {
  hash: string;
  /** The commit's nearest ancestors that are also in the log. */
  parents: string[];
  /** The author's own calendar day, such as `2011-10-31`. */
  day: string;
  /** By path. A merge has only the files that differ from all of its parents. */
  changes: Map<string, Change>;
}

const FORMAT = ["--format=@%aI %H %P", "--raw", "--root", "--no-abbrev", "--no-color", "--no-show-signature", "-z"];

/** Every change, children before their parents. It reads no file's content, which a partial clone would fetch. */
export const LOG_ARGUMENTS = ["log", ...FORMAT, "--author-date-order", "--parents", "-c", "--no-renames"];

/** The changes of the commits that are named, with renames found by similarity, also onto a name that was in use. */
export const RENAME_ARGUMENTS = ["log", ...FORMAT, "--no-walk", "--find-renames", "--break-rewrites=50%/80%", "-l0"];

function blobOrNull(blob: string | undefined): string | null {
  return blob === undefined || /^0+$/.test(blob) ? null : blob;
}

/** A header has a colon for each parent, then the modes, then the blobs, then the status. */
function readChange(header: string, nextPath: () => string): Change {
  const parentCount = header.lastIndexOf(":") + 1;
  const blobs = header.split(" ").slice(parentCount + 1);
  const status = blobs.pop() ?? "";
  const blob = blobOrNull(blobs.pop());
  const from = nextPath();
  return {
    path: /^[RC]/.test(status) ? nextPath() : from,
    blob,
    before: blobs.map(blobOrNull).map((old) => (old === null ? null : { path: from, blob: old })),
    isRewrite: /^M\d/.test(status),
  };
}

export function readCommits(log: string): Commit[] {
  const commits: Commit[] = [];
  const fields = log.split("\0").values();
  const nextPath = (): string => (fields.next().value ?? "").normalize();
  for (const field of fields) {
    const header = field.trim();
    if (header.startsWith("@")) {
      const [date = "", hash = "", ...parents] = header.slice(1).split(" ");
      commits.push({ hash, parents, day: date.slice(0, "2011-10-31".length), changes: new Map() });
    } else if (header.startsWith(":")) {
      const change = readChange(header, nextPath);
      commits.at(-1)?.changes.set(change.path, change);
    }
  }
  return commits;
}
