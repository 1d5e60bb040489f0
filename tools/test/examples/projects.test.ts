import { existsSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, docTest, fence, folderWith, needing, writeFiles } from "../doc.ts";
import { built, eventually, filesIn, whileServing } from "../site.ts";

const settings = (more = "") => `run = ["console", "js"]\n[projects.till]\npages = ["1.md", "more/"]\n${more}`;
const project = (first, second = "", more = "") => ({ "doc.toml": settings(more), "1.md": first, "more/2.md": second });
const shows = (name, ...lines) => fence("console", `$ cat ${name}`, ...lines);
const placesOf = ({ examples }) => examples.map(({ file, line, status }) => `${file}:${line} ${status}`);

const LIST = fence("text,file=list", "eggs", "milk", "", "eggs", "rye");

test("patches apply by their text, with or without headers", () => {
  for (const [patch, after] of [
    [["-milk", "+cream"], "eggs|cream||eggs|rye"],
    [[" milk", "", "-eggs"], "eggs|milk||rye"],
    [["--- a/list", "+++ b/list", "@@ -4,1 +4,2 @@", " eggs", "+salt"], "eggs|milk||eggs|salt|rye"],
    [["@@", "-milk", "+oil", "+jam", "@@", "-eggs", "+tea"], "eggs|oil|jam||tea|rye"],
    [["@@ -0,0 +1 @@", "+first"], "first|eggs|milk||eggs|rye"],
  ]) {
    const { results } = docTest(project(LIST, fence("diff,file=list", ...patch) + shows("list", ...after.split("|"))));
    assert.equal(results, ["passed ok"], patch.join("\n"));
  }
});

test("a step that breaks is reported once, with the nearest text, and the later ones wait", () => {
  for (const [patch, message] of [
    [["-mlik", "+cream"], /2\.md:2:2: error: the patch does not apply.*\n[^$]*1\.md:3: [^$]*2 \| milk/],
    [["-eggs", "+tea"], /fits in 2 places[^$]*1 \| eggs\s+4 \| eggs/],
    [["+tea"], /nothing says where/],
    [["milk", "+tea"], /has no mark/],
  ]) {
    const report = docTest(project(LIST, fence("diff,file=list", ...patch) + shows("list") + shows("list")));
    assert.equal(report.results, ["failed compile-error", "ignored null", "ignored null"]);
    assert.is(report.examples[1].reason, "it waits for the step at more/2.md:1");
    const { stdout } = doc(report.folder, ["test"]);
    assert.match(stdout, message);
    assert.match(stdout, "2 later steps wait for more/2.md:1");
  }
});

test("a chapter alone, a filter and a shard get the steps before them, and fail with a broken one", () => {
  const files = project(fence("console", "$ echo 1 >made"), fence("diff,file=made", "-1", "+2") + shows("made", "2"));
  const folder = folderWith(files);
  assert.equal(placesOf(docTest(folder, ["more/2.md"])), ["2.md:6 passed"]);
  assert.equal(placesOf(docTest(folder, ["--filter", "2.md"])), ["more/2.md:6 passed"]);
  assert.equal(
    [1, 2].flatMap((index) => docTest(folder, ["--shard", `${index}/2`]).results),
    ["passed ok", "passed ok"],
  );
  writeFiles(folder, { "1.md": fence("console", "$ false") });
  assert.equal(placesOf(docTest(folder, ["more"])), ["../1.md:1 failed", "2.md:6 ignored"]);
});

test("the check blames the block that wrote the faulty line, and runs after a command changed a file", () => {
  const first = fence("js,file=a.js", "const a = 1;");
  const second = fence("js,file=a.js,append", "a.b;", "a +* 1;") + fence("text,file=notes", "");
  const { examples, folder } = docTest(project(first, second, 'check = "node a.js"'));
  const [, { line, diagnostics }] = examples;
  assert.equal([line, diagnostics[0].file, diagnostics[0].line], [1, "more/2.md", 3]);
  writeFiles(folder, { "more/2.md": shows("a.js", "..."), "more/3.md": fence("console", "$ echo '(' >>a.js") });
  assert.equal(placesOf(docTest(folder)), [
    "1.md:1 passed",
    "more/2.md:1 passed",
    "more/3.md:1 passed",
    "more/3.md:1 failed",
  ]);
});

test("examples run in the folder, leave what they write, and not themselves", () => {
  const writes = fence(
    "js",
    'import { writeFileSync } from "node:fs";',
    'import { n } from "./n.mjs";',
    'writeFileSync("out", n);',
  );
  const files = project(
    fence("js,file=n.mjs", 'export const n = "1";') + writes,
    fence("console", "$ ls", "n.mjs", "out"),
  );
  const folder = folderWith(files);
  for (const _ of [1, 2]) assert.equal(docTest(folder).results, ["passed ok", "passed ok"]);
});

test("--update mends every chapter in one run", () => {
  const folder = folderWith(project(LIST + shows("list", "old"), shows("list", "eggs", "...", "old")));
  assert.is(doc(folder, ["test", "--update"]).status, 0);
  assert.is(readFileSync(join(folder, "more/2.md"), "utf8"), shows("list", "eggs", "...", "rye"));
});

test("code that nothing uses gets a warning", () => {
  const version = (name) => fence(`js,file=${name}`, "1;");
  const { warnings } = docTest(
    project(version("a.js") + version("a.js") + fence("console", "$ node a.js"), version("a.js") + version("b.py")),
  );
  assert.equal(
    warnings.map(({ file, line }) => `${file}:${line}`),
    ["1.md:1", "more/2.md:1", "more/2.md:5"],
  );
});

test("no name leads a file out of the folder", () => {
  const outside = folderWith({ kept: "mine" });
  for (const name of ["../a", join(outside, "a"), "out/a", "a/.git/config"]) {
    const link =
      fence("console", `$ ln -s ${outside} out; ln -s ${outside}/kept kept`) + fence("text,file=kept", "ours");
    assert.equal(docTest(project(link, fence(`text,file=${name}`, "1"))).examples.at(-1).status, "failed");
  }
  assert.equal(filesIn(outside), { kept: "mine" });
});

test("the settings are checked", () => {
  for (const [text, message] of [
    ['[projects.a]\npages = ["l.md"]', /doc\.toml:2:1: .*no chapter.*`1\.md`/],
    ['[projects.a]\npages = ["1.md"]\n[projects.b]\npages = ["."]', /doc\.toml:4:1: .*already/],
    ['[projects.a]\npages = ["1.md"]\nfrom = "gone"', /doc\.toml:3:1: .*no folder/],
    ['[projects."../a"]\npages = ["1.md"]', /cannot name a project/],
  ]) {
    const { status, stderr } = doc(folderWith({ "doc.toml": text, "1.md": "" }), ["test"]);
    assert.is(status, 2);
    assert.match(stderr, message);
  }
});

for (const engine of ["rustc", "bundled"]) {
  (engine === "rustc" ? needing(test, "rustc") : test)(
    `a Rust program needs no check, with the ${engine} engine`,
    () => {
      const first =
        fence("rust,file=src/main.rs", "mod cart;", "fn main() { cart::total(); }") +
        fence("rust,file=src/cart.rs", "pub fn total() {}");
      const folder = folderWith(
        project(
          first,
          fence("diff,file=src/cart.rs", "-pub fn total() {}", "+pub fn total(_: u8) {}") + fence("text,file=a", ""),
        ),
      );
      const { examples, warnings } = docTest(folder, ["--engine", engine]);
      const [{ file, line, code }] = examples[1].diagnostics;
      assert.equal(
        [placesOf({ examples }), file, line, code, warnings],
        [["1.md:6 passed", "more/2.md:1 failed"], "1.md", 3, "E0061", []],
      );
      assert.is(docTest(folder, ["--engine", engine]).examples[0].cached, true);
    },
  );
}

const WITH_FIXTURES = {
  ...project(
    fence("sh,file=run.sh", "#!/bin/sh", "cat stock"),
    fence("diff,file=stock", "-9 eggs", "+8 <eggs>"),
    'from = "start"\ncheck = "./run.sh"',
  ),
  "start/stock": "9 eggs\n",
  "start/README.md": "Not a chapter",
  "start/logo.png": Buffer.from([0x89, 0xff]),
};

test("the downloads and `doc export` hold the same files", () => {
  const { book, out, site } = built(WITH_FIXTURES);
  const target = folderWith();
  assert.is(doc(book, ["export", "--out", target]).status, 0);
  const zip = unzipSync(readFileSync(join(out, "more", /href="([^"]*\.zip)"/.exec(site["more/2.html"])[1])));
  assert.equal(Object.keys(zip), ["till/README.md", "till/logo.png", "till/run.sh", "till/stock"]);
  for (const [name, content] of Object.entries(zip))
    assert.ok(readFileSync(join(target, name.slice(5))).equals(content));
  assert.equal([filesIn(target).stock, statSync(join(target, "run.sh")).mode & 0o100], ["8 <eggs>\n", 0o100]);
  assert.match(site["more/2.html"], '<ins class="diff-line">8 &lt;eggs&gt;');
  assert.match(site["more/2.html"], "Passes ./run.sh");
});

test("`doc export` writes nothing if one file is in the way, or a patch does not apply", () => {
  const [book, target] = [folderWith(WITH_FIXTURES), folderWith()];
  symlinkSync(join(target, "nowhere"), join(target, "stock"));
  assert.is(doc(book, ["export", "--out", target]).status, 2);
  assert.not(existsSync(join(target, "run.sh")) || existsSync(join(target, "nowhere")));
  assert.is(doc(book, ["export", "--out", folderWith(), "--at", "3.md"]).status, 2);
  writeFiles(book, { "start/stock": "7 eggs\n" });
  assert.match(doc(book, ["export", "--out", folderWith()]).stderr, /2\.md:2:2: .*does not apply/);
  assert.is(doc(book, ["export", "--out", folderWith(), "--at", "1.md"]).status, 0);
});

test("a preview runs only the steps from the one that changed", () => {
  const log = join(folderWith(), "log");
  const step = (name, ...rest) => fence("console", `$ echo ${name} >>${log}; echo ${name} >>state`, ...rest);
  const files = project(step("a"), step("b") + step("c"));
  return whileServing(files, [], async ({ book, shows: pageShows }) => {
    const logged = (text) =>
      eventually(() => existsSync(log) && readFileSync(log, "utf8").replaceAll("\n", "") === text);
    await logged("abc");
    await pageShows("more/2.html", "is-tested");
    writeFiles(book, {
      "more/2.md": `Prose.\n\n${step("b")}${step("d", "$ cat state", "a", "b", "d")}${fence("console", "$ false")}`,
    });
    await pageShows("more/2.html", "more/2.md:16:1: error");
    await logged("abcd");
  });
});

test("outside a project, a page's own files can be patched too, and thousands cost each example only its own", () => {
  const many = Array.from({ length: 40 }, (_, n) => fence(`js,file=m${n}.js`, `export default ${n};`)).join("");
  const page = LIST + fence("diff,file=list", "-rye", "+oats") + fence("console", "$ tail -n 1 list", "oats") + many;
  const uses =
    fence("js", 'import n from "./m7.js";', "console.assert(n === 7);") +
    fence("js", 'import fs from "node:fs";', 'console.assert(fs.readdirSync(".").length > 40);');
  assert.equal(docTest({ "a.md": page + uses + fence("diff,file=list", "-rye") }, ["--run", "js,console"]).results, [
    ...Array(3).fill("passed ok"),
    "failed unsupported",
  ]);
});

test.run();
