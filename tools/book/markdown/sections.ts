import type { Token } from "markdown-it";

/** The tokens before the first `#` heading, then those of each such heading. Footnotes go where they are cited. */
export function splitSections(tokens: Token[]): Token[][] {
  const notesStart = tokens.findIndex((token) => token.type === "footnote_block_open");
  const body = notesStart < 0 ? tokens : tokens.slice(0, notesStart);
  const startsSection = (token: Token): boolean =>
    token.type === "heading_open" && token.tag === "h1" && token.level === 0;
  const sections = splitBefore(body, startsSection);
  const [opening, closing] = [tokens[notesStart], tokens.at(-1)];
  if (!opening || !closing) return sections;
  const notes = splitBefore(tokens.slice(notesStart + 1, -1), (token) => token.type === "footnote_open").slice(1);
  return sections.map((section) => {
    const cited = citedNotes(section, notes);
    return cited.length === 0 ? section : [...section, opening, ...cited, closing];
  });
}

function splitBefore(tokens: Token[], startsGroup: (token: Token) => boolean): Token[][] {
  const groups: Token[][] = [[]];
  for (const token of tokens) {
    if (startsGroup(token)) groups.push([]);
    groups.at(-1)?.push(token);
  }
  return groups;
}

function citations(tokens: Token[]): number[] {
  const references = tokens.flatMap((token) => token.children ?? []).filter((child) => child.type === "footnote_ref");
  return references.map((reference) => Number(reference.meta?.id));
}

function citedNotes(section: Token[], notes: Token[][]): Token[] {
  const ids = new Set(citations(section));
  for (const id of ids) {
    for (const further of citations(notes[id] ?? [])) ids.add(further);
  }
  return [...ids].sort((left, right) => left - right).flatMap((id) => notes[id] ?? []);
}
