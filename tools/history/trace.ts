/** Follows a file back from version to version, so that an edit which a merge dropped does not count. */
import type { Change, Commit, Version } from "./git-log.ts";

/** Calendar days, such as `2011-10-31`, in the author's own time zone. */
export interface FileDates {
  created: string;
  modified: string;
}

interface Event {
  commit: Commit;
  change: Change;
  /** The commit's index in the log. An ancestor's index is always greater. */
  age: number;
}

interface Log {
  byHash: Map<string, Commit>;
  /** Both maps list the newest event first. A deletion is listed only under its path. */
  byBlob: Map<string, Event[]>;
  deletions: Map<string, Event[]>;
}

function indexed(commits: Commit[]): Log {
  const log: Log = { byHash: new Map(), byBlob: new Map(), deletions: new Map() };
  for (const [age, commit] of commits.entries()) {
    log.byHash.set(commit.hash, commit);
    for (const change of commit.changes.values()) {
      const [index, key] = change.blob === null ? [log.deletions, change.path] : [log.byBlob, change.blob];
      const events = index.get(key) ?? [];
      events.push({ commit, change, age });
      index.set(key, events);
    }
  }
  return log;
}

/** As git does, this takes at each merge the first parent that has the same version. */
function nearestAuthor({ byHash }: Log, { path, blob }: Version, from: string[]): Commit | undefined {
  const waiting = from.toReversed();
  const seen = new Set<Commit>();
  while (waiting.length > 0) {
    const commit = byHash.get(waiting.pop() ?? "");
    if (!commit || seen.has(commit)) continue;
    seen.add(commit);
    const change = commit.changes.get(path);
    if (change?.blob === blob) return commit;
    if (!change) waiting.push(...commit.parents.toReversed());
  }
  return undefined;
}

/** The event that produced `version` as the commits `from` have it. Those commits are all older than `age`. */
function originOf(log: Log, version: Version, from: string[], age: number): Event | undefined {
  const candidates = (log.byBlob.get(version.blob) ?? []).filter(
    (event) => event.age > age && event.change.path === version.path,
  );
  const author = candidates.length > 1 ? nearestAuthor(log, version, from) : undefined;
  return candidates.find(({ commit }) => commit === author) ?? candidates[0];
}

/**
 * The earlier event that had the same content under another path, as after a subtree merge or an edit under an old
 * name.
 */
function carriedBy({ byBlob }: Log, { change, age }: Event): Event | undefined {
  if (change.before.length < 2 || !change.before.includes(null)) return undefined;
  return byBlob.get(change.blob ?? "")?.find((event) => event.age > age);
}

function eventBefore(log: Log, event: Event): Event | undefined {
  const { change, age } = event;
  const isNew = change.before.every((version) => version === null);
  // A file that was deleted and brought back is the same file.
  const last = isNew ? log.deletions.get(change.path)?.find((deletion) => deletion.age > age) : event;
  const version = last?.change.before.find((found) => found !== null);
  return last && version ? originOf(log, version, last.commit.parents, last.age) : undefined;
}

/** `commits` are in the order of the log. Those in `ignored` only reformatted, and so modified nothing. */
export function createTracer(commits: Commit[], ignored: Set<string>): (version: Version) => FileDates | null {
  const log = indexed(commits);
  return (version) => {
    let created: string | null = null;
    let modified: string | null = null;
    let event = originOf(log, version, [commits[0]?.hash ?? ""], -1);
    while (event) {
      const { commit, change } = event;
      const carried = carriedBy(log, event);
      const keepsText = carried !== undefined || change.before.some((old) => old?.blob === change.blob);
      if (!keepsText && !ignored.has(commit.hash)) modified ??= commit.day;
      created = commit.day;
      event = carried ?? eventBefore(log, event);
    }
    if (created === null) return null;
    // A commit that was picked from another branch can be older than its parent.
    return { created, modified: modified !== null && modified > created ? modified : created };
  };
}
