import { posix } from "node:path";
import fc from "fast-check";
import markdownIt from "markdown-it";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createMarkdown } from "../../book/markdown/create-markdown.ts";
import { nameBeside, urlFrom } from "../../book/url-paths.ts";
import { SEEDED } from "./load.ts";

const MANY = { ...SEEDED, numRuns: 3000 };
const joined = (pieces, maxLength, separator = "") =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((drawn) => drawn.join(separator));
const [ours, plain] = [createMarkdown(), markdownIt({ html: true })];

test("the shortcuts give the tokens that markdown-it gives without them", () => {
  const blocks = ["\n", "\n\n", " ", "    ", "\t", "> ", "- ", "1. ", "# ", "\n```\n", "\n|a|b|\n|-|-|\n", "[a]: b"];
  const inlines = ["a", "é", "[a]", "](b)", "![", "~~x", "&amp;", "<b>", "<http://a.b>", ..."!#$%&*+-<=>@[\\]_`{}|"];
  fc.assert(
    fc.property(joined([...blocks, ...inlines], 25), (text) => {
      // Here a fence ends a block of HTML.
      fc.pre(!(text.includes("<b>") && text.includes("```")));
      assert.is(JSON.stringify(ours.parse(text, {})), JSON.stringify(plain.parse(text, {})));
    }),
    MANY,
  );
});

test("and the URLs", () => {
  const pieces = ["https://", "http://a.b/", "//", "a", "B", "x".repeat(62), ..."./#-_?:% é"];
  fc.assert(
    fc.property(joined(pieces, 8), (url) => assert.is(ours.normalizeLink(url), plain.normalizeLink(url))),
    MANY,
  );
});

test("links are resolved and written as Node's path functions would", () => {
  const address = joined(["a/", "ab/", "b/"], 4).map((folder) => `${folder}a.html`);
  fc.assert(
    fc.property(address, address, joined(["a", "b.md", ".", "..", ".a"], 4, "/"), (from, to, path) => {
      assert.is(urlFrom(from, to), posix.relative(`/${posix.dirname(from)}`, `/${to}`));
      assert.is(nameBeside(from, path), posix.join(posix.dirname(from), path));
    }),
    MANY,
  );
});

test.run();
