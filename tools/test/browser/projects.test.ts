import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import * as assert from "uvu/assert";
import { fence } from "../doc.ts";
import { built, whileServing } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";

const { test, run } = browserSuite("projects");

const BOOK = {
  "doc.toml": '[projects.till]\npages = ["1.md", "2.md"]\ncheck = "node a.js"',
  "1.md": fence("js,file=a.js", "// Till", "let price = 3;", "price++;"),
  "2.md": fence("diff,file=a.js", "-let price = 3;", "+let price = 4;", " price++;"),
};
const WHOLE = "// Till\nlet price = 4;\nprice++;\n";

test("Copy gives a patch's new code, and the whole file opens below it", async (open) => {
  const page = await open(fileUrl(built(BOOK).out, "2.html"), { permissions: ["clipboard-read", "clipboard-write"] });
  const copied = async (index) => {
    await page.locator(".listing").nth(index).hover();
    await page.getByRole("button", { name: "Copy" }).last().click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  assert.is(await page.locator("del .hljs-keyword").textContent(), "let");
  assert.is(await copied(0), "let price = 4;\nprice++;\n");
  await page.getByText("The whole file").click();
  assert.is(await copied(1), WHOLE);
});

test("a chapter's download works in the preview", (open) =>
  whileServing(BOOK, [], async ({ url }) => {
    const page = await open(new URL("2.html", url).href);
    await page.getByText("Passes node a.js").waitFor();
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download till.zip").click()]);
    assert.is(strFromU8(unzipSync(readFileSync(await download.path()))["till/a.js"]), WHOLE);
  }));

run();
