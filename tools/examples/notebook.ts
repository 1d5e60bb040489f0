/** Examples that share one process: the `>>>` sessions of a page, or all blocks of a page that is a notebook. */
import type { Cell } from "../runners/job.ts";
import type { Example, Listing, ShownLine } from "./example.ts";

/** Their runners can run cells. In any other language, a notebook's blocks continue each other. */
export const CELL_LANGUAGES = ["python", "javascript", "typescript"];

const PROMPT = /^\s*>>>/;

export function isTaggedAsSession({ classes }: Listing): boolean {
  return classes.some((word) => /^(?:pycon|python-repl|doctest)$/i.test(word));
}

/** In a `python` block, a prompt further down belongs to a docstring. */
export function isSession(listing: Listing): boolean {
  if (listing.language !== "python") return false;
  if (isTaggedAsSession(listing)) return listing.lines.some(({ text }) => PROMPT.test(text));
  return PROMPT.test(listing.lines.find(({ text }) => /^\s*[^\s#]/.test(text))?.text ?? "");
}

/** Which examples run with this one: those before it, and the later ones up to the last that is `wanted` too. */
export function cellsRunWith(example: Example, wanted: ReadonlySet<Example> = new Set()): Example[] {
  const isWanted = (cell: Example): boolean => cell === example || wanted.has(cell);
  const all = example.notebook ?? [example];
  return all
    .slice(0, all.findLastIndex(isWanted) + 1)
    .filter((cell) => isWanted(cell) || (cell.expect !== "ignore" && cell.defect === null));
}

export interface Notebook {
  cells: Cell[];
  source: string;
  origins: (ShownLine | null)[];
}

/** One text with a blank line around each cell. */
export function joinCells(
  examples: Example[],
  compileOnly: boolean,
  textsOf: (listing: Listing) => string[],
): Notebook {
  const [texts, origins]: [string[], Notebook["origins"]] = [[""], [null]];
  const cells = examples.map(({ listing }): Cell => {
    const { expect } = listing.annotations;
    const first = texts.length + 1;
    texts.push(...textsOf(listing), "");
    origins.push(...listing.lines, null);
    return {
      first,
      last: texts.length - 1,
      isSession: isSession(listing),
      runs: !compileOnly && (expect === "pass" || expect === "should_fail"),
      mustFail: expect === "should_fail",
      isKept: expect !== "compile_fail",
    };
  });
  return { cells, source: texts.join("\n"), origins };
}
