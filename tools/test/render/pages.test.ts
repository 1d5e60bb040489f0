import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { doc, fence, folderWith, writeFiles } from "../doc.ts";
import { built, EARLY } from "../site.ts";

const test = suite("pages");

const ORDERED = {
  "index.md": "# The book\n",
  order: "one\ntwo\n",
  "one.md": "# One\n\nFirst words.\n\n## Part\n\n[on](two.md#end)\n",
  "two.md": "# Two\n\n## End\n",
};

test("writes an index and a page per chapter, linked to their neighbours", () => {
  const { site } = built(ORDERED);
  assert.match(site["index.html"], /href="one.html".*One.*href="two.html".*Two/s);
  assert.match(site["one.html"], '<a rel="prev" href="index.html">');
  assert.match(site["one.html"], '<a rel="next" href="two.html">');
  assert.match(site["one.html"], '<a href="two.html#end">on</a>');
  assert.match(site["one.html"], "<title>One · The book</title>");
  assert.match(site["one.html"], '<meta name="description" content="First words.">');
  assert.match(site["one.html"], '<a class="heading-anchor" href="#part"');
  assert.not.match(site["two.html"], 'rel="next"');
  assert.not.match(site["two.html"], "<time");
});

test("a folder without an index gets one, and a chapter without a heading takes its file's name", () => {
  const { site } = built({ "a b.md": "Text\n", "é.md": "# Accent\n" });
  assert.match(site["index.html"], /href="a%20b.html".*href="%C3%A9.html"/s);
  assert.match(site["a b.html"], "<h1>a b</h1>");
});

test("pages carry their dates from git", () => {
  const book = folderWith(ORDERED);
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=T", "-c", "user.email=t@example.com", ...args], { cwd: book });
  git("init", "--quiet");
  for (const date of ["2011-10-31T23:00:00-08:00", "2012-01-12T01:00:00+09:00"]) {
    writeFiles(book, { "one.md": `# One\n\n${date}\n` });
    git("add", "--all");
    git("commit", "--message=Change", "--no-gpg-sign", `--date=${date}`);
  }
  const { site } = built(book, [], { TZ: "Pacific/Kiritimati" });
  assert.match(site["one.html"], '<time class="created" datetime="2011-10-31">31 October 2011</time>');
  assert.match(site["one.html"], '<time class="modified" datetime="2012-01-12">12 January 2012</time>');
  assert.match(site["two.html"], '<time class="modified" datetime="2011-10-31">');
});

test("each example carries its verdict in words, with its output or its error", () => {
  const examples = [
    fence("", '# let word = "hello";', "io::println(word);"),
    fence("no_run", "loop { }"),
    fence("compile_fail", "let x = nowhere;"),
    fence("should_fail", 'fail "on purpose";'),
    fence("ignore", "anything"),
  ];
  const { site, book } = built({ "doc.toml": EARLY, "a.md": examples.join("") });
  const verdicts = (html) => [...html.matchAll(/class="verdict"[^>]*>([^<]*)/g)].map((match) => match[1]);
  assert.equal(verdicts(site["a.html"]), [
    "Tested",
    "Compiles only",
    "Fails as intended",
    "Fails as intended",
    "Not tested",
  ]);
  assert.match(site["a.html"], "<samp>hello</samp>");
  assert.match(site["a.html"], /<samp>a.md:11:9: error: .*nowhere/);
  assert.match(site["a.html"], /<samp>a.md:15:1: .*on purpose/);
  assert.match(site["a.html"], /<span class="hidden-line"><span class="hljs-keyword">let<\/span> word/);
  assert.equal(verdicts(built(book, ["--no-test"]).site["a.html"]), Array(5).fill("Not tested"));
  const unrun = built(book, ["--no-run"]).site["a.html"];
  assert.equal(verdicts(unrun), ["Compiles only", "Compiles only", "Fails as intended", "Compiles only", "Not tested"]);
  assert.not.match(unrun, "<samp>hello");
});

test("with --no-run, only an example that does not compile stops the build, and no page says tested", () => {
  const book = folderWith({ "doc.toml": EARLY, "index.md": "# Book\n", "a.md": fence("", "fail;") });
  const { site } = built(book, ["--no-run"]);
  for (const page of ["index.html", "a.html", "print.html"]) {
    assert.match(site[page], "Compiles only");
    assert.not.match(site[page], /tested/i);
  }
  assert.is(doc(book, ["build", "--no-run", "--no-test"]).status, 2);
  writeFiles(book, { "a.md": fence("", "nowhere;") });
  assert.is(doc(book, ["build", "--no-run"]).status, 1);
});

test("a long chapter is whole on its page and on the print page, whatever its characters", () => {
  const item = (href) => `<li><a href="${href}">é 中 🦀</a>\n<ul>\n<li>${"中".repeat(2000)}</li>\n</ul>\n</li>\n`;
  const { site } = built({ "a.md": `- [é 中 🦀](a.md)\n  - ${"中".repeat(2000)}\n`.repeat(3000) });
  assert.ok(site["a.html"].includes(`<ul>\n${item("a.html").repeat(3000)}</ul>`));
  assert.ok(site["print.html"].includes(`<ul>\n${item("#chapter-1").repeat(3000)}</ul>`));
});

test("code is coloured by the words of its own edition and language", () => {
  const code = [
    fence("rust,edition2012-07", 'ret #fmt("%d", alt x { });'),
    fence("rust,edition2021", 'async fn f<\'a>() { ret(r#""a"#, \'"\'); /* a /* b */ c */ }'),
    fence("py", "def f(): pass"),
    fence("no-such-language", "a < b"),
  ];
  const html = built({ "a.md": code.join("") }, ["--no-test"]).site["a.html"];
  for (const [kind, text] of [
    ["keyword", "ret"],
    ["keyword", "alt"],
    ["macro", "#fmt"],
    ["keyword", "async"],
    ["symbol", "'a"],
    ["string", "r#&quot;&quot;a&quot;#"],
    ["string", "'&quot;'"],
    ["comment", "/* a /* b */ c */"],
    ["keyword", "def"],
  ]) {
    assert.match(html, `<span class="hljs-${kind}">${text}</span>`);
  }
  assert.match(html, "{ ret(");
  assert.match(html, ">a &lt; b\n<");
});

test("a hidden line inside a string hides only itself", () => {
  const html = built({ "a.md": fence("rust", 'let s = "a', "# b", 'c";') }, ["--no-test"]).site["a.html"];
  assert.match(
    html,
    '</span>\n<span class="hidden-line"><span class="hljs-string">b</span>\n</span><span class="hljs-string">c',
  );
});

test("renders alerts, task lists, tables and footnotes", () => {
  const text =
    "> [!TIP]\n> Try it.\n\n> [!TIP] no alert\n\n- [x] done\n\n| a |\n|---|\n| b |\n\nSee[^n].\n\n[^n]: Note.\n";
  const html = built({ "a.md": text }).site["a.html"];
  assert.match(html, '<blockquote class="alert alert-tip">\n<p class="alert-title">Tip</p>\n<p>Try it.</p>');
  assert.match(html, "<p>[!TIP] no alert</p>");
  assert.match(html, /<li class="task-item"><input type="checkbox" disabled checked[^>]*>done/);
  assert.match(html, /<div class="table-wrapper"[^>]*><table>/);
  assert.match(html, '<li id="fn1"');
});

test("the print page holds every chapter, and its links stay on it", () => {
  const html = built({ ...ORDERED, order: "one\ntwo\nsub/three", "sub/three.md": "## End\n\n![](x.png)\n" }).site[
    "print.html"
  ];
  assert.match(html, '<a href="#chapter-3-end">on</a>');
  assert.match(html, /id="chapter-3-end".*id="chapter-4-end"/s);
  assert.match(html, 'src="sub/x.png"');
});

test("a chapter may be called print", () => {
  const { site } = built({ "print.md": "# Printing\n" });
  assert.match(site["print.html"], "<title>Printing");
  assert.match(site["print.html"], 'href="proofbook/print.html"');
  assert.match(site["proofbook/print.html"], "print-chapter");
});

test("a known URL gives a sitemap, canonical links and a 404 page that works at any depth", () => {
  const settings = '[site]\nurl = "https://example.com/book"\nedit-url = "https://example.com/edit/{path}"\n';
  const { site } = built({ ...ORDERED, "doc.toml": settings, "404.md": "# Lost\n\n[back](one.md)\n" });
  assert.match(site["sitemap.xml"], "<loc>https://example.com/book/two.html</loc>");
  assert.match(site["one.html"], '<link rel="canonical" href="https://example.com/book/one.html">');
  assert.match(site["one.html"], 'href="https://example.com/edit/one.md"');
  assert.match(site["404.html"], 'href="/book/proofbook/site.css');
  assert.match(site["404.html"], '<a href="/book/one.html">back</a>');
  assert.not.ok(built(ORDERED).site["sitemap.xml"]);
});

test("a page's size does not grow with the book", () => {
  const bookOf = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.md`, `# Page ${n}\n`]));
  const pageIn = (count) => built({ ...bookOf(count), "doc.toml": 'title = "T"' }).site["1.html"];
  assert.is(pageIn(200), pageIn(3));
});

test("the same input gives the same bytes: elsewhere, in another locale, and from the cache", () => {
  const first = built({ ...ORDERED, "doc.toml": EARLY, "two.md": fence("should_fail", 'io::println("a"); fail;') });
  const copy = folderWith();
  cpSync(first.book, copy, { recursive: true });
  assert.equal(built(copy, ["--no-cache"], { TZ: "Asia/Tokyo", LC_ALL: "tr_TR.UTF-8" }).site, first.site);
  assert.equal(built(first.book).site, first.site);
});

test("titles, code, output, errors and file names stay text", () => {
  const markup = "</script><img src=x onerror=alert(1)>";
  const { site } = built({
    "doc.toml": `${EARLY}title = '"${markup}'\n[site]\ndescription = '"${markup}'\n`,
    "a'&{{b}}.md": `# \`${markup}\`\n\n${fence(`rust,"><img`, `io::println("${markup}");`)}${fence("should_fail", `fail "${markup}";`)}`,
  });
  for (const [name, text] of Object.entries(site)) assert.not.match(text, /<img src=x|"><img"/, name);
  assert.match(site["a'&{{b}}.html"], "<samp>&lt;/script&gt;&lt;img");
});

test("publishes what pages point at, and nothing else of a plain folder", () => {
  const project = folderWith({
    "logo.svg": "<svg/>",
    "secret.txt": "secret",
    "doc/a.md": '![](img/a%20b.png) ![](../logo.svg) [data](data.csv) [up](../secret.txt) <img srcset="c.png 2x">\n',
    ...Object.fromEntries(
      ["img/a b.png", "data.csv", "c.png", "notes.txt", ".env", "CNAME"].map((name) => [`doc/${name}`, name]),
    ),
  });
  const { site } = built(`${project}/doc`);
  const copied = Object.keys(site).filter((name) => !/\.html$|^proofbook\/[^/]*$|^\.proofbook/.test(name));
  assert.equal(copied, ["CNAME", "c.png", "data.csv", "img/a b.png", "proofbook/images/up/logo.svg"]);
  assert.match(site["a.html"], 'src="proofbook/images/up/logo.svg"');
});

test("a failing example stops the build, and says where", () => {
  const run = doc(folderWith({ "doc.toml": EARLY, "a.md": fence("", "assert false;") }), ["build"]);
  assert.is(run.status, 1);
  assert.match(run.output, "a.md:2:");
});

test.run();
