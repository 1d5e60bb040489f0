/** Whatever an author mistypes, the answer is about the program and never about the interpreter. */
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileSource, replaceInterpreter, runSource } from "./harness.ts";
import { programCases } from "./program-cases.ts";

const SETTINGS = { seed: Number(process.env.SEED ?? 2012), numRuns: Number(process.env.RUNS ?? 600) };
const CASES = programCases().filter(({ expected }) => expected.outcome === "ok");

/** Each token keeps the space after it. */
const tokensOf = (source) => source.match(/("(?:\\.|[^"\\])*"|\w+|::|->|=>|\S)\s*/g);
const classOf = (token) => (/^\d/.test(token) ? "number" : /^\w/.test(token) ? "word" : "other");

const EDITS = {
  remove: (tokens, at) => tokens.toSpliced(at, 1),
  repeat: (tokens, at) => tokens.toSpliced(at, 0, tokens[at]),
  insert: (tokens, at, other) => tokens.toSpliced(at, 0, `${tokens[other]} `),
  // A token of the same class usually still parses, and so reaches the later phases.
  replace: (tokens, at, other) => {
    const alike = tokens.filter((token) => classOf(token) === classOf(tokens[at]));
    return tokens.with(at, `${alike[other % alike.length]} `);
  },
};

const edit = fc.tuple(fc.constantFrom("remove", "repeat", "insert", "replace", "replace"), fc.nat(), fc.nat());

/** Null if `work` had to be stopped. */
function within(milliseconds, work) {
  try {
    return runInNewContext("work()", { work }, { timeout: milliseconds });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    replaceInterpreter();
    return null;
  }
}

function assertAnswered(edition, source) {
  const compiled = within(60_000, () => compileSource(edition, source));
  assert.ok(compiled, `checking never ends in ${edition}:\n${source}`);
  assert.not.match(compiled.whyIncomplete ?? "", "a bug", `${edition}: ${compiled.whyIncomplete}\n${source}`);
  // A damaged program may well loop for ever, which is no fault of ours.
  const silent = { writeStdout: () => {}, writeStderr: () => {} };
  const result =
    compiled.outcome === "ok" ? within(1500, () => runSource(edition, source, { host: silent })) : compiled;
  const { message, help } = result?.problem ?? {};
  assert.is.not(result?.outcome, "internal-error", `${edition}: ${message}\n${source}\n${help}`);
}

test("a program with a few wrong tokens", () => {
  const edits = fc.array(edit, { minLength: 1, maxLength: 2 });
  const property = fc.property(fc.nat(), edits, (pick, changes) => {
    const { edition, source } = CASES[pick % CASES.length];
    const damaged = changes.reduce(
      (tokens, [kind, at, other]) => EDITS[kind](tokens, at % tokens.length, other % tokens.length),
      tokensOf(source),
    );
    assertAnswered(edition, damaged.join(""));
  });
  fc.assert(property, { ...SETTINGS, endOnFailure: true, unbiased: true, includeErrorInReport: true });
});

test("a program that is cut off", () => {
  const property = fc.property(fc.nat(), fc.nat(), (pick, length) => {
    const { edition, source } = CASES[pick % CASES.length];
    assertAnswered(edition, source.slice(0, length % source.length));
  });
  fc.assert(property, { ...SETTINGS, endOnFailure: true, unbiased: true, includeErrorInReport: true });
});

test.run();
