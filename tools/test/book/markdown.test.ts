import { test } from "uvu";
import * as assert from "uvu/assert";
import { createMarkdown } from "../../book/markdown/create-markdown.ts";
import { fence } from "../doc.ts";
import { bookOf, refuses, said } from "./load.ts";

const markdown = createMarkdown();
const pageOf = (text, options) => bookOf({ "a.md": text }, options).pages[0];
const html = (page) => markdown.renderer.render(page.tokens, markdown.options, {});

test("headings get mdBook's ids", () => {
  const headings = [
    "Hello, `World`!",
    "Hello World",
    "hello-world",
    "Ünï  код 中文_1",
    "?!",
    "!?",
    "Named {#own .wide}",
    "Own",
    "Set {a}",
  ];
  const page = pageOf(headings.map((text) => `## ${text}\n`).join(""));
  assert.equal(
    page.headings.map(({ id }) => id),
    [
      "hello-world",
      "hello-world-1",
      "hello-world-2",
      "ünï--код-中文_1",
      "section",
      "section-1",
      "own",
      "own-1",
      "set-a",
    ],
  );
  assert.is(page.headings[6].text, "Named");
});

test("links lead to addresses, README.md to its folder's index", () => {
  const links = [
    "../README.md#x",
    "../sub/Readme.md",
    "../b c.markdown",
    "../B%20C.md?q",
    "gone.md",
    "https://example.org/a.md",
    "p.png",
  ];
  const text = `${links.map((href) => `[x](<${href}>)`).join(" ")} <a href="../README.md">y</a>`;
  const book = bookOf({ "README.md": "", "b c.markdown": "", "sub/Readme.md": "", "sub/z.md": text });
  const hrefs = [...html(book.pages.at(-1)).matchAll(/href="(.*?)"/g)].map(([, href]) => href);
  assert.equal(hrefs, [
    "../index.html#x",
    "index.html",
    "../b%20c.html",
    "../b%20c.html?q",
    "gone.html",
    "https://example.org/a.md",
    "p.png",
    "../index.html",
  ]);
});

test("code in lists and quotes knows its line and column", () => {
  const { blocks } = pageOf("- item\n\n  ```rust\n  one\n  ```\n\n> 1. item\n>\n>        two\n\n\tthree\n");
  assert.equal(
    blocks.map(({ place, lines: [line] }) => [place.line, line.text, line.place.line, line.place.column]),
    [
      [3, "one", 4, 3],
      [9, "two", 9, 10],
      [11, "three", 11, 2],
    ],
  );
});

test("in the historic editions any three tildes close a fence, and elsewhere that earns a warning", () => {
  const text = "~~~~~\na\n~~~~\n\n~~~~\nb\n~~~~\n";
  assert.is(pageOf(text, { edition: "2012-07" }).blocks.length, 2);
  assert.is(pageOf(text.replace("~~~~~", "~~~~~ {.edition2012-07}")).blocks.length, 2);
  assert.match(said(bookOf({ "a.md": text }).warnings), /^a.md:1: this fence is never closed/);
  assert.match(said(bookOf({ "a.md": `${text}~~~~~\n` }).warnings), /^a.md:1: .*looks unclosed.* line 3/);
});

test("a fence that swallows the next example earns a warning, and one that quotes Markdown does not", () => {
  assert.match(
    said(bookOf({ "a.md": `\`\`\`text\na\n\n${fence("rust", "b")}` }).warnings),
    /^a.md:1: .*looks unclosed.* line 4/,
  );
  assert.equal(bookOf({ "a.md": `\`\`\`\`hbs\n${fence("", "b")}\`\`\`\`\n` }).warnings, []);
});

test("a fence that a paragraph or unclosed HTML swallows earns a warning", () => {
  const warningsOf = (text) => said(bookOf({ "a.md": text }, { examplesOnly: true }).warnings);
  assert.match(warningsOf("# A\n\ntext\n    ```rust\n    a\n    ```\n"), /^a.md:4: .*indented too far/);
  assert.match(warningsOf(`# A\n\n<!-- note\n\n${fence("rust", "a")}`), /^a.md:3: .*close it with -->$/);
  assert.match(warningsOf(`<PRE>\n\n${fence("rust", "a")}`), /^a.md:1: .*close it with <\/pre>$/);
  assert.is(warningsOf(`<!--\n${fence("rust", "a")}-->\n\ntext\n\`\`\`a\`\`\` and ~~~b~~~`), "");
});

test("a fence directly under <details> is a block, and one in a comment or <pre> is not", () => {
  const page = pageOf(
    "<details><summary>Answer</summary>\n```rust\na\n\nb\n```\n</details>\n\n<!--\n```\nc\n```\n-->\n\n<pre>\n```\nd\n```\n</pre>",
  );
  assert.equal(
    page.blocks.map(({ token }) => token.content),
    ["a\n\nb\n"],
  );
});

test("definition lists, tables and footnotes are read, and a footnote's example is always found", () => {
  const text = "term\n: meaning\n\n| a |\n| - |\n| b[^1] |\n\n[^1]: note\n\n    ```rust\n    x\n    ```\n";
  for (const tag of ["<dd>", "<td>", "footnote-item"]) assert.match(html(pageOf(text)), tag);
  assert.is(pageOf(text, { examplesOnly: true }).blocks.length, 1);
});

test("punctuation stays as typed unless the settings ask otherwise", () => {
  const text = `"a" -- b... (c) \`--\``;
  assert.is(html(pageOf(text)), "<p>&quot;a&quot; -- b... (c) <code>--</code></p>\n");
  assert.is(
    html(bookOf({ "a.md": text, "doc.toml": "smart-punctuation = true" }).pages[0]),
    "<p>“a” – b… (c) <code>--</code></p>\n",
  );
});

test("nesting past the limit is refused instead of dropped", () => {
  refuses({ "a.md": `text\n\n${"> ".repeat(5000)}deep` }, "BookError", /^a.md:3:1: .*limit of 100/);
});

test.run();
