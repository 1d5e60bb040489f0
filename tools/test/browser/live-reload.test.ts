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

run();
