import * as assert from "uvu/assert";
import { docTest, fence, folderWith, writeFiles } from "../doc.ts";

export const RUN = ["--run", "js,ts,python,shell,console"];

/** Each case is an info string, code, and the result; a failure's is followed by the line of the code that it names. */
export function assertCases(cases, folder = folderWith(), args = RUN) {
  writeFiles(folder, { "a.md": cases.map(([info, code]) => fence(info, code)).join("") });
  const { examples } = docTest(folder, args);
  const found = examples.map(({ status, outcome, line, diagnostics: [first] }) =>
    status === "failed" && first ? `${status} ${outcome} ${first.line - line}` : `${status} ${outcome}`,
  );
  const labelled = (results) => results.map((result, index) => `${cases[index][1]} => ${result}`);
  assert.equal(labelled(found), labelled(cases.map(([, , result]) => result)));
  return examples;
}
