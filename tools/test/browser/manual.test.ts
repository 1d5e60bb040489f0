import { join } from "node:path";
import * as assert from "uvu/assert";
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
  const { examples } = docTest(manual);
  const { out } = built(manual, ["--timeout", "120"]);
  // The print page has every chapter, in the order of the report.
  const shown = await (await open(fileUrl(out, "print.html"))).locator(".example").all();
  assert.is(shown.length, examples.length);
  const languages = new Set();
  for (const [index, example] of shown.entries()) {
    if ((await example.locator(".icon-run").count()) === 0) continue;
    const { file, line, outcome, stdout, edition, language } = examples[index];
    assert.match(await runToEnd(example), SUMMARIES[outcome], `${file}:${line}`);
    assert.is((await example.locator(".run-output .stdout").allTextContents()).join(""), stdout, `${file}:${line}`);
    languages.add(edition ?? language);
  }
  for (const wanted of ["2024", "2012-07", "javascript"]) assert.ok(languages.has(wanted), wanted);
});

run();
