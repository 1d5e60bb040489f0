import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { packageRoot } from "../../installation.ts";
import { doc, folderWith } from "../doc.ts";

/** The manual shows how to write a block by quoting its Markdown, and `doc test` does not look inside a quotation. */
const QUOTED_MARKDOWN = /^````markdown\n(.*?)^````$/gms;

test("the Markdown that the manual tells authors to write passes without a warning", () => {
  const text = readFileSync(join(packageRoot, "doc", "annotations.md"), "utf8");
  const samples = [...text.matchAll(QUOTED_MARKDOWN)].map(([, sample], index) => [`${index}.md`, sample]);
  const { status, output } = doc(folderWith(Object.fromEntries(samples)), ["test", "--strict", "--engine", "bundled"]);
  assert.is(status, 0, output);
});

test.run();
