import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { HISTORIC_EDITIONS } from "../../rust/common/editions.ts";
import { doc, fence, folderWith } from "../doc.ts";
import { built } from "../site.ts";

const test = suite("theme");

const MDBOOK = {
  "book.toml": `[book]
title = "Old"
[output.html]
additional-css = ["extra/a.css"]
additional-js = ["b.js"]
[output.html.redirect]
"/gone/page.html" = "/start/one.html"
"/two.html" = "start/one.html"
`,
  "src/SUMMARY.md": "- [One](start/one.md)\n- [Two](two.md)\n- [Sub](sub/README.md)\n",
  "src/start/one.md": "# One\n\n![](pic.png) [two](../two.md) [sub](../sub/README.md)\n",
  "src/two.md": "# Two\n",
  "src/sub/README.md": "# Sub\n",
  "src/start/pic.png": "png",
  "src/unlinked.txt": "text",
  "extra/a.css": "a {}",
  "b.js": "",
  "theme/index.hbs": "{{#toc}}{{/toc}}",
  "theme/head.hbs": '<meta name="own">',
};

test("an mdBook keeps its addresses, files, styles, scripts and redirects", () => {
  const { site, stderr } = built(MDBOOK);
  assert.match(
    site["index.html"],
    '<img src="start/pic.png" alt=""> <a href="two.html">two</a> <a href="sub/index.html">',
  );
  assert.match(site["start/one.html"], /href="..\/extra\/a.css".*<meta name="own">.*<script src="..\/b.js">/s);
  assert.equal([site["extra/a.css"], site["unlinked.txt"]], ["a {}", "text"]);
  assert.match(site["gone/page.html"], "0; url=../start/one.html");
  assert.match(site["two.html"], "<title>Two");
  assert.match(stderr, /book.toml:8:1: warning: `two.html` is still a file of the site/);
  assert.match(stderr, /theme\/index.hbs:1:1: warning: .*mdBook's own theme/);
});

test("a template may escape a page's text, repeat it or leave it out", () => {
  for (const [template, expected] of [
    ["{{page.content}}", "&lt;h1&gt;a&lt;/h1&gt;\n&lt;p&gt;b&lt;/p&gt;\n"],
    ["{{{page.content}}}{{{page.content}}}", "<h1>a</h1>\n<p>b</p>\n".repeat(2)],
    ["{{page.title}}", "a"],
  ]) {
    assert.is(built({ "a.md": "b", "theme/page.hbs": template }).site["a.html"], expected);
  }
});

test("a book replaces single templates, wraps the built-in ones, and adds styles", () => {
  const { site, stderr } = built({
    "a.md": "# A & B\n",
    "theme/footer.hbs": "<p>Own: {{page.title}} {{> badge}}</p>{{> default/footer}}",
    "theme/badge.hbs": "badge",
    "theme/fotter.hbs": "",
    "theme/look.css": ":root { --radius: 0 }",
    "theme/favicon.svg": "<svg/>",
  });
  assert.match(site["a.html"], '<p>Own: A &amp; B badge</p><footer class="page-footer">');
  assert.match(site["a.html"], '<link rel="stylesheet" href="theme/look.css">');
  assert.match(site["a.html"], '<link rel="icon" href="theme/favicon.svg">');
  assert.match(stderr, /^theme\/fotter.hbs:1:1: warning: nothing uses this template[^\n]*\n$/);
});

test("a broken template, or a missing style sheet, is an error at its line", () => {
  for (const [files, status, message] of [
    [{ "theme/footer.hbs": "\n\n{{#if}" }, 1, /^theme\/footer.hbs:3:1: error: this template is broken/],
    [{ "theme/footer.hbs": "{{> absent}}" }, 1, /^theme\/footer.hbs:1:1: error: .*absent/],
    [{ "doc.toml": '[site]\ncss = ["no.css"]' }, 2, /^doc.toml:2:1: error: `no.css` does not exist/],
  ]) {
    const run = doc(folderWith({ "a.md": "# A\n", ...files }), ["build", "--no-test"]);
    assert.match(run.stderr, message);
    assert.is(run.status, status);
  }
});

test("a book without historic Rust ships no interpreter, and one without search no index", () => {
  const { site } = built({ "doc.toml": "[site]\nsearch = false", "a.md": fence("rust", "let x = 1;") }, ["--no-test"]);
  assert.equal(
    Object.keys(site).filter((name) => name.endsWith(".js")),
    ["proofbook/contents.js", "proofbook/site.js"],
  );
});

test("the interpreter with one library is at most 400 KB gzipped, and all scripts at most 600 KB", () => {
  const examples = HISTORIC_EDITIONS.map((edition) => fence(`rust,edition${edition}`, "let x = 1;"));
  const { site, out } = built({ "a.md": examples.join("") }, ["--no-test"]);
  const sizeOf = (names) => names.reduce((sum, name) => sum + gzipSync(readFileSync(join(out, name))).length, 0);
  const scripts = Object.keys(site).filter((name) => name.endsWith(".js"));
  const libraries = scripts.filter((name) => name.includes("library-"));
  assert.is(libraries.length, 2);
  for (const library of libraries)
    assert.ok(sizeOf([library, "proofbook/worker-historic.js", "proofbook/runner.js"]) <= 400_000);
  assert.ok(sizeOf(scripts) <= 600_000);
});

test.run();
