import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { HISTORIC_EDITIONS } from "../../../rust/common/editions.ts";
import { highlightSpans } from "../../../rust/historic/syntax/highlight.ts";
import { compileSource } from "./harness.ts";

const highlighted = (text, edition) =>
  highlightSpans(text, edition).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);

test("highlighting knows each edition's keywords", () => {
  assert.equal(highlighted("tag color; match", "2011-11"), ["keyword tag", "title color"]);
  assert.equal(highlighted("tag color; match", "2014-05"), ["keyword match"]);
});

test("highlighting tells attributes, macros, lifetimes and literals apart", () => {
  assert.equal(highlighted("#[test] #fmt(\"%d\", 1u, 'x') // end", "2012-07"), [
    "meta #[test]",
    "macro #fmt",
    'string "%d"',
    "number 1u",
    "string 'x'",
    "comment // end",
  ]);
  assert.equal(highlighted("vec!(true) as &'a int", "2014-05"), [
    "macro vec!",
    "literal true",
    "keyword as",
    "symbol 'a",
    "type int",
  ]);
});

test("any text is highlighted in order and within its bounds", () => {
  const piece = fc.constantFrom(..."#[ ] ! \" ' r# /* */ // \\ 0x 1e fn a “ 😀".split(" "), " ", "\n");
  const property = fc.property(fc.array(piece), fc.constantFrom(...HISTORIC_EDITIONS), (pieces, edition) => {
    const text = pieces.join("");
    let covered = 0;
    for (const { start, end } of highlightSpans(text, edition)) {
      assert.ok(covered <= start && start < end && end <= text.length);
      covered = end;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("deep nesting is refused as a limit of ours, and not as the program's error", () => {
  const nestings = [
    `fn main() { ${"(".repeat(5000)}1${")".repeat(5000)}; }`,
    `fn main() { ${"-".repeat(5000)}1; }`,
    `fn main() ${"{".repeat(5000)}${"}".repeat(5000)}`,
    `type deep = ${"~".repeat(5000)}int;`,
    `${"mod a { ".repeat(5000)}${"}".repeat(5000)}`,
  ];
  for (const source of nestings) {
    const { outcome, problem } = compileSource("2012-07", source);
    assert.is(outcome, "unsupported");
    assert.match(problem.message, "levels deep");
  }
});

test("another edition's keyword that reads as a name is explained", () => {
  const helpFor = (edition, statement) => compileSource(edition, `fn main() { ${statement} }`).problem.help;
  assert.is(helpFor("2012-07", "return;"), "`return` is spelled `ret` up to 2012-07");
  assert.is(helpFor("2014-05", "loop { cont; }"), "`cont` is spelled `continue` from 2014-05 on");
  assert.is(helpFor("2014-05", "assert (true);"), "`assert x` is spelled `assert!(x)` from 2014-05 on");
});

test.run();
