/** A page runs today's Rust only where the bundled compiler would not contradict the book. */
import type { Book } from "../book/book.ts";
import type { Example, Verdict } from "../examples/example.ts";
import { offersRunThroughout } from "../examples/runnable.ts";
import { mayNameAnotherCrate } from "../runners/bundled/bundled-runner.ts";

export function isCandidateForPage(book: Book, example: Example): boolean {
  return example.defect === null && offersRunThroughout(book, example);
}

/** `verdict` is that of the book's engine, and `bundled` that of the bundled compiler. */
export function runsInPage(verdict: Verdict, bundled: Verdict): boolean {
  if (bundled.outcome === "unsupported" || bundled.outcome === "internal-error") return false;
  // An ignored example has no verdict to compare with. If it may need a crate, it is left to the Playground, which has
  // crates.
  if (verdict.status === "ignored") return !bundled.diagnostics.some(mayNameAnotherCrate);
  return verdict.status === bundled.status && verdict.outcome === bundled.outcome;
}
