/** Shows the reader what a hit matched. The terms travel through storage, so that the page's address stays plain. */
import { element } from "../page/dom.ts";
import { recall, remember } from "../page/storage.ts";
import { matchesIn } from "./fold.ts";

const MARK_CLASS = "search-match";
const NOT_TEXT = ".hidden-line, .actions, .example-bar, .editor, .cm-editor, script, style, svg, math, textarea";

interface Request {
  url: string;
  terms: string[];
}

function clearMarks(): void {
  for (const mark of document.querySelectorAll(`.${MARK_CLASS}`)) {
    const parent = mark.parentNode;
    mark.replaceWith(...mark.childNodes);
    parent?.normalize();
  }
}

/** The text nodes from a section's heading up to the next heading. */
function textNodesOf(article: Element, heading: Element | null): Text[] {
  const walker = document.createTreeWalker(article, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  if (heading && article.contains(heading)) walker.currentNode = heading;
  const nodes: Text[] = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node instanceof HTMLHeadingElement && node.id && nodes.some(({ data }) => data.trim() !== "")) break;
    if (node instanceof Text && !node.parentElement?.closest(NOT_TEXT)) nodes.push(node);
  }
  return nodes;
}

/** A match may run over several nodes, as in highlighted code. */
function markTerms(nodes: Text[], terms: string[]): HTMLElement[] {
  const matches = matchesIn(nodes.map(({ data }) => data.replace(/\s/g, " ")).join(""), terms);
  const marks: HTMLElement[] = [];
  let nodeStart = 0;
  for (const node of nodes) {
    const nodeEnd = nodeStart + node.length;
    const own: HTMLElement[] = [];
    // From the end, since marking splits the node.
    for (const [start, end] of matches.filter(([from, to]) => from < nodeEnd && to > nodeStart).reverse()) {
      const range = new Range();
      range.setStart(node, Math.max(start - nodeStart, 0));
      range.setEnd(node, Math.min(end, nodeEnd) - nodeStart);
      const mark = element("mark", { class: MARK_CLASS });
      range.surroundContents(mark);
      own.unshift(mark);
    }
    marks.push(...own);
    nodeStart = nodeEnd;
  }
  return marks;
}

function reveal(mark: HTMLElement): void {
  for (let details = mark.closest("details"); details; details = details.parentElement?.closest("details") ?? null)
    details.open = true;
  mark.dispatchEvent(new Event("beforematch", { bubbles: true }));
  const { top, bottom } = mark.getBoundingClientRect();
  mark.scrollIntoView({ block: top < 0 || bottom > innerHeight * 0.8 ? "center" : "nearest", inline: "nearest" });
}

function showRequested(): void {
  const stored = recall("search-hit");
  const request: Request | null = stored ? JSON.parse(stored) : null;
  const article = document.querySelector(".prose");
  // A host may serve `page.html` as `page`.
  const plain = (url: string): string => url.replace(/(?:index)?\.html(?=$|#)/, "");
  if (!request || !article || plain(request.url) !== plain(location.href)) return;
  remember("search-hit", null);
  clearMarks();
  const heading = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const [first] = markTerms(textNodesOf(article, heading), request.terms);
  if (first) reveal(first);
}

/** To be called as the reader follows the link to a hit. */
export function markOnArrival(url: string, terms: string[]): void {
  remember("search-hit", JSON.stringify({ url, terms } satisfies Request));
  // A hit on this very page loads nothing.
  if (new URL(url).hash !== "") setTimeout(showRequested);
}

export function setUpMarks(): void {
  // The browser scrolls to the fragment until the page has loaded.
  addEventListener("load", () => void document.fonts.ready.then(() => requestAnimationFrame(showRequested)));
  addEventListener("hashchange", showRequested);
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") clearMarks();
  });
}
