/** Which examples the author lets a reader run. The words mean what they do in mdBook. */
import type { Book } from "../book/book.ts";
import { isHistoricEdition } from "../rust/common/editions.ts";
import type { Example } from "./example.ts";

export function offersRun({ settings }: Book, { expect, listing, project, role, notebook }: Example): boolean {
  // A page has no project's folder, and cannot tell the hidden lines of a block that it shows as written.
  if (project !== null || role !== "example" || listing.isShownAsWritten) return false;
  // Nor can it run cells.
  if (notebook) return false;
  const { classes, edition } = listing;
  if (classes.includes("mdbook-runnable")) return true;
  if (classes.includes("noplayground") || classes.includes("noplaypen") || expect === "ignore") return false;
  return settings.site.runnable || isHistoricEdition(edition);
}

const offersByExample = new WeakMap<Example, boolean>();

/** Whether an example and all those that it continues offer Run. The answer is cached, since a chain can be long. */
export function offersRunThroughout(book: Book, example: Example): boolean {
  let link: Example | null = example;
  while (link && !offersByExample.has(link) && offersRun(book, link)) link = link.continues;
  const answer = link === null || offersByExample.get(link) === true;
  offersByExample.set(example, answer);
  return answer;
}
