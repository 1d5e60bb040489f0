import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { exampleWarnings, findExamples, listingsOf, untestedLanguages } from "../../examples/find-examples.ts";
import { readRustLine } from "../../examples/reading/hidden-lines.ts";
import { hostTriple, readInfo } from "../../examples/reading/info-string.ts";
import { bookOf, mdBookFiles, SEEDED, said } from "../book/load.ts";
import { fence } from "../doc.ts";

const blocks = (...infos) => infos.map((info) => fence(info, "1;")).join("");
const expectations = (book) => findExamples(book).map(({ expect }) => expect);

test("every spelling of a set of annotations means the same", () => {
  const words = fc.shuffledSubarray(
    ["no_run", "should_panic", "compile_fail", "xfail_test", "test_harness", "continues", "edition2012_07"],
    { minLength: 1 },
  );
  const spellings = [
    (list) => `{${list.map((word) => `.${word}`).join(" ")}}`,
    (list) => `rust{${list.map((word) => `.${word}`).join(" ")}}`,
    (list) => `rust ${list.join("\t")}`,
    (list) => `rust, ${list.toReversed().join(", ").replaceAll("_", "-")}`,
  ];
  const property = fc.property(words, fc.constantFrom(...spellings), (list, spell) => {
    const { annotations, typos } = readInfo(spell(list));
    assert.equal([annotations, typos], [readInfo(list.join(",")).annotations, []]);
    assert.is(annotations.ignore, list.includes("xfail_test"));
    assert.is(annotations.expect === "compile_fail", list.includes("compile_fail"));
  });
  fc.assert(property, SEEDED);
});

test("no text after `rust,ignore,` undoes it", () => {
  const property = fc.property(fc.string({ unit: "binary" }), (text) => {
    const { language, annotations } = readInfo(`rust,ignore,${text}`);
    return language === "rust" && annotations.ignore;
  });
  fc.assert(property, SEEDED);
});

test("hidden lines", () => {
  const read = (text) => {
    const line = readRustLine({ text, place: { file: "a", line: 1, column: 1 } });
    return (line.hidden ? "hidden:" : "") + line.text;
  };
  assert.equal(["#", "  # a", "## a", '#fmt("")', "#[test]", "#![a]", "a # b"].map(read), [
    "hidden:",
    "hidden:  a",
    "# a",
    '#fmt("")',
    "#[test]",
    "#![a]",
    "a # b",
  ]);
});

test("a line's code keeps its column when a prefix is removed", () => {
  const property = fc.property(fc.stringMatching(/^[ \t]{0,4}#{0,3} {0,2}x$/), (text) => {
    const line = readRustLine({ text, place: { file: "a", line: 1, column: 1 } });
    return line.place.column + line.text.indexOf("x") === text.indexOf("x") + 1;
  });
  fc.assert(property, SEEDED);
});

test("a block's edition is its own, else the flag's, else the book's, else a default", () => {
  const text = blocks("rust", "", "{.edition2012-01}");
  const editions = (files, options) => findExamples(bookOf(files, options)).map(({ listing }) => listing.edition);
  assert.equal(editions({ "a.md": text }), ["2021", "2012-01"]);
  assert.equal(editions(mdBookFiles(text)), ["2015", "2015", "2012-01"]);
  assert.equal(editions({ "a.md": text, "doc.toml": 'edition = "2018"' }), ["2018", "2018", "2012-01"]);
  assert.equal(editions({ "a.md": text, "doc.toml": 'edition = "2018"' }, { edition: "2014-05" }), [
    "2014-05",
    "2014-05",
    "2012-01",
  ]);
});

test("what is no example, and what is counted as untested", () => {
  const book = bookOf(
    {
      "a.md": blocks(
        "{.notrust}",
        "rust,notrust",
        "text",
        "{.ebnf}",
        "sh",
        "bash",
        "python",
        "rust,no_run,should_panic",
      ),
    },
    { edition: "2021" },
  );
  assert.equal(expectations(book), ["no_run"]);
  assert.equal(
    [...untestedLanguages(book)],
    [
      ["shell", 2],
      ["ebnf", 1],
      ["python", 1],
    ],
  );
});

test("`## ignore` and `## notrust` are annotations in the historic editions only", () => {
  const files = { "a.md": "    ## ignore\n    a\n\nb\n\n    ## notrust\n    # c\n" };
  const book = bookOf(files, { edition: "2011-11" });
  assert.equal(expectations(book), ["ignore"]);
  assert.equal(
    listingsOf(book, book.pages[0]).map(({ lines }) => lines.map(({ text }) => text)),
    [["a"], ["# c"]],
  );
  assert.equal(expectations(bookOf(files, { edition: "2021" })), ["pass", "pass"]);
});

test("`ignore-X` holds where the target has X", () => {
  assert.equal(
    expectations(bookOf({ "a.md": blocks(`rust,ignore-${hostTriple().split("_")[0]}`, "rust,ignore-wasm32") })),
    ["ignore", "pass"],
  );
});

test("blocks that rustdoc passes over are ignored with a warning in an mdBook, and tested elsewhere", () => {
  const text = blocks("Rust", "rs", 'rust,title="a b.rs"', "rust {1,3}");
  const mdBook = bookOf(mdBookFiles(text));
  assert.equal(expectations(mdBook), Array(4).fill("ignore"));
  assert.equal(
    exampleWarnings(mdBook).map(({ place }) => place.line),
    [1, 5, 9, 13],
  );
  assert.equal(expectations(bookOf({ "a.md": text })), Array(4).fill("pass"));
});

test("the fence words of an mdBook mean what they do to rustdoc", () => {
  const book = bookOf(
    mdBookFiles(blocks("should_panic,text", 'rust {title="a"}', "ignore,ignore-no-such-target", "rust,custom")),
  );
  assert.equal(expectations(book), ["should_fail", "pass", "pass", "ignore"]);
});

test("an mdBook's own classes change nothing, and `should-panic` is understood", () => {
  const book = bookOf(
    mdBookFiles(
      blocks(
        "rust,should-panic",
        "rust,editable,no_run (needs, a network)",
        "should_panic,panics",
        "rust,noplayground",
        "rust,ignore,does_not_compile",
      ),
    ),
  );
  assert.equal(expectations(book), ["should_fail", "no_run", "should_fail", "pass", "ignore"]);
  assert.equal(exampleWarnings(book), []);
});

test("other languages hide lines by their own prefix", () => {
  const book = bookOf({
    "a.md": fence("python", "  ~a", "# b") + fence("js,hidelines=!!", "!!c"),
    "doc.toml": '[languages.py]\nhidden-prefix = "~"',
  });
  const lines = listingsOf(book, book.pages[0]).flatMap((listing) => listing.lines);
  assert.equal(
    lines.map(({ text, hidden }) => [text, hidden]),
    [
      ["  a", true],
      ["# b", false],
      ["c", true],
    ],
  );
});

const WARNINGS = [
  [blocks("rust,shuold_panic"), /did you mean `should_panic`/],
  [blocks("rust,editon2018"), /did you mean `edition2018`/],
  [fence("rust", "let a = 1;", "fn main() { panic!() }"), /`main` never runs/],
  [fence("rust", "#[test]", "fn a() {}"), /`#\[test\]` functions never run/],
  [`${blocks("rust")}# It prints\n\n${blocks("output")}`, /^a.md:7: .*not checked/],
  [blocks("rust,no_run", "output"), /not checked/],
  [fence("rust", "1; //~ ERROR"), /only in a block marked `compile_fail`/],
  [blocks("rust,file=a.rs", "output"), /the block before it is no example/],
  [fence("rust,compile_fail", "1; //~ EROR"), /only if `ERROR` follows/],
  [blocks('rust,error="a"'), /`error=` is checked only/],
  [blocks("rust,append"), /needs a `file=`/],
  [blocks("rust,file=../up.rs"), /left out/],
  [fence("rust", "mod late;") + blocks("rust,file=late.rs", "rust"), /not tested/],
  [blocks("py,file=cow.py", "py"), /no example below it on the page names it/],
  [blocks('rust,should_panic(expected="a")'), /should_panic\(.*did you mean `should_panic`/],
  [fence("rust", "return;") + blocks("rust,continues"), /ends the program/],
  ["A note:\n\n    ```py\n    1 / 0\n    ```\n", /^a.md:3: .*indent it less/],
  [fence("rust", ""), /is empty/],
  [fence("rust,compile_fail", "{{#shiftinclude a.rs}}"), /`\{\{#shiftinclude` is not expanded/],
  [fence("rust,compile_fail", "let a = “b”;"), /only because of a curly quote/],
  [fence("console", "% false", "$ true"), /before the first/],
  [fence("py", "def test_cow():", "    assert False"), /its tests never run/],
  [fence("py", "import unittest", "class A(unittest.TestCase): pass"), /unittest.main/],
];

for (const [text, warning] of WARNINGS) {
  test(`warns: ${warning.source}`, () =>
    assert.match(said(exampleWarnings(bookOf({ "a.md": text, "doc.toml": 'run = ["py", "console"]' }))), warning));
}

test.run();
