import type { Book, Place, Warning } from "./book.ts";

export function placeText(place: Place): string {
  return `${place.file}:${place.line}:${place.column}`;
}

/** The book is at fault: exit status 1. */
export class BookError extends Error {
  readonly problems: Warning[];
  /** The folder that the places are relative to, once it is known. */
  root: string | null = null;

  constructor(problems: Warning[]) {
    super(problems.map(({ place, message }) => `${placeText(place)}: error: ${message}`).join("\n"));
    this.name = "BookError";
    this.problems = problems;
  }
}

/** The call or the configuration is at fault: exit status 2. */
export class UsageError extends Error {
  readonly place: Place | null;
  /** The message without its place. */
  readonly reason: string;
  /** The folder that the place is relative to, once it is known. */
  root: string | null = null;

  constructor(message: string, place: Place | null = null) {
    super(place ? `${placeText(place)}: error: ${message}` : message);
    this.name = "UsageError";
    this.place = place;
    this.reason = message;
  }
}

export function lineOf(file: string, line: number): Place {
  return { file, line, column: 1 };
}

export function bookErrorAt(place: Place, message: string): BookError {
  return new BookError([{ place, message }]);
}

export function requireChapters({ root, pages }: Book): void {
  if (pages.length > 0) return;
  throw new UsageError(`${root} has no chapters; name the folder of a book, or start one with \`doc init\``);
}
