import { escapeHtml } from "../../book/escape-html.ts";

export interface SitemapEntry {
  url: string;
  /** A calendar day. */
  modified: string | undefined;
}

export function sitemap(entries: SitemapEntry[]): string {
  const lines = entries.map(({ url, modified }) => {
    const date = modified ? `<lastmod>${modified}</lastmod>` : "";
    return `<url><loc>${escapeHtml(url)}</loc>${date}</url>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...lines,
    "</urlset>\n",
  ].join("\n");
}
