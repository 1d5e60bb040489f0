import { truncateSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBook } from "../../book/load-book.ts";
import { decode, EncodingError, encode } from "../../system/encoding.ts";
import { folderWith } from "../doc.ts";
import { bookOf, refuses, SEEDED, said } from "./load.ts";

const WAYS_TO_SAVE = {
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no final newline": (text) => text.trimEnd(),
};

const SHARED = {
  "doc.toml": 'title = "Café €"\n',
  "é.md": '# Prix €\n\n```rust\nlet a = "é";\n{{#include b.rs}}\n```\n',
  "b.rs": "€\n",
};

for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
  for (const list of [{ order: "é\n" }, { "SUMMARY.md": "- [Prix €](é.md)\n" }]) {
    test(`a book with ${Object.keys(list)} reads the same with ${way}`, () => {
      const files = Object.entries({ ...SHARED, ...list }).map(([name, text]) => [name, save(text)]);
      const saved = Object.fromEntries(files);
      if (way === "Windows-1252") {
        refuses(saved, "UsageError", /doc\.toml:1:1: .*not UTF-8/);
        saved["doc.toml"] = SHARED["doc.toml"];
      }
      const book = bookOf(saved);
      const [{ title, blocks }] = book.pages;
      assert.equal([book.title, title], ["Café €", "Prix €"]);
      assert.equal(
        blocks[0].lines.map(({ text, place }) => `${place.file}:${place.line} ${text}`),
        ['é.md:4 let a = "é";', "b.rs:1 €"],
      );
    });
  }
}

test("tabs, trailing spaces and other extensions change nothing", () => {
  const book = bookOf({
    order: "a b \t\nc.MD  \n",
    "a b.markdown": "#\tOne \n\n```rust,ignore \t\nx\n``` \n",
    "c.MD": "# Two\t\n\n\ty\n",
  });
  assert.equal(
    book.pages.map(({ address, title, blocks }) => [
      address,
      title,
      blocks[0].info,
      blocks[0].lines.map(({ text }) => text),
    ]),
    [
      ["a b.html", "One", "rust,ignore", ["x"]],
      ["c.html", "Two", "", ["y"]],
    ],
  );
});

test("a guess at Windows-1252 is told, and an ambiguous file is refused", () => {
  assert.match(said(bookOf({ "a.md": Buffer.from("a\n\xE9", "latin1") }).warnings), /^a.md:2: .*Windows-1252/);
  const mixed = Buffer.concat([Buffer.from("é\n\n"), Buffer.from("\xE9", "latin1")]);
  refuses({ "a.md": mixed }, "BookError", /^a.md:3:1: .*ambiguous.* line 1 /);
  refuses({ "a.md": Buffer.from([1, 0, 0, 0, 200, 0, 0]) }, "BookError", /^a.md:1:1: .*not a text file/);
});

test("whatever is decoded encodes to the same bytes", () => {
  const property = fc.property(
    fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]),
    fc.uint8Array({ min: 1 }),
    (mark, rest) => {
      const bytes = Buffer.from([...mark, ...rest]);
      try {
        const { text, encoding } = decode(bytes);
        return bytes.equals(encode(text, encoding));
      } catch (error) {
        return error instanceof EncodingError;
      }
    },
  );
  fc.assert(property, SEEDED);
});

test("front matter gives a title and keeps the lines in place, while an opening rule is no front matter", () => {
  const [page] = bookOf({ "a.md": '---\ntitle: "A: b"\ndescription: >\n  two\n  lines\n---\n\n    code\n' }).pages;
  assert.equal(
    [page.title, page.description, page.blocks[0].place.line, page.tokens.length],
    ["A: b", "two lines", 8, 1],
  );
  assert.is(bookOf({ "a.md": "---\n\n    code\n\n---\n" }).pages[0].blocks.length, 1);
});

test("a file over the size limit is refused", () => {
  const folder = folderWith({ "a.md": "" });
  truncateSync(join(folder, "a.md"), 40 * 1024 * 1024);
  assert.throws(() => loadBook(folder), /a.md:1:1: .*limit of 32 MB/);
});

test.run();
