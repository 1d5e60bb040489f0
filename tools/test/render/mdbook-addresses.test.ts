import { execFileSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { attributesIn } from "../../book/html.ts";
import { mdBookFiles } from "../book/load.ts";
import { doc, fence, folderWith, needing } from "../doc.ts";
import { built, filesIn } from "../site.ts";

const CHAPTER = `# Tea -- a "history"...

## Notes[^One] {.wide}

## Of \`Vec<T>\` {a b}

## น้ำ

## ?

## Notes

Kettle
: boils water[^one]

<a id ='old' title="a > b"></a>

{{#include parts/part.md}}

[^one]: A note.
`;

const BOOK = mdBookFiles(CHAPTER, {
  "book.toml":
    '[output.html]\ninput-404 = "lost.md"\n[output.html.redirect]\n"/old/a.html" = "/a.html"\n"/std.html" = "/std/index.html"',
  "src/SUMMARY.md": "- [A](a.md)\n- [B](b.txt)\n- [C](c/readme.md)\n",
  "src/b.txt": "# B",
  "src/c/readme.md": "# C",
  "src/lost.md": "# Lost",
  "src/parts/part.md": "![](cup.svg) [B](../b.txt)",
  "src/parts/cup.svg": "<svg/>",
  "src/.htaccess": "",
  "src/node_modules/a/a.js": "",
});

function idsIn(html) {
  const main = html.slice(html.indexOf("<main"), html.lastIndexOf("</main>"));
  return attributesIn(main).flatMap(({ name, value }) => (name === "id" && value ? value : []));
}

test("an mdBook keeps its addresses, and those that our first release gave it", () => {
  const { site } = built(BOOK, ["--no-test"]);
  const ids = idsIn(site["a.html"]);
  for (const id of [
    "tea--a-history",
    "tea----a-history",
    "notes1",
    "of-vect",
    "of-vect-a-b",
    "kettle",
    "footnote-one",
    "fn1",
    "old",
  ]) {
    assert.ok(ids.includes(id), `${id} among ${ids}`);
  }
  assert.is(new Set(ids).size, ids.length);
  for (const name of ["b.html", "c/index.html", "lost.html", "404.html", ".htaccess", "node_modules/a/a.js"])
    assert.ok(name in site, name);
  assert.match(site["a.html"], '<img src="parts/cup.svg" alt=""> <a href="b.html">');
  assert.match(site["old/a.html"], 'href="../a.html"');
  assert.match(site["std.html"], 'href="/std/index.html"');
});

needing(test, "mdbook")("the real mdBook gives no address that we lack", () => {
  const [book, out] = [folderWith(BOOK), folderWith()];
  execFileSync("mdbook", ["build", book, "--dest-dir", out], { stdio: "ignore" });
  const { site } = built(book, ["--no-test"]);
  const pages = Object.entries(filesIn(out)).filter(
    ([name]) => name.endsWith(".html") && !/^(?:print|toc)\./.test(name),
  );
  const lost = pages.flatMap(([name, html]) =>
    name in site ? idsIn(html).filter((id) => !idsIn(site[name]).includes(id)) : name,
  );
  assert.equal([pages.length > 5, lost], [true, []]);
});

test("an untagged block is shown as it is written, and a very long line without colours", () => {
  const long = "a".repeat(40_000);
  const page = built(mdBookFiles(fence("", "# Water first") + fence("toml", "b = 1", long)), ["--no-test"]).site[
    "a.html"
  ];
  assert.match(page, "<code># Water first\n</code>");
  assert.match(page, `<span class="hljs-number">1</span>\n${long}\n</code>`);
});

test("its templates get mdBook's helpers and values", () => {
  const head =
    '<template>{{fa "fas" "cog" "g"}}</template><link href="{{resource "fonts/a.css"}}" title="{{path}} {{path_to_root}}">';
  const { site } = built({ ...BOOK, "theme/head.hbs": head, "theme/fonts/a.css": "" }, ["--no-test"]);
  assert.match(site["c/index.html"], /<span class="fa-svg" id="g"><svg .*<path d="M/);
  assert.match(site["c/index.html"], '<link href="../theme/fonts/a.css" title="c/index.md ../">');
});

test("a template's error gives its line", () => {
  for (const fault of [
    '{{nothing "a"}}',
    '{{fa "solid" "nothing"}}',
    "{{> nothing}}",
    "{{#if path}}",
    "{{#if}}{{/if}}",
    "{{/if}}",
    "{{a b=}}",
  ]) {
    const files = mdBookFiles("", { "theme/head.hbs": `<meta>\n{{#if path}}{{/if}}\n\n${fault}\n\n<meta>\n` });
    assert.match(doc(folderWith(files), ["build", "--no-test"]).stderr, /head\.hbs:4:1: error/, fault);
  }
});

test.run();
