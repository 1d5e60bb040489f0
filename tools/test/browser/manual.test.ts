import { join } from "node:path";
import * as assert from "uvu/assert";
import { loadBook } from "../../book/load-book.ts";
import { examplesOf } from "../../examples/find-examples.ts";
import { packageRoot } from "../../installation.ts";
import { docTest } from "../doc.ts";
import { built } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";
import { runToEnd } from "./examples.ts";

const { test, run } = browserSuite("the manual in a page");

const SUMMARIES = {
  ok: /(?:Finished|It compiles)[^\n]*$/,
  "compile-error": /It does not compile[^\n]*$/,
  "runtime-failure": /It failed while running\.$/,
};

test("every example that has Run ends and prints as it does in `doc test`", async (open) => {
  const manual = join(packageRoot, "doc");
  const { out } = built(manual, ["--timeout", "120"]);
  // The build has filled the cache, so this adds little time.
  const { examples } = docTest(manual);
  const book = loadBook(manual, {});
  const shown = await (await open(fileUrl(out, "print.html"))).locator("[data-program]").all();
  const languages = new Set();
  for (const example of shown) {
    const { chapter, id } = JSON.parse(await example.getAttribute("data-program"));
    const page = book.pages.find(({ address }) => address === chapter);
    const { file, line } = examplesOf(book, page)[id].listing.block.place;
    const { outcome, stdout, edition, language } = examples.find((entry) => entry.file === file && entry.line === line);
    assert.match(await runToEnd(example), SUMMARIES[outcome], `${file}:${line}`);
    assert.is((await example.locator(".run-output .stdout").allTextContents()).join(""), stdout, `${file}:${line}`);
    languages.add(edition ?? language);
  }
  for (const wanted of ["2024", "2012-07", "javascript"]) assert.ok(languages.has(wanted), wanted);
});

run();
