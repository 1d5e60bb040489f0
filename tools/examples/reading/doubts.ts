/** Warnings about examples that would pass without checking all that their author thinks they do. */
import type { Warning } from "../../book/book.ts";
import { lookalikeAdvice } from "../../book/text/lookalikes.ts";
import { isHistoricEdition } from "../../rust/common/editions.ts";
import { maskRust, splitTopLevel, type TopLevel } from "../../rust/common/outline.ts";
import { chainOf, codeLinesOf } from "../assemble.ts";
import type { Example, Listing } from "../example.ts";
import { isStrayPin, pinsOf } from "../judging/pins.ts";
import { isTranscript, stepsOf } from "../transcript.ts";
import { isMainFunction, isStatement } from "../wrap-rust.ts";

const ENDS_THE_PROGRAM = /^(?:return\b|ret\s*;|(?:std::)?process::exit\s*\()/;

export function doubtsAbout(example: Example): Warning[] {
  const { listing, expect, expectedOutput } = example;
  if (expect === "ignore") return [];
  const messages = listing.language === "rust" ? doubtsAboutRust(example) : doubtsAboutScript(example);
  if (listing.lines.every(({ text }) => text.trim() === ""))
    messages.push("this example is empty, so it tests nothing");
  if (expect === "compile_fail") messages.push(...accidentalErrors(listing));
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

/** Any error satisfies a bare `compile_fail`, also one that came from an editor or a preprocessor that did not run. */
function accidentalErrors(listing: Listing): string[] {
  if (pinsOf(listing).length > 0 || listing.annotations.errorCodes.length > 0) return [];
  const written = listing.lines.map(({ text }) => text).join("\n");
  const directive = /\{\{\s*#\w+/.exec(written)?.[0];
  if (directive)
    return [`it may fail to compile only because \`${directive}\` is not expanded; pin the intended error`];
  const hasLookalike = listing.language === "rust" && lookalikeAdvice([...maskRust(written)]) !== "";
  return hasLookalike ? ["it may fail to compile only because of a curly quote or an odd space; retype that"] : [];
}

function doubtsAboutScript(example: Example): string[] {
  const { listing, expect } = example;
  if (isTranscript(listing)) {
    const first = listing.lines.find(({ text }) => text.trim() !== "" && !text.startsWith("#"));
    const opensWithCommand = first === stepsOf(listing.lines)[0]?.command[0];
    return opensWithCommand ? [] : ["the lines before the first `$ ` are neither run nor checked"];
  }
  if (listing.language !== "python" || expect !== "pass") return [];
  const code = listing.lines.map(({ text }) => text).join("\n");
  const names = [...code.matchAll(/^(?:async )?def (test_\w*)/gm)].map(([, name = ""]) => name);
  const isUncalled = (name: string): boolean => code.split(name).length === 2;
  const hasIdleTests =
    names.some(isUncalled) || (/^class \w+\(.*TestCase\)/m.test(code) && !/TestRunner|\.run\(/.test(code));
  return hasIdleTests && !/\bmain\(/.test(code)
    ? ["its tests never run; call them, or end with `unittest.main()`"]
    : [];
}

function doubtsAboutRust(example: Example): string[] {
  const { listing, expect } = example;
  const isHistoric = isHistoricEdition(listing.edition);
  const doubts: string[] = [];
  if (expect === "compile_fail" && isHistoric && listing.annotations.errorCodes.length > 0) {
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
  const earlier = chainOf(example).slice(0, -1).flatMap(topLevelOf);
  if (earlier.some(({ text }) => ENDS_THE_PROGRAM.test(text)))
    doubts.push("its code never runs, since the example that it continues ends the program");
  const topLevel = isHistoric ? [] : splitTopLevel(masked);
  const hasStatements = [...earlier, ...topLevel].some(isStatement);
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

function topLevelOf({ listing }: Example): TopLevel[] {
  return splitTopLevel(maskRust(listing.lines.map(({ text }) => text).join("\n")));
}
