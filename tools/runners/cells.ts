/**
 * A job with `cells` is one process that runs several examples in turn. Its driver (scripts/hooks/run_example.py, or
 * scripts/node-cells.ts) prints events between the cells' own output, from which each cell's result is cut here.
 */
import { failure, type Job, type JobProblem, type JobResult, type Outcome } from "./job.ts";

/** An event is JSON between two of these, which JSON itself never holds. Standard error gets only starts and ends. */
export const EVENT_MARK = "\x1D";
export const CELL_START = `${EVENT_MARK}{"start"`;
const EVENT = new RegExp(`${EVENT_MARK}(\\{[^${EVENT_MARK}]*\\})${EVENT_MARK}`, "g");

/** A statement of a `>>>` session that printed something else than the lines below it. */
export interface Difference {
  /** The lines that it should have printed, counted from 0 in its cell. */
  start: number;
  end: number;
  printed: string;
  /** What those lines must be for it to pass; null if the page should not be mended. */
  correction: string[] | null;
}

export interface CellEvent {
  start?: number;
  failure?: { outcome: Outcome; problems: JobProblem[] };
  difference?: Difference;
  end?: true;
}

interface Part {
  text: string;
  events: CellEvent[];
}

/** What each cell printed, by its index. */
function partsOf(printed: string): Map<number, Part> {
  const parts = new Map<number, Part>();
  let part: Part = { text: "", events: [] };
  for (const [index, piece] of printed.split(EVENT).entries()) {
    const event: CellEvent | null = index % 2 === 1 ? JSON.parse(piece) : null;
    if (event === null) part.text += piece;
    else if (event.start === undefined) part.events.push(event);
    else {
      part = { text: "", events: [] };
      parts.set(event.start, part);
    }
  }
  return parts;
}

/** What was printed after the last event. An error before that has been dealt with, and did not end the process. */
export function afterEvents(printed: string): string {
  return printed.slice(printed.lastIndexOf(EVENT_MARK) + 1);
}

const NOT_REACHED = "it was not run, since an earlier block of its page ended the program";

export function resultOfCell(
  whole: JobResult,
  { main, cells = [] }: Job,
  index: number,
): JobResult & { differences: Difference[] } {
  const parts = partsOf(whole.stdout);
  if (parts.size === 0 && whole.outcome !== "ok")
    return {
      ...whole,
      outcome: whole.outcome === "runtime-failure" ? "internal-error" : whole.outcome,
      differences: [],
    };
  const part = parts.get(index);
  if (!part) return { ...failure("unsupported", "notebook", NOT_REACHED), differences: [] };

  // What has no line of the main file is blamed on the cell that ran last.
  const ownerOf = ({ position }: JobProblem): number => {
    const owner = cells.findIndex(({ first, last }) => position && position.line >= first && position.line <= last);
    return parts.has(owner) && position?.file === main.name ? owner : parts.size - 1;
  };
  const isOwn = (problem: JobProblem): boolean => ownerOf(problem) === index;
  const wasCutShort = !part.events.some(({ end }) => end) && whole.outcome !== "ok";
  const late = wasCutShort ? whole.problems : whole.problems.filter(isOwn);
  const own = part.events.find((event) => event.failure)?.failure;
  return {
    ...whole,
    ...(own ?? { outcome: late.length > 0 || wasCutShort ? whole.outcome : "ok", problems: late }),
    warnings: whole.warnings?.filter(isOwn),
    stdout: part.text,
    stderr: partsOf(whole.stderr).get(index)?.text ?? "",
    differences: part.events.flatMap(({ difference }) => difference ?? []),
  };
}
