/** Finds the historic edition of a book that names none and does not tag its blocks. */
import type { Book } from "../book/book.ts";
import { type LoadOptions, loadBook } from "../book/load-book.ts";
import type { Example } from "../examples/example.ts";
import { findExamples, untestedLanguages } from "../examples/find-examples.ts";
import { UNTAGGED } from "../examples/reading/page-examples.ts";
import { HISTORIC_EDITIONS, type HistoricEdition } from "../rust/common/editions.ts";
import type { Tester } from "./tester.ts";

export interface Detection {
  /** Null when no edition accepts more than half of the blocks. */
  edition: HistoricEdition | null;
  accepted: number;
  tried: number;
}

/** Enough to tell the editions apart, however long the book. */
const MAX_SAMPLE = 150;
/**
 * A book is tried as historic if it has this many untagged blocks for each tagged one. Even the tutorial of 2014 tags a
 * few.
 */
const UNTAGGED_PER_TAGGED = 20;

/** Loads a book, under the edition that its blocks turn out to be in if it needs one. */
export async function openBook(
  path: string,
  options: LoadOptions,
  tester: Tester,
): Promise<{ book: Book; detection: Detection | null }> {
  const book = loadBook(path, options);
  if (!needsEdition(book)) return { book, detection: null };
  const detection = await detectEdition(path, options, tester);
  return {
    book: detection.edition === null ? book : loadBook(path, { ...options, edition: detection.edition }),
    detection,
  };
}

function needsEdition(book: Book): boolean {
  if (book.settings.edition !== null || book.settings.untagged !== null || book.settings.isMdBook) return false;
  if (book.settings.generator !== null) return false;
  const untagged = untestedLanguages(book).get(UNTAGGED) ?? 0;
  return untagged > findExamples(book).length * UNTAGGED_PER_TAGGED;
}

function sampleOf(book: Book): Example[] {
  const candidates = findExamples(book).filter(
    ({ expect, listing, project }) =>
      project === null &&
      listing.language === "rust" &&
      listing.annotations.edition === null &&
      expect !== "ignore" &&
      expect !== "compile_fail",
  );
  const step = Math.ceil(candidates.length / MAX_SAMPLE);
  return candidates.filter((_, index) => index % step === 0);
}

async function detectEdition(path: string, options: LoadOptions, tester: Tester): Promise<Detection> {
  let best: Detection = { edition: null, accepted: 0, tried: 0 };
  // The newest first, so that it wins a tie.
  for (const edition of HISTORIC_EDITIONS.toReversed()) {
    const book = loadBook(path, { ...options, edition, examplesOnly: true, pageCache: undefined });
    const verdicts = await tester.test({ ...book, settings: { ...book.settings, before: null } }, sampleOf(book), {
      compileOnly: true,
    });
    const accepted = verdicts.filter(({ status }) => status === "passed").length;
    if (accepted > best.accepted || best.tried === 0) best = { edition, accepted, tried: verdicts.length };
    if (accepted === verdicts.length) break;
  }
  return best.accepted * 2 > best.tried ? best : { ...best, edition: null };
}

export function describeDetection({ edition, accepted, tried }: Detection): string {
  if (edition !== null) {
    return `no edition is set, so using ${edition}, which accepts ${accepted} of ${tried} blocks; to settle it, put this line in doc.toml:\n  edition = "${edition}"`;
  }
  return 'the untagged blocks are not tested, since no edition is set and no historic one accepts most of them; if they are Rust, choose one with `--edition 2021` or with `edition = "2021"` in doc.toml';
}
