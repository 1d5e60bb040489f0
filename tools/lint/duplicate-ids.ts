import type { Place } from "../book/book.ts";
import { placeIn } from "../book/includes/expand-includes.ts";
import type { Document } from "./document.ts";
import { error, type Finding } from "./finding.ts";

/** Repeated headings are numbered and so never clash. Ids that the author wrote can. */
export function duplicateIds(document: Document): Finding[] {
  const [{ source, file }] = document.pages;
  const ofHeadings = document.pages
    .flatMap((page) => page.tokens.filter((token) => token.type === "heading_open"))
    .map((token) => ({ id: String(token.attrGet("id")), place: placeIn(source, file, token.map?.[0] ?? 0, 1) }));

  const firstPlaces = new Map<string, Place>();
  return [...ofHeadings, ...document.anchors]
    .sort((left, right) => left.place.line - right.place.line)
    .flatMap(({ id, place }) => {
      const first = firstPlaces.get(id);
      firstPlaces.set(id, first ?? place);
      if (!first) return [];
      const message = `the id \`${id}\` is also used at ${first.file}:${first.line}; rename one of them`;
      return [{ ...error("duplicate-id", message), place }];
    });
}
