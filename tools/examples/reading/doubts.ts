/** Warnings about examples that would pass without checking all that their author thinks they do. */
import { posix } from "node:path";
import type { Warning } from "../../book/book.ts";
import { maskRust, splitTopLevel } from "../../runners/rust-outline.ts";
import { isEditionName } from "../../rust/editions/names.ts";
import { codeLinesOf } from "../assemble.ts";
import type { Example, Listing } from "../example.ts";
import { isStrayPin, pinsOf } from "../judging/pins.ts";
import { isTranscript } from "../transcript.ts";
import { isMainFunction, isStatement } from "../wrap-rust.ts";

export function doubtsAbout(example: Example): Warning[] {
  const { listing, expect, expectedOutput } = example;
  if (expect === "ignore") return [];
  const messages = listing.language === "rust" ? doubtsAboutRust(example) : [];
  if (expectedOutput && (expect === "no_run" || expect === "compile_fail")) {
    messages.push(`the \`output\` block after a \`${expect}\` example is not checked`);
  } else if (expectedOutput && isTranscript(listing)) {
    messages.push("the `output` block after a transcript is not checked; put its lines under their command");
  }
  if (expect === "compile_fail" && listing.lines.some(({ text }) => isStrayPin(text))) {
    messages.push("a `//~` comment pins an error only if `ERROR` follows it");
  }
  if (expect !== "compile_fail" && (listing.annotations.errorCodes.length > 0 || pinsOf(listing).length > 0)) {
    messages.push("an expected error is checked only in a block marked `compile_fail`");
  }
  return messages.map((message) => ({ place: listing.block.place, message }));
}

function doubtsAboutRust(example: Example): string[] {
  const { listing, expect, continues } = example;
  const isBundled = isEditionName(listing.edition ?? "");
  const doubts: string[] = [];
  if (expect === "compile_fail" && isBundled && listing.annotations.errorCodes.length > 0) {
    doubts.push("this edition has no error codes; pin the error with `//~ ERROR`");
  }
  if (expect === "compile_fail" || expect === "no_run") return doubts;
  const masked = maskRust(listing.lines.map(({ text }) => text).join("\n"));
  if (listing.annotations.testHarness) {
    // Without a `main`, it is how books have a library's code compiled.
    const isIdle = /\bfn\s+main\b/.test(masked) && !hasTests(example);
    return isIdle ? ["its `main` never runs, since `test_harness` runs only `#[test]` functions"] : [];
  }
  if (/#\s*\[\s*test\s*\]/.test(masked))
    doubts.push("its `#[test]` functions never run; mark the block `test_harness`");
  const topLevel = isBundled ? [] : splitTopLevel(masked);
  const hasStatements = topLevel.some(isStatement) || (continues !== null && hasOwnStatements(continues.listing));
  if (topLevel.some(isMainFunction) && hasStatements) {
    doubts.push(
      "its `main` never runs, since a statement or a stray `;` beside it gets the whole block wrapped in another; move or remove that",
    );
  }
  return doubts;
}

function hasTests(example: Example): boolean {
  const lines = [...codeLinesOf(example), ...[...example.files.values()].flatMap((file) => file.lines)];
  return lines.some(({ text }) => /#\s*\[[^\]]*test/.test(text));
}

function hasOwnStatements({ lines }: Listing): boolean {
  return splitTopLevel(maskRust(lines.map(({ text }) => text).join("\n"))).some(isStatement);
}

/** A Rust `file=` block is compiled only if an example, or another such block, declares its module. */
export function unusedFiles(listings: Listing[], examples: Example[]): Warning[] {
  const tested = examples.filter(({ expect }) => expect !== "ignore");
  return listings.flatMap((listing) => {
    const { file } = listing.annotations;
    if (file === null || listing.language !== "rust") return [];
    const name = posix.basename(file.replace(/\/mod\.rs$/, ""), ".rs");
    const mentionsIt = (other: Listing): boolean =>
      other !== listing && other.lines.some(({ text }) => text.includes(name) && /\bmod\b|\.rs\b/.test(text));
    const isUsed = tested.some(
      (example) => example.files.get(file) === listing && [example.listing, ...example.files.values()].some(mentionsIt),
    );
    const message = `this file is not tested, since no example below it on the page says \`mod ${name};\``;
    return isUsed ? [] : [{ place: listing.block.place, message }];
  });
}
