/** The verdicts of a book that is being edited: only what changed is tested again, and open pages come first. */
import { setMaxListeners } from "node:events";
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
  /** Works through these pages, until it is called with others. */
  testInBackground: (book: Book, pages: Page[]) => void;
  /** Stops testing the examples that the book no longer has. */
  stopStale: (book: Book) => void;
  /** Makes these examples count as not yet tested. */
  forget: (isConcerned: (example: Example) => boolean) => void;
  close: () => void;
}

export interface VerdictListeners {
  onVerdict: (verdict: Verdict) => void;
  /** Nothing is being tested any more. */
  onIdle: () => void;
  onError: (error: unknown) => void;
}

/** A key for everything that the book says about an example, except its line number. */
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

/** One call of the tester, with the identities that it has yet to answer. */
interface Run {
  open: Set<string>;
  controller: AbortController;
}

export function createLiveVerdicts(tester: Tester, { onVerdict, onIdle, onError }: VerdictListeners): LiveVerdicts {
  const byIdentity = new Map<string, Verdict | "pending">();
  const runs = new Set<Run>();
  let background: { book: Book; examples: Example[] } | null = null;
  let isInBackground = false;

  const of = (book: Book, example: Example): Result => {
    const known = byIdentity.get(identify(book, example)) ?? "pending";
    return known === "pending" || known.example === example ? known : movedVerdict(known, example);
  };

  const isNew = (book: Book, example: Example): boolean => !byIdentity.has(identify(book, example));

  const test = async (book: Book, examples: Example[]): Promise<void> => {
    const asked = new Map(examples.map((example) => [example, identify(book, example)]));
    const run: Run = { open: new Set(asked.values()), controller: new AbortController() };
    const { signal } = run.controller;
    // Each running example listens, and Node warns of more than ten listeners.
    setMaxListeners(0, signal);
    for (const identity of run.open) byIdentity.set(identity, "pending");
    const record = (verdict: Verdict): void => {
      const identity = asked.get(verdict.example) ?? "";
      if (signal.aborted) return;
      run.open.delete(identity);
      byIdentity.set(identity, verdict);
      onVerdict(verdict);
    };
    runs.add(run);
    await tester.test(book, examples, { onVerdict: record, forSite: true, signal }).catch(onError);
    runs.delete(run);
    if (runs.size === 0 && !isInBackground && !signal.aborted) onIdle();
  };

  /** Examples are compiled together, so those beside a stale one are stopped too, and tested afresh later. */
  const stop = (run: Run): void => {
    run.controller.abort();
    runs.delete(run);
    for (const identity of run.open) byIdentity.delete(identity);
  };

  const stopStale = (book: Book): void => {
    const wanted = new Set(runs.size > 0 ? findExamples(book).map((example) => identify(book, example)) : []);
    for (const run of runs) if ([...run.open].some((identity) => !wanted.has(identity))) stop(run);
    // The queued background examples belong to the previous version of the book, so they are dropped.
    if (background) background = { book, examples: [] };
  };

  const forget = (isConcerned: (example: Example) => boolean): void => {
    for (const run of runs) stop(run);
    for (const [identity, known] of byIdentity) {
      if (known !== "pending" && isConcerned(known.example)) byIdentity.delete(identity);
    }
  };

  const testNow = (book: Book, pages: Page[]): void => {
    const examples = pages.flatMap((page) => examplesOf(book, page)).filter((example) => isNew(book, example));
    if (examples.length > 0) void test(book, examples);
  };

  const runBackground = async (): Promise<void> => {
    isInBackground = true;
    for (;;) {
      // Yields to the event loop, so that requests for open pages are answered between batches.
      await nextTurn();
      if (!background) break;
      const { book, examples } = background;
      const batch = examples.filter((example) => isNew(book, example)).slice(0, BACKGROUND_BATCH);
      if (batch.length === 0) break;
      await test(book, batch);
    }
    isInBackground = false;
    if (runs.size === 0 && background) onIdle();
  };

  const testInBackground = (book: Book, pages: Page[]): void => {
    background = { book, examples: pages.flatMap((page) => examplesOf(book, page)) };
    if (!isInBackground) void runBackground();
  };

  const close = (): void => {
    background = null;
  };
  return { of, testNow, testInBackground, stopStale, forget, close };
}
