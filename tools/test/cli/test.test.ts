import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { distPath } from "../../installation.ts";
import { doc, docTest, fence, folderWith } from "../doc.ts";
import { built } from "../site.ts";

const withShell = (files) => folderWith({ "doc.toml": 'run = ["shell"]', ...files });
const names = ({ examples }) => examples.map(({ file, line }) => `${file}:${line}`);

test("the exit status blames the book with 1 and the call with 2, never with a stack trace", () => {
  const folder = withShell({ "a.md": fence("sh", "true"), "bad/b.md": "", "a.txt": "" });
  const broken = folderWith({ "a.md": "{{#include gone}}" });
  const calls = [
    [["test"], 0, /1 passed, 0 failed, 0 ignored\n$/],
    [["test", "bad"], 1, /no examples were found/],
    [["test", "bad", "--allow-empty"], 0, /0 passed/],
    [["test", "--filter", "nothing"], 1, /matches none/],
    [["test", broken], 1, /^a.md:1:1: error: cannot include/m],
    [["test", "gone"], 2, /no file or folder `gone`/],
    [["test", "a.txt"], 2, /not a Markdown file/],
    [["test", "--edition", "2099"], 2, /choose one of 2011-11/],
    [["test", "--run", "cobol"], 2, /\[languages.cobol\]/],
    [["test", "--jobs", "0"], 2, /whole number/],
    [["test", "--timeout", "soon"], 2, /seconds/],
    [["test", "--shard", "3/2"], 2, /I\/N/],
    [["test", "--format", "xml"], 2, /junit/],
    [["test", "--updat"], 2, /Did you mean --update/],
    [["tset"], 2, /Did you mean test/],
    [["run", "gone.rs"], 2, /no file/],
    [["init"], 2, /exists already/],
    [["init", "a.txt/below"], 2, /a part of that path is a file/],
    [["--help"], 0, /Examples:/],
    // Flags that mean nothing to a command are accepted, but its help leaves them out.
    [["export", "--help"], 0, /^(?!.*--jobs)/s],
    [["check", "a.md", "--jobs", "1", "--no-cache", "--timeout", "5"], 0, /No problems/],
    [[], 2, /Usage:/],
  ];
  for (const [args, expected, message] of calls) {
    const { status, output } = doc(folder, args);
    assert.is(status, expected, `doc ${args.join(" ")}: ${output}`);
    assert.match(output, message);
    assert.not.match(output, /^\s+at /m);
  }
  assert.equal(readdirSync(folder).sort(), ["a.md", "a.txt", "bad", "doc.toml"]);
});

test("a fault of the machine is told once, without a stack trace", () => {
  const folder = withShell({ "a.md": fence("sh", "true") + fence("sh", ":") });
  const faults = [
    ['TMPDIR=gone "$@"', 1, /^a.md:1:1: error: no temporary folder .*TMPDIR.*\n {2}= this fails 2 examples/],
    ['mkdir gone; cd gone; rmdir ../gone; "$@"', 2, /^error: the current folder no longer exists.*\n$/],
    ['"$@" 1< a.md', 2, /^error: the output cannot be written .*\n$/m],
  ];
  for (const [script, expected, message] of faults) {
    const command = [process.execPath, distPath("doc.cjs"), "test", "--no-cache"];
    const { status, stdout, stderr } = spawnSync("bash", ["-c", script, "bash", ...command], { cwd: folder });
    assert.is(status, expected);
    assert.match(`${stdout}${stderr}`, message);
  }
});

test("--no-run only compiles, whichever side of --run it stands on", () => {
  const files = {
    "a.md": fence("sh", "false") + fence("output", "x") + fence("sh,should_fail", "true") + fence("sh", "if"),
  };
  for (const args of [
    ["--no-run", "--run", "sh"],
    ["--run", "sh", "--no-run"],
  ]) {
    assert.equal(docTest(files, args).results, ["passed ok", "passed ok", "failed compile-error"]);
  }
});

test("--include-ignored tests an ignored example as its other annotations say", () => {
  const folder = withShell({ "a.md": fence("sh,ignore", "false") + fence("sh,ignore,should_fail", "false") });
  assert.equal(docTest(folder).results, ["ignored null", "ignored null"]);
  assert.equal(docTest(folder, ["--include-ignored"]).results, ["failed runtime-failure", "passed runtime-failure"]);
});

test("--filter takes a file, a line within an example, or text", () => {
  const folder = withShell({
    "one.md": fence("sh", "echo two") + fence("sh", "echo cow"),
    "two.md": fence("sh", "true"),
  });
  const filtered = (text) => names(docTest(folder, ["--filter", text]));
  assert.equal(["two", "one.md:6", "cow"].map(filtered), [["two.md:1"], ["one.md:5"], ["one.md:5"]]);
});

test("shards are together exactly the whole set, and an empty one passes", () => {
  const folder = withShell({
    "a.md": Array.from({ length: 20 }, (_, index) => fence("sh,ignore", `echo ${index}`)).join(""),
  });
  const shards = [1, 2, 3].map((index) => names(docTest(folder, ["--shard", `${index}/3`])));
  assert.equal(shards.flat().sort(), names(docTest(folder)).sort());
  assert.ok(shards.every((shard) => shard.length > 0));
  const empty = docTest(folder, ["--shard", "1/1000000"]);
  assert.equal([empty.status, empty.examples], [0, []]);
});

test("several books are tested in one call, and a broken one does not stop the rest", () => {
  const { status, summary, errors } = docTest(folderWith(), [
    folderWith({ order: "gone" }),
    withShell({ "a.md": fence("sh", "true") }),
  ]);
  assert.equal([status, summary.passed, errors[0].file], [1, 1, "order"]);
});

test("`continues` adds to the previous example, and its output block may show the new part or all", () => {
  const text = [
    fence("sh", "a=1; echo first"),
    fence("sh,continues,should_fail", "false"),
    fence("continues", "echo $a") + fence("output", "1"),
    fence("sh,continues", "echo last") + fence("output", "first", "1", "last"),
    fence("sh,continues", "echo extra; echo end") + fence("output", "end"),
  ];
  const folder = withShell({ "a.md": text.join(""), "b.md": fence("sh,continues", "true") });
  assert.equal(docTest(folder).results, [
    "passed ok",
    "passed runtime-failure",
    "passed ok",
    "passed ok",
    "failed ok",
    "failed unsupported",
  ]);
  assert.equal(docTest(folder, ["--filter", "a.md:9"]).results, ["passed ok"]);
});

test("colour codes are no part of the output, in a comparison or on the page", () => {
  const coloured = fence("sh", "printf '\\033[1;31mred\\033[0m'");
  const { site } = built(withShell({ "a.md": coloured + fence("output", "red") + coloured }));
  assert.match(site["a.html"], /<samp[^>]*>red/);
  assert.not.match(site["a.html"], "\x1B");
});

test("wrong output is shown as a diff, in colour only when that is wanted", () => {
  const folder = withShell({ "a.md": fence("sh", "echo same; echo new") + fence("output", "s...", "old") });
  const { stdout } = doc(folder, ["test"]);
  assert.match(stdout, /^a.md:7:1: error: the example printed something else/);
  assert.match(stdout, "    same\n  - old\n  + new\n");
  assert.match(doc(folder, ["test"], { FORCE_COLOR: "1", NO_COLOR: "" }).stdout, "\x1B[32m  + new");
  assert.is(doc(folder, ["test"], { FORCE_COLOR: "1", NO_COLOR: "1" }).stdout, stdout);
});

test("machine formats escape names and output, and are alone on standard output", () => {
  const script = "printf '<b>&\\033[2J\\n::error::x\\nok 9\\n100%%'; false";
  const folder = folderWith({
    'book/a,#"<&.md': fence("sh,shuold_fail", script) + fence("sh,ignore", "") + fence("sh", "true"),
  });
  const report = (format) => doc(folder, ["test", "book", "--run", "sh", "--format", format]).stdout;

  const junit = report("junit");
  assert.match(junit, /^<\?xml.*\n<testsuites tests="3" failures="1" errors="0" skipped="1">/);
  assert.match(junit, 'name="a,#&quot;&lt;&amp;.md:1"');
  assert.match(junit, "<system-out>&lt;b&gt;&amp;\\u{1b}[2J");

  const points = report("tap")
    .split("\n")
    .filter((line) => /^\S/.test(line));
  const name = 'a,\\#"<&.md';
  assert.equal(points, [
    "TAP version 13",
    "1..3",
    `not ok 1 - ${name}:1`,
    `ok 2 - ${name}:5 # SKIP ignored`,
    `ok 3 - ${name}:9`,
  ]);

  const commands = report("github").trimEnd().split("\n");
  assert.equal(
    commands.map((line) => line.split("::")[1]),
    ['error file=book/a%2C#"<&.md,line=2,col=1', 'warning file=book/a%2C#"<&.md,line=1,col=1'],
  );
  assert.match(commands[0], "100%25");
});

test("doc init writes nothing where one of its files exists", () => {
  const folder = folderWith({ "index.md": "mine" });
  assert.is(doc(folder, ["init"]).status, 2);
  assert.equal([readdirSync(folder), readFileSync(join(folder, "index.md"), "utf8")], [["index.md"], "mine"]);
});

test.run();
