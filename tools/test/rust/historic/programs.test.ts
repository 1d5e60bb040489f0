import { test } from "uvu";
import * as assert from "uvu/assert";
import { runSource } from "./harness.ts";
import { programCases } from "./program-cases.ts";

const folder = process.argv[2] ?? "";

const problemText = ({ location, kind, message }) => `line ${location?.line}, ${kind}: ${message}`;

const meets = ({ location, kind, message }, mark) =>
  (!mark.line || mark.line === location?.line) && (!mark.kind || mark.kind === kind) && message.includes(mark.text);

for (const { path, title, edition, source, expected } of programCases()) {
  if (!path.startsWith(folder)) continue;
  test(`${path} (${edition}): ${title}`, () => {
    const { outcome, problem, laterProblems = [], whyIncomplete, stdout } = runSource(edition, source);
    const problems = problem ? [problem, ...laterProblems] : [];
    const said = [outcome, ...problems.map(problemText)].join("\n");
    assert.is(outcome, expected.outcome, said);
    assert.fixture(stdout, expected.stdout);
    for (const mark of expected.marks)
      assert.ok(
        problems.some((found) => meets(found, mark)),
        `line ${mark.line} has no such problem: ${said}`,
      );
    for (const found of problems)
      assert.ok(
        expected.marks.some((mark) => meets(found, mark)),
        `unmarked: ${problemText(found)}`,
      );
    assert.not.match(whyIncomplete ?? "", "a bug");
  });
}

test.run();
