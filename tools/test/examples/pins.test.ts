import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, docTest, fence, folderWith } from "../doc.ts";

const rejected = (...lines) => ({ "a.md": fence("rust,edition2014-05,compile_fail", ...lines) });
const verdictOf = (...lines) => docTest(rejected(...lines)).examples[0];
const WRONG_TYPE = "let _: bool = 'a';";

test("several pins pass when each is met, and the report lists the errors in the order found", () => {
  const { examples, stderr } = docTest(
    rejected(`${WRONG_TYPE} //~ ERROR mismatched`, "1i.shine();", "//~^ ERROR shine"),
  );
  assert.is(examples[0].status, "passed");
  assert.equal(
    examples[0].diagnostics.map(({ line, kind }) => `${line} ${kind}`),
    ["2 type", "3 type"],
  );
  assert.not.match(stderr, "warning");
});

test("a pin on a line that is right fails, although another is met", () => {
  const { status, outcome, reason } = verdictOf("let a = 1; a = 2; //~ ERROR", "let b = 1; //~ ERROR moved");
  assert.equal([status, outcome], ["failed", "compile-error"]);
  assert.is(reason, 'expected an error at a.md:3 that says "moved", but it was rejected for another reason');
});

test("an error at the end of the program lies on the last line that has text", () => {
  const { status, diagnostics } = verdictOf("if true {", "let a = 1; //~ ERROR still open", "", "  ");
  assert.equal([status, diagnostics[0].line], ["passed", 3]);
});

test("a pin with other words is told what the error says", () => {
  assert.match(verdictOf(`${WRONG_TYPE} //~ ERROR moved`).reason, /but the error there says "mismatched types/);
});

test("a pin that checking did not reach fails, and says what stopped it", () => {
  const stops = [
    ["let = 1;", /nothing is checked after the error "expected/],
    ["missing();", /types are not checked while a name is in error/],
    ["missing(); let _: f128 = 1.0;", /does not support `f128`/],
  ];
  for (const [line, why] of stops) {
    const { status, outcome, reason } = verdictOf(`${line} //~ ERROR`, `${WRONG_TYPE} //~ ERROR`);
    assert.equal([status, outcome], ["failed", "compile-error"]);
    assert.match(reason, "at a.md:3, but found none before checking stopped");
    assert.match(reason, why);
  }
});

test("something unsupported decides the verdict only if it comes before every error", () => {
  const [lacking, wrong] = ["let _: f128 = 1.0;", "missing(); //~ ERROR"];
  const book = { "a.md": rejected(wrong, lacking)["a.md"] + rejected(lacking, wrong)["a.md"] };
  assert.equal(docTest(book).results, ["passed compile-error", "failed unsupported"]);
});

test("a flood of errors is cut off, in the report and further in the terminal", () => {
  const book = { "a.md": fence("rust,edition2014-05", ...Array(150).fill(WRONG_TYPE)) };
  assert.is(docTest(book).examples[0].diagnostics.length, 100);
  const { stdout } = doc(folderWith(book), ["test"]);
  assert.match(stdout, /^a.md:2:15: error.*^a.md:6:15: error.*and 95 more/ms);
});

test.run();
