/** Warnings about examples that would pass without checking all that their author thinks they do. */

import type { Warning } from "../../book/book.ts";
import { lookalikeAdvice } from "../../book/text/lookalikes.ts";
import { isHistoricEdition } from "../../rust/common/editions.ts";
import { maskRust } from "../../rust/common/outline.ts";
import type { Example, Listing } from "../example.ts";
import { isPinned, isStrayPin, pinsOf } from "../judging/pins.ts";
import { isSession } from "../notebook.ts";
import { isTranscript, stepsOf } from "../transcript.ts";
import { idleCodeOf } from "./idle-code.ts";

export function warningsAbout(example: Example): Warning[] {
  const { listing, expect, expectedOutput } = example;
  if (expect === "ignore" || example.role !== "example") return [];
  const messages = [...idleCodeOf(example), ...languageWarnings(example)];
  if (listing.annotations.error !== null && expect !== "should_fail" && expect !== "compile_fail") {
    messages.push("`error=` is checked only in a block marked `should_fail` or `compile_fail`");
  }
  if (listing.lines.every(({ text }) => text.trim() === ""))
    messages.push("this example is empty, so it tests nothing");
  if (expect === "compile_fail") messages.push(...accidentalErrors(listing));
  if (expectedOutput && (expect === "no_run" || expect === "compile_fail")) {
    messages.push(`the \`output\` block after a \`${expect}\` example is not checked`);
  } else if (expectedOutput && isTranscript(listing)) {
    messages.push("the `output` block after a transcript is not checked; put its lines under their command");
  }
  if (isSession(listing) && /^\s*[^\s#>]/.test(listing.lines.find(({ text }) => /^\s*[^\s#]/.test(text))?.text ?? "")) {
    messages.push("the lines before the first `>>>` are neither run nor checked");
  }
  if (expect === "compile_fail" && listing.lines.some(({ text }) => isStrayPin(text))) {
    messages.push("a `//~` comment pins an error only if `ERROR` follows it");
  }
  if (expect !== "compile_fail" && (listing.annotations.errorCodes.length > 0 || pinsOf(listing).length > 0)) {
    messages.push("an expected error is checked only in a block marked `compile_fail`");
  }
  return messages.map((message) => ({ place: listing.block.place, message }));
}

/** Any error satisfies a bare `compile_fail`, also one that came from an editor or a preprocessor that did not run. */
function accidentalErrors(listing: Listing): string[] {
  if (isPinned(listing)) return [];
  const written = listing.lines.map(({ text }) => text).join("\n");
  const directive = /\{\{\s*#\w+/.exec(written)?.[0];
  if (directive)
    return [`it may fail to compile only because \`${directive}\` is not expanded; pin the intended error`];
  const hasLookalike = listing.language === "rust" && lookalikeAdvice([...maskRust(written)]) !== "";
  return hasLookalike ? ["it may fail to compile only because of a curly quote or an odd space; retype that"] : [];
}

function languageWarnings({ listing, expect }: Example): string[] {
  if (isTranscript(listing)) {
    const first = listing.lines.find(({ text }) => text.trim() !== "" && !text.startsWith("#"));
    const opensWithCommand = first === stepsOf(listing.lines)[0]?.command[0];
    return opensWithCommand ? [] : ["the lines before the first `$ ` are neither run nor checked"];
  }
  const pinsACode = expect === "compile_fail" && listing.annotations.errorCodes.length > 0;
  return pinsACode && isHistoricEdition(listing.edition)
    ? ["this edition has no error codes; pin the error with `//~ ERROR`"]
    : [];
}
