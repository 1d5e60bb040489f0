import { chmodSync, chownSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, docTest, docWithoutRoom, fence, folderWith } from "../doc.ts";

const update = (book) => docTest(book, ["--run", "sh", "--update"]);
const read = (folder, name = "a.md") => readFileSync(join(folder, name));

const page = (first, second) =>
  `---\ntitle: é\n---\ntrailing  \n\n${fence("sh", "echo é; echo b")}${fence("output", ...first)}${fence("sh", "date")}${fence("output", "...")}${fence("sh", "true")}${fence("output", ...second)}end`;

const WAYS_TO_SAVE = {
  "mixed line ends": (text) => Buffer.from(text.replace("\n", "\r\n")),
  "CRLF with a byte-order mark": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
};

for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
  test(`only the wrong output blocks change, in ${way}`, () => {
    const { status, folder } = update({ "a.md": save(page([], ["stale"])) });
    assert.is(status, 0);
    assert.is(read(folder).toString("hex"), save(page(["é", "b"], [])).toString("hex"));
  });
}

test("output that looks like Markdown stays output, also in a quoted list", () => {
  const script = "printf '%s\\n' ' a' '' '```' \"{{\"'#include x}}'";
  const text = `> - ~~~sh\n>   ${script}\n>   ~~~\n>\n>   \`\`\`output\n>   \`\`\`\n`;
  const { folder } = update({ "a.md": text });
  assert.match(read(folder).toString(), ">   ````output\n>    a\n>\n>   ```\n>   \\{{#include x}}\n>   ````\n");
  assert.equal(docTest(folder, ["--run", "sh"]).results, ["passed ok"]);
});

test("a failing example, output like a prompt, an included output and text that the encoding lacks are left alone", () => {
  const books = [
    [{ "a.md": fence("sh", "echo new; false") + fence("output", "old") }, /1 failed/],
    [
      { "a.md": fence("sh", "echo new") + fence("output", "{{#include out.txt}}"), "out.txt": "old" },
      /included from another file/,
    ],
    [{ "a.md": fence("sh", "$ echo '$ rm a'", "old") }, /^a.md:1:1: error: this transcript was not updated/],
    [
      { "a.md": Buffer.from(`é\n${fence("sh", "printf '\\344\\270\\255'")}${fence("output")}`, "latin1") },
      /cannot hold/,
    ],
    [{ "a.md": fence("sh", "$ echo new; false", "old") }, /1 failed/],
    [{ "a.md": fence("sh", "$ no-such-command", "old", "[1]") }, /not installed/],
  ];
  for (const [files, reason] of books) {
    const { status, stderr, folder } = update(files);
    assert.is(status, 1);
    assert.match(stderr, reason);
    assert.ok(read(folder).equals(Buffer.from(files["a.md"])));
  }
});

test("a transcript keeps its commands, comments, gaps and wildcards, and gets its new status", () => {
  const transcript = (first, status) =>
    fence("sh", "$ echo hen $$", first, "", "# Then this fails.", "$ (exit 3)", ...status, "$ echo egg", "egg");
  const { status, folder } = update({ "a.md": transcript("cow", ["sour", "[1]"]).replace("$$", "") });
  assert.equal([status, String(read(folder))], [0, transcript("hen", ["[3]"]).replace("$$", "")]);
  const kept = transcript("hen ...", ["[3]"]);
  assert.is(String(read(update({ "a.md": kept.replace("\negg", "") }).folder)), kept);
});

test("a file keeps its other names and its owner, and a read-only one is left", () => {
  const page = (output) => fence("sh", "echo hen") + fence("output", output);
  const folder = folderWith({ "a.md": page("a longer cow"), "b.md": page("cow"), "c.md": page("cow") });
  linkSync(join(folder, "a.md"), join(folder, "twin.txt"));
  chmodSync(join(folder, "b.md"), 0o444);
  if (process.getuid?.() === 0) chownSync(join(folder, "c.md"), 1234, 1234);
  const { uid } = statSync(join(folder, "c.md"));
  assert.match(doc(folder, ["test", "--update", "--run", "sh"]).stderr, /b\.md:5:1: .*read-only/);
  const texts = ["twin.txt", "b.md", "c.md"].map((name) => readFileSync(join(folder, name), "utf8"));
  assert.equal([...texts, statSync(join(folder, "c.md")).uid], [page("hen"), page("cow"), page("hen"), uid]);
});

test("the wildcards that still hold are kept", () => {
  const script = fence("sh", "echo took $$ ms; seq 100; echo new");
  for (const [old, updated] of [
    ["took ... ms|1|...|100|old", "took ... ms|1|...|100|new"],
    ["took ... ms|0|...|99 bottles|old", "took ... ms|1|...|100|new"],
    ["...|old", "...|new"],
  ]) {
    const { folder } = update({ "a.md": script + fence("output", ...old.split("|")) });
    assert.is(read(folder).toString(), script + fence("output", ...updated.split("|")));
  }
});

test("an edit made while the examples ran is not overwritten", () => {
  const { status, folder } = update({
    "a.md": fence("sh", 'echo edited > "$PROOFBOOK_BOOK/a.md"') + fence("output", "old"),
  });
  assert.equal([status, read(folder).toString()], [1, "edited\n"]);
});

test("a write that is cut short leaves the file whole", () => {
  const text = fence("sh", "echo new") + fence("output", "old") + "word ".repeat(100_000);
  const folder = folderWith({ "a.md": text });
  const { status, stderr } = docWithoutRoom(folder, ["test", "--run", "sh", "--update"]);
  assert.match(stderr, "was not updated: the file cannot be written");
  assert.equal([status, readdirSync(folder), read(folder).toString()], [1, ["a.md"], text]);
});

test("a link stays a link, a file keeps its mode, and no draft is left", () => {
  const folder = folderWith({ "real.txt": fence("sh", "echo new") + fence("output") });
  chmodSync(join(folder, "real.txt"), 0o640);
  symlinkSync("real.txt", join(folder, "a.md"));
  update(folder);
  assert.match(read(folder, "real.txt").toString(), "output\nnew\n");
  assert.equal(
    [lstatSync(join(folder, "a.md")).isSymbolicLink(), statSync(join(folder, "a.md")).mode & 0o777],
    [true, 0o640],
  );
  assert.equal(readdirSync(folder).sort(), ["a.md", "real.txt"]);
});

test.run();
