/** Characters that word processors put into code, which look like the ASCII ones that they replace. */
const LOOKALIKES = new Map([
  ["\u00A0", "a non-breaking space (U+00A0)"],
  ["\u202F", "a narrow non-breaking space (U+202F)"],
  ["\u200B", "a zero-width space (U+200B)"],
  ["‘", "a curly quote ‘ (U+2018)"],
  ["’", "a curly quote ’ (U+2019)"],
  ["“", "a curly quote “ (U+201C)"],
  ["”", "a curly quote ” (U+201D)"],
]);

/** The end of an error message that names the first such character among these; empty if there is none. */
export function lookalikeAdvice(characters: string[]): string {
  const name = LOOKALIKES.get(characters.find((character) => LOOKALIKES.has(character)) ?? "");
  return name === undefined ? "" : `; this line has ${name}, so retype it`;
}
