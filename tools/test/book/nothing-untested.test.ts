// Ways in which an example, or a whole chapter, could go unseen.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, docTest, fence, folderWith } from "../doc.ts";
import { bookOf, mdBookFiles, said } from "./load.ts";

const codeOf = ({ pages }) =>
  pages.flatMap(({ blocks }) => blocks.map(({ lines }) => lines.map(({ text }) => text).join("|")));

test("an include stays in its list item, quote or footnote, and may run over lines", () => {
  const inside = (first, rest) => `${first}\`\`\`rust\n${rest}{{#include two.rs}}\n${rest}\`\`\`\n`;
  for (const page of [
    inside("- ", "  "),
    inside("> ", "> "),
    inside("> 1. ", ">    "),
    `A[^n]\n\n[^n]: Note\n\n${inside("    ", "    ")}`,
    "- {{#playground two.rs}}\n",
    "> ```rust\n> {{#include\n> two.rs}}\n> ```\n",
  ]) {
    const book = bookOf({ "a.md": page, "two.rs": "1;\n\n  2;\n" });
    assert.equal(codeOf(book), ["1;||  2;"], page);
    assert.equal(book.pages[0].blocks[0].lines[2].place, { file: "two.rs", line: 3, column: 1 }, page);
  }
});

test("an anchor may be in any script", () => {
  const code = "0;\n// ANCHOR: 温度\n1;\n// ANCHOR_END: 温度\n// ANCHOR: น้ำ\n2;\n// ANCHOR_END: น้ำ\n";
  assert.equal(
    codeOf(bookOf({ "a.md": fence("rust", "{{#include a.rs:温度}}", "{{#include a.rs:น้ำ}}"), "a.rs": code })),
    ["1;|2;"],
  );
});

test("a broken include fails its block, and hides no other verdict", () => {
  const page =
    fence("sh,should_fail", "{{#include gone}}") +
    fence("sh", "true") +
    fence("sh", "true") +
    fence("output", "{{#include gone}}");
  const { status, results, errors, folder } = docTest({ "a.md": page, "b.md": fence("sh", "false") }, ["--run", "sh"]);
  assert.equal(
    [status, errors.length, ...results],
    [1, 2, "failed unsupported", "passed ok", "failed unsupported", "failed runtime-failure"],
  );
  assert.match(doc(folder, ["build", "--run", "sh"]).stdout, "1 passed, 3 failed");
});

test("every link that mdBook takes as a chapter is one", () => {
  const summary = "See [A](a.md) and [B](b.md)\n\n## [C](c.md)\n\n- [D](d.txt) after [A](a.md)\n";
  const { pages } = bookOf(
    mdBookFiles("", { "src/SUMMARY.md": summary, "src/b.md": "", "src/c.md": "", "src/d.txt": "" }),
  );
  assert.equal(
    pages.map(({ address }) => address),
    ["a.html", "b.html", "c.html", "d.html"],
  );
});

test("MDBOOK variables outrank book.toml", () => {
  const files = mdBookFiles(fence("rust", "1;"), { "fr/SUMMARY.md": "- [Un](un.md)", "fr/un.md": fence("rust", "1;") });
  const { stdout } = doc(folderWith(files), ["test", "--list"], {
    MDBOOK_BOOK: '{"src": "fr"}',
    MDBOOK_RUST__EDITION: '"2018"',
  });
  assert.is(stdout, "fr/un.md:1: rust 2018\n");
});

test("a footnote that nothing cites keeps its example, with a warning", () => {
  const book = bookOf({ "a.md": "[^a]: A\n\n    ```rust\n    1;\n    ```\n" });
  assert.equal(codeOf(book), ["1;"]);
  assert.match(said(book.warnings), /^a\.md:3: .*nothing cites/);
});

test("what only starts like front matter is text", () => {
  assert.equal(codeOf(bookOf({ "a.md": `---\nNote: this\n\n${fence("rust", "1;")}---\n` })), ["1;"]);
  assert.equal(codeOf(bookOf({ "a.md": "---\ntitle: A\ncode: |\n  ```rust\n  1;\n  ```\n---\n" })), []);
});

test("a chapter that is a dangling link is an error", () => {
  const folder = folderWith({ "a.md": fence("sh", "true") });
  symlinkSync("gone.md", join(folder, "b.md"));
  const { status, errors, results } = docTest(folder, ["--run", "sh"]);
  assert.equal([status, errors[0].file, results], [1, "b.md", ["passed ok"]]);
});

test("every filter counts, and each must match", () => {
  const folder = folderWith({ "a.md": fence("sh", "true"), "b.md": fence("sh", "true"), "c.md": fence("sh", "false") });
  const filtered = (...filters) => docTest(folder, ["--run", "sh", ...filters.flatMap((text) => ["--filter", text])]);
  assert.equal(filtered("b.md", "a.md").results, ["passed ok", "passed ok"]);
  assert.is(filtered("a.md", "d.md").status, 1);
});

test("`strict` in the settings fails every command on a warning, and keeps the last site", () => {
  const folder = folderWith({
    "doc.toml": 'strict = true\nrun = ["sh"]',
    "a.md": `${fence("sh", "true")}\`\`\`text\nopen`,
  });
  assert.equal(
    ["test", "build", "check"].map((command) => doc(folder, [command]).status),
    [1, 1, 1],
  );
});

test.run();
