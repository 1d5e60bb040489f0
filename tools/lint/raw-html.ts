import { visit } from "unist-util-visit";
import { type Attribute, attributesIn } from "../render/html.ts";
import { type Document, rangeOf } from "./document.ts";

const NOT_MARKUP = /<!--.*?(?:-->|$)|(?<=<(script|style)\b[^<>]{0,500}>).*?(?:<\/\1>|$)/gis;

/** The attributes in a document's raw HTML, with offsets in the document. */
export function rawAttributes({ tree, text }: Document): Attribute[] {
  const found: Attribute[] = [];
  visit(tree, "html", (node) => {
    const [start, end] = rangeOf(node);
    const html = text.slice(start, end).replace(NOT_MARKUP, (skipped) => " ".repeat(skipped.length));
    for (const attribute of attributesIn(html)) found.push({ ...attribute, start: start + attribute.start });
  });
  return found;
}
