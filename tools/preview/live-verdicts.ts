/** The verdicts of a book that is being edited: only what changed is tested again, and open pages come first. */
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Book, Page } from "../book/book.ts";
import { memoize } from "../collections/memoize.ts";
import type { Example, Verdict } from "../examples/example.ts";
import { examplesOf, findExamples } from "../examples/find-examples.ts";
import { exampleKey, type Tester } from "../pipeline/tester.ts";
import type { Result } from "../render/pages/example-view.ts";
import { movedVerdict } from "./moved-verdict.ts";

/** Small, because an example on an open page waits behind those already handed to the tester. */
const BACKGROUND_BATCH = 12;

export interface LiveVerdicts {
  of: (book: Book, example: Example) => Result;
  testNow: (book: Book, pages: Page[]) => void;
  /** Works through the whole book, until it is called with another. */
  testInBackground: (book: Book) => void;
  close: () => void;
}

export interface VerdictListeners {
  onVerdict: (verdict: Verdict) => void;
  /** Nothing is being tested any more. */
  onIdle: () => void;
  onError: (error: unknown) => void;
}

/** All that the book says about an example, apart from its line. */
function identityOf(book: Book, example: Example): string {
  const output = example.expectedOutput?.lines.map(({ text }) => text);
  return JSON.stringify([
    exampleKey(book, example),
    example.page.file,
    example.listing.block.info,
    example.defect,
    output,
  ]);
}

const settingsText = memoize(({ settings }: Book) => JSON.stringify([settings, [...settings.languages]]));
const identities = new WeakMap<Example, { settings: string; identity: string }>();

/** An unchanged page keeps its examples from one reading to the next, and so their identities. */
function identify(book: Book, example: Example): string {
  const settings = settingsText(book);
  const known = identities.get(example);
  const identity = known?.settings === settings ? known.identity : identityOf(book, example);
  identities.set(example, { settings, identity });
  return identity;
}

export function createLiveVerdicts(tester: Tester, { onVerdict, onIdle, onError }: VerdictListeners): LiveVerdicts {
  const byIdentity = new Map<string, Verdict | "pending">();
  let backgroundBook: Book | null = null;
  let isInBackground = false;
  let running = 0;

  const of = (book: Book, example: Example): Result => {
    const known = byIdentity.get(identify(book, example)) ?? "pending";
    return known === "pending" || known.example === example ? known : movedVerdict(known, example);
  };

  const isNew = (book: Book, example: Example): boolean => !byIdentity.has(identify(book, example));

  const test = async (book: Book, examples: Example[]): Promise<void> => {
    const asked = new Map(examples.map((example) => [example, identify(book, example)]));
    for (const identity of asked.values()) byIdentity.set(identity, "pending");
    const record = (verdict: Verdict): void => {
      byIdentity.set(asked.get(verdict.example) ?? "", verdict);
      onVerdict(verdict);
    };
    running += 1;
    await tester.test(book, examples, { onVerdict: record, forSite: true }).catch(onError);
    running -= 1;
    if (running === 0 && !isInBackground) onIdle();
  };

  const testNow = (book: Book, pages: Page[]): void => {
    const examples = pages.flatMap((page) => examplesOf(book, page)).filter((example) => isNew(book, example));
    if (examples.length > 0) void test(book, examples);
  };

  const workThrough = async (book: Book): Promise<void> => {
    const examples = findExamples(book);
    for (let start = 0; start < examples.length; start += BACKGROUND_BATCH) {
      // Open pages are answered in between.
      await nextTurn();
      if (book !== backgroundBook) break;
      const batch = examples.slice(start, start + BACKGROUND_BATCH).filter((example) => isNew(book, example));
      if (batch.length > 0) await test(book, batch);
    }
  };

  const runBackground = async (): Promise<void> => {
    isInBackground = true;
    let done: Book | null = null;
    while (backgroundBook && backgroundBook !== done) {
      done = backgroundBook;
      await workThrough(done);
    }
    isInBackground = false;
    if (running === 0 && backgroundBook) onIdle();
  };

  const testInBackground = (book: Book): void => {
    backgroundBook = book;
    if (!isInBackground) void runBackground();
  };

  const close = (): void => {
    backgroundBook = null;
  };
  return { of, testNow, testInBackground, close };
}
