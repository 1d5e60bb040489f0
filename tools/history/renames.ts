/** Finds the files that a commit moved, as when chapters are renumbered and each takes the name of the next. */
import type { Change, Commit, Version } from "./git-log.ts";

function isMerge({ changes }: Commit): boolean {
  return [...changes.values()].some(({ before }) => before.length > 1);
}

/** Whether comparing contents could show a rename. A chain of renames ends in a new name or gives up an old one. */
export function mayHideRename(commit: Commit): boolean {
  const changes = [...commit.changes.values()];
  const hasEnd = changes.some(({ blob, before }) => blob === null || before[0] === null);
  return hasEnd && changes.length > 1 && changes.some(({ before }) => before[0] !== null) && !isMerge(commit);
}

/** Points each moved file at its old name. `similar` is the same commit as git sees it when it compares contents. */
export function followRenames(commit: Commit, similar: Commit | undefined): void {
  if (commit.changes.size < 2 || isMerge(commit)) return;
  const changes = [...commit.changes.values()];
  const oldByBlob = new Map(changes.flatMap(({ before: [old] }) => (old ? [[old.blob, old] as const] : [])));
  const sourceOf = ({ path, blob, before: [old] }: Change): Version | undefined => {
    if (blob === null || blob === old?.blob) return undefined;
    const paired = similar?.changes.get(path)?.before[0];
    return paired && paired.path !== path ? paired : oldByBlob.get(blob);
  };
  const moves = new Map(changes.map((change) => [change, sourceOf(change)]));
  const movedWhole = new Set([...moves].flatMap(([{ blob }, source]) => (source?.blob === blob ? source.path : [])));
  const moved = new Set([...moves.values()].map((source) => source?.path));
  for (const [change, source] of moves) {
    const { path, blob } = change;
    const isReplaced = blob === null || movedWhole.has(path) || similar?.changes.get(path)?.isRewrite;
    if (source) change.before = [source];
    // The old text was renamed away, so the file that now has this path is a new one.
    else if (moved.has(path) && isReplaced) change.before = [null];
  }
}
