/** Finds the code of an example that is compiled and never runs, though the example passes. */
import { isHistoricEdition } from "../../rust/common/editions.ts";
import { maskRust, splitTopLevel, type TopLevel } from "../../rust/common/outline.ts";
import { chainOf } from "../assemble.ts";
import type { Example } from "../example.ts";
import { textOfLines } from "../files/reach.ts";
import { isMainFunction, isStatement, mayBeStatement } from "../wrap-rust.ts";

const ENDS_THE_PROGRAM = /^(?:return\b|ret\s*;|(?:std::)?process::exit\s*\()/;

function topLevelOf({ listing }: Example): TopLevel[] {
  return splitTopLevel(maskRust(textOfLines(listing.lines)));
}

/** What never runs, each as a warning's message. */
export function idleCodeOf(example: Example): string[] {
  const { listing, expect } = example;
  if (expect !== "pass" && expect !== "should_fail") return [];
  if (listing.language === "rust") return listing.annotations.testHarness ? [] : idleRust(example);
  return listing.language === "python" && expect === "pass" ? idlePython(textOfLines(listing.lines)) : [];
}

/** Whether an example only declares items, such as a function that nothing calls, and so was only compiled. */
export function onlyDeclares(example: Example): boolean {
  const { language, edition, annotations } = example.listing;
  if (language !== "rust" || isHistoricEdition(edition) || annotations.testHarness) return false;
  const runs = (item: TopLevel): boolean => isMainFunction(item) || mayBeStatement(item);
  return !chainOf(example).flatMap(topLevelOf).some(runs);
}

function idlePython(code: string): string[] {
  const names = [...code.matchAll(/^(?:async )?def (test_\w*)/gm)].map(([, name = ""]) => name);
  const isUncalled = (name: string): boolean => code.split(name).length === 2;
  const hasIdleTests =
    names.some(isUncalled) || (/^class \w+\(.*TestCase\)/m.test(code) && !/TestRunner|\.run\(/.test(code));
  return hasIdleTests && !/\bmain\(/.test(code)
    ? ["its tests never run; call them, or end with `unittest.main()`"]
    : [];
}

function idleRust(example: Example): string[] {
  const masked = maskRust(textOfLines(example.listing.lines));
  const idle: string[] = [];
  if (/#\s*\[\s*test\s*\]/.test(masked)) idle.push("its `#[test]` functions never run; mark the block `test_harness`");
  const earlier = chainOf(example).slice(0, -1).flatMap(topLevelOf);
  if (earlier.some(({ text }) => ENDS_THE_PROGRAM.test(text))) {
    idle.push("its code never runs, since the example that it continues ends the program");
  }
  const topLevel = isHistoricEdition(example.listing.edition) ? [] : splitTopLevel(masked);
  if (
    topLevel.some(isMainFunction) &&
    topLevel.some(isStatement) &&
    !topLevel.some(({ text }) => /^main\s*\(/.test(text))
  ) {
    idle.push(
      "its `main` never runs, since a statement or a stray `;` beside it gets the whole block wrapped in another; move or remove that",
    );
  }
  return idle;
}
