/** Finds sections through an index of their words and by the query as typed, and leaves their order to `ranking.ts`. */
import MiniSearch, { type SearchOptions } from "minisearch";
import type { SearchSection } from "../../../tools/render/browser-data.ts";
import { excerptOf, markMatches, type Piece } from "./excerpt.ts";
import { fold } from "./fold.ts";
import { type FoldedSection, foldSection, ranker } from "./ranking.ts";
import { termsOfQuery, termsOfText } from "./terms.ts";

export interface Hit {
  href: string;
  title: Piece[];
  chapter: string;
  excerpt: Piece[];
  /** What to mark on its page. */
  terms: string[];
}

export interface Results {
  total: number;
  /** The query that was answered instead, if nothing has the one that was typed. */
  correction: string | null;
  /** Excerpts are made only for the hits that are shown. */
  hits: (from: number, to: number) => Hit[];
}

export type Search = (query: string) => Results;

const BY_WORDS: SearchOptions = {
  tokenize: termsOfQuery,
  combineWith: "AND",
  prefix: true,
  boost: { title: 4, listedAs: 4, code: 0.4 },
  // BM25 rewards short sections less than usual, or a stub such as "See also" would beat the section that it points to.
  bm25: { k: 1.2, b: 0.2, d: 0.5 },
};

const SHORTEST_CORRECTED = 4;

function withSwappedLetters(term: string): string[] {
  const letters = [...term];
  return letters.slice(1).map((letter, index) => letters.toSpliced(index, 2, letter, letters[index] ?? "").join(""));
}

/** The index counts swapped letters as two mistakes, so those are tried first. */
function corrected(index: MiniSearch, term: string): string {
  const isKnown = (word: string): boolean => index.search(word).length > 0;
  if (term.length < SHORTEST_CORRECTED || isKnown(term)) return term;
  return (
    withSwappedLetters(term).find(isKnown) ?? index.search(term, { fuzzy: 0.25, prefix: false })[0]?.terms[0] ?? term
  );
}

function hitOf({ section, titles, text, code }: FoldedSection, phrase: string): Hit {
  const hasPhrase = [...titles, text, code].some((part) => part.includes(phrase));
  const terms = hasPhrase ? [phrase] : termsOfQuery(phrase);
  const title =
    section.listedAs && titles[1]?.includes(phrase) && !titles[0]?.includes(phrase) ? section.listedAs : section.title;
  const excerpt = excerptOf([section.text, section.code ?? ""], terms);
  return { href: section.href, title: markMatches(title, terms), chapter: section.chapter, excerpt, terms };
}

/** The index is made here and not by the build: it would be as large again as the text, which excerpts need anyway. */
export async function createSearch(sections: SearchSection[]): Promise<Search> {
  const fields = ["title", "listedAs", "chapter", "text", "code"];
  const index = new MiniSearch({ fields, tokenize: termsOfText, searchOptions: BY_WORDS });
  await index.addAllAsync(
    sections.map((section, id) => ({ id, ...section })),
    { chunkSize: 200 },
  );
  const folded = sections.map(foldSection);

  const find = (phrase: string): FoldedSection[] => {
    const relevance = new Map(index.search(phrase).map(({ id, score }) => [id, score]));
    const rankOf = ranker(phrase, termsOfQuery(phrase));
    return folded
      .flatMap((section, id) => {
        const rank = rankOf(section, relevance.get(id) ?? null);
        return rank ? [{ section, ...rank }] : [];
      })
      .sort((left, right) => right.tier - left.tier || right.score - left.score)
      .map(({ section }) => section);
  };

  return (query) => {
    const typed = fold(query).replace(/\s+/g, " ") || query;
    const exact = find(typed);
    const phrase =
      exact.length > 0
        ? typed
        : termsOfQuery(typed).reduce((text, term) => text.replace(term, corrected(index, term)), typed);
    const found = phrase === typed ? exact : find(phrase);
    return {
      total: found.length,
      correction: phrase !== typed && found.length > 0 ? phrase : null,
      hits: (from, to) => found.slice(from, to).map((section) => hitOf(section, phrase)),
    };
  };
}
