/** Translates what a runner says about a program into places in the author's files. */
import type { Place } from "../../book/book.ts";
import { lookalikeAdvice } from "../../book/text/lookalikes.ts";
import type { JobProblem, Position } from "../../runners/job.ts";
import type { Program } from "../assemble.ts";
import type { Diagnostic, ShownLine } from "../example.ts";

type Range = Place & { endColumn?: number };

function lineAt({ originsOf }: Program, { file, line }: Position): ShownLine | null {
  return originsOf(file)?.[line - 1] ?? null;
}

function startOf({ text, place }: ShownLine): Place {
  return { ...place, column: Math.max(1, place.column + text.length - text.trimStart().length) };
}

function placeOf(program: Program, position: Position): Range | null {
  const line = lineAt(program, position);
  if (line === null) {
    // The closing brace of an added `main` is blamed on the end of the example's last line of text.
    const before = program
      .originsOf(position.file)
      ?.slice(0, position.line)
      .findLast((origin) => origin !== null && origin.text.trim() !== "");
    return before ? { ...before.place, column: Math.max(1, before.place.column + [...before.text].length) } : null;
  }
  if (position.column === null) return startOf(line);
  const shifted = (column: number): number => Math.max(1, line.place.column + column - 1);
  const start = { ...line.place, column: shifted(position.column) };
  return position.endColumn === undefined ? start : { ...start, endColumn: shifted(position.endColumn) };
}

/** `fallback` is for a problem that has no position, or one in code that we added. */
export function diagnosticOf(program: Program, problem: JobProblem, fallback: Place): Diagnostic {
  const { position, notes = [], kind, message, ...details } = problem;
  const placedNotes = notes.flatMap((note) => {
    const place = lineAt(program, note.position) && placeOf(program, note.position);
    return place ? [{ ...place, kind: "note", message: note.text }] : [];
  });
  return {
    ...((position && placeOf(program, position)) ?? fallback),
    kind,
    message: message + (position ? lookalikeHint(program, problem, position) : ""),
    ...details,
    ...(placedNotes.length > 0 ? { notes: placedNotes } : {}),
  };
}

function lookalikeHint(program: Program, { kind, message }: JobProblem, position: Position): string {
  const characters = [...(lineAt(program, position)?.text ?? "")];
  const isLineWide = position.column === null && (kind === "syntax" || program.job.main.name.endsWith(".sh"));
  const suspects = isLineWide ? characters : characters.slice((position.column ?? Infinity) - 1, position.column ?? 0);
  return /curly|non-breaking/.test(message) ? "" : lookalikeAdvice(suspects);
}

const MENTION = /(?<![\w./-])(?:\.\/)?([\w./-]+\.\w+)(:|", line |: line |\((?=\d+,\d+\)))(\d+)(?::(\d+))?/g;

/** Panics and stack traces name the program's file and lines. The reader needs the page's. */
export function withAuthorsPlaces(program: Program, printed: string): string {
  return printed.replace(
    MENTION,
    (whole, file: string, separator: string, line: string, column: string | undefined) => {
      const place = placeOf(program, {
        file,
        line: Number(line),
        column: column === undefined ? null : Number(column),
      });
      if (!place) return whole;
      return `${place.file}${separator}${place.line}${column === undefined ? "" : `:${place.column}`}`;
    },
  );
}
