import { test } from "uvu";
import * as assert from "uvu/assert";
import { runSource } from "./harness.ts";
import { errorList, programCases } from "./program-cases.ts";

for (const { name, edition, testHarness, source, expected } of programCases()) {
  test(name, () => {
    const { outcome, problem, laterProblems = [], stdout } = runSource(edition, source, { testHarness });
    const problems = problem ? [problem, ...laterProblems] : [];
    const said = [
      outcome,
      ...problems.map(({ location, code, message }) => `${location?.line} ${code} ${message}`),
    ].join("\n");
    assert.is(outcome, expected.outcome, said);
    if (expected.stdout !== null) assert.fixture(stdout, expected.stdout);
    if (expected.panic) assert.match(problem.message, expected.panic);
    if (outcome !== "compile-error") return;
    const found = problems.map(({ location, code }) => `${location?.line} ${code ?? ""}`.trim());
    assert.equal(errorList(found), errorList(expected.errors), said);
  });
}

test.run();
