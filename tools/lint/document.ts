/** What remark finds in one Markdown file. Unlike markdown-it, it knows the column of every link. */
import type { Nodes, Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import type { Page, Place } from "../book/book.ts";
import { attributesIn, isAnchor, urlsOf } from "../book/html.ts";
import { placeIn } from "../book/includes/expand-includes.ts";
import type { Link } from "../render/links/targets.ts";
import { bracketsIn, type Reference, rangeOf } from "./brackets.ts";
import { piecesOf } from "./pieces.ts";

type Placed<Thing> = Thing & { place: Place };

export interface Document {
  /** The pages made from this file: one, except in a single-file book. */
  pages: [Page, ...Page[]];
  /** The links that have their URL inline, in Markdown or HTML. */
  links: Placed<Link>[];
  /** A footnote's label starts with `^`, and it has no URL. */
  definitions: Placed<{ label: string; url: string | null }>[];
  references: Placed<Reference>[];
  /** The ids in raw HTML. */
  anchors: Placed<{ id: string }>[];
}

const NOT_MARKUP = /<!--.*?(?:-->|$)|(?<=<(script|style)\b[^<>]{0,500}>).*?(?:<\/\1>|$)/gis;

// The book's own parse has found the code, so what is still indented is prose, as in a definition list.
const parser = unified()
  .use(remarkParse)
  .data("micromarkExtensions", [{ disable: { null: ["codeIndented"] } }])
  .use(remarkGfm);

function readHtml(document: Document, html: string, placeAt: (offset: number) => Place): void {
  for (const attribute of attributesIn(html.replace(NOT_MARKUP, (skipped) => " ".repeat(skipped.length)))) {
    const { tag, name, value, start } = attribute;
    const kind = tag === "img" || name === "srcset" ? "image" : "link";
    for (const url of urlsOf(attribute)) document.links.push({ url, kind, place: placeAt(start) });
    // `<a id="x" name="x">` is one anchor.
    const isRepeat = name === "name" && /\sid\s*=/i.test(tagAround(html, start));
    if (isAnchor(attribute) && !isRepeat) document.anchors.push({ id: value, place: placeAt(start) });
  }
}

function tagAround(html: string, offset: number): string {
  return html.slice(html.lastIndexOf("<", offset), html.indexOf(">", offset));
}

function readPiece(document: Document, lines: string[], firstLine: number): void {
  const [{ source, file }] = document.pages;
  const text = lines.join("\n");
  const lineStarts = [0];
  for (const line of lines) lineStarts.push((lineStarts.at(-1) ?? 0) + line.length + 1);
  const placeAt = (offset: number): Place => {
    const line = lineStarts.findLastIndex((start) => start <= offset);
    return placeIn(source, file, firstLine + line, offset - (lineStarts[line] ?? 0) + 1);
  };

  const tree: Root = parser.parse(text);
  visit(tree, (node: Nodes) => {
    const [start, end] = rangeOf(node);
    switch (node.type) {
      case "link":
      case "image":
        document.links.push({ url: node.url, kind: node.type, place: placeAt(start) });
        break;
      case "definition":
        document.definitions.push({ label: node.identifier, url: node.url, place: placeAt(start) });
        break;
      case "footnoteDefinition":
        document.definitions.push({ label: `^${node.identifier}`, url: null, place: placeAt(start) });
        break;
      case "linkReference":
      case "imageReference": {
        const kind = node.type === "linkReference" ? "link" : "image";
        document.references.push({ label: node.identifier, kind, isCertain: true, place: placeAt(start) });
        break;
      }
      case "html":
        readHtml(document, text.slice(start, end), (offset) => placeAt(start + offset));
        break;
      case "paragraph":
      case "heading":
      case "tableCell":
        for (const [offset, reference] of bracketsIn(text, node)) {
          document.references.push({ ...reference, place: placeAt(offset) });
        }
        break;
    }
  });
}

export function readDocument(pages: Document["pages"]): Document {
  const document: Document = { pages, links: [], definitions: [], references: [], anchors: [] };
  for (const { lines, firstLine } of piecesOf(pages)) readPiece(document, lines, firstLine);
  return document;
}
