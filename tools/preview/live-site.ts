/** Keeps a book's site up to date in memory. A page is rendered only when a browser asks for it. */

import { randomUUID } from "node:crypto";
import { basename, dirname, join, resolve } from "node:path";
import type { Book, Page, Warning } from "../book/book.ts";
import { BookError, placeText, requireChapters, UsageError } from "../book/errors.ts";
import { SETTINGS_FILES } from "../book/settings/load-settings.ts";
import type { Overrides } from "../book/settings/settings.ts";
import type { Verdict } from "../examples/example.ts";
import { findExamples } from "../examples/find-examples.ts";
import { NO_HISTORY, readHistory } from "../history/history.ts";
import type { Detection } from "../pipeline/detect-edition.ts";
import type { Tester } from "../pipeline/tester.ts";
import type { Result } from "../render/pages/example-view.ts";
import { isFolder } from "../system/paths.ts";
import { createBookReader } from "./book-reader.ts";
import { mayImport, trackContents } from "./imported-files.ts";
import { createLiveVerdicts } from "./live-verdicts.ts";
import { trackMoves } from "./moves.ts";
import type { PreviewState } from "./protocol.ts";
import type { Readers } from "./readers.ts";
import { pagesShownAt, renderPagesAt, type Snapshot, takeSnapshot, whyChaptersAreLost } from "./snapshot.ts";
import { watchFiles } from "./watch-files.ts";

export interface PreviewListeners {
  onDetection: (detection: Detection) => void;
  /** The book was read again, whether or not anything in it changed. */
  onSnapshot: (snapshot: Snapshot) => void;
  onVerdict: (verdict: Verdict, book: Book) => void;
  /** Called when no example is left to test. With `isBroken`, `book` is the last version that could be read. */
  onIdle: (book: Book, resultOf: (example: Verdict["example"]) => Result, isBroken: boolean) => void;
  onError: (error: unknown) => void;
}

export interface LiveSiteOptions extends Overrides, PreviewListeners {
  tester: Tester;
  readers: Readers;
  /** Whether a page is tested in the background. Other pages are tested only once they are opened. */
  isTestedUnopened: (book: Book, page: Page) => boolean;
}

export interface LiveSite {
  /** The latest snapshot of a readable book; null if the book has been broken from the start. */
  snapshot: () => Snapshot | null;
  state: () => PreviewState;
  testPagesAt: (addresses: string[]) => void;
  close: () => Promise<void>;
}

/** After a save, work on the whole book waits this long, so that the open page is fetched before it. */
const PAGE_FIRST_MS = 50;

/** Whether saving a file could fix the error, unlike a wrong flag or path. */
function isFaultOfAFile(error: unknown): boolean {
  return error instanceof BookError || (error instanceof UsageError && error.place !== null);
}

function warningLine({ place, message }: Warning): string {
  return `${placeText(place)}: warning: ${message}`;
}

export async function startLiveSite(path: string, options: LiveSiteOptions): Promise<LiveSite> {
  const { tester, readers, onError } = options;
  const folder = isFolder(path) ? resolve(path) : dirname(resolve(path));
  const reader = createBookReader(path, options, tester, options.onDetection);
  const movesIn = trackMoves();
  const withNewContent = trackContents();
  let snapshot: Snapshot | null = null;
  let state: PreviewState = { revision: "", resources: "", error: null, warnings: [], moves: [] };
  /** Whether `snapshot` is older than the files, since they cannot be read. */
  let isBroken = false;
  let history = NO_HISTORY;
  let afterwards: NodeJS.Timeout | undefined;

  const publish = (changes: Partial<PreviewState>, isConcerned?: (address: string) => boolean): void => {
    state = { ...state, ...changes, revision: randomUUID() };
    readers.tell(state, isConcerned);
  };

  const publishWarnings = ({ book, warnings }: Snapshot): void => {
    const results = findExamples(book).map((example) => verdicts.of(book, example));
    const ofVerdicts = results.flatMap((result) => (result && result !== "pending" ? result.warnings : []));
    const lines = [...warnings(), ...ofVerdicts].map(warningLine);
    if (lines.join() === state.warnings.join()) return;
    state = { ...state, warnings: lines };
    readers.tell(state);
  };

  const verdicts = createLiveVerdicts(tester, {
    onVerdict: (verdict) => {
      if (!snapshot) return;
      const { book } = snapshot;
      publish({}, (address) => pagesShownAt(book, [address]).some(({ file }) => file === verdict.example.page.file));
      options.onVerdict(verdict, book);
    },
    onIdle: () => {
      if (!snapshot || afterwards) return;
      const { book } = snapshot;
      // The cover counts the verdicts.
      publish({}, (address) => address === "index.html");
      publishWarnings(snapshot);
      options.onIdle(book, (example) => verdicts.of(book, example), isBroken);
    },
    onError,
  });

  const testPagesAt = (addresses: string[]): void => {
    if (snapshot) verdicts.testNow(snapshot.book, pagesShownAt(snapshot.book, addresses));
  };

  const finishRefresh = (taken: Snapshot): void => {
    const { book } = taken;
    afterwards = undefined;
    watcher.include(taken.watched());
    publishWarnings(taken);
    options.onSnapshot(taken);
    verdicts.testInBackground(
      book,
      book.pages.filter((page) => options.isTestedUnopened(book, page)),
    );
    enqueue(async () => {
      if (await reader.hasNewEdition(book)) await refresh();
    });
  };

  const refresh = async (): Promise<void> => {
    const book = await reader.read();
    const problems = snapshot ? whyChaptersAreLost(snapshot.book, book) : [];
    if (problems.length > 0) throw Object.assign(new BookError(problems), { root: book.root });
    if (snapshot?.book.pages.length && book.layout !== "folder") requireChapters(book);
    const taken = takeSnapshot(book, {
      verdictOf: (example) => verdicts.of(book, example),
      datesOf: (file) => history.datesOf(file),
    });
    if (snapshot)
      renderPagesAt(
        taken,
        readers.openAddresses().filter((address) => !address.endsWith("print.html")),
      );
    snapshot = taken;
    isBroken = false;
    verdicts.stopStale(book);
    publish({ resources: taken.resources, error: taken.error, moves: movesIn(book.pages) });
    testPagesAt(readers.openAddresses());
    clearTimeout(afterwards);
    afterwards = setTimeout(finishRefresh, PAGE_FIRST_MS, taken);
  };

  const showFailure = (error: unknown): void => {
    const message = error instanceof Error ? error.message : String(error);
    if (message !== state.error || !isBroken) onError(error);
    isBroken = true;
    publish({ error: message });
    // Any file of the book may be the one that mends it, even one in a folder that does not exist yet.
    watcher.include({ trees: isFolder(path) ? [folder] : [], files: [join(folder, "doc.toml")] });
  };

  let queue = Promise.resolve();
  const enqueue = (task: () => Promise<void>): void => {
    queue = queue.then(task).catch(showFailure);
  };

  const watcher = watchFiles((paths) => {
    const imported = withNewContent(paths.filter((changed) => !SETTINGS_FILES.includes(basename(changed))));
    if (imported.length > 0) {
      tester.prepareAgain();
      verdicts.forget((example) => imported.some((changed) => mayImport(example, changed)));
    }
    enqueue(refresh);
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
    await queue;
    clearTimeout(afterwards);
    verdicts.close();
    watcher.close();
  };
  return { snapshot: () => snapshot, state: () => state, testPagesAt, close };
}
