/** Calendar days, such as `2011-10-31`, in the author's own time zone. */
export interface FileDates {
  created: string;
  modified: string;
}

/** The arguments that make `git log` print what `datesFromLog` reads, whatever the user's configuration. */
export const LOG_ARGUMENTS = [
  "log",
  "--reverse",
  "--author-date-order",
  "--format=@%aI",
  "--raw",
  "--root",
  "--no-abbrev",
  "--no-color",
  "--no-show-signature",
  "--find-renames",
  "-l0",
  "-z",
];

interface Change {
  day: string;
  /** Git's letter: A added, D deleted, R renamed, M modified, T changed in type. */
  status: string;
  from: string;
  path: string;
  contentChanged: boolean;
}

interface TrackedFile extends FileDates {
  path: string;
  deleted: boolean;
}

function* readChanges(log: string): Generator<Change> {
  const fields = log.split("\0").values();
  const nextPath = (): string => (fields.next().value ?? "").normalize();
  let day = "";
  for (const field of fields) {
    const header = field.trim();
    if (header.startsWith("@")) day = header.slice(1, "@2011-10-31".length);
    if (!header.startsWith(":")) continue;
    const [, , oldBlob, newBlob, statusAndScore = ""] = header.split(" ");
    const status = statusAndScore.charAt(0);
    const from = nextPath();
    const path = status === "R" ? nextPath() : from;
    yield { day, status, from, path, contentChanged: oldBlob !== newBlob };
  }
}

/** Replays a log from its oldest commit, and gives the dates of the files that exist at its end, by path. */
export function datesFromLog(log: string): Map<string, FileDates> {
  // A renamed file stays known under its old name too, because a branch may have gone on editing it there.
  const filesByName = new Map<string, TrackedFile>();
  for (const { day, status, from, path, contentChanged } of readChanges(log)) {
    const file = filesByName.get(from);
    if (status === "A" && file?.path !== path) {
      filesByName.set(path, { path, created: day, modified: day, deleted: false });
    } else if (file && status === "D") {
      file.deleted = file.path === path;
    } else if (file) {
      if (status === "R") file.path = path;
      if (contentChanged) file.modified = day;
      file.deleted = false;
      filesByName.set(path, file);
    }
  }
  const dates = new Map<string, FileDates>();
  for (const [name, { path, created, modified, deleted }] of filesByName) {
    if (name === path && !deleted) dates.set(path, { created, modified });
  }
  return dates;
}
