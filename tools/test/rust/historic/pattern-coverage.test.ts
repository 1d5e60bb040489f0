import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileSource } from "./harness.ts";

/** A pattern is its text, with a test of values that shares nothing with the checker. */
const ANYTHING = { text: "_", matches: () => true };
const exactly = (text, wanted) => ({ text, matches: (value) => value === wanted });

const flag = fc.constantFrom(ANYTHING, exactly("true", true), exactly("false", false));

const optionalFlag = fc.oneof(
  fc.constantFrom(ANYTHING, exactly("None", null)),
  flag.map((inner) => ({ text: `Some(${inner.text})`, matches: (value) => value !== null && inner.matches(value) })),
);

const flags = fc.oneof(
  fc.constant(ANYTHING),
  fc
    .tuple(fc.array(flag, { maxLength: 2 }), fc.option(fc.array(flag, { maxLength: 1 }), { freq: 2 }))
    .map(([before, after]) => ({
      text: `[${[...before, ...(after ? [{ text: ".." }, ...after] : [])].map(({ text }) => text).join(", ")}]`,
      matches: (value) =>
        (after ? value.length >= before.length + after.length : value.length === before.length) &&
        before.every((element, index) => element.matches(value[index])) &&
        (after ?? []).every((element, index) => element.matches(value.at(index - after.length))),
    })),
);

const arm = fc.record({ option: optionalFlag, vector: flags, isGuarded: fc.constantFrom(false, false, false, true) });

function vectorsUpTo(length) {
  if (length === 0) return [[]];
  return [[], ...vectorsUpTo(length - 1).flatMap((rest) => [true, false].map((first) => [first, ...rest]))];
}

/** No pattern above can tell longer vectors apart. */
const VALUES = [null, true, false].flatMap((option) => vectorsUpTo(4).map((vector) => ({ option, vector })));

/** The message and line that trying every value calls for. The arms start on line 3. */
function faultOf(arms) {
  let left = VALUES;
  for (const [index, { option, vector, isGuarded }] of arms.entries()) {
    const missed = left.filter((value) => !(option.matches(value.option) && vector.matches(value.vector)));
    // For this question, the compiler of the day took a vector pattern with `..` for a wildcard.
    const asked = vector.text.includes("..") ? ANYTHING : vector;
    if (!left.some((value) => option.matches(value.option) && asked.matches(value.vector)))
      return `${index + 3} unreachable pattern`;
    if (!isGuarded) left = missed;
  }
  return left.length > 0 ? "2 non-exhaustive patterns" : null;
}

function verdictOn(arms) {
  const lines = arms.map(({ option, vector, isGuarded }) => {
    return `(${option.text}, ${vector.text}) ${isGuarded ? "if true" : ""} => { }`;
  });
  const source = ["fn test(value: (Option<bool>, &[bool])) {", "match value {", ...lines, "} } fn main() { }"];
  const { problem } = compileSource("2014-05", source.join("\n"));
  return problem ? `${problem.location?.line} ${problem.message.split(":")[0]}` : null;
}

/** Random arms are soon unreachable, which would leave exhaustiveness untested. */
function withoutUnreachable(arms) {
  const kept = [];
  for (const next of arms) {
    if (!faultOf([...kept, next])?.includes("unreachable")) kept.push(next);
  }
  return kept;
}

test("a match is judged as trying every value would judge it", () => {
  fc.assert(
    fc.property(fc.array(arm, { minLength: 1, maxLength: 14, size: "max" }), (arms) => {
      assert.is(verdictOn(arms), faultOf(arms));
      const reachable = withoutUnreachable(arms);
      assert.is(verdictOn(reachable), faultOf(reachable));
    }),
    { seed: 1, numRuns: 150 },
  );
});

test.run();
