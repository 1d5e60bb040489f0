/** For tsc, a notebook is one module, in which each cell is a block inside that of the cell before it. */
import type { Cell, Job, JobProblem } from "../job.ts";

const IMPORT = /^import\s(?:[^"'();=]*?\sfrom\s*)?\s*(["']).*?\1(?:\s*with\s*\{[^}]*\})?/gm;
/** A second import of a name, and `export` or `declare` inside a block: a notebook allows both. */
const OF_THE_NESTING = /^TS(?:1184|1233|1235|1258|2300)$/;

export interface NestedCells {
  job: Job;
  /** Where a problem of that job lies in the notebook's own text; nothing if the nesting alone has caused it. */
  unnest: (problem: JobProblem) => JobProblem[];
}

/** `isLeftOut` tells the cells whose syntax is wrong, which would keep tsc from checking any other. */
export function nestCells(job: Job, cells: Cell[], isLeftOut: (index: number) => boolean): NestedCells {
  const lines = job.main.text.split("\n");
  let depth = 0;
  for (const [index, { first, last, isKept }] of cells.entries()) {
    if (isLeftOut(index)) lines.fill("", first - 1, last);
    // Each cell has a blank line above it and below it.
    lines[first - 2] += ";{";
    if (isKept) depth++;
    else lines[last] += "}";
  }
  // Only a module's top level may import, so the imports move to its end.
  const moved: { text: string; line: number }[] = [];
  const body = lines.join("\n").replace(IMPORT, (statement: string, _, offset: number, whole: string) => {
    const line = whole.slice(0, offset).split("\n").length;
    moved.push(...statement.split("\n").map((text, index) => ({ text, line: line + index })));
    return statement.replace(/.+/g, "");
  });
  const text = [body + "}".repeat(depth), ...moved.map((line) => line.text)].join("\n");
  const unnest = (problem: JobProblem): JobProblem[] => {
    const { position, code = "" } = problem;
    if (position?.file !== job.main.name) return [problem];
    const origin = moved[position.line - lines.length - 1];
    if (OF_THE_NESTING.test(code) && (code !== "TS2300" || origin)) return [];
    return [origin ? { ...problem, position: { ...position, line: origin.line } } : problem];
  };
  return { job: { ...job, main: { ...job.main, text } }, unnest };
}
