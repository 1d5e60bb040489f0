import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBook } from "../../book/load-book.ts";
import { fence, folderWith, writeFiles } from "../doc.ts";
import { bookOf, refuses, SEEDED, said } from "./load.ts";

const CODE =
  "a\n// ANCHOR: x\nb\n// ANCHOR: y\nc\n// ANCHOR_END: y\n// ANCHOR_END: x\nd\n// ANCHOR: x\ne\n// ANCHOR_END: x\n";

function included(directive, files = {}) {
  const { pages } = bookOf({ "a.md": fence("rust", directive), "n.rs": "1\n2\n3\n4\n", "x.rs": CODE, ...files });
  return pages[0].blocks[0].lines.map(({ text }) => text).join("|");
}

test("ranges count from 1 and are inclusive", () => {
  const selectors = { "": "1|2|3|4", ":2": "2", ":3:": "3|4", "::2": "1|2", ":2:3": "2|3", ":4:5": "4" };
  for (const [selector, lines] of Object.entries(selectors)) assert.is(included(`{{#include n.rs${selector}}}`), lines);
});

test("an anchor takes its first region, without markers", () => assert.is(included("{{ #include x.rs:x }}"), "b|c"));

test("rustdoc_include hides the other lines and shows every region", () => {
  assert.is(included("{{#rustdoc_include x.rs:x}}"), "# a|b|c|# d|e");
  assert.is(included("{{#rustdoc_include n.rs:2}}"), "# 1|2|# 3|# 4");
});

test("a backslash escapes, and another tool's directive is left alone", () => {
  assert.is(included("\\{{#include gone.rs}} {{#other x}}"), "{{#include gone.rs}} {{#other x}}");
});

test("a mistyped directive earns a warning", () => {
  const { warnings } = bookOf({ "a.md": "{{#each a}} \\{{#inclde b.md}}\n{{#inclde b.md}}" });
  assert.is(said(warnings), "a.md:2: unknown directive `inclde`; did you mean `include`?");
});

test("a nested include starts from the including file", () => {
  assert.is(included("<{{#include sub dir/a.txt}}>", { "sub dir/a.txt": "{{#include ../n.rs:1:2}}!\n" }), "<1|2!>");
});

test("playground makes a block, and title names the page", () => {
  const [page] = bookOf({ "a.md": "{{#title Named}}\n\n{{#playground n.rs editable no_run}}\n", "n.rs": "1\n" }).pages;
  assert.equal([page.title, page.blocks[0].info, page.blocks[0].place.line], ["Named", "rust,editable,no_run", 3]);
  assert.equal(page.blocks[0].lines, [{ text: "1", place: { file: "n.rs", line: 1, column: 1 } }]);
});

const BROKEN = {
  "gone.rs": /there is no file gone.rs/,
  "x.rs:z": /no `ANCHOR: z`/,
  "n.rs:4": /line 4 is past the end/,
  "n.rs:2:5": /line 5 is past the end/,
  "n.rs:3:2": /ends before it starts/,
  "n.rs:0": /count from 1/,
  "a.md": /cycle: a.md → a.md/,
};

for (const [target, message] of Object.entries(BROKEN)) {
  test(`including ${target} is an error at the directive`, () => {
    const files = { "a.md": `\n  {{#include ${target}}}`, "n.rs": "1\n2\n3\n", "x.rs": CODE };
    refuses(files, "BookError", /^a.md:2:3: /);
    refuses(files, "BookError", message);
  });
}

test("depth and expanded size have limits", () => {
  const chain = (length, copies, end) => ({
    "a.md": "{{#include 1.txt}}",
    ...Object.fromEntries(
      Array.from({ length }, (_, index) => [`${index}.txt`, `{{#include ${index + 1}.txt}}\n`.repeat(copies)]),
    ),
    [`${length}.txt`]: end,
  });
  assert.is(bookOf(chain(10, 1, "end")).pages[0].source.text, "end");
  refuses(chain(11, 1, "end"), "BookError", /deeper than the limit of 10/);
  refuses(chain(9, 30, ""), "BookError", /expands past the limit/);
  refuses(chain(4, 30, "x".repeat(100_000)), "BookError", /expands past the limit/);
});

test("every line of code is found at its place, whatever is included around it", () => {
  const folder = folderWith();
  const lines = fc.array(fc.stringMatching(/^ {0,3}[a-z]{1,6}$/), { minLength: 3, maxLength: 6 });
  const directive = fc.tuple(
    fc.constantFrom("include", "rustdoc_include"),
    fc.constantFrom("", ":2", ":2:", "::2", ":1:3"),
  );
  const parts = fc.array(
    fc.oneof(
      fc.constant("own"),
      directive.map(([name, range]) => `{{#${name} b.rs${range}}}`),
    ),
    { minLength: 1 },
  );
  const property = fc.property(lines, lines, parts, (outer, inner, body) => {
    const files = {
      "a.md": fence("", ...body) + fence("", "last"),
      "b.rs": [...outer, "{{#include c.rs:2}}"].join("\n"),
      "c.rs": inner.join("\n"),
    };
    writeFiles(folder, files);
    for (const { text, place } of loadBook(folder).pages[0].blocks.flatMap((block) => block.lines)) {
      const added = text.startsWith("# ") ? 2 : 0;
      assert.is(files[place.file].split("\n")[place.line - 1].slice(place.column - 1 + added), text.slice(added));
    }
  });
  fc.assert(property, SEEDED);
});

test.run();
