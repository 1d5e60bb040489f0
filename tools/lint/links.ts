import { visit } from "unist-util-visit";
import { urlsOf } from "../render/html.ts";
import { type Document, rangeOf } from "./document.ts";
import { error, type Finding } from "./finding.ts";
import { rawAttributes } from "./raw-html.ts";
import type { CheckLink, Link } from "./targets.ts";

const PLACEHOLDER = /^#?(?:FIXME|TODO|TBD|XXX+|\?+)(?:[:(].*)?$|^(?:fixme|todo|tbd)$/s;

interface WrittenLink extends Link {
  offset: number;
  /** A definition that nothing refers to cannot lead a reader astray. */
  isUsed: boolean;
}

function linksIn(document: Document): WrittenLink[] {
  const referred = new Map<string, Link["kind"]>();
  visit(document.tree, (node) => {
    if (node.type === "linkReference") referred.set(node.identifier, "link");
    if (node.type === "imageReference") referred.set(node.identifier, "image");
  });
  const links: WrittenLink[] = [];
  visit(document.tree, (node) => {
    const [offset] = rangeOf(node);
    if (node.type === "link" || node.type === "image")
      links.push({ url: node.url, kind: node.type, offset, isUsed: true });
    if (node.type !== "definition") return;
    const kind = referred.get(node.identifier);
    links.push({ url: node.url, kind: kind ?? "link", offset, isUsed: kind !== undefined });
    // Of two definitions of a label, the first counts.
    referred.delete(node.identifier);
  });
  for (const attribute of rawAttributes(document)) {
    const kind = attribute.tag === "img" || attribute.name === "srcset" ? "image" : "link";
    for (const url of urlsOf(attribute)) links.push({ url, kind, offset: attribute.start, isUsed: true });
  }
  return links;
}

export function brokenLinks(document: Document, checkLink: CheckLink): Finding[] {
  return linksIn(document).flatMap((link) => {
    const isPlaceholder = link.url === "" || PLACEHOLDER.test(link.url);
    const complaint = isPlaceholder
      ? error(
          "placeholder",
          `${link.url ? `\`${link.url}\`` : "an empty target"} is a placeholder; write the real target`,
        )
      : link.isUsed && checkLink(link, document.pages[0]);
    return complaint ? [{ ...complaint, place: document.placeAt(link.offset) }] : [];
  });
}
