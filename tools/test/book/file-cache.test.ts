import fs, { rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBook } from "../../book/load-book.ts";
import { SETTLED_AFTER_MS } from "../../book/text/file-cache.ts";
import { folderWith } from "../doc.ts";

test("a book that is loaded again shows every change, even one that keeps a file's size and date", async () => {
  const folder = folderWith({ "SUMMARY.md": "- [](a.md)\n- [](b.md)\n", "a.md": "# One", "b.md": "# Two" });
  const options = { keepGoing: true, pageCache: new Map(), fileCache: new Map() };
  const titles = () => loadBook(folder, options).pages.map(({ title }) => title);
  // Only a file that has rested is kept.
  titles();
  await sleep(SETTLED_AFTER_MS + 100);
  assert.equal(titles(), ["One", "Two"]);
  assert.ok(options.fileCache.get(join(folder, "a.md")).decoded);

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

test("two saves of one size within a tick of the file system's clock both show, even if that clock is behind", () => {
  const folder = folderWith({ "a.md": "# One" });
  const options = { pageCache: new Map(), fileCache: new Map() };
  const real = { statSync: fs.statSync, now: performance.now };
  fs.statSync = (...args) => {
    const stats = real.statSync(...args);
    return stats && Object.assign(stats, { mtimeMs: 0, ctimeMs: 0 });
  };
  syncBuiltinESMExports();
  try {
    // The last is saved within the tick too, but looked at only long after.
    for (const [title, time] of Object.entries({ One: 0, Uno: 1000, Ein: 1999, Yks: 60_000 })) {
      performance.now = () => time;
      writeFileSync(join(folder, "a.md"), `# ${title}`);
      assert.is(loadBook(folder, options).pages[0].title, title);
    }
  } finally {
    fs.statSync = real.statSync;
    performance.now = real.now;
    syncBuiltinESMExports();
  }
});

test.run();
