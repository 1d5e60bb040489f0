/** The text of each page as HTML, with its examples and their verdicts. */

import type { Token } from "markdown-it";
import type { Book, Page } from "../../book/book.ts";
import { escapeHtml } from "../../book/escape-html.ts";
import { examplesOf, findExamples, listingsOf, stepsOfPage } from "../../examples/find-examples.ts";
import { wordsOf } from "../theme/book-words.ts";
import { withIcons } from "../theme/font-awesome.ts";
import type { Theme } from "../theme/theme.ts";
import { diagramHtml } from "./diagrams.ts";
import {
  comparedItsOutput,
  exampleView,
  type Result,
  STATES,
  type State,
  stateOf,
  type VerdictOf,
} from "./example-view.ts";
import { changeRenderer } from "./file-listing.ts";
import { outputListing, plainListing, titledCode } from "./listing.ts";
import { formulasOf, isFenceOf, typeset } from "./math.ts";
import { pagePrograms } from "./page-program.ts";
import { projectView } from "./project-view.ts";
import { renderProse } from "./prose.ts";
import { withOutsideImages } from "./relocate.ts";

interface TallyEntry {
  state: State;
  label: string;
  count: number;
}

export interface Content {
  /** In pieces, none of which ends inside a tag. */
  of: (page: Page) => string[];
  /** How many examples have each verdict; empty unless the whole book was tested. */
  tally: () => TallyEntry[];
}

function renderContent(book: Book, theme: Theme, page: Page, results: Result[]): string[] {
  const examples = examplesOf(book, page);
  const words = wordsOf(book);
  const resultOf = new Map(examples.map((example, index) => [example, results[index] ?? null]));
  const programs = pagePrograms(book, examples, (example) => {
    const result = resultOf.get(example);
    return typeof result === "object" && result?.runsInPage === true;
  });
  const steps = stepsOfPage(book, page).filter(({ role }) => role !== "check");
  const stepAt = new Map(steps.map((step) => [step.listing.block.token, step]));
  const listingAt = new Map(listingsOf(book, page).map((listing) => [listing.block.token, listing]));
  const compared = new Set(results.filter(comparedItsOutput).map(({ example }) => example.expectedOutput));
  const changeHtml = changeRenderer(words);
  const formulas = formulasOf(page).length > 0 ? typeset(book, page).html : null;
  const renderBlock = (token: Token): string => {
    const formula = formulas?.get(token);
    if (formula !== undefined && !stepAt.has(token)) return formula;
    const [listing, step] = [listingAt.get(token), stepAt.get(token)];
    if (!listing) throw new Error(`${page.file} has a code block without a listing`);
    if (listing.annotations.output) return outputListing(listing, compared.has(listing), words);
    if (!step) return isFenceOf(token, "mermaid") ? diagramHtml(token) : plainListing(listing);
    const result = resultOf.get(step) ?? null;
    const code = step.role === "change" ? changeHtml(step) : titledCode(listing);
    if (step.role === "change" && stateOf(result) !== "failed") return `<div class="listing">\n${code}\n</div>\n`;
    return theme.render("example", exampleView(book, step, result, code, programs.get(step) ?? null));
  };
  const html: string[] = [];
  let hasTitle = page.headings.length > 0;
  for (const piece of renderProse(page.tokens, renderBlock, words)) {
    // As a side effect, the search flattens the string, which frees its many parts before the print page needs it
    // again.
    if (/<h[1-6]\b/i.test(piece)) hasTitle = true;
    html.push(withIcons(piece));
  }
  const check = examples.find(({ role }) => role === "check");
  const project = projectView(book, page, check, (check && resultOf.get(check)) ?? null);
  if (project) html.push(theme.render("project", project));
  return withOutsideImages(hasTitle ? html : [`<h1>${escapeHtml(page.title)}</h1>\n`, ...html], page);
}

export function createContent(book: Book, theme: Theme, verdictOf: VerdictOf): Content {
  // The print page needs every chapter a second time.
  const rendered = new Map<Page, { results: Result[]; html: string[] }>();
  const of = (page: Page): string[] => {
    const results = examplesOf(book, page).map(verdictOf);
    const known = rendered.get(page);
    if (known?.results.every((result, index) => result === results[index])) return known.html;
    const html = renderContent(book, theme, page, results);
    rendered.set(page, { results, html });
    return html;
  };

  const tally = (): TallyEntry[] => {
    const results = findExamples(book)
      .filter(({ role }) => role === "example")
      .map(verdictOf);
    if (results.some((result) => result === null || result === "pending")) return [];
    const states = results.map(stateOf);
    return STATES.map((state) => ({
      state,
      label: wordsOf(book)[state],
      count: states.filter((found) => found === state).length,
    })).filter(({ count }) => count > 0);
  };
  return { of, tally };
}
