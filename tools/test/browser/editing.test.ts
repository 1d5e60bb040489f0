import * as assert from "uvu/assert";
import { doc, fence, writeFiles } from "../doc.ts";
import { built, EARLY } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";
import { press, rewrite, runToEnd } from "./examples.ts";

const { test, run } = browserSuite("keeping a reader's edits");

const GREETING = ['let name = "book";', "io::println(name);"];
const MINE = 'let name = "mine";\nio::println(name);';
const CHAPTER = `# One\n\n${fence("", ...GREETING)}It prints:\n\n${fence("output", "book")}`;
const newSite = () =>
  built({
    "doc.toml": EARLY,
    "SUMMARY.md": "- [One](one.md)",
    "one.md": CHAPTER + fence("continues", 'io::println(name + "!");'),
  });
const { out } = newSite();

const shownCode = async (example) => (await example.locator("> pre:visible").innerText()).trimEnd();
const verdictsOf = (page) => page.locator(".verdict:visible").allInnerTexts();

test("an edit outlasts the editor and a reload, shows at every address, and reaches the next example", async (open) => {
  const page = await open(fileUrl(out, "one.html"));
  const [first, second] = await page.locator(".example").all();
  await rewrite(first, MINE);
  await press(first, "Done");
  assert.is(await shownCode(first), MINE);
  for (const address of ["one.html", "index.html", "print.html"]) {
    await page.goto(fileUrl(out, address));
    await first.locator(".edit-notice").waitFor();
    assert.is(await shownCode(first), MINE);
    assert.equal(await verdictsOf(page), ["Edited", "Continues your edit"]);
    assert.not.ok(await page.locator(".expected-output").isVisible());
  }
  assert.is(await runToEnd(second), "mine!\nFinished.");
});

test("a double click loses nothing, and Reset can be undone even after a reload", async (open) => {
  const page = await open(fileUrl(out, "one.html"));
  const example = page.locator(".example").first();
  await rewrite(example, MINE);
  await page.reload();
  await example.getByRole("button", { name: "Edit", exact: true }).dblclick();
  assert.is(await example.locator(".cm-content").innerText(), MINE);
  await press(example, "Reset");
  assert.equal(await verdictsOf(page), ["Tested", "Tested"]);
  assert.is(await runToEnd(example), "book\nFinished.");
  await page.reload();
  await press(example, "Undo reset");
  assert.is(await shownCode(example), MINE);
});

test("an edit follows its example when the author moves, changes or removes it", async (open) => {
  const site = newSite();
  const page = await open(fileUrl(site.out, "one.html"));
  await rewrite(page.locator(".example").first(), MINE);
  const publish = async (...blocks) => {
    writeFiles(site.book, { "one.md": fence("", "let above = 1;") + blocks.join("") });
    assert.is(doc(site.book, ["build", ".", "--out", site.out, "--no-test"]).status, 0);
    await page.reload();
  };
  const moved = page.locator(".example").nth(1);
  await publish(fence("", ...GREETING));
  assert.match(await moved.locator(".edit-notice").innerText(), "Your edit is kept");

  await publish();
  assert.is(await page.locator(".unmatched-edit code").textContent(), MINE);

  await publish(fence("", ...GREETING, "io::println(name);"));
  assert.match(await moved.locator(".edit-notice").innerText(), "The author has changed");
  assert.is(await shownCode(moved), MINE);
  await press(moved, "Keep mine");
  await page.reload();
  assert.match(await moved.locator(".edit-notice").innerText(), "Your edit is kept");
});

test("edits that version 1 stored by position are all taken over", async (open) => {
  const page = await open(fileUrl(out, "one.html"));
  const stored = (address, chapter, id, original, edited) => [
    `proofbook-edit-${new URL(fileUrl(out, address)).pathname}-${chapter}-${id}`,
    JSON.stringify({ original, edited }),
  ];
  const entries = [
    stored("index.html", "", 5, GREETING.join("\n"), MINE),
    stored("print.html", "one", 1, 'io::println(name + "!");', "second();"),
    stored("one.html", "", 2, "long_gone();", "third();"),
    stored("two.html", "", 0, GREETING.join("\n"), "of_another_chapter();"),
    [`proofbook-edit-${new URL(page.url()).pathname}--9`, "{ damaged"],
  ];
  await page.evaluate((pairs) => Object.assign(localStorage, Object.fromEntries(pairs)), entries);
  for (let visit = 0; visit < 2; visit++) {
    await page.reload();
    assert.is(await page.locator(".unmatched-edit code").textContent(), "third();");
    assert.equal(await Promise.all((await page.locator(".example").all()).map(shownCode)), [MINE, "second();"]);
  }
  assert.is(await page.evaluate((key) => localStorage.getItem(key), entries[3][0]), entries[3][1]);
});

test("a second tab follows the first, and a browser that keeps nothing says so", async (open) => {
  const page = await open(fileUrl(out, "one.html"));
  await rewrite(page.locator(".example").first(), "first();");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await rewrite(other.locator(".example").first(), MINE);
  await page.locator(".cm-content", { hasText: "mine" }).waitFor();

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await rewrite(page.locator(".example").first(), "unsaved();");
  assert.match(await page.locator(".edit-notice").innerText(), "cannot keep your edit");
});

run();
