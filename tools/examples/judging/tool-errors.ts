/** Finds a compiler's or an interpreter's errors in what a command printed, as far as they are in the book's files. */
import type { JobProblem } from "../../runners/job.ts";
import type { Program } from "../assemble.ts";
import { withoutColours } from "./match-output.ts";

/** The first kind that is found is taken. Each names a file, a line and a message, and perhaps a column and a code. */
const FORMATS = [
  /^error(?:\[(?<code>\w+)\])?: (?<message>.*)\n\s*--> (?<file>.+?):(?<line>\d+):(?<column>\d+)/gm,
  /^thread '.*'.* panicked at (?<file>.+?):(?<line>\d+):(?<column>\d+):\n(?<message>.*)/gm,
  // Of Python's frames, the last is the innermost.
  /^ *File "(?<file>.+)", line (?<line>\d+).*(?=(?:\n .*)*\n(?<message>\w.*))/gm,
  /^(?<file>[^\s(]+)\((?<line>\d+),(?<column>\d+)\): error (?<code>TS\d+): (?<message>.*)/gm,
  /^(?<file>[^\s:]+):(?<line>\d+)\n.*\n *\^+\n+(?<message>\w.*)/gm,
  /^(?<file>[^\s:]+):(?: line )?(?<line>\d+):(?:(?<column>\d+):)? *(?!\s|warning|note)(?:(?:fatal )?error: )?(?<message>.+)/gm,
];

export function toolErrors({ job, originsOf }: Program, printed: string): JobProblem[] {
  const text = withoutColours(printed);
  for (const format of FORMATS) {
    const problems = [...text.matchAll(format)].flatMap(({ groups = {} }): JobProblem[] => {
      const { line, column, code, message = "" } = groups;
      const file = (groups.file ?? "").replace(/^\.\//, "");
      if (file === job.main.name || !originsOf(file)) return [];
      return [
        {
          kind: "command",
          message,
          code,
          position: { file, line: Number(line), column: column ? Number(column) : null },
        },
      ];
    });
    if (problems.length > 0) return format.source.includes('File "') ? problems.slice(-1) : problems;
  }
  return [];
}
