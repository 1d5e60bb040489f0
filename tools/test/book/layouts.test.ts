import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBook, unlistedFiles } from "../../book/load-book.ts";
import { defaultBookPath, enclosingBook } from "../../book/locate.ts";
import { fence, folderWith, writeFiles } from "../doc.ts";
import { bookOf, mdBookFiles, refuses, SEEDED } from "./load.ts";

const addresses = (book) => book.pages.map(({ address }) => address);

function outlineText(entries) {
  return entries.flatMap((entry) => {
    if (entry.kind !== "chapter") return [entry.kind === "part" ? `# ${entry.title}` : "---"];
    return [
      `${entry.number?.join(".") ?? "-"} ${entry.title} ${entry.page?.address ?? "draft"}`,
      ...outlineText(entry.children),
    ];
  });
}

test("an order file may have comments, blank lines and names with or without an extension", () => {
  const order = "# The chapters\n\nb  # second on disk\r\n  a.md\nc\nd é\n";
  const book = bookOf({
    order,
    "index.md": "# Cover",
    "a.md": "# A",
    "b.md": "# B",
    "c.markdown": "text",
    "d é.MD": "",
    "x.md": "",
  });
  assert.equal(addresses(book), ["index.html", "b.html", "a.html", "c.html", "d é.html"]);
  assert.equal(
    book.pages.map(({ title }) => title),
    ["Cover", "B", "A", "c", "d é"],
  );
  assert.is(book.title, "Cover");
  assert.equal(unlistedFiles(book), ["x.md"]);
});

test("a missing chapter is an error with a suggestion, and its file is not created", () => {
  refuses(
    { order: "a\nfunk\n", "a.md": "", "func.md": "" },
    "BookError",
    /^order:2:1: .*`funk.md`; did you mean `func.md`/,
  );
  const folder = folderWith({ "book.toml": "", "src/SUMMARY.md": "- [A](a.md)\n" });
  for (const _attempt of [1, 2]) assert.throws(() => loadBook(folder), /src\/SUMMARY.md:1:1: .*no chapter `a.md`/);
});

test("an empty list of chapters earns a warning", () => {
  for (const list of ["order", "SUMMARY.md"])
    assert.match(bookOf({ [list]: "", "a.md": "" }).warnings[0].message, "no chapter");
});

test("a chapter that is listed twice is an error", () => {
  refuses(
    { "SUMMARY.md": "- [A](a.md)\n- [B](./a.md)", "a.md": "" },
    "BookError",
    /SUMMARY.md:2:1: .*twice, first on line 1/,
  );
});

test("a plain folder is read in natural order, without hidden folders, packages and built sites", () => {
  const names = ["10.md", "2.md", "README.md", "b.md", "b/z.md", "b-c.md", "É.md", "f/index.md", "f/a.md"];
  const skipped = [".git/a.md", "node_modules/a.md", "out/a.md", "out/.proofbook-site.json", "theme/a.md", "404.md"];
  const book = bookOf(Object.fromEntries([...names, ...skipped].map((name) => [name, ""])));
  assert.equal(
    addresses(book),
    ["index", "2", "10", "b", "b/z", "b-c", "É", "f/index", "f/a"].map((stem) => `${stem}.html`),
  );
  assert.ok(outlineText(book.outline).includes("3.1 z b/z.html"));
  assert.is(book.notFoundPage.address, "404.html");
});

test("cycles of symbolic links end, and no chapter is read twice", () => {
  const folder = folderWith({ "z/a.md": "" });
  symlinkSync(folder, join(folder, "z/up"));
  symlinkSync(join(folder, "z"), join(folder, "alias"));
  assert.equal(addresses(loadBook(folder)), ["z/a.html"]);
  symlinkSync(join(folder, "loop.md"), join(folder, "loop.md"));
  assert.throws(() => loadBook(folder), /loop\.md:1:1: .*ELOOP/);
});

test("two files that would share an address are an error", () => {
  refuses({ "a.md": "", "a.markdown": "" }, "BookError", /would both become `a.html`/);
  assert.equal(addresses(bookOf({ "index.md": "", "README.md": "" })), ["index.html", "README.html"]);
});

test("SUMMARY.md has front matter, parts, separators, drafts and back matter", () => {
  const summary = `# Summary

[Preface](README.md)

- [The \`first\` *one*](my%20a.md)
  - [Draft]()
    - [Deep](sub/readme.md)
<!-- - [Gone](gone.md) -->

# Part two

* [Spaced](b c.md)

---

[Back](back.md)
---
[Last][last]

[last]: last.md
`;
  const files = ["README.md", "my a.md", "sub/readme.md", "b c.md", "back.md", "last.md"].map((name) => [name, ""]);
  assert.equal(outlineText(bookOf({ "SUMMARY.md": summary, order: "back", ...Object.fromEntries(files) }).outline), [
    "- Preface index.html",
    "1 The first one my a.html",
    "1.1 Draft draft",
    "1.1.1 Deep sub/index.html",
    "# Part two",
    "2 Spaced b c.html",
    "---",
    "- Back back.html",
    "---",
    "- Last last.html",
  ]);
});

test("SUMMARY.md never loses a chapter in silence", () => {
  const chapters = { "a.md": "", "b.md": "" };
  refuses(
    { "SUMMARY.md": "- [A](a.md)\n        - [B](b.md)\n", ...chapters },
    "BookError",
    /SUMMARY.md:2:1: .*indented too far/,
  );
  refuses(
    { "SUMMARY.md": "- [A](a.md)\n- see [B](b.md)\n", ...chapters },
    "BookError",
    /SUMMARY.md:2:1: .*start with a link/,
  );
});

test("any tree of chapters survives being written as SUMMARY.md", () => {
  const folder = folderWith(Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`c ${index}.md`, ""])));
  const style = fc.record({
    indent: fc.constantFrom("  ", "    ", "\t"),
    bullet: fc.constantFrom("-", "*"),
    end: fc.constantFrom("\n", "\r\n", "\r", "\n\n", " \n"),
  });
  const property = fc.property(
    fc.array(fc.nat(4), { minLength: 1, maxLength: 20 }),
    style,
    (wishes, { indent, bullet, end }) => {
      let number = [];
      const expected = [];
      const lines = wishes.map((wish, index) => {
        const depth = Math.min(wish, number.length);
        number = [...number.slice(0, depth), (number[depth] ?? 0) + 1];
        expected.push(`${number.join(".")} T${index} c ${index}.html`);
        return `${indent.repeat(depth)}${bullet} [T${index}](c%20${index}.md)`;
      });
      writeFiles(folder, { "SUMMARY.md": lines.join(end) });
      assert.equal(outlineText(loadBook(folder).outline), expected);
    },
  );
  fc.assert(property, SEEDED);
});

test("a file that opens with a title is split at its headings, and anchors and footnotes follow", () => {
  const text = `% The Book

Opening.

# One

[a](#later) [b](#raw) [c](#one) [d](#what-next?) [e](all.md#later)[^n]

# Index

## Later

<a name="raw"></a>

# What next?

[^n]: Note.
`;
  const book = bookOf({ "all.md": text });
  assert.is(book.title, "The Book");
  assert.equal(addresses(book), ["index.html", "one.html", "index-1.html", "what-next.html"]);
  const links = book.pages[1].tokens
    .flatMap((token) => token.children ?? [])
    .filter(({ type }) => type === "link_open");
  assert.equal(
    links.map((link) => link.attrGet("href")),
    ["index-1.html#later", "index-1.html#raw", "#one", "what-next.html#what-next", "index-1.html#later"],
  );
  assert.equal(
    book.pages.map(({ tokens }) => tokens.some(({ type }) => type === "footnote_open")),
    [false, true, false, false],
  );
});

test("one chapter or folder alone keeps the settings of its book", () => {
  const folder = folderWith(mdBookFiles(fence("", "1;"), { "book.toml": '[rust]\nedition = "2018"' }));
  const book = loadBook(join(folder, "src/a.md"));
  assert.equal([book.settings.edition, book.pages[0].file], ["2018", "a.md"]);
  assert.is(loadBook(join(folder, "src")).settings.edition, "2018");
  assert.is(loadBook(join(folder, "README.md"), { text: "" }).settings.edition, null);
  assert.is(enclosingBook(join(folder, "src/a.md")), folder);
});

test("without a path the book is this folder, else doc/, else docs/", () => {
  const chosen = (files) => {
    const folder = folderWith(files);
    return defaultBookPath(folder).slice(folder.length + 1);
  };
  assert.is(chosen({ order: "", "doc/a.md": "" }), "");
  assert.is(chosen({ "README.md": "", "doc/a.md": "", "docs/a.md": "" }), "doc");
  assert.is(chosen({ "README.md": "", "docs/a.md": "" }), "docs");
  assert.is(chosen({ "README.md": "" }), "");
  assert.throws(() => chosen({}), /doc init/);
});

test("with a page cache, only the pages whose text changed are new objects", () => {
  const folder = folderWith({ "a.md": "{{#include part.txt}}", "b.md": "b", "part.txt": "one" });
  const pageCache = new Map();
  const before = loadBook(folder, { pageCache });
  writeFiles(folder, { "part.txt": "two" });
  assert.equal(
    loadBook(folder, { pageCache }).pages.map((page, index) => page === before.pages[index]),
    [false, true],
  );
});

test("a plain folder takes its MDX files as chapters", () => {
  const book = bookOf({ "a.md": "", "b.mdx": "", "sub/c.mdx": "" });
  assert.equal(
    book.pages.map(({ address }) => address),
    ["a.html", "b.html", "sub/c.html"],
  );
});

test.run();
