import * as assert from "uvu/assert";
import { fence } from "../doc.ts";
import { built } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";

const { test, run } = browserSuite("markup");

const book = {
  "book.toml": '[book]\ntitle = "Shed"\n[output.html.fold]\nenable = true\nlevel = 1\n',
  "src/SUMMARY.md": "- [Plain](plain.md)\n- [Drawn](drawn.md)\n  - [Inner]()\n    - [Innermost]()\n",
  "src/plain.md": "# Plain\n",
  "src/drawn.md": fence("mermaid", "graph LR", "Hen --> Egg") + fence("mermaid", "no such diagram"),
};

test("tabs work by keyboard, open for a link, and print in full", async (open) => {
  const { out } = built({ "a.md": '=== "Hens"\n\n    Cluck\n\n=== "Cows"\n\n    ## Moo\n', "b.md": "# Next\n" }, [
    "--no-test",
  ]);
  const page = await open(fileUrl(out, "a.html"));
  const shown = () => page.$$eval(".tab > :last-child", (texts) => texts.map((text) => text.checkVisibility()));
  assert.equal(await shown(), [true, false]);
  await page.getByRole("tab", { name: "Hens" }).press("ArrowRight");
  assert.equal(await shown(), [false, true]);
  await page.keyboard.press("ArrowRight");
  assert.equal(await shown(), [true, false]);
  await page.goto(`${fileUrl(out, "a.html")}#moo`);
  await page.getByRole("tab", { name: "Cows", selected: true }).waitFor();
  await page.emulateMedia({ media: "print" });
  assert.equal(await shown(), [true, true]);
});

test("diagrams are drawn only where there is one, and `fold` sets the sidebar's depth", async (open) => {
  const { out } = built(book, ["--no-test"]);
  const page = await open(fileUrl(out, "plain.html"));
  assert.is(await page.locator('script[src*="mermaid"]').count(), 0);
  assert.match(await page.innerText(".chapters"), /Inner\s*$/);
  await page.goto(fileUrl(out, "drawn.html"));
  await page.waitForSelector(".diagram-error");
  assert.match(await page.textContent(".mermaid svg"), "Egg");
  const light = await page.getAttribute(".mermaid svg", "id");
  await page.click(".scheme-button");
  await page.waitForSelector(`.mermaid > svg:not([id="${light}"])`);
  assert.is(await page.locator(".diagram-error").count(), 1);
});

run();
