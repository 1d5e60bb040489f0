/** What remark finds in one Markdown file. Unlike markdown-it, it knows the column of every link. */
import type { Nodes, Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import type { Page, Place } from "../book/book.ts";
import { placeIn } from "../book/includes/expand-includes.ts";
import { attributesIn, isAnchor, urlsOf } from "../render/html.ts";
import { bracketsIn, type Reference, rangeOf } from "./brackets.ts";
import type { Link } from "./targets.ts";

type Placed<Thing> = Thing & { place: Place };

export interface Document {
  /** One, except in a single-file book. */
  pages: [Page, ...Page[]];
  /** Those with their URL in place, in Markdown or HTML. */
  links: Placed<Link>[];
  /** A footnote's label starts with `^`, and it has no URL. */
  definitions: Placed<{ label: string; url: string | null }>[];
  references: Placed<Reference>[];
  /** The ids in raw HTML. */
  anchors: Placed<{ id: string }>[];
}

/** remark takes gigabytes for a long text, so it gets one in pieces of about this many lines. */
const LINES_PER_PIECE = 200;

const NOT_MARKUP = /<!--.*?(?:-->|$)|(?<=<(script|style)\b[^<>]{0,500}>).*?(?:<\/\1>|$)/gis;

// The book's own parse has found the code, so what is still indented is prose, as in a definition list.
const parser = unified()
  .use(remarkParse)
  .data("micromarkExtensions", [{ disable: { null: ["codeIndented"] } }])
  .use(remarkGfm);

/** Blanks the code blocks that the book's parse found, so that both parsers agree on where prose is. */
function proseLines(pages: Document["pages"]): string[] {
  const lines = pages[0].source.text.split("\n");
  for (const { token } of pages.flatMap((page) => page.blocks)) lines.fill("", ...(token.map ?? [0, 0]));
  return lines;
}

/** The lines at which pieces start, which is always where a block or a list item does. */
function pieceStarts(pages: Document["pages"]): number[] {
  const starts = [0];
  for (const { type, level, map } of pages.flatMap((page) => page.tokens)) {
    const isOutermost = level === (type === "list_item_open" ? 1 : 0);
    if (map && isOutermost && map[0] >= (starts.at(-1) ?? 0) + LINES_PER_PIECE) starts.push(map[0]);
  }
  return starts;
}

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
  const lines = proseLines(pages);
  const starts = pieceStarts(pages);
  for (const [index, start] of starts.entries()) readPiece(document, lines.slice(start, starts[index + 1]), start);
  return document;
}
