/** A path is a place that starts at a variable, made unique so that two mentions of it can be compared. */
import type { Variable } from "../types/typed.ts";
import type { Place } from "./places.ts";

export interface Path {
  variable: Variable;
  parent: Path | null;
  /** Those that have been asked for so far. All the elements of a vector are one path. */
  children: Map<string, Path>;
}

export type PathTable = Map<Variable, Path>;

/** Null for a place within a static or a temporary. */
export function pathOf(table: PathTable, place: Place): Path | null {
  if (place.kind === "variable") return variablePath(table, place.variable);
  if (!("base" in place)) return null;
  const parent = pathOf(table, place.base);
  if (!parent) return null;
  // Fields are keyed by name, so the first fields of two variants count as the same place.
  const key = place.kind === "field" ? `.${place.name}` : place.kind;
  const path = parent.children.get(key) ?? { variable: parent.variable, parent, children: new Map() };
  parent.children.set(key, path);
  return path;
}

function variablePath(table: PathTable, variable: Variable): Path {
  const path = table.get(variable) ?? { variable, parent: null, children: new Map() };
  table.set(variable, path);
  return path;
}

/** A path is a prefix of itself. */
function isPrefix(outer: Path, inner: Path): boolean {
  for (let path: Path | null = inner; path; path = path.parent) {
    if (path === outer) return true;
  }
  return false;
}

export function overlaps(first: Path, second: Path): boolean {
  return isPrefix(first, second) || isPrefix(second, first);
}
