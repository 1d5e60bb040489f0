import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { firstMismatch, outputLines } from "../../examples/judging/match-output.ts";
import { SEEDED } from "../book/load.ts";

const mismatch = (expected, actual) => firstMismatch(outputLines(expected), outputLines(actual));

test("only what a reader could see must match", () => {
  assert.is(mismatch("a\nb", "a  \r\nb\n\n"), null);
  assert.is(mismatch("a\nb", "a\n b"), 1);
  assert.is(mismatch("a", "a\nb"), 1);
  assert.is(mismatch("", "a"), 0);
  assert.is(mismatch("a.c (x)", "abc (x)"), 0);
});

test("wildcards agree with a regular expression", () => {
  const patterns = fc.array(fc.constantFrom("a", "b", "ab", "...", "a...", "...b", "a...a", "a...b...a"), {
    maxLength: 5,
  });
  const lines = fc.array(fc.constantFrom("a", "b", "ab", "aa", "aba"), { maxLength: 6 });
  const property = fc.property(patterns, lines, (expected, actual) => {
    const source = expected.map((line) => (line === "..." ? "(.*\n)*" : `${line.replaceAll("...", ".*")}\n`)).join("");
    return (
      (firstMismatch(expected, actual) === null) ===
      new RegExp(`^${source}$`).test(actual.map((line) => `${line}\n`).join(""))
    );
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
});

test.run();
