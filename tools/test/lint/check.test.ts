import { suite } from "uvu";
import * as assert from "uvu/assert";
import { doc, fence, folderWith } from "../doc.ts";
import { built, EARLY } from "../site.ts";

const test = suite("doc check");

/** Each problem as `file:line:column rule`, with a question mark for a warning. */
function check(files, expected, path = ".") {
  const run = doc(folderWith(files), ["check", path, "--format", "json"]);
  const found = JSON.parse(run.stdout).problems.map(
    ({ file, line, column, rule, severity }) => `${file}:${line}:${column} ${rule}${severity === "warning" ? "?" : ""}`,
  );
  assert.equal(found, expected);
  assert.is(run.status, expected.some((problem) => !problem.endsWith("?")) ? 1 : 0);
}

test("finds broken links, anchors and images, at their columns", () => {
  const text =
    'See [a](no.md) and [b](b.md#no).\n\n> ![c](no.png) [d](#none)\n\n<a href="no.html">e</a> [f]\n\n[f]: no.md\n';
  const expected = ["1:5 link", "1:20 anchor", "3:3 image", "3:16 anchor", "5:4 link", "7:1 link"];
  check(
    { "a.md": text, "b.md": "# B\n" },
    expected.map((problem) => `a.md:${problem}`),
  );
});

test("accepts all that the site has", () => {
  const links = [
    "b.md",
    "b.html#b",
    "b.md#own",
    "sub/README.md",
    "sub/",
    "/b.md",
    "c%20d.md",
    "x.png",
    "print.html",
    "old.html",
    "#top",
    "https://example.com/no.md",
    "mailto:a@example.com",
  ];
  const files = {
    "doc.toml": '[site.redirects]\n"old.html" = "b.html"',
    "a.md": links.map((link) => `[a](${link})\n`).join(""),
    "b.md": '# B\n\n<a name="own" id="own"></a>\n<!-- <a href="no.md"> -->\n\n[unused]: no.md\n',
    "sub/README.md": "[up](../a.md) ![](../x.png)",
    "c d.md": "",
    "x.png": "",
  };
  check(files, []);
});

test("agrees with the renderer about ids", () => {
  const headings = "# What's `new`?\n## Été 2\n## Été 2\n## ???\n## Own {#chosen}\n## *A* &amp; [b](#chosen)\n";
  const ids = [...built({ "a.md": headings }).site["a.html"].matchAll(/<h\d id="([^"]*)"/g)].map((match) => match[1]);
  assert.equal(ids, ["whats-new", "été-2", "été-2-1", "section", "chosen", "a--b"]);
  check({ "a.md": headings, "b.md": `${ids.map((id) => `[a](a.md#${id})`).join(" ")}\n[a](a.md#own)` }, [
    "b.md:2:1 anchor",
  ]);
});

test("finds undefined references and placeholders, but no index and no code", () => {
  const text =
    "A [b][c], [`d`][] and [tasks].\nA [lone] one[x], [^note]\n\ngrid[i][j] `[a][b]` \\[a][1] [1] [x]\n\n[tasks]: FIXME\n\n[e]()\n";
  const expected = [
    "1:3 reference",
    "1:11 reference",
    "2:3 reference?",
    "2:18 reference",
    "6:1 placeholder",
    "8:1 placeholder",
  ];
  check(
    { "a.md": text + fence("text", "[a](no.md) [b][c]") },
    expected.map((problem) => `a.md:${problem}`),
  );
});

test("finds a footnote without its text, right after a word", () => {
  check({ "a.md": "Word[^no] and word[^yes].\n\n[^yes]: Text.\n" }, ["a.md:1:5 reference"]);
});

test("in a long chapter, a definition serves references that are far from it", () => {
  const text = `[Near][Far] ![a][picture] note[^n] [b][none]\n\n${"Text.\n\n".repeat(500)}[far]: no.md\n[picture]: no.png\n\n[^n]: Text.\n`;
  check({ "a.md": text }, ["a.md:1:36 reference", "a.md:1003:1 link", "a.md:1004:1 image"]);
});

test("finds duplicate ids, which repeated headings are not", () => {
  check({ "a.md": '# A\n# A\n# B {#x}\n# C {#x}\n\nText <b id="a">b</b>\n' }, [
    "a.md:4:1 duplicate-id",
    "a.md:6:9 duplicate-id",
  ]);
});

test("finds unlisted chapters, links to them, and unclosed fences", () => {
  const files = { order: "a\n", "a.md": "[b](b.md)\n\n```rust\nlet x;\n", "b.md": "" };
  check(files, ["a.md:1:1 link", "a.md:3:1 unclosed-fence", "b.md:1:1 unlisted-chapter"]);
});

test("points into included files, and goes on after a broken include", () => {
  const files = {
    "SUMMARY.md": "- [A](a.md)",
    "a.md": "{{#include part.md}}\n\n{{#include no.md}}\n\n[a](#b)",
    "part.md": "\n\nText [a](no.md)\n",
  };
  check(files, ["a.md:3:1 book", "a.md:5:1 anchor", "part.md:3:6 link"]);
});

test("reads a historic single-file book as the build does", () => {
  const text =
    "% Title\n\n# One\n\n~~~~~\nlet v = a [b][c];\n~~~~\n\n[a](#two) [b](#three)\n\nTerm\n\n:   Text\n\n    [c](no.md)\n\n# Two\n";
  check({ "doc.toml": EARLY, "book.md": text }, ["book.md:9:11 anchor", "book.md:15:5 link"]);
});

test("finds links at their places in a very long paragraph, table or quote, and after plain prose", () => {
  const lines = (line) => `${line}\n`.repeat(2500);
  const files = {
    "paragraph.md": `${lines("text")}so [a](no.md)\n`,
    "plain.md": `${lines("text\n")}[a]\n\ntext\n\n[a]: no.md\n`,
    "quote.md": `${lines("> text\n>")}> [a](no.md)\n`,
    "table.md": `a | b\n--|--\n${lines("c | d")}e | [a](no.md)\n`,
  };
  check(files, ["paragraph.md:2501:4 link", "plain.md:5005:1 link", "quote.md:5001:3 link", "table.md:2503:5 link"]);
});

test("finds a problem among sound blocks of every kind, and only that", () => {
  const text = [
    "[fine](a.md) [fine][good][^note]\n",
    "| [fine](a.md) | `[` |\n|---|---|\n| [fine](a.md) | x |\n| a ` b | [bad](no.md) ` |\n",
    "- [fine](a.md)\n\n  [good] [^note] [none][]\n",
    "> [fine](a.md)\n>\n> <img src=no.png> [fine](/a.md) [bad](/no.md)\n",
    '<p id="once"></p>\n\n<p id="twice"></p>\n\n<p id="twice"></p>\n',
    "<!-- -->\n[good]: a.md#once\n",
    "[^note]: [fine](a.md)",
  ];
  const expected = ["6:11 link", "10:18 reference", "14:8 image", "14:34 link", "20:4 duplicate-id"];
  check({ "a.md": text.join("\n"), "b.md": "[fine](a.md)\n\n[unused]: TODO\n", "c.md": "[^uncited]: [bad](no.md)\n" }, [
    ...expected.map((problem) => `a.md:${problem}`),
    "b.md:3:1 placeholder",
    "c.md:1:13 link",
  ]);
});

test("links to neighbouring sites get one warning between them", () => {
  check({ "a.md": "[a](../std/index.html) [b](../book/)", "b.md": "[c](../x.html)" }, ["a.md:1:1 link?"]);
});

test("checks one chapter within its book", () => {
  check(
    { order: "a\nb\n", "a.md": "[b](b.md#b) [c](b.md#c)", "b.md": "# B\n[a](no.md)" },
    ["a.md:1:13 anchor"],
    "a.md",
  );
});

test("prints file:line:column with a suggestion, and --strict fails on a warning", () => {
  const run = doc(folderWith({ "index.md": "# Setup\n\n[a](#setpu)\n" }), ["check"]);
  assert.is(
    run.stdout,
    "index.md:3:1: error: index.md has no anchor `#setpu`; did you mean `setup`?\n1 error, 0 warnings\n",
  );
  const doubtful = folderWith({ "index.md": "[std](../std/index.html)" });
  assert.equal([doc(doubtful, ["check"]).status, doc(doubtful, ["check", "--strict"]).status], [0, 1]);
});

test.run();
