/** A site on paper, on a phone, from right to left, in another language and at a missing address. */
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { lookup } from "mrmime";
import * as assert from "uvu/assert";
import { fence } from "../doc.ts";
import { built, EARLY } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";

const { test, run } = browserSuite("layout");

const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };
const row = (cell) => `|${` ${cell} |`.repeat(14)}\n`;
const { out } = built({
  "doc.toml": EARLY,
  "SUMMARY.md": "- [One](one.md)\n  - [Two](two.md)\n- [Three](three.md)\n",
  "one.md": [
    `# One\n\n[${"A long link. ".repeat(40)}](two.md)\n\n${fence("text", "plain")}`,
    fence("", "# let a = 1;", "# let b = 2;", "assert a < b;"),
    "Once[^n] and twice[^n].\n\n[^n]: A note.\n",
  ].join(""),
  "two.md": [
    `# Two\n\n${row("heading")}${row("---")}${row("unbreakable")}\n<details><summary>Hint</summary>\n\nFolded away.\n\n</details>\n\n`,
    fence("", "for int::range(0, 60) |n| { io::println(int::str(n)); }"),
  ].join(""),
  "three.md": `# Three\n\n## Long\n\n${"Some words.\n\n".repeat(60)}## Short\n\nBrief.\n\n## Last\n\nBrief.\n`,
});

test("Copy gives revealed lines as they were written, and a note keeps its number", async (open) => {
  const page = await open(fileUrl(out, "one.html"), { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByRole("button", { name: "Hidden lines" }).click();
  await page.locator(".example").getByRole("button", { name: "Copy" }).click();
  assert.is(await page.evaluate(() => navigator.clipboard.readText()), "let a = 1;\nlet b = 2;\nassert a < b;\n");
  assert.equal(await page.locator(".footnote-ref").allTextContents(), ["[1]", "[1]"]);
});

test("on a phone, the tap that closes the menu does nothing else, and Copy and printing are offered", async (open) => {
  const page = await open(fileUrl(out, "one.html"), PHONE);
  const link = await page.getByRole("link", { name: "A long link." }).boundingBox();
  await page.getByRole("button", { name: "Contents" }).tap();
  await page.touchscreen.tap(link.x + link.width - 12, link.y + 40);
  await page.locator(".sidebar").waitFor({ state: "hidden" });
  assert.match(page.url(), "one.html");
  assert.ok(await page.getByRole("link", { name: "The whole book on one page" }).isVisible());
  assert.is(await page.locator(".listing > .actions").evaluate((actions) => getComputedStyle(actions).opacity), "1");
});

test("print has contents, numbers, whole tables, folded text and all of an output", async (open) => {
  const page = await open(fileUrl(out, "print.html"), { viewport: { width: 700, height: 900 } });
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.is(await page.locator("main nav").getByRole("link", { name: "Two" }).getAttribute("href"), "#chapter-2");
  assert.is(await page.locator("#chapter-2 .eyebrow").textContent(), "Chapter 1.1");
  assert.ok(await page.getByText("Folded away.").isVisible());
  assert.ok(await page.locator("table").evaluate((table) => table.getBoundingClientRect().right <= innerWidth));
  assert.ok(
    await page.locator(".record pre").evaluate((pre) => pre.clientHeight > 600 && pre.scrollHeight <= pre.clientHeight),
  );
});

test("the outline reaches the last section, and keeps the one that was chosen", async (open) => {
  const page = await open(fileUrl(out, "three.html"));
  const marks = (title) => page.locator(".sections [aria-current]", { hasText: title }).waitFor();
  await page.evaluate(() => document.fonts.ready.then(() => scrollTo(0, document.body.scrollHeight)));
  await marks("Last");
  await page.locator(".sections").getByRole("link", { name: "Short" }).click();
  await marks("Short");
});

test("the 404 page has its styles and links at any depth of a host's root", async (open) => {
  const server = createServer(({ url }, response) => {
    const address = url.replace(/\?.*/, "");
    const exists = address.includes(".") && existsSync(join(out, address));
    const file = exists ? address : "404.html";
    response.writeHead(exists ? 200 : 404, { "content-type": lookup(file) }).end(readFileSync(join(out, file)));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    for (const url of [`http://127.0.0.1:${server.address().port}/no/such/page`, fileUrl(out, "404.html")]) {
      const page = await open(url);
      assert.is(await page.locator(".topbar").evaluate((bar) => getComputedStyle(bar).position), "fixed");
      await page.locator(".sidebar").getByRole("link", { name: "Three" }).click();
      await page.getByRole("heading", { name: "Long" }).waitFor();
    }
  } finally {
    server.close();
  }
});

test("a book in Arabic has its own words, and its code runs from left to right", async (open) => {
  const site = built({
    "doc.toml": `${EARLY}[site]\nlanguage = "ar"\n`,
    "theme/words.toml": 'run = "تشغيل"\ntested = "مجرّب"\nnext = "<التالي>"\nnote = "ملاحظة"\nserch = "بحث"\n',
    "a.md": `# أ\n\nاستعمل \`--quiet\` هنا\n\n> [!NOTE]\n> نص\n\n${fence("", "assert true;")}`,
    "b.md": "# ب\n",
  });
  assert.match(site.stderr, /words\.toml:5:.*no word `serch`.*`search`/);
  const page = await open(fileUrl(site.out, "a.html"));
  for (const text of ["تشغيل", "مجرّب", "<التالي>", "ملاحظة"]) assert.ok(await page.getByText(text).isVisible(), text);
  const [first, last] = await page.locator("p > code").evaluate(({ firstChild }) =>
    [0, 6].map((index) => {
      const range = new Range();
      range.setStart(firstChild, index);
      range.setEnd(firstChild, index + 1);
      return range.getBoundingClientRect().left;
    }),
  );
  assert.ok(first < last);
});

run();
