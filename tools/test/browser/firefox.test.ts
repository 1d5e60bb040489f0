/** Playwright drives only its own build of Firefox, so Puppeteer drives the one on the PATH. */
import puppeteer from "puppeteer-core";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { findProgram } from "../../system/paths.ts";
import { fence } from "../doc.ts";
import { built } from "../site.ts";
import { fileUrl } from "./browser.ts";

const executablePath = findProgram("firefox", "firefox-esr");
const tests = suite("Firefox");
const test = executablePath ? tests : tests.skip;
if (!executablePath) console.log("Skipping the tests that need Firefox, which is not on the PATH.");

const { out } = built({
  "doc.toml": 'run = ["typescript"]\ntimeout = 120\n[rust]\nengine = "bundled"',
  "today.md": `# Today\n\n${fence("rust", 'println!("{:?}", vec![1, 2]);')}`,
  "historic.md": `# Historic\n\nA café.\n\n${fence("rust,edition2012-07", 'io::println("then");')}`,
  "script.md": `# Script\n\n${fence("ts", "const one: number = 1;", "console.log([one]);")}`,
});

let browser = null;
tests.after(() => browser?.close());

async function open(address) {
  browser ??= await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(fileUrl(out, address));
  return page;
}

async function outputAfter(page, start) {
  await page.evaluate('document.querySelector(".run-output")?.remove()');
  await start();
  const panel = await page.waitForSelector(".run-output:not([aria-busy])");
  // biome-ignore lint/performance/useDomNodeTextContent: unlike textContent, it breaks lines between blocks
  return (await panel.evaluate((element) => element.innerText)).replace(/\n+/g, "\n");
}

async function withControl(page, key) {
  await page.keyboard.down("Control");
  await page.keyboard.press(key);
  await page.keyboard.up("Control");
}

async function runEdited(page, code) {
  if (!(await page.$(".editing"))) await page.click(".icon-edit");
  await page.waitForSelector(".cm-focused");
  await withControl(page, "a");
  await page.keyboard.type(code);
  return outputAfter(page, () => withControl(page, "Enter"));
}

for (const [address, printed, mistake, recursion] of [
  ["today.html", "[1, 2]", "nowhere();", "fn f(n: u64) -> u64 { f(n + 1) + 1 } f(0);"],
  ["historic.html", "then", "nowhere();", "fn f(n: int) -> int { f(n + 1) + 1 } f(0);"],
  ["script.html", "[ 1 ]", "nowhere();", "const f = (): number => f() + 1; f();"],
]) {
  test(`${address} runs, is edited, and keeps the edit`, async () => {
    const page = await open(address);
    assert.is(await outputAfter(page, () => page.click(".icon-run")), `${printed}\nFinished.`);
    assert.match(await runEdited(page, recursion), /Look for endless recursion\.$/);
    assert.match(await runEdited(page, mistake), /^error.*nowhere.*\n1 \| nowhere/);
    assert.match(await page.$eval(".cm-lintRange-error", (element) => element.textContent), "nowhere");
    await page.reload();
    const kept = await page.waitForSelector(".edited-code");
    assert.is(await kept.evaluate((element) => element.textContent), `${mistake}\n`);
  });
}

test("search finds a page", async () => {
  const page = await open("today.html");
  await page.click(".search-button");
  await page.type("dialog input", "cafe");
  await page.waitForSelector('.search-results a[href$="historic.html"] mark');
  await Promise.all([page.waitForNavigation(), page.keyboard.press("Enter")]);
  assert.match(page.url(), /historic\.html$/);
});

tests.run();
