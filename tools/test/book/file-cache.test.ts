import { rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBook } from "../../book/load-book.ts";
import { folderWith } from "../doc.ts";

test("a book that is loaded again shows every change, even one that keeps a file's size and date", async () => {
  const folder = folderWith({ "SUMMARY.md": "- [](a.md)\n- [](b.md)\n", "a.md": "# One", "b.md": "# Two" });
  const options = { keepGoing: true, pageCache: new Map(), fileCache: new Map() };
  const titles = () => loadBook(folder, options).pages.map(({ title }) => title);
  // Only a file that has rested is kept.
  await sleep(2100);
  assert.equal(titles(), ["One", "Two"]);
  assert.ok(options.fileCache.has(join(folder, "a.md")));

  const { atime, mtime } = statSync(join(folder, "a.md"));
  for (const title of ["Uno", "Ein"]) {
    writeFileSync(join(folder, "a.md"), `# ${title}`);
    utimesSync(join(folder, "a.md"), atime, mtime);
    assert.equal(titles(), [title, "Two"]);
  }
  writeFileSync(join(folder, "SUMMARY.md"), "- [](b.md)\n- [](a.md)\n");
  assert.equal(titles(), ["Two", "Ein"]);
  rmSync(join(folder, "b.md"));
  assert.equal(titles(), ["Ein"]);
});

test.run();
