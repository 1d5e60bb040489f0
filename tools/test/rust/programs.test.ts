import { test } from "uvu";
import * as assert from "uvu/assert";
import { runSource } from "./harness.ts";
import { programCases } from "./program-cases.ts";

const folder = process.argv[2] ?? "";

for (const { path, title, edition, source, expected } of programCases()) {
  if (!path.startsWith(folder)) continue;
  test(`${path} (${edition}): ${title}`, () => {
    const { outcome, problem, stdout } = runSource(edition, source);
    const said = problem
      ? `${outcome} on line ${problem.location?.line}, ${problem.kind}: ${problem.message}`
      : outcome;
    assert.is(outcome, expected.outcome, said);
    assert.fixture(stdout, expected.stdout);
    if (expected.line) assert.is(problem.location?.line, expected.line, said);
    if (expected.kind) assert.is(problem.kind, expected.kind, said);
    if (expected.text) assert.ok(problem.message.includes(expected.text), said);
  });
}

test.run();
