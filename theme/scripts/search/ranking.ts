/** How well a section answers a query. A title counts before the text, and what was typed before what only resembles it. */
import type { SearchSection } from "../../../tools/render/browser-data.ts";
import { escaped, fold } from "./fold.ts";

export interface FoldedSection {
  section: SearchSection;
  /** Its heading, and what the sidebar calls it. */
  titles: string[];
  text: string;
  code: string;
}

export interface Rank {
  /** The kind of match, of which a better one always wins. */
  tier: number;
  /** Orders the matches of one kind. */
  score: number;
}

const TIERS = { partOfWords: 0, wholeWords: 1, partOfCode: 2, asTyped: 3, inTitle: 4, wholeTitle: 5 };

/** Prose that names a thing explains it, whereas code only uses it. */
const PROSE_WEIGHT = 4;
/** A chapter's opening is a better place to start than one of its later sections. */
const OPENING_WEIGHT = 1.2;

export function foldSection(section: SearchSection): FoldedSection {
  const titles = [section.title, ...(section.listedAs ? [section.listedAs] : [])].map(fold);
  return { section, titles, text: fold(section.text), code: fold(section.code ?? "") };
}

/** Matches the phrase or its plural as whole words, in scripts that separate words by spaces. */
function standalone(phrase: string): RegExp {
  const letter = "[\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}\\p{sc=Arabic}\\p{sc=Hebrew}\\p{N}_]";
  const end = /[\p{L}\p{N}]$/u.test(phrase) ? `(?:e?s)?(?!${letter})` : "";
  return new RegExp(`(?<!${letter})${escaped(phrase)}${end}`, "gu");
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** `relevance` is the word index's score, or null where the section lacks one of the words. Null means no match. */
export function ranker(
  phrase: string,
  terms: string[],
): (section: FoldedSection, relevance: number | null) => Rank | null {
  const whole = standalone(phrase);
  const words = terms.map(standalone);
  const isCode = /[^\p{L}\p{N}\p{M}\s]/u.test(phrase);
  const anywhere = new RegExp(escaped(phrase), "g");

  return ({ section, titles, text, code }, relevance) => {
    const hasPhrase = [...titles, text, code].some((part) => part.includes(phrase));
    if (relevance === null && !(isCode && hasPhrase)) return null;
    const weight = section.href.includes("#") ? 1 : OPENING_WEIGHT;
    const mentions = (pattern: RegExp): number =>
      weight * (PROSE_WEIGHT * Math.log1p(count(text, pattern)) + Math.log1p(count(code, pattern)));
    const score = isCode && hasPhrase ? mentions(anywhere) : weight * (relevance ?? 0);
    const rests = titles.filter((title) => count(title, whole) > 0).map((title) => title.replace(whole, ""));
    if (rests.length > 0) return { tier: rests.includes("") ? TIERS.wholeTitle : TIERS.inTitle, score };
    if ((isCode || terms.length > 1) && count(`${text} ${code}`, whole) > 0) return { tier: TIERS.asTyped, score };
    if (isCode && hasPhrase) return { tier: TIERS.partOfCode, score };
    const all = [...titles, text, code].join(" ");
    return { tier: words.every((word) => count(all, word) > 0) ? TIERS.wholeWords : TIERS.partOfWords, score };
  };
}
