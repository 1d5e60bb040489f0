/** Keeps a book's site up to date in memory. A page is rendered only when a browser asks for it. */
import { randomUUID } from "node:crypto";
import { dirname, join, resolve } from "node:path";
import type { Book } from "../book/book.ts";
import { BookError, UsageError } from "../book/errors.ts";
import type { Overrides } from "../book/settings/settings.ts";
import type { Verdict } from "../examples/example.ts";
import { NO_HISTORY, readHistory } from "../history/history.ts";
import type { Detection } from "../pipeline/detect-edition.ts";
import type { Tester } from "../pipeline/tester.ts";
import type { Result } from "../render/pages/example-view.ts";
import { isFolder } from "../system/paths.ts";
import { createBookReader } from "./book-reader.ts";
import { createLiveVerdicts } from "./live-verdicts.ts";
import type { PreviewState } from "./protocol.ts";
import type { Readers } from "./readers.ts";
import { pagesShownAt, type Snapshot, takeSnapshot } from "./snapshot.ts";
import { watchFiles } from "./watch-files.ts";

export interface PreviewListeners {
  onDetection: (detection: Detection) => void;
  /** The book was read again, whether or not anything in it changed. */
  onSnapshot: (snapshot: Snapshot) => void;
  onVerdict: (verdict: Verdict, book: Book) => void;
  /** Every example that was to be tested has been. */
  onIdle: (book: Book, resultOf: (example: Verdict["example"]) => Result) => void;
  onError: (error: unknown) => void;
}

export interface LiveSiteOptions extends Overrides, PreviewListeners {
  tester: Tester;
  readers: Readers;
  /** False tests a page only once it is opened. */
  testsEverything: boolean;
}

export interface LiveSite {
  /** The last that could be taken; null if the book has been broken from the start. */
  snapshot: () => Snapshot | null;
  state: () => PreviewState;
  testPagesAt: (addresses: string[]) => void;
  close: () => Promise<void>;
}

/** After a save, work on the whole book waits this long, so that the open page is fetched before it. */
const PAGE_FIRST_MS = 50;

/** What saving a file can mend, unlike a wrong flag or path. */
function isFaultOfAFile(error: unknown): boolean {
  return error instanceof BookError || (error instanceof UsageError && error.place !== null);
}

export async function startLiveSite(path: string, options: LiveSiteOptions): Promise<LiveSite> {
  const { tester, readers, onError } = options;
  const folder = isFolder(path) ? resolve(path) : dirname(resolve(path));
  const readBook = createBookReader(path, options, tester, options.onDetection);
  let snapshot: Snapshot | null = null;
  let state: PreviewState = { revision: "", resources: "", error: null };
  let history = NO_HISTORY;
  let afterwards: NodeJS.Timeout | undefined;

  const publish = (changes: Partial<PreviewState>, isConcerned?: (address: string) => boolean): void => {
    state = { ...state, ...changes, revision: randomUUID() };
    readers.tell(state, isConcerned);
  };

  const verdicts = createLiveVerdicts(tester, {
    onVerdict: (verdict) => {
      if (!snapshot) return;
      const { book } = snapshot;
      publish({}, (address) => pagesShownAt(book, [address]).some(({ file }) => file === verdict.example.page.file));
      options.onVerdict(verdict, book);
    },
    onIdle: () => {
      if (!snapshot) return;
      const { book } = snapshot;
      // The cover counts the verdicts.
      publish({}, (address) => address === "index.html");
      options.onIdle(book, (example) => verdicts.of(book, example));
    },
    onError,
  });

  const testPagesAt = (addresses: string[]): void => {
    if (snapshot) verdicts.testNow(snapshot.book, pagesShownAt(snapshot.book, addresses));
  };

  const finishRefresh = (taken: Snapshot): void => {
    watcher.include(taken.watched);
    if (options.testsEverything) verdicts.testInBackground(taken.book);
    options.onSnapshot(taken);
  };

  const refresh = async (): Promise<void> => {
    const book = await readBook();
    snapshot = takeSnapshot(book, {
      verdictOf: (example) => verdicts.of(book, example),
      datesOf: (file) => history.datesOf(file),
    });
    publish({ resources: snapshot.resources, error: snapshot.error });
    testPagesAt(readers.openAddresses());
    clearTimeout(afterwards);
    afterwards = setTimeout(finishRefresh, PAGE_FIRST_MS, snapshot);
  };

  const showFailure = (error: unknown): void => {
    const message = error instanceof Error ? error.message : String(error);
    if (message !== state.error) onError(error);
    publish({ error: message });
    // Any file of the book may be the one that mends it, even one in a folder that does not exist yet.
    watcher.include({ trees: isFolder(path) ? [folder] : [], files: [join(folder, "doc.toml")] });
  };

  let refreshing = Promise.resolve();
  const watcher = watchFiles(() => {
    refreshing = refreshing.then(refresh).catch(showFailure);
  }, onError);

  await refresh().catch((error) => {
    if (!isFaultOfAFile(error)) throw error;
    showFailure(error);
  });
  void readHistory(folder).then((read) => {
    history = read;
    publish({});
  });

  const close = async (): Promise<void> => {
    await refreshing;
    clearTimeout(afterwards);
    verdicts.close();
    watcher.close();
  };
  return { snapshot: () => snapshot, state: () => state, testPagesAt, close };
}
