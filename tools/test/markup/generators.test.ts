import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, fence, folderWith } from "../doc.ts";
import { built } from "../site.ts";

/** The place of each example, and the warnings and the site of a build. */
function read(files) {
  const book = folderWith(files);
  const listed = JSON.parse(doc(book, ["test", "--run", "js", "--list", "--format", "json"]).stdout).examples;
  return { ...built(book, ["--no-test"]), listed, places: listed.map(({ file, line }) => `${file}:${line}`) };
}

const indented = (text, by = "    ") => text.replace(/^(?=.)/gm, by);
const js = fence("js", "1;");
const count = (text, part) => text.split(part).length - 1;

test("MkDocs: the title, `nav`, boxes, tabs and the old addresses", () => {
  const { places, site, stderr, book } = read({
    "mkdocs.yml":
      "site_name: Farm\ndocs_dir: pages\nnav:\n  - index.md\n  - Birds:\n    - Hens: hens.md\n    - Away: https://example.org\n    - gone.md\nx: !ENV [A, b]\n",
    "README.md": js,
    "pages/index.md": "# Home\n\n[Hens](hens.md#eggs-feathers){ .button }\n",
    "pages/extra.md": js,
    "pages/hens.md": `## Eggs & feathers\n\n???+ bug "A *title*"\n${indented(`=== "One"\n\n${indented(js)}===+ "Two"\n\n    [Home](../)\n\n`)}/// tip\n${js}///\n\n::: farm.hens\n`,
  });
  assert.equal(places, ["pages/hens.md:6", "pages/hens.md:15", "pages/extra.md:1"]);
  assert.match(
    site["hens.html"],
    /<details class="alert alert-caution" open="">\s*<summary class="alert-title">A <em>title/,
  );
  assert.equal([count(site["hens.html"], 'class="tabs"'), count(site["hens.html"], 'class="tab"')], [1, 2]);
  assert.match(site["hens.html"], 'class="alert-title">Tip</p>');
  assert.not.match(site["hens.html"], 'rel="next"');
  assert.match(site["hens/index.html"], "../hens.html");
  assert.match(stderr, /mkdocs\.yml:8:1: warning: there is no page `gone\.md`/);
  assert.match(stderr, /hens\.md:21:1: warning: .*mkdocstrings/);
  assert.is(doc(book, ["check"]).status, 0);
});

test("MkDocs: snippets keep the lines of their own file, and a missing one is an error", () => {
  const files = {
    "mkdocs.yml": "site_name: Farm\nmarkdown_extensions:\n  - pymdownx.snippets:\n      base_path: [code]\n",
    "code/a.js": "0;\n// --8<-- [start:part]\nnull.x;\n// --8<-- [end:part]\n",
    "code/b.md": `Text\n\n${js}`,
    "docs/index.md": `!!! note\n\n${indented(fence("js", '--8<-- "a.js:part"'))}${fence("js", '--8<-- "a.js:1:1"')}--8<--\nb.md\n; c.md\n--8<--\n`,
  };
  const { examples } = JSON.parse(doc(folderWith(files), ["test", "--run", "js", "--format", "json"]).stdout);
  assert.equal(
    examples.map(({ file, line, status }) => `${file}:${line} ${status}`),
    ["docs/index.md:3 failed", "docs/index.md:7 passed", "code/b.md:3 passed"],
  );
  assert.equal([examples[0].diagnostics[0].file, examples[0].diagnostics[0].line], ["code/a.js", 3]);
  const broken = doc(folderWith({ ...files, "docs/index.md": '\n--8<-- "a.js:parts"\n--8<-- "none.md"\n' }), ["check"]);
  assert.match(
    broken.stdout,
    /index\.md:2:1: error: .*did you mean `part`.*\n.*index\.md:3:1: error: .*there is no file/,
  );
});

test("VitePress: containers, code groups, imports, short links and public files", () => {
  const { places, site, stderr, book, listed } = read({
    ".vitepress/config.ts": "export default {\n  title: 'Barn',\n  srcDir: 'src',\n}\n",
    "src/public/hen.svg": "<svg/>",
    "src/guide/index.md": "# Guide\n\n[Home](/) ![Hen](/hen.svg)\n",
    "src/a.js": "0;\n  // #region part\n  let hens; // [!code ++]\n  // #endregion\n",
    "src/index.md":
      `:::: details More\n- [Guide](/guide/)\n::: code-group\n${fence("js [do not ignore this]", "`", ":::", "`;")}<!-- doc: no_run -->\n<<< @/a.js#part\n:::\n::::\n` +
      `::: odd\n${js}:::\n::: odd\n:::\n${fence("md", "<<< ./shown.js")}`,
  });
  assert.equal(places, ["src/index.md:4", "src/index.md:11", "src/index.md:15"]);
  assert.equal(
    listed.map(({ expect }) => expect),
    ["pass", "no_run", "pass"],
  );
  assert.match(
    site["index.html"],
    /tab-label">do not ignore this<.*tab-label">a\.js<.*class="marked-line is-added">.*<\/details>/s,
  );
  assert.not.match(site["index.html"], "[!code");
  assert.match(site["index.html"], 'href="guide/index.html"');
  assert.match(site["guide/index.html"], /href="\.\.\/index\.html">Home.*src="\.\.\/public\/hen\.svg"/);
  assert.is(count(stderr, "warning"), 1);
  assert.match(stderr, /index\.md:14:1: warning: the container `odd`.*1 more place/);
  assert.is(doc(book, ["check"]).status, 0);
});

test("MDX: no component hides an example, at any depth", () => {
  const tabs = `<Tabs\n  values={[{ label: "Old > new", value: "a" }]}>\n  <TabItem value="a">\n    Text\n${indented(js)}  </TabItem>\n  <TabItem value="b" label="B">Short</TabItem>\n</Tabs>\n\n`;
  const { places, site, stderr } = read({
    "index.mdx": `import Tabs from "@theme/Tabs";\n\n${tabs}<Card>\n{/* doc: ignore */}\n${js}</Card>\n\n:::tip[Mind]\n<div>\n${indented(js)}</div>\n:::\n`,
  });
  assert.equal(places, ["index.mdx:7", "index.mdx:17", "index.mdx:25"]);
  assert.match(site["index.html"], /tab-label">Old &gt; new<.*tab-label">B<.*Short.*alert-title">Mind</s);
  assert.is(count(site["index.html"], 'class="tabs"'), 1);
  assert.not.match(site["index.html"], /@theme|TabItem|:::|doc: ignore/);
  assert.match(stderr, /index\.mdx:15:1: warning: the component `Card`/);
});

test("a block's title and marked lines, in each spelling", () => {
  const lines = ["a;", "b;", "c;"];
  const page =
    fence('js title="<barn>.js" {1,3}', ...lines) +
    fence('{ .js hl_lines="2-3" }', ...lines) +
    fence("js", "// highlight-next-line", ...lines);
  const html = read({ "a.md": page }).site["a.html"];
  assert.match(html, "&lt;barn&gt;.js");
  assert.equal([...html.matchAll(/marked-line">(\w)/g)].map(([, name]) => name).join(""), "acbca");
});

test("formulas become MathML, prices stay, and a broken formula is reported", () => {
  const page =
    "$a_1[i][j]$ for $5-$6 and `$x$`, \\$y$.\n\n$$\na\n- b\n$$\n\n$\\nothing$\n\nSo $$\nc\n$$\nand\n$$\nd\n$$\n";
  const { site, stderr, book } = read({ "doc.toml": "math = true\n", "a.md": page });
  assert.is(count(site["a.html"], "<math"), 4);
  assert.match(site["a.html"], "for $5-$6 and <code>$x$</code>, $y$.");
  assert.match(stderr, /a\.md:8:1: warning: this formula/);
  assert.is(doc(book, ["check"]).status, 0);
  assert.equal(
    Object.keys(read({ "a.md": page }).site).filter((name) => /math|mermaid|temml/i.test(name)),
    [],
  );
});

test("Chinese and Japanese have no space where a line was wrapped, and Korean keeps it", () => {
  const html = read({ "a.md": "**「水」**は\n*冷たい*。\nok\n\n물이\n차다\n" }).site["a.html"];
  assert.match(html, "<strong>「水」</strong>は<em>冷たい</em>。ok");
  assert.match(html, "물이\n차다");
});

test("a folder among another generator's pages is tested alone, with that generator's markup", () => {
  const book = folderWith({
    "mkdocs.yml": "site_name: Farm\n",
    "a.js": "1;\n",
    "docs/index.md": js,
    "docs/birds/a.md": "{* a.js hl[1] *}\n",
  });
  const { examples } = JSON.parse(
    doc(book, ["test", "docs/birds", "--run", "js", "--list", "--format", "json"]).stdout,
  );
  assert.equal(
    examples.map(({ file, line }) => `${file}:${line}`),
    ["a.md:1"],
  );
});

test("a `doc:` comment that annotates nothing gets a warning", () => {
  const { listed, stderr } = read({ "a.md": `<!-- doc: ignore -->\n\nText\n\n${js}` });
  assert.is(listed[0].expect, "pass");
  assert.match(stderr, "a.md:1:1: warning: this `doc:` comment has no effect");
});

test.run();
