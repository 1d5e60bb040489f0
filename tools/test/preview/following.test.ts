/** What the preview follows besides chapters, and what it says in the terminal. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, fence, folderWith, writeFiles } from "../doc.ts";
import { EARLY, eventually, whileServing } from "../site.ts";

const endsWith = (output, pattern) => eventually(() => pattern.test(output().trimEnd().split("\n").at(-1)));

test("the terminal's last line always states the book's condition", () => {
  const chapter = (condition) => ({ "a.md": `# A\n\n${fence("", `assert ${condition};`)}` });
  return whileServing({ "doc.toml": EARLY, ...chapter("true") }, [], async ({ book, output }) => {
    for (const [files, expected] of [
      [chapter("false"), /1 failing/],
      [chapter("1 < 2"), /none failing/],
      [chapter("false"), /1 failing/],
      [{ "doc.toml": "edition = 7" }, /doc\.toml:1/],
      [{ "doc.toml": EARLY }, /1 failing/],
      [chapter("true"), /none failing/],
    ]) {
      writeFiles(book, files);
      await endsWith(output, expected);
    }
  });
});

test("an example that is edited while it runs is stopped, and never reported", () => {
  const pidFile = join(folderWith(), "pid");
  const endless = fence(
    "js",
    'import fs from "node:fs";',
    `fs.writeFileSync(${JSON.stringify(pidFile)}, String(process.pid));`,
    "for (;;);",
  );
  const files = { "doc.toml": "timeout = 600\n", "a.md": `# A\n\n${endless}` };
  return whileServing(files, ["--run", "js", "--jobs", "1"], async ({ book, output }) => {
    const pid = Number(await eventually(() => existsSync(pidFile) && readFileSync(pidFile, "utf8")));
    writeFiles(book, { "a.md": `# A\n\n${fence("js", "1;")}` });
    await endsWith(output, /Tested 1 example; none failing/);
    assert.throws(() => process.kill(pid, 0));
  });
});

test("follows a file that an example imports, and a new image above the book", () => {
  const files = {
    "package.json": '{ "type": "module" }',
    "lib/answer.js": "export default 1;",
    "docs/a.md": `# A\n\n![new](../art/new.svg)\n\n${fence("js", 'import answer from "../lib/answer.js";', "if (answer !== 1) throw new Error();")}`,
  };
  return whileServing(files, ["docs", "--run", "js"], async ({ book, shows }) => {
    await shows("a.html", "is-tested");
    writeFiles(book, { "lib/answer.js": "export default 2;" });
    await shows("a.html", "is-failed");
    writeFiles(book, { "art/new.svg": "<svg>drawn</svg>" });
    await shows("proofbook/images/up/art/new.svg", "drawn");
  });
});

test("detects the edition again when the code changes", () =>
  whileServing({ "a.md": "# A\n" }, [], async ({ book, shows, output }) => {
    writeFiles(book, {
      "a.md": `# A\n\n${fence("", "enum shape { circle, square }", "alt circle { circle { } square { } }")}`,
    });
    await shows("a.html", "is-tested");
    assert.match(output(), /using 2012/);
  }));

test("opens a folder as a section of its book", () => {
  const files = {
    "SUMMARY.md": "- [First](a.md)\n- [Inner](part/b.md)\n",
    "a.md": "# First\n",
    "part/b.md": "# Inner\n",
  };
  return whileServing(files, ["part"], async ({ url, get }) => {
    assert.match(url, /\/part\/b\.html$/);
    assert.match(await get("proofbook/contents.js"), "First");
  });
});

test("answers a request for a range of a file", () =>
  whileServing({ "a.md": '# A\n\n<video src="clip.mp4"></video>\n', "clip.mp4": "0123456789" }, [], async ({ url }) => {
    for (const [range, status, body, header] of [
      ["2-4", 206, "234", "bytes 2-4/10"],
      ["7-", 206, "789", "bytes 7-9/10"],
      ["-2", 206, "89", "bytes 8-9/10"],
      ["8-99", 206, "89", "bytes 8-9/10"],
      ["10-", 416, "", "bytes */10"],
      ["0-1,4-5", 200, "0123456789", null],
    ]) {
      const response = await fetch(new URL("/clip.mp4", url), { headers: { range: `bytes=${range}` } });
      assert.equal(
        [response.status, await response.text(), response.headers.get("content-range")],
        [status, body, header],
      );
    }
  }));

test("doc init says plainly that a folder cannot be made", () => {
  const { status, stderr } = doc(folderWith({ file: "" }), ["init", "file/book"]);
  assert.is(status, 2);
  assert.match(
    stderr,
    /^error: cannot make the book in `file\/book`: a part of that path is a file; name another folder\n$/,
  );
});

test.run();
