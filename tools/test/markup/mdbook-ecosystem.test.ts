import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, fence, folderWith, needing } from "../doc.ts";
import { built } from "../site.ts";

const mdBook = (settings, page, others = {}) => ({
  "book.toml": `[book]\ntitle = "Shed"\n${settings}`,
  "src/SUMMARY.md": "- [One](one.md)\n",
  "src/one.md": page,
  ...others,
});

const placesOf = (book) =>
  JSON.parse(doc(book, ["test", "--preprocessors", "--list", "--format", "json"]).stdout).examples.map(
    ({ file, line }) => `${file}:${line}`,
  );

/** Puts its name at the top of each chapter, with whether the includes have been expanded yet. */
const SIGNER = `const [name, question] = process.argv.slice(2);
if (question) process.exit(name === "declines" ? 1 : 0);
const [context, book] = JSON.parse(require("fs").readFileSync(0, "utf8"));
const items = name === "old" ? book.sections : book.items;
const { Chapter } = items[0];
Chapter.content = name + (Chapter.content.includes("{{#") ? "-early" : "-late") + "\\n\\n" + Chapter.content;
if (context.config.preprocessor[name].adds) items.push({ Chapter: { name: "New", content: "Made up", sub_items: [], path: "new.md" } });
console.log(JSON.stringify(book));`;

const signer = (name, more = "") => `[preprocessor.${name}]\ncommand = "node sign.cjs ${name}"\n${more}\n`;

test("preprocessors run in mdBook's order, and examples keep their lines", () => {
  const settings =
    signer("old") +
    signer("a") +
    signer("b", 'after = ["old"]\nadds = true') +
    signer("declines") +
    signer("pdf", 'renderers = ["pdf"]');
  const book = folderWith(
    mdBook(settings, `${fence("rust", "1;")}{{#include part.md}}\n\n${fence("rust", "3;")}`, {
      "src/part.md": `\n${fence("rust", "2;")}`,
      "sign.cjs": SIGNER,
    }),
  );
  const { site } = built(book, ["--no-test", "--preprocessors"]);
  assert.equal(
    [...site["one.html"].matchAll(/<p>(\w+-\w+)</g)].map(([, word]) => word),
    ["b-late", "old-late", "a-early"],
  );
  assert.match(site["new.html"], "Made up");
  assert.equal(placesOf(book), ["src/one.md:1", "src/part.md:2", "src/one.md:7"]);
  assert.match(built(book, ["--no-test"]).stderr, /book\.toml:3:1: warning: the preprocessor `old` is not run/);
});

test("a preprocessor that is missing or fails stops the build, unless it is optional", () => {
  const build = (settings) => doc(folderWith(mdBook(settings, "Text\n")), ["build", "--preprocessors"]);
  const [missing, failing] = [
    build("[preprocessor.absent]\n"),
    build(`[preprocessor.bad]\nrenderers = ["html"]\ncommand = "node -e 'throw 7007'"\n`),
  ];
  assert.equal([missing.status, failing.status, build("[preprocessor.absent]\noptional = true\n").status], [2, 1, 0]);
  assert.match(missing.stderr, /book\.toml:3:1: .*install `mdbook-absent`/);
  assert.match(failing.stderr, /book\.toml:3:1: .*exited with status 1.*7007/s);
});

needing(test, "mdbook-mermaid")("the real mdbook-mermaid", () => {
  const settings = '[preprocessor.mermaid]\n[output.html]\nadditional-js = ["mermaid.min.js", "mermaid-init.js"]\n';
  const book = folderWith(mdBook(settings, fence("mermaid", "graph TD", "A --> B") + fence("rust", "1;")));
  const { site } = built(book, ["--no-test", "--preprocessors"]);
  assert.match(site["one.html"], /<pre class="mermaid">graph TD\nA --&gt; B/);
  assert.ok(site["proofbook/mermaid.js"]);
  assert.equal(placesOf(book), ["src/one.md:6"]);
});

test("admonish, katex and MathJax are built in", () => {
  const settings =
    '[preprocessor.admonish]\nassets_version = "3"\n[preprocessor.katex]\nmacros = "macros.txt"\n[output.html]\nmathjax-support = true\n';
  const page = `~~~admonish bug collapsible=true\n${fence("rust", "1;")}~~~\n\n$ \\half $ and \\\\( a\\_1 \\\\)\n`;
  const book = folderWith(mdBook(settings, page, { "macros.txt": "\\half:{\\frac{1}{2}}\n" }));
  const { site, stderr } = built(book, ["--no-test", "--strict"]);
  assert.match(site["one.html"], /<summary class="alert-title">Bug<.*language-rust.*<\/details>.*<mfrac>.*<msub>/s);
  assert.not.match(stderr, "warning");
});

test("icons, a theme's fonts and `resource` in a style sheet", () => {
  const { site } = built(
    mdBook(
      '[output.html]\nadditional-css = ["css/own.css"]\n',
      '<i class="fa fa-github"></i> <i class="fa-solid fa-eye" title="See"></i> <i class="fa fa-nonesuch"></i>\n',
      {
        "css/own.css": 'a { background: url("{{ resource "fonts/hen.woff2" }}") }',
        "theme/fonts/fonts.css": '@font-face { src: url("{{ resource "fonts/hen.woff2" }}") }',
        "theme/fonts/hen.woff2": "",
      },
    ),
    ["--no-test"],
  );
  assert.match(site["one.html"], /class="fa-svg"><svg.*class="fa-svg" title="See"><svg.*<i class="fa fa-nonesuch">/);
  assert.match(site["one.html"], 'href="fonts/fonts.css"');
  assert.equal(
    [site["css/own.css"], site["fonts/fonts.css"]],
    ['a { background: url("../theme/fonts/hen.woff2") }', '@font-face { src: url("../theme/fonts/hen.woff2") }'],
  );
});

test.run();
