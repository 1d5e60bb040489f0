/** The links and images of a site that lead nowhere, found in the tokens that the build has anyway. */
import type { Token } from "markdown-it";
import type { Book, Page, Place, Warning } from "../../book/book.ts";
import { lineOf } from "../../book/errors.ts";
import { attributesIn, urlsOf } from "../../book/html.ts";
import { isHtml } from "../../book/markdown/links.ts";
import type { SiteFiles } from "../site-files.ts";
import { createLinkChecker, type Link } from "./targets.ts";

/** `line` counts from 0, in the page's source. */
type FoundLink = Link & { line: number };

function lineBreaksIn(text: string): number {
  return text.split("\n").length - 1;
}

function linksOfToken(token: Token, line: number): FoundLink[] {
  if (token.type === "link_open") return [{ kind: "link", url: String(token.attrGet("href")), line }];
  if (token.type === "image") return [{ kind: "image", url: String(token.attrGet("src")), line }];
  return (isHtml(token) ? attributesIn(token.content) : []).flatMap((attribute) =>
    urlsOf(attribute).map(
      (url): FoundLink => ({
        kind: attribute.tag === "img" ? "image" : "link",
        url,
        line: line + lineBreaksIn(token.content.slice(0, attribute.start)),
      }),
    ),
  );
}

function linksOf({ tokens }: Page): FoundLink[] {
  const links: FoundLink[] = [];
  let line = 0;
  for (const token of tokens) {
    line = token.map?.[0] ?? line;
    for (const part of token.children ?? [token]) {
      links.push(...linksOfToken(part, line));
      if (part.type.endsWith("break")) line += 1;
      if (part.type === "html_inline") line += lineBreaksIn(part.content);
    }
  }
  return links;
}

/** The tokens already point at pages, but the author wrote the name of a Markdown file. */
function asWritten(link: FoundLink, { source }: Page): FoundLink {
  const url = link.url.replace(/\.html(?=$|[?#])/, ".md");
  return source.text.includes(url) ? { ...link, url } : link;
}

function placeOf({ source, file }: Page, line: number): Place {
  return source.origins?.[line] ?? lineOf(file, line + 1);
}

export function deadLinks(book: Book, files: SiteFiles): Warning[] {
  const { check } = createLinkChecker(book, files);
  return book.pages.flatMap((page) =>
    linksOf(page).flatMap((link) => {
      if (!check(link, page)?.isCertain) return [];
      const fault = check(asWritten(link, page), page) ?? check(link, page);
      return fault ? [{ place: placeOf(page, link.line), message: fault.message }] : [];
    }),
  );
}
