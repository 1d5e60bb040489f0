import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { readHistory } from "../../history/history.ts";

const test = suite("history");
const TEXT = "# Functions\n\nA paragraph that is long enough\nfor git to recognise it\nafter a small change.\n";
let folder = "";

function git(...args: string[]) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  return execFileSync("git", [...identity, ...args], { cwd: folder, stdio: "pipe", encoding: "utf8" });
}

/** A null text deletes the file. */
function commit(date: string, files: Record<string, string | null>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    if (text === null) rmSync(join(folder, name));
    else writeFileSync(join(folder, name), text);
  }
  git("add", "--all");
  git("commit", "--message=Change", `--date=${date.includes("T") ? date : `${date}T12:00:00Z`}`);
}

async function datesOf(file: string) {
  const history = await readHistory(dirname(join(folder, file)));
  const dates = history.datesOf(join(folder, file));
  return dates && [dates.created, dates.modified];
}

test.before.each(() => {
  folder = mkdtempSync(join(tmpdir(), "history-"));
  git("init", "--initial-branch=main");
});
test.after.each(() => rmSync(folder, { recursive: true }));

test("gives the first and last commit, on the author's own calendar day", async () => {
  commit("2011-10-31T23:30:00-08:00", { "func.md": TEXT });
  commit("2012-01-12T00:30:00+09:00", { "func.md": `${TEXT}More.\n` });
  commit("2013-01-01", { "other.md": "Other" });
  assert.equal(await datesOf("func.md"), ["2011-10-31", "2012-01-12"]);
});

test("follows renames into the book's folder, and a pure rename is no modification", async () => {
  commit("2011-01-01", { "notes/func.txt": TEXT });
  commit("2012-01-01", { "notes/func.txt": null, "old/func.md": `${TEXT}More.\n` });
  commit("2013-01-01", { "old/func.md": null, "doc/functions.md": `${TEXT}More.\n` });
  assert.equal(await datesOf("doc/functions.md"), ["2011-01-01", "2012-01-01"]);
});

test("a new file under a name that was given up starts its own history", async () => {
  commit("2011-01-01", { "a.md": TEXT });
  commit("2012-01-01", { "a.md": null, "b.md": TEXT });
  commit("2013-01-01", { "a.md": "Something else" });
  assert.equal(await datesOf("a.md"), ["2013-01-01", "2013-01-01"]);
  assert.equal(await datesOf("b.md"), ["2011-01-01", "2011-01-01"]);
});

test("counts an edit made under the old name on a merged branch", async () => {
  commit("2011-01-01", { "a.md": TEXT });
  git("branch", "side");
  commit("2012-01-01", { "a.md": null, "b.md": TEXT });
  git("checkout", "side");
  commit("2013-01-01", { "a.md": `${TEXT}More.\n` });
  git("checkout", "main");
  git("merge", "side", "--no-edit");
  assert.equal(await datesOf("b.md"), ["2011-01-01", "2013-01-01"]);
});

test("a change of mode is no modification", async () => {
  commit("2011-01-01", { "a.md": TEXT });
  chmodSync(join(folder, "a.md"), 0o755);
  commit("2012-01-01", { "b.md": "Other" });
  assert.equal(await datesOf("a.md"), ["2011-01-01", "2011-01-01"]);
});

test("names that look like options, patterns or log lines are only names", async () => {
  const names = ["--all/é ü.md", "[a]/@2020-01-01.md", ":x/-p.md"];
  for (const name of names) commit("2011-01-01", { [name]: name });
  for (const name of names) assert.equal(await datesOf(name), ["2011-01-01", "2011-01-01"], name);
});

test("the user's git configuration does not change the dates", async () => {
  commit("2011-01-01", { "doc/a.md": TEXT });
  commit("2012-01-01", { "doc/a.md": null, "doc/b.md": TEXT });
  const settings = { "diff.renames": "false", "log.showRoot": "false", "color.ui": "always", "diff.relative": "true" };
  for (const [name, value] of Object.entries(settings)) git("config", name, value);
  assert.equal(await datesOf("doc/b.md"), ["2011-01-01", "2011-01-01"]);
});

test("an uncommitted file has no dates, even under the name of a deleted one", async () => {
  writeFileSync(join(folder, "a.md"), TEXT);
  assert.is(await datesOf("a.md"), null);
  assert.is((await readHistory(folder)).warning, null);
  commit("2011-01-01", { "b.md": "Other" });
  commit("2012-01-01", { "a.md": null });
  writeFileSync(join(folder, "a.md"), "New");
  assert.is(await datesOf("a.md"), null);
});

test("a shallow clone has no dates, and says why", async () => {
  commit("2011-01-01", { "a.md": TEXT });
  commit("2012-01-01", { "b.md": "Other" });
  git("clone", "--depth=1", pathToFileURL(folder).href, "clone");
  assert.is(await datesOf("clone/a.md"), null);
  assert.match((await readHistory(join(folder, "clone"))).warning ?? "", "shallow clone");
});

const chapter = (topic) => Array.from({ length: 30 }, (_, line) => `Line ${line} is on ${topic}.\n`).join("");

/** Starts a merge that the next `commit` ends. */
function merge(...args) {
  try {
    git("merge", "--no-commit", "--no-ff", ...args);
  } catch {
    // A conflict is for the commit to settle.
  }
}

test("an edit made in a merge counts, and one that the merge dropped does not", async () => {
  commit("2011-01-01", { "edited.md": TEXT, "dropped.md": "A", "kept.md": "B", "undone.md": "C" });
  git("checkout", "-b", "side");
  commit("2013-01-01", { "dropped.md": "Side", "kept.md": null, "undone.md": "Side", "side.md": "D" });
  commit("2013-06-01", { "undone.md": "C" });
  git("checkout", "main");
  commit("2012-01-01", { "dropped.md": "Main" });
  merge("side");
  commit("2014-01-01", { "edited.md": "Merged", "dropped.md": "Main", "kept.md": "B", "new.md": "E" });
  assert.equal(await datesOf("edited.md"), ["2011-01-01", "2014-01-01"]);
  assert.equal(await datesOf("dropped.md"), ["2011-01-01", "2012-01-01"]);
  assert.equal(await datesOf("kept.md"), ["2011-01-01", "2011-01-01"]);
  assert.equal(await datesOf("undone.md"), ["2011-01-01", "2011-01-01"]);
  assert.equal(await datesOf("side.md"), ["2013-01-01", "2013-01-01"]);
  assert.equal(await datesOf("new.md"), ["2014-01-01", "2014-01-01"]);
});

test("a subtree and a submodule bring their own dates", async () => {
  commit("2011-01-01", { "a.md": TEXT });
  commit("2012-01-01", { "a.md": `${TEXT}More.\n` });
  git("checkout", "--orphan", "outer");
  commit("2013-01-01", { "a.md": "Another file of that name" });
  merge("--strategy=ours", "--allow-unrelated-histories", "main");
  git("read-tree", "--prefix=doc/tree/", "-u", "main");
  commit("2014-01-01", {});
  git("-c", "protocol.file.allow=always", "submodule", "add", "--branch", "main", folder, "doc/module");
  commit("2015-01-01", {});
  const { datesOf: inBook } = await readHistory(join(folder, "doc"));
  for (const name of ["doc/tree/a.md", "doc/module/a.md"]) {
    assert.equal(inBook(join(folder, name)), { created: "2011-01-01", modified: "2012-01-01" }, name);
  }
  assert.equal(await datesOf("a.md"), ["2013-01-01", "2013-01-01"]);
});

test("renumbered chapters keep their dates, edited or not", async () => {
  commit("2011-01-01", { "1.md": chapter("hens") });
  commit("2012-01-01", { "2.md": chapter("cows") });
  commit("2013-01-01", { "1.md": chapter("barns"), "2.md": chapter("hens"), "3.md": `${chapter("cows")}More.\n` });
  assert.equal(await datesOf("1.md"), ["2013-01-01", "2013-01-01"]);
  assert.equal(await datesOf("2.md"), ["2011-01-01", "2011-01-01"]);
  assert.equal(await datesOf("3.md"), ["2012-01-01", "2013-01-01"]);
  commit("2014-01-01", { "1.md": `${chapter("hens")}First.\n`, "2.md": `${chapter("cows")}More.\n`, "3.md": null });
  assert.equal(await datesOf("1.md"), ["2011-01-01", "2014-01-01"]);
  assert.equal(await datesOf("2.md"), ["2012-01-01", "2013-01-01"]);
});

test("an ignored commit is no modification, and modified is never before created", async () => {
  commit("2012-01-01", { "a.md": TEXT, "b.md": "B" });
  commit("2011-01-01", { "b.md": "Picked" });
  commit("2013-01-01", { "a.md": `${TEXT} ` });
  commit("2014-01-01", { ".git-blame-ignore-revs": `# Formatting\n${git("rev-parse", "HEAD")}` });
  assert.equal(await datesOf("a.md"), ["2012-01-01", "2012-01-01"]);
  assert.equal(await datesOf("b.md"), ["2012-01-01", "2012-01-01"]);
});

test("a partial clone fetches nothing", async () => {
  commit("2011-01-01", { "a.md": TEXT, "c.md": chapter("hens") });
  commit("2012-01-01", { "a.md": null, "b.md": TEXT, "c.md": null, "d.md": `${chapter("hens")}More.\n` });
  git("config", "uploadpack.allowFilter", "true");
  for (const [name, filter] of Object.entries({ blobless: "blob:none", treeless: "tree:0" })) {
    git("clone", `--filter=${filter}`, pathToFileURL(folder).href, name);
    const objects = git("-C", name, "count-objects", "-v");
    assert.equal(await datesOf(`${name}/b.md`), name === "blobless" ? ["2011-01-01", "2011-01-01"] : null);
    assert.is(git("-C", name, "count-objects", "-v"), objects);
  }
  assert.match((await readHistory(join(folder, "treeless"))).warning ?? "", "partial clone");
});

test.run();
