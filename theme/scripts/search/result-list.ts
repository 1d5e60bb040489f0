/** The list of hits in the search dialog, which grows on request. */
import { element } from "../page/dom.ts";
import { fromRoot } from "../page/load.ts";
import { word } from "../page/words.ts";
import type { Hit, Results } from "./engine.ts";
import type { Piece } from "./excerpt.ts";
import { markOnArrival } from "./mark-in-page.ts";

const HITS_AT_A_TIME = 30;

function marked(pieces: Piece[]): (Node | string)[] {
  return pieces.map(({ text, isMatch }) => (isMatch ? element("mark", {}, text) : text));
}

function resultLink(hit: Hit, index: number): HTMLElement {
  const link = element(
    "a",
    { id: `proofbook-result-${index}`, role: "option", tabindex: "-1", href: fromRoot(hit.href) },
    element("strong", { dir: "auto" }, ...marked(hit.title)),
    element("small", { dir: "auto" }, hit.chapter),
    element("p", { dir: "auto" }, ...marked(hit.excerpt)),
  );
  for (const type of ["click", "auxclick"]) link.addEventListener(type, () => markOnArrival(link.href, hit.terms));
  return link;
}

export function appendHits(list: HTMLElement, results: Results): void {
  const shown = list.childElementCount;
  list.append(...results.hits(shown, shown + HITS_AT_A_TIME).map((hit, index) => resultLink(hit, shown + index)));
}

export function summary(query: string, shown: number, { total, correction }: Results): string {
  if (total === 0) return word("noResults", { query });
  const counted =
    shown < total ? word("bestResults", { shown, total }) : word(total === 1 ? "oneResult" : "allResults", { total });
  return correction ? `${word("correctedTo", { query: correction })} ${counted}` : counted;
}
