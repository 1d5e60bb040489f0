/** Answers from the site's own list of files. An address never becomes a path, so nothing else can be reached. */

import type { ServerResponse } from "node:http";
import { lookup } from "mrmime";
import { escapeHtml } from "../book/escape-html.ts";
import { decodeUrlPath, hrefOf } from "../book/url-paths.ts";
import { bytesOf, joined, type SiteFile, type SiteFiles } from "../render/site-files.ts";
import { byteRange } from "./byte-range.ts";
import { sendText } from "./http-server.ts";
import type { PreviewState } from "./protocol.ts";

export const PREVIEW_SCRIPT = "proofbook/preview.js";

/** Stands in where the site has no 404 page, or there is no site yet. */
export function blankPage(text: string): string {
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Preview</title></head>
<body><main><pre>${escapeHtml(text)}</pre></main></body>
</html>
`;
}

export function addressOf({ pathname }: URL): string {
  return decodeUrlPath(pathname.slice(1)).replace(/(^|\/)$/, "$1index.html");
}

export function sendPage(
  response: ServerResponse,
  status: number,
  html: string,
  address: string,
  state: PreviewState,
): void {
  const data = `data-address="${escapeHtml(address)}" data-revision="${state.revision}" data-resources="${state.resources}"`;
  const error = state.error
    ? `<noscript><pre class="preview-notice">${escapeHtml(state.error)}</pre></noscript>\n`
    : "";
  const script = `${error}<script src="/${PREVIEW_SCRIPT}" ${data}></script>\n`;
  const end = html.lastIndexOf("</body>");
  response.writeHead(status, { "content-type": "text/html; charset=utf-8" });
  response.end(end < 0 ? html + script : html.slice(0, end) + script + html.slice(end));
}

function sendPlainFile(response: ServerResponse, address: string, file: SiteFile): void {
  const content = file.kind === "text" ? Buffer.from(joined(file.render())) : bytesOf(file);
  const type = lookup(address) ?? "application/octet-stream";
  const range = byteRange(response.req.headers.range, content.length);
  response.setHeader("content-type", type.startsWith("text/") ? `${type}; charset=utf-8` : type);
  response.setHeader("accept-ranges", "bytes");
  if (range === "whole") {
    response.writeHead(200, { "content-length": content.length }).end(content);
  } else if (range === "unsatisfiable") {
    response.writeHead(416, { "content-range": `bytes */${content.length}` }).end();
  } else {
    const { start, end } = range;
    response.setHeader("content-range", `bytes ${start}-${end - 1}/${content.length}`);
    response.writeHead(206, { "content-length": end - start }).end(content.subarray(start, end));
  }
}

export function sendFile(response: ServerResponse, address: string, files: SiteFiles, state: PreviewState): void {
  const file = files.get(address);
  const notFound = files.get("404.html");
  if (file?.kind === "text" && address.endsWith(".html") && address !== "proofbook/contents.html") {
    sendPage(response, 200, joined(file.render()), address, state);
  } else if (file) {
    sendPlainFile(response, address, file);
  } else if (files.has(`${address}/index.html`)) {
    response.setHeader("location", `/${hrefOf(address)}/`);
    sendText(response, 302, "This is a folder.");
  } else {
    sendPage(
      response,
      404,
      notFound?.kind === "text" ? joined(notFound.render()) : blankPage("Page not found"),
      address,
      state,
    );
  }
}
