/** Compares what was printed with an `output` block, in which `...` is a wildcard. */

export const WILDCARD = "...";

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes start with one
const COLOUR_CODE = /\x1B\[[\d;:]*m/g;

export function withoutColours(text: string): string {
  return text.replace(COLOUR_CODE, "");
}

/** Colours, line ends, spaces at the end of a line and blank lines at the end are not on a page, so they do not count. */
export function outputLines(text: string): string[] {
  const trimmed = withoutColours(text).trimEnd();
  return trimmed === "" ? [] : trimmed.split(/\r\n|\r|\n/).map((line) => line.trimEnd());
}

/** Within a line, `...` stands for any text. */
export function lineMatches(pattern: string, line: string): boolean {
  const [first = "", ...rest] = pattern.split(WILDCARD);
  const last = rest.pop();
  if (last === undefined) return pattern === line;
  if (!line.startsWith(first)) return false;
  let position = first.length;
  for (const part of rest) {
    const found = line.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return line.length - position >= last.length && line.endsWith(last);
}

/** The index of the first expected line that cannot be met, or null. A line that is only `...` stands for any lines. */
export function firstMismatch(expected: string[], actual: string[]): number | null {
  let wanted = 0;
  let got = 0;
  let furthest = 0;
  /** Where to go on if what follows the latest wildcard fails: it then takes one line more. */
  let retry: { wanted: number; got: number } | null = null;
  while (got < actual.length) {
    const pattern = expected[wanted];
    if (pattern?.trim() === WILDCARD) retry = { wanted: ++wanted, got };
    else if (pattern !== undefined && lineMatches(pattern, actual[got] ?? "")) [wanted, got] = [wanted + 1, got + 1];
    else if (retry === null) return wanted;
    else [wanted, got] = [retry.wanted, ++retry.got];
    furthest = Math.max(furthest, wanted);
  }
  while (expected[wanted]?.trim() === WILDCARD) wanted++;
  return wanted === expected.length ? null : Math.max(furthest, wanted);
}
