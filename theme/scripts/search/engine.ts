import MiniSearch, { type SearchOptions } from "minisearch";
import type { SearchSection } from "../../../tools/render/browser-data.ts";
import { excerptOf, markMatches, type Piece } from "./excerpt.ts";
import { fold, termsOfQuery, termsOfText } from "./terms.ts";

export interface Hit {
  href: string;
  title: Piece[];
  chapter: string;
  excerpt: Piece[];
}

export type Search = (query: string) => { total: number; hits: Hit[] };

const MOST_HITS = 30;

const EXACT: SearchOptions = { tokenize: termsOfQuery, combineWith: "AND", prefix: true, boost: { title: 4 } };
const WITH_TYPOS: SearchOptions = { fuzzy: (term) => (term.length > 4 ? 0.2 : false) };

/** The index is made here and not by the build: it would be as large again as the text, which excerpts need anyway. */
export async function createSearch(sections: SearchSection[]): Promise<Search> {
  const index = new MiniSearch({ fields: ["title", "chapter", "text"], tokenize: termsOfText, searchOptions: EXACT });
  const documents = sections.map((section, id) => ({ id, ...section }));
  await index.addAllAsync(documents, { chunkSize: 200 });

  const find = (query: string): { section: SearchSection | undefined; terms: string[] }[] => {
    // Operators such as `->` and `?` hold no word, so they are looked for as they are.
    if (termsOfQuery(query).length === 0) {
      return sections.filter(({ text }) => text.includes(query)).map((section) => ({ section, terms: [] }));
    }
    const exact = index.search(query);
    if (exact.length > 0) return exact.map(({ id, queryTerms }) => ({ section: sections[id], terms: queryTerms }));
    return index.search(query, WITH_TYPOS).map(({ id, terms }) => ({ section: sections[id], terms }));
  };

  return (query) => {
    const found = find(query);
    const phrase = fold(query) || query;
    const hits = found.slice(0, MOST_HITS).flatMap(({ section, terms }) => {
      if (!section) return [];
      const title = markMatches(section.title, [phrase, ...terms]);
      return [{ href: section.href, title, chapter: section.chapter, excerpt: excerptOf(section.text, phrase, terms) }];
    });
    return { total: found.length, hits };
  };
}
