/** Follows chapters that were renamed, so that a page which is open can go to its new address. */
import type { Page } from "../book/book.ts";
import { hrefOf } from "../book/url-paths.ts";
import type { Move } from "./protocol.ts";

/** Call the result with each new version of the book's pages. A rename may take two saves, one of them the summary's. */
export function trackMoves(): (pages: Page[]) => Move[] {
  const successors = new Map<string, string>();
  let previous: Page[] = [];
  let missing: Page[] = [];
  return (pages) => {
    const addresses = new Set(pages.map(({ address }) => address));
    const known = new Set(previous.map(({ address }) => address));
    const arrived = pages.filter(({ address }) => !known.has(address));
    const justLeft = previous.filter(({ address }) => !addresses.has(address));
    const successorOf = (old: Page): Page | undefined =>
      arrived.find(({ source, title }) => source.text === old.source.text && title === old.title) ??
      arrived.find(({ title }) => title === old.title) ??
      (arrived.length === 1 && justLeft.length === 1 && justLeft[0] === old ? arrived[0] : undefined);
    missing = [...missing, ...justLeft].filter((old) => {
      const successor = addresses.has(old.address) ? old : successorOf(old);
      if (successor) successors.set(old.address, successor.address);
      return !successor;
    });
    for (const address of addresses) successors.delete(address);
    previous = pages;
    return [...successors].map(([from, to]) => ({ from, href: hrefOf(to) }));
  };
}
