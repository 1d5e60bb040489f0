/** An example's code is read from the page, so the page does not carry it twice. */
import type { PageProgram } from "../../../tools/render/browser-data.ts";
import type { Problem } from "../../../tools/rust/api.ts";
import type { Location } from "../../../tools/rust/common/span.ts";
import type { Ending } from "./messages.ts";

export function programOf(example: HTMLElement): PageProgram {
  return JSON.parse(example.dataset.program ?? "");
}

/** With the hidden lines. */
export function originalCode(example: HTMLElement): string {
  return example.querySelector("pre")?.textContent?.replace(/\n$/, "") ?? "";
}

/** Counted from 1. */
export function hiddenLineNumbers(example: HTMLElement): number[] {
  const numbers: number[] = [];
  let line = 1;
  for (const node of example.querySelector("pre code")?.childNodes ?? []) {
    if (node instanceof Element && node.matches(".hidden-line")) numbers.push(line);
    line += (node.textContent ?? "").split("\n").length - 1;
  }
  return numbers;
}

export function currentCode(example: HTMLElement): string {
  return example.dataset.editedCode ?? originalCode(example);
}

/** The code of the examples that this one continues, with the reader's edits. Each ends in a line break. */
export function precedingCode(example: HTMLElement): string {
  const { continues } = programOf(example);
  if (continues === undefined) return "";
  const neighbours = example.closest(".print-chapter, .prose")?.querySelectorAll<HTMLElement>("[data-program]") ?? [];
  const previous = [...neighbours].find((other) => programOf(other).id === continues);
  return previous ? `${precedingCode(previous)}${currentCode(previous)}\n` : "";
}

/** Counts lines from the example's own first one. What lies in the code before it has no place on show. */
export function relativeToExample(ending: Ending, preceding: string): Ending {
  const skipped = preceding.split("\n").length - 1;
  return { ...ending, problems: ending.problems?.map((problem) => shiftedUp(problem, skipped)) };
}

function shiftedUp(problem: Problem, skipped: number): Problem {
  const shift = (at: Location): Location => ({ ...at, line: at.line - skipped, endLine: at.endLine - skipped });
  const { location, message, notes } = problem;
  const isEarlier = location !== null && location.line <= skipped;
  return {
    ...problem,
    message: isEarlier ? `${message} (in the example that this one continues)` : message,
    location: location && !isEarlier ? shift(location) : null,
    notes: notes
      .filter((note) => note.location.line > skipped)
      .map((note) => ({ ...note, location: shift(note.location) })),
  };
}
