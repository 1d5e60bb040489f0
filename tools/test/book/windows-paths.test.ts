/** A book that was written on Windows reads the same everywhere. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { docTest, fence } from "../doc.ts";

const LISTS = { order: "guide\\ropes.md\r\n", "SUMMARY.md": "- [Ropes](guide\\ropes.md)\r\n" };

for (const [name, list] of Object.entries(LISTS)) {
  test(`${name} and includes may separate folders with backslashes, and reports use slashes`, () => {
    const book = {
      [name]: list,
      "guide/ropes.md": fence("rust", "{{#include ..\\code\\knot.rs:2}}"),
      "code/knot.rs": "let skipped = 1;\r\nmissing();\r\n",
    };
    const [{ file, diagnostics }] = docTest(book, ["--edition", "2012-07"]).examples;
    assert.equal([file, diagnostics[0].file, diagnostics[0].line], ["guide/ropes.md", "code/knot.rs", 2]);
  });
}

test.run();
