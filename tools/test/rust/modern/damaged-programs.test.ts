/** Whatever is done to a program, the compiler accepts it, rejects it at a place, or says what it lacks. */
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileSource } from "./harness.ts";
import { programCases } from "./program-cases.ts";

const programs = programCases().filter(({ source }) => source.length < 1500);
const piecesOf = (source) => source.match(/\/\/.*|\w+|\s+|./gs);
const position = fc.nat(1000);
const SPARE_PIECES =
  "& mut * ! ? _ .. :: <T> () [] {} 'a dyn impl self Self const unsafe async move ref $ # 0 \" '".split(" ");

const DAMAGES = {
  truncated: (pieces, at) => pieces.slice(0, at),
  "short of a token": (pieces, at) => pieces.toSpliced(at, 1),
  "with a token replaced by another of its own": (pieces, at, other) => pieces.with(at, pieces[other % pieces.length]),
  "with a stray token": (pieces, at, other) =>
    pieces.toSpliced(at, 0, ` ${SPARE_PIECES[other % SPARE_PIECES.length]} `),
};

for (const [name, damage] of Object.entries(DAMAGES)) {
  test(`a program ${name} gets an answer`, () => {
    const property = fc.property(fc.constantFrom(...programs), position, position, (program, at, other) => {
      const pieces = piecesOf(program.source);
      const source = damage(pieces, at % pieces.length, other).join("");
      const { outcome, problem } = compileSource(program.edition, source, { testHarness: program.testHarness });
      assert.is.not(outcome, "internal-error", `${problem?.message}\n${source}`);
      if (outcome === "compile-error") assert.ok(problem.location, `${problem.message}\n${source}`);
    });
    fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
  });
}

test.run();
