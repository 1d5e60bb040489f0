import { renameSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { fence, writeFiles } from "../doc.ts";
import { EARLY, whileServing } from "../site.ts";
import { browserSuite } from "./browser.ts";

const { test, run } = browserSuite("live reload");

const FILLER = "Some words.\n\n".repeat(60);
const chapter = (middle) => `# Title\n\n${FILLER}${middle}\n\n${fence("", 'io::println("kept");')}${FILLER}`;

test("a save changes the open page in place, and keeps the scroll position and a run's output", (open) =>
  whileServing({ "doc.toml": EARLY, "a.md": chapter("Before") }, ["a.md"], async ({ book, url }) => {
    const page = await open(url);
    await page.locator(".is-tested").getByRole("button", { name: "Run" }).click();
    await page.getByText("Finished.").waitFor();
    // A font that arrives late moves the text.
    const scrolled = await page.evaluate(() => document.fonts.ready.then(() => scrollY));
    assert.ok(scrolled > 1000);
    writeFiles(book, { "a.md": chapter("After") });
    await page.getByText("After").waitFor();
    assert.is(await page.evaluate(() => scrollY), scrolled);
    assert.ok(await page.getByText("Finished.").isVisible());

    writeFiles(book, { "a.md": chapter(`## Added\n\n${fence("", "assert false;")}`) });
    await page.locator(".is-failed samp", { hasText: "a.md:126:" }).waitFor();
    await page.locator(".is-failed").getByRole("button", { name: "Run" }).waitFor();
    await page.locator(".sidebar").getByRole("link", { name: "Added" }).waitFor();
  }));

test("a new chapter or style sheet reloads the page at the same position", (open) =>
  whileServing({ "a.md": `# A\n\n${FILLER}` }, ["a.md"], async ({ book, url }) => {
    const page = await open(url);
    await page.evaluate(() => document.fonts.ready.then(() => scrollTo(0, 900)));
    // The browser restores the position after the load, by an element, and rounds.
    const isBack = () => page.waitForFunction(() => document.readyState === "complete" && Math.abs(scrollY - 900) < 10);
    writeFiles(book, { "b.md": "# Second\n" });
    await page.locator(".sidebar").getByRole("link", { name: "Second" }).waitFor();
    for (const colour of ["rgb(1, 2, 3)", "rgb(4, 5, 6)"]) {
      await isBack();
      writeFiles(book, { "theme/own.css": `body { color: ${colour} }` });
      // In the middle of a reload there is no body yet.
      await page.waitForFunction((wanted) => document.body && getComputedStyle(document.body).color === wanted, colour);
    }
    await isBack();
  }));

test("broken settings are shown over the last good page until they are mended", (open) =>
  whileServing({ "a.md": "# Still here\n" }, ["a.md"], async ({ book, url }) => {
    const page = await open(url);
    writeFiles(book, { "doc.toml": 'titel = "x"' });
    await page.getByRole("alert").getByText("doc.toml:1:").waitFor();
    assert.ok(await page.getByRole("heading", { name: "Still here" }).isVisible());
    writeFiles(book, { "doc.toml": "" });
    await page.getByRole("alert").waitFor({ state: "detached" });
  }));

test("changes above and below leave the reader's place, editor, output and open details alone", (open) => {
  const version = (mark) =>
    `# Title\n\n${mark.repeat(3)}${FILLER}<details><summary>Hint</summary>\n\nInside. ${mark}\n</details>\n\n${fence("", 'io::println("kept");')}${FILLER}${mark}`;
  const files = {
    "doc.toml": `${EARLY}[site]\njs = ["own.js"]\n`,
    "a.md": version(""),
    "own.js": 'document.addEventListener("proofbook:inserted", ({ target }) => target.classList.add("seen"));',
  };
  return whileServing(files, ["a.md"], async ({ book, url }) => {
    const page = await open(url);
    await page.locator(".is-tested").getByRole("button", { name: "Edit" }).click();
    await page.getByText("Hint").click();
    await page.getByRole("button", { name: "Run" }).click();
    await page.getByText("Finished.").waitFor();
    const place = () =>
      page
        .locator(".example")
        .evaluate((example) => document.fonts.ready.then(() => Math.round(example.getBoundingClientRect().top)));
    await page.locator(".cm-content").focus();
    const before = await place();
    writeFiles(book, { "a.md": version("Added.\n\n") });
    await page.locator("details .seen", { hasText: "Inside. Added." }).waitFor();
    assert.ok(Math.abs((await place()) - before) <= 1);
    assert.ok(await page.locator(".cm-content").isVisible());
    assert.ok(await page.getByText("Finished.").isVisible());
  });
});

const MDBOOK = {
  "book.toml": "",
  "src/SUMMARY.md": "- [A](a.md)\n- [B](b.md)\n",
  "src/a.md": "# A\n",
  "src/b.md": "# Bee\n",
};

test("a backup file, a broken summary and a broken template keep the page, and a rename is followed", (open) =>
  whileServing(MDBOOK, ["src/b.md"], async ({ book, url }) => {
    const page = await open(url);
    await page.evaluate(() => document.body.classList.add("not-reloaded"));
    writeFiles(book, { "src/b.md~": "old", "src/.b.md.swp": "swap", "src/b.md": "# Bee\n\nSaved.\n" });
    await page.getByText("Saved.").waitFor();
    for (const [name, broken, mended] of [
      ["src/SUMMARY.md", "- [A](a.md)\n- [B](b.md\n", MDBOOK["src/SUMMARY.md"]],
      ["theme/head.hbs", "{{#if}}", ""],
    ]) {
      writeFiles(book, { [name]: broken });
      await page.getByRole("alert").getByText(name).waitFor();
      assert.ok(await page.locator(".not-reloaded").getByText("Saved.").isVisible());
      writeFiles(book, { [name]: mended });
      await page.getByRole("alert").waitFor({ state: "detached" });
    }
    renameSync(join(book, "src/b.md"), join(book, "src/c.md"));
    writeFiles(book, { "src/SUMMARY.md": "- [A](a.md)\n- [B](c.md)\n" });
    await page.waitForURL(/c\.html/);
  }));

test("search and the colour scheme follow; warnings show and close; a stopped server shows", async (open) => {
  let page = null;
  await whileServing({ "a.md": "# A\n" }, ["a.md"], async ({ book, url }) => {
    page = await open(url);
    await page.keyboard.press("/");
    await page.getByText("Type a word").waitFor();
    await page.keyboard.press("Escape");
    writeFiles(book, { "a.md": "# A\n\nA zebra and [a link](gone.md).\n" });
    const notice = page.getByRole("complementary", { name: "Preview" });
    await notice.getByText("a.md:3:").waitFor();
    await notice.getByRole("button", { name: "Close" }).click();
    assert.not.ok(await notice.isVisible());
    await page.keyboard.press("/");
    await page.getByRole("combobox").fill("zebra");
    await page.getByRole("option").waitFor();
    writeFiles(book, { "doc.toml": '[site]\nscheme = "dark"\n' });
    await page.locator('html[data-scheme="dark"]').waitFor();
  });
  await page.getByText("The preview has stopped").waitFor();
});

run();
