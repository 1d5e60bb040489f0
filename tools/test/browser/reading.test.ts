import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import axe from "axe-core";
import { lookup } from "mrmime";
import * as assert from "uvu/assert";
import { fence } from "../doc.ts";
import { built, EARLY } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";

const { test, run } = browserSuite("reading a site");

const ALERTS = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"].map(
  (kind) => `> [!${kind}]\n> Text with \`code\` and [a link](#words).\n\n`,
);
const { out } = built({
  "doc.toml": `${EARLY}[site.redirects]\n"old.html" = "/one.html"\n"one.html#moved" = "sub/two.html#far"\n`,
  "SUMMARY.md": "[Cover](index.md)\n\n# A part\n\n- [One](one.md)\n  - [Two](sub/two.md)\n- [Draft]()\n",
  "index.md": "# The book\n\nIts first words.\n",
  "one.md": [
    "# One\n\n## Words\n\nA note[^n].\n\n[^n]: Its text.\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n- [ ] a task\n\n",
    ...ALERTS,
    fence("", "# let concealed = 1; // one", 'io::println(#fmt("%d", concealed));'),
    fence("output", "1"),
    fence("compile_fail", "let x: int = true;"),
    fence("no_run", "fn long() { }", `// ${"wide ".repeat(40)}`),
    fence("ignore", "anything"),
  ].join(""),
  "sub/two.md":
    "# Two\n\n## Far\n\nA Café on the Straße.\n\n## Cyrillic\n\nЗамыкания в Rust.\n\n## CJK\n\n関数型プログラミング\n\n## Names\n\nCall `std::vec::map` on `<b>bold</b>`.\n",
});
const one = fileUrl(out, "one.html");

test("search finds accented, Cyrillic and CJK text and identifiers, with excerpts", async (open) => {
  const page = await open(one);
  await page.keyboard.press("/");
  for (const [query, section, marked] of [
    ["cafe", "far", "Café"],
    ["замыкания", "cyrillic", "Замыкания"],
    ["プログラ", "cjk", "プログラ"],
    ["vec::map", "names", "vec::map"],
  ]) {
    await page.getByRole("combobox").fill(query);
    await page
      .locator(`.search-results a:first-child[href$="two.html#${section}"] p mark`, { hasText: marked })
      .first()
      .waitFor();
  }
  assert.match(await page.locator(".search-results p").first().textContent(), "<b>bold</b>");
  await page.keyboard.press("Enter");
  await page.waitForURL(/sub\/two\.html#names$/);
});

test("Enter opens the best result even if the index arrives after it", async (open) => {
  const page = await open(one);
  // All in one task, during which no script can load.
  await page.evaluate(() => {
    document.querySelector(".search-button").click();
    const field = document.querySelector("dialog input");
    field.value = "cafe";
    field.dispatchEvent(new Event("input"));
    field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
  });
  await page.waitForURL(/two\.html#far$/);
});

test("hidden lines appear on request, and Copy takes what is shown", async (open) => {
  const page = await open(one, { permissions: ["clipboard-read", "clipboard-write"] });
  const example = page.locator(".example").first();
  assert.not.ok(await example.locator(".hidden-line").isVisible());
  // The notice goes away by a timer.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await example.getByRole("button", { name: "Copy" }).click();
  await example.getByRole("button", { name: "Copied" }).waitFor();
  assert.is(await page.evaluate(() => navigator.clipboard.readText()), 'io::println(#fmt("%d", concealed));\n');
  await example.getByRole("button", { name: "Hidden lines" }).click();
  assert.ok(await example.locator(".hidden-line").isVisible());
});

test("the sidebar shows parts, chapters and sections; arrow keys turn pages; the scheme is kept", async (open) => {
  const page = await open(one, { colorScheme: "light" });
  assert.match(await page.locator(".sidebar").innerText(), /Cover\s+A PART\s+1\s+One\s+Words\s+1\.1\s+Two\s+2\s+Draft/);
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/sub\/two\.html$/);
  assert.is(await page.locator("html").getAttribute("data-scheme"), "dark");
  await page.keyboard.press("ArrowLeft");
  await page.waitForURL(one);
});

test("on a phone nothing is wider than the screen, and the menu opens", async (open) => {
  const page = await open(one, { viewport: { width: 360, height: 700 } });
  assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.getByRole("button", { name: "Contents" }).click();
  await page.locator(".sidebar").getByRole("link", { name: "Two" }).click();
  await page.waitForURL(/two\.html$/);
});

test("it reads and navigates without JavaScript", async (open) => {
  const page = await open(one, { javaScriptEnabled: false });
  await page.locator(".is-intended summary").click();
  assert.match(await page.locator(".is-intended samp").innerText(), "error");
  await page.frameLocator(".sidebar iframe").getByRole("link", { name: "Two" }).click();
  await page.waitForURL(/sub\/two\.html$/);
});

test("redirects keep their fragment, and a moved section is followed", async (open) => {
  const page = await open(`${fileUrl(out, "old.html")}#words`);
  await page.waitForURL(`${one}#words`);
  await (await open(`${one}#moved`)).waitForURL(/sub\/two\.html#far$/);
});

test("it works under a sub-path", async (open) => {
  const missed = [];
  const server = createServer(({ url }, response) => {
    const address = /^\/some\/path\/([\w/-]+\.\w+)/.exec(url)?.[1];
    if (address) response.writeHead(200, { "content-type": lookup(address) }).end(readFileSync(join(out, address)));
    else response.writeHead(404).end(String(missed.push(url)));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const page = await open(`http://127.0.0.1:${server.address().port}/some/path/sub/two.html`);
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("combobox").fill("task");
    await page.getByRole("option").first().click();
    await page.getByRole("button", { name: "Run" }).first().click();
    await page.getByText("Finished.").waitFor();
    assert.equal(missed, []);
  } finally {
    server.close();
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no violation in the ${colorScheme} scheme`, async (open) => {
    const violationsOn = async (page) => {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run()");
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    };
    assert.equal(await violationsOn(await open(fileUrl(out, "index.html"), { colorScheme })), []);
    assert.equal(await violationsOn(await open(one, { colorScheme, viewport: { width: 360, height: 700 } })), []);
    const page = await open(one, { colorScheme });
    await page.getByRole("button", { name: "Hidden lines" }).click();
    await page.locator(".is-intended summary").click();
    assert.equal(await violationsOn(page), []);
    await page.locator(".is-intended").getByRole("button", { name: "Edit" }).click();
    await page.locator(".is-intended").getByRole("button", { name: "Run" }).click();
    await page.getByText("It does not compile.").waitFor();
    assert.equal(await violationsOn(page), []);
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("combobox").fill("text");
    await page.getByRole("option").first().waitFor();
    assert.equal(await violationsOn(page), []);
  });
}

run();
