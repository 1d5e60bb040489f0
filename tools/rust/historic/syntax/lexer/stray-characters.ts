/** Characters that start no token. Most come from a word processor or a web page, and look like ones that do. */
import { type Cursor, characterAt, rejectText } from "./cursor.ts";

const LOOKALIKES = new Map<string, { name: string; meant: string }>([
  ["\u00a0", { name: "non-breaking space", meant: " " }],
  ["\u202f", { name: "narrow non-breaking space", meant: " " }],
  ["\u2002", { name: "en space", meant: " " }],
  ["\u2003", { name: "em space", meant: " " }],
  ["\u2009", { name: "thin space", meant: " " }],
  ["\u3000", { name: "ideographic space", meant: " " }],
  ["\u200b", { name: "zero-width space", meant: "" }],
  ["\ufeff", { name: "byte-order mark", meant: "" }],
  ["\u00ad", { name: "soft hyphen", meant: "" }],
  ["“", { name: "left curly double quote", meant: '"' }],
  ["”", { name: "right curly double quote", meant: '"' }],
  ["„", { name: "low curly double quote", meant: '"' }],
  ["‘", { name: "left curly single quote", meant: "'" }],
  ["’", { name: "right curly single quote", meant: "'" }],
  ["–", { name: "en dash", meant: "-" }],
  ["—", { name: "em dash", meant: "-" }],
  ["−", { name: "minus sign", meant: "-" }],
  ["×", { name: "multiplication sign", meant: "*" }],
  ["→", { name: "arrow", meant: "->" }],
  ["…", { name: "ellipsis", meant: "..." }],
]);

function describeCharacter(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  const name = LOOKALIKES.get(character)?.name ?? "character";
  return /[\p{C}\p{Z}`]/u.test(character) ? `${name} (${code})` : `${name} \`${character}\` (${code})`;
}

export function helpForPastedCharacter(character: string): string | undefined {
  const meant = LOOKALIKES.get(character)?.meant;
  if (meant === undefined) return undefined;
  const what = `the ${describeCharacter(character)}`;
  if (meant === "") return `remove ${what}`;
  return `replace ${what} with ${meant === " " ? "an ordinary space" : `\`${meant}\``}`;
}

export function rejectStrayCharacter(cursor: Cursor): never {
  const start = cursor.position;
  const character = characterAt(cursor);
  cursor.position += character.length;
  const isLetter = /\p{XID_Continue}/u.test(character) && !cursor.rules.has.unicodeNames;
  const help = isLetter ? "names may go beyond ASCII from 2012-01 on" : helpForPastedCharacter(character);
  return rejectText(cursor, start, `unexpected ${describeCharacter(character)}`, help);
}
