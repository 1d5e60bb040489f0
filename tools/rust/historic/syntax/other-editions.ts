/** Recognises a syntax error that comes from writing for another edition. */
import { HISTORIC_EDITIONS, type HistoricEdition } from "../../common/editions.ts";
import { NAME_LIKE_KEYWORDS, SPELLINGS, type Spelling } from "../editions/spellings.ts";
import { isInPeriod, type Period } from "../editions/syntax.ts";
import type { Token } from "./token.ts";

const LONGEST_LOOK_BACK = 40;
const LEADING_ATTRIBUTES = /^(# \[ [^\]‸]*\] )+/;

/** `before` ends where the parser stopped, and `after` starts with the token that it did not expect. */
export function explainOtherEdition(before: Token[], after: Token[], edition: HistoricEdition): string | null {
  const code = before.slice(-LONGEST_LOOK_BACK).filter(({ kind }) => kind !== "outerDoc" && kind !== "innerDoc");
  const recent = code.map(clueText);
  const statement = recent.slice(recent.findLastIndex((_, index) => endsStatement(recent, index)) + 1);
  const clues = [...statement, `‸${after.map(clueText).join(" ")}`].join(" ").replace(LEADING_ATTRIBUTES, "");
  for (const row of SPELLINGS) {
    const found = row.find(({ period, clue }) => !isInPeriod(edition, period) && clue?.test(clues));
    if (found) return explain(found, row, edition);
  }
  return null;
}

/** Explains an unresolved name that is a keyword in another edition. */
export function explainOtherKeyword(name: string, edition: HistoricEdition): string | null {
  if (!NAME_LIKE_KEYWORDS.has(name)) return null;
  for (const row of SPELLINGS) {
    const found = row.find(({ text, period }) => !isInPeriod(edition, period) && text.split(/[ (]/)[0] === name);
    if (found) return explain(found, row, edition);
  }
  return null;
}

/** A brace that opens an operand could be a record's. */
function endsStatement(texts: string[], index: number): boolean {
  const text = texts[index];
  return text === ";" || text === "}" || (text === "{" && !["=", "(", "["].includes(texts[index - 1] ?? ""));
}

function clueText(token: Token): string {
  return token.kind === "literal" ? "0" : token.text;
}

function explain(found: Spelling, row: Spelling[], edition: HistoricEdition): string {
  const own = row.find(({ period }) => isInPeriod(edition, period));
  if (own) return `\`${found.text}\` is spelled \`${own.text}\` ${periodText(own.period)}`;
  return `\`${found.text}\` exists only ${periodText(found.period)}, and this is ${edition}`;
}

function periodText([first, last]: Period): string {
  if (last === HISTORIC_EDITIONS.at(-1)) return `from ${first} on`;
  if (first === last) return `in ${first}`;
  return first === HISTORIC_EDITIONS[0] ? `up to ${last}` : `from ${first} to ${last}`;
}
