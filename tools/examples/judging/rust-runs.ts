/**
 * Detects what a program of today's Rust can get wrong while exiting with 0. It reads the output, so it works for both
 * engines.
 */
import type { Warning } from "../../book/book.ts";
import { isModernEdition } from "../../rust/common/editions.ts";
import { maskRust } from "../../rust/common/outline.ts";
import type { Verdict } from "../example.ts";

function usesTodaysHarness({ example: { listing } }: Verdict): boolean {
  return listing.annotations.testHarness && isModernEdition(listing.edition);
}

/** One test can end the process, with 0, before the failure of another has been reported. */
export function endedBeforeItsTests(verdict: Verdict): boolean {
  return usesTodaysHarness(verdict) && !verdict.stdout.includes("test result: ok.");
}

export function ranNoTest({ example, stdout }: Verdict): boolean {
  return example.listing.annotations.testHarness && /result: ok\. 0 passed/.test(stdout);
}

/** The text of the statement that `end` lies in, up to there. */
function statementBefore(masked: string, end: number): string {
  let depth = 0;
  for (let index = end - 1; index >= 0; index--) {
    const mark = masked.charAt(index);
    if (depth === 0 && ";{}".includes(mark)) return masked.slice(index + 1, end).trimStart();
    if (")}".includes(mark)) depth++;
    else if ("({".includes(mark) && depth > 0) depth--;
  }
  return masked.slice(0, end);
}

/**
 * Whether the program inspects a thread's result. An `unwrap` does not count: the program survived it, so it was for
 * another thread.
 */
function handlesAPanic(source: string): boolean {
  const masked = maskRust(source);
  if (/\bcatch_unwind\b/.test(masked)) return true;
  return [...masked.matchAll(/\.\s*join\s*\(\s*\)\s*(\.\s*(?:unwrap|expect)\s*\(|(?:\.\s*ok\s*\(\s*\)\s*)?;)?/g)].some(
    ({ 1: after, index }) => {
      const statement = statementBefore(masked, index);
      if (/^(?:let\s+_\w*\s*=|_\s*=|drop\s*\()/.test(statement)) return false;
      return after === undefined || (after.endsWith(";") && /^(?:let|return)\b|^\w+\s*=/.test(statement));
    },
  );
}

export function rustRunWarnings(verdict: Verdict, source: string): Warning[] {
  const { listing } = verdict.example;
  const { place } = listing.block;
  if (ranNoTest(verdict)) {
    const also = /\bfn\s+main\b/.test(maskRust(source)) ? ", and its `main` never runs" : "";
    return [
      {
        place,
        message: `\`test_harness\` finds no \`#[test]\` function to run${also}; add one, or mark the block \`no_run\``,
      },
    ];
  }
  const panic = isModernEdition(listing.edition)
    ? /^thread '(?!main').*' panicked at .*\n(.*)/m.exec(verdict.stderr)
    : null;
  if (!panic || handlesAPanic(source)) return [];
  return [
    {
      place,
      message: `a thread panicked, and nothing looks at its result: ${panic[1]}; call \`join().unwrap()\` on it`,
    },
  ];
}
