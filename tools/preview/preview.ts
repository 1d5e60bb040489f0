/** `doc serve`: a live site, and the server that hands it to browsers. */

import type { ServerResponse } from "node:http";
import { resolve } from "node:path";
import type { Book, Page } from "../book/book.ts";
import { bookAround, pagesOfFile } from "../book/book-around.ts";
import { bookAroundSection } from "../book/locate.ts";
import type { Overrides } from "../book/settings/settings.ts";
import { hrefOf } from "../book/url-paths.ts";
import { createTester, type TesterOptions } from "../pipeline/tester.ts";
import { isFolder, isInside } from "../system/paths.ts";
import { listenLocally } from "./http-server.ts";
import { type LiveSite, type LiveSiteOptions, type PreviewListeners, startLiveSite } from "./live-site.ts";
import { EVENTS_PATH } from "./protocol.ts";
import { createReaders, type Readers } from "./readers.ts";
import { addressOf, blankPage, PREVIEW_SCRIPT, sendFile, sendPage } from "./send-file.ts";
import { previewFiles } from "./snapshot.ts";

export interface PreviewOptions extends Overrides, TesterOptions, PreviewListeners {
  port: number;
}

export interface Preview {
  /** Of the chapter that was named, or else of the index. */
  url: string;
  port: number;
}

function answer(site: LiveSite, readers: Readers, url: URL, response: ServerResponse): void {
  const [snapshot, state, address] = [site.snapshot(), site.state(), addressOf(url)];
  if (url.pathname === EVENTS_PATH) {
    readers.add(response, url.searchParams.get("page") ?? "", state);
  } else if (snapshot || address === PREVIEW_SCRIPT) {
    if (address.endsWith(".html")) site.testPagesAt([address]);
    sendFile(response, address, snapshot?.files ?? previewFiles(), state);
  } else {
    sendPage(response, 500, blankPage(state.error ?? ""), address, state);
  }
}

/** Opens a chapter or folder within its book. If the surrounding book does not list it, it is served by itself. */
async function openSite(path: string, options: Omit<LiveSiteOptions, "isTestedUnopened">): Promise<[LiveSite, string]> {
  const folder = isFolder(path) ? bookAroundSection(path) : bookAround(path);
  if (folder !== null) {
    const isNamed = (book: Book, page: Page): boolean =>
      isFolder(path) ? isInside(resolve(path), resolve(book.root, page.file)) : pagesOfFile(book, path).includes(page);
    const site = await startLiveSite(folder, { ...options, isTestedUnopened: isNamed });
    const book = site.snapshot()?.book;
    const address = book ? book.pages.find((page) => isNamed(book, page))?.address : "";
    if (address !== undefined) return [site, address];
    await site.close();
  }
  return [await startLiveSite(path, { ...options, isTestedUnopened: () => true }), ""];
}

/** Runs until the process ends. */
export async function startPreview(path: string, options: PreviewOptions): Promise<Preview> {
  const readers = createReaders();
  const tester = createTester({ ...options, resumesProjects: true });
  let site: LiveSite | undefined;
  try {
    const [opened, address] = await openSite(path, { ...options, tester, readers });
    site = opened;
    opened.testPagesAt([address]);
    const { origin, port } = await listenLocally(options.port, (url, response) => {
      try {
        answer(opened, readers, url, response);
      } catch (error) {
        // A broken template shows only now. The page keeps listening, so it comes back when that is mended.
        options.onError(error);
        sendPage(response, 500, blankPage(error instanceof Error ? error.message : ""), addressOf(url), opened.state());
      }
    });
    return { url: `${origin}/${hrefOf(address)}`, port };
  } catch (error) {
    await site?.close();
    tester.close();
    throw error;
  }
}
