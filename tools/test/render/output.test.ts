import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { doc, docWithoutRoom, fence, folderWith, needing, startDoc, writeFiles } from "../doc.ts";
import { built, EARLY, eventually, filesIn } from "../site.ts";

const test = suite("the output folder");
const BOOK = { "index.md": "# Book\n", "a.md": "# A\n", "sub/b.md": "# B\n" };
const manyPages = (text) => Object.fromEntries(Array.from({ length: 1500 }, (_, n) => [`${n}.md`, `# ${text} ${n}\n`]));

test("a build deletes only what an earlier build wrote", () => {
  const { book, out } = built({ ...BOOK, "c.md": "# C\n", CNAME: "example.com" });
  const theirs = { ".git/HEAD": "ref", "notes.html": "mine", "c.html": "edited by hand" };
  writeFiles(out, theirs);
  for (const name of ["sub", "c.md", "CNAME"]) rmSync(join(book, name), { recursive: true });
  assert.is(doc(book, ["build", "--out", out]).status, 0);
  const site = filesIn(out);
  for (const [name, text] of Object.entries({ ...theirs, CNAME: "example.com" })) assert.is(site[name], text);
  assert.not.ok(readdirSync(out).includes("sub"));
});

test("it never replaces a file that no build wrote", () => {
  const out = folderWith({ "a.html": "mine" });
  const run = doc(folderWith(BOOK), ["build", "--out", out]);
  assert.is(run.status, 2);
  assert.match(run.stderr, /a\.html, which no earlier build wrote/);
  assert.equal(filesIn(out), { "a.html": "mine" });
});

test("it refuses a folder that is or holds sources, under any name", () => {
  const project = folderWith({
    "doc/a.md": "![](img/x.png)\n{{#include ../code/x.rs}}\n",
    "doc/sub/b.md": "",
    "doc/img/x.png": "",
    "code/x.rs": "",
  });
  const link = join(folderWith(), "link");
  symlinkSync(join(project, "doc"), link);
  const before = filesIn(project);
  for (const out of [".", "doc", "doc/sub", "doc/img", "doc/theme", "code", "doc/a.md", link]) {
    const run = doc(project, ["build", "doc", "--out", out]);
    assert.is(run.status, 2, out);
    assert.match(run.stderr, "another folder with --out");
  }
  assert.equal(filesIn(project), before);
});

test("a site inside the book is never read as source", () => {
  for (const [files, out] of [
    [BOOK, "site"],
    [{ "book.toml": "", "src/SUMMARY.md": "- [A](a.md)", "src/a.md": "# A" }, "src/site"],
  ]) {
    const book = folderWith(files);
    doc(book, ["build", "--out", out]);
    writeFiles(join(book, out), { "stray.md": "# Stray\n" });
    const first = filesIn(join(book, out));
    assert.is(doc(book, ["build", "--out", out]).status, 0);
    assert.equal(filesIn(join(book, out)), first);
  }
});

test("nothing is written or deleted outside the folder", () => {
  const parent = folderWith({ "keep.txt": "kept", "elsewhere/b.html": "kept" });
  const out = join(parent, "site");
  const book = folderWith({ ...BOOK, "doc.toml": '[site.redirects]\n"../up.html" = "a.html"' });
  writeFiles(out, { ".proofbook-site.json": JSON.stringify({ version: 1, files: { "../keep.txt": null } }) });
  symlinkSync(join(parent, "elsewhere"), join(out, "sub"));
  assert.is(doc(book, ["build", "--out", out]).status, 2);
  rmSync(join(out, "sub"));
  assert.match(doc(book, ["build", "--out", out]).stderr, "`../up.html` lies outside the site");
  assert.equal(readdirSync(parent), ["elsewhere", "keep.txt", "site"]);
  assert.equal(filesIn(join(parent, "elsewhere")), { "b.html": "kept" });
});

test("a folder that cannot be made, or a book without chapters, is refused with a message", () => {
  const { book, out, site } = built(BOOK);
  symlinkSync(join(book, "nowhere/at/all"), join(book, "dangling"));
  for (const [args, message] of [
    [["--out", "dangling/site"], "cannot write the site"],
    [["--out", "a.md/site"], "cannot write the site"],
    [[folderWith(), "--out", out], "has no chapters"],
  ]) {
    const run = doc(book, ["build", ...args]);
    assert.match(run.stderr, message);
    assert.is(run.status, 2);
  }
  assert.equal(filesIn(out), site);
});

test("a manifest of version 1 is understood", () => {
  const manifest = { version: 1, files: { "old.html": "wA27ydrfvh4jLpOnKd1HUvreCr8" } };
  const out = folderWith({ "old.html": "old", ".proofbook-site.json": JSON.stringify(manifest) });
  assert.is(doc(folderWith(BOOK), ["build", "--out", out]).status, 0);
  assert.not.ok(filesIn(out)["old.html"]);
});

test("a failing example, a broken include or a broken template leaves the last site as it was", () => {
  const { book, out, site } = built({ ...BOOK, "doc.toml": EARLY });
  for (const change of [
    { "a.md": fence("", "fail;") },
    { "a.md": "{{#include no.rs}}" },
    { "a.md": "", "theme/footer.hbs": "{{" },
  ]) {
    writeFiles(book, change);
    assert.is(doc(book, ["build", "--out", out]).status, 1);
    assert.equal(filesIn(out), site);
  }
});

needing(test, "bash")("so does a write that finds no room", () => {
  const { book, out, site } = built(BOOK);
  writeFiles(book, { "index.md": "# Changed\n", "sub/b.md": "word ".repeat(100_000) });
  const run = docWithoutRoom(book, ["build", "--no-cache", "--out", out]);
  assert.match(run.stderr, "no room on the disk");
  assert.equal(filesIn(out), site);
});

for (const signal of ["SIGINT", "SIGKILL"]) {
  test(`after ${signal}, every page is whole and the next build tidies up`, async () => {
    const { book, out } = built(BOOK);
    writeFiles(book, manyPages("New"));
    const build = startDoc(book, ["build", "--out", out]);
    const closed = once(build, "close");
    const staging = () => readdirSync(out).filter((name) => name.startsWith(".proofbook-build"));
    await eventually(() => staging().length > 0 || build.exitCode !== null);
    build.kill(signal);
    await closed;
    if (signal === "SIGINT") assert.equal(staging(), []);
    assert.match(filesIn(out)["a.html"], /<\/html>\n$/);
    assert.is(doc(book, ["build", "--out", out]).status, 0);
    assert.equal(filesIn(out), built(book).site);
  });
}

test("of two builds at once, one site remains whole", async () => {
  const out = folderWith();
  const books = ["First", "Second"].map((text) => folderWith({ ...manyPages(text), [`${text}.md`]: "" }));
  const endings = await Promise.all(books.map((book) => once(startDoc(book, ["build", ".", "--out", out]), "close")));
  assert.equal(
    endings.map(([status]) => status),
    [0, 0],
  );
  const site = filesIn(out);
  assert.equal(site, built(books["First.html" in site ? 0 : 1]).site);
});

test("a file that was there first is never deleted, and is copied aside before it is replaced", () => {
  const book = folderWith({ "a.md": "![](a.svg) ![](b.svg)", "a.svg": "first", "b.svg": "first" });
  const out = folderWith({ "a.svg": "first", "b.svg": "first" });
  const build = () => doc(book, ["build", "--no-test", "--out", out]);
  assert.is(build().stderr, "");
  writeFiles(book, { "a.md": "![](b.svg)", "b.svg": "second" });
  const copy = /b\.svg.* kept at (.*)/.exec(build().stderr)[1];
  assert.equal(
    [filesIn(out)["a.svg"], filesIn(out)["b.svg"], readFileSync(copy, "utf8")],
    ["first", "second", "first"],
  );
});

test("a page that was edited by hand is copied aside, or else stays", () => {
  const { book, out, site } = built(BOOK);
  writeFiles(out, { "sub/b.html": "mine" });
  assert.is(doc(book, ["build", "--out", out], { PROOFBOOK_CACHE: join(book, "a.md") }).status, 2);
  assert.is(filesIn(out)["sub/b.html"], "mine");
  const copy = /b\.html.* kept at (.*)/.exec(doc(book, ["build", "--out", out]).stderr)[1];
  assert.is(readFileSync(copy, "utf8"), "mine");
  assert.equal(filesIn(out), site);
});

test("a file whose content an interrupted release did not record is not deleted", () => {
  const out = folderWith({
    "old.html": "mine",
    ".proofbook-site.json": '{ "version": 1, "files": { "old.html": null } }',
  });
  assert.is(doc(folderWith(BOOK), ["build", "--out", out]).status, 0);
  assert.is(filesIn(out)["old.html"], "mine");
});

test("addresses that collide are named before anything is written", () => {
  const out = folderWith();
  const atFolder = doc(folderWith({ "a.md": "", "a.html/b.md": "" }), ["build", "--out", out]);
  assert.match(atFolder.stderr, /a\.md:1.*`a\.html`.*`a\.html\/b\.html`/);
  const byCase = doc(folderWith({ "a.md": "", "doc.toml": '[site.redirects]\n"A.html" = "a.html"' }), [
    ...["build", "--strict", "--out", out],
  ]);
  assert.match(byCase.stderr, /`a\.html` and `A\.html`/);
  assert.equal([atFolder.status, byCase.status, readdirSync(out)], [1, 1, []]);
});

test.run();
